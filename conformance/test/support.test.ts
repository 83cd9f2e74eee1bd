import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { PAGE, renderMatrix, renderPage, savedScorecards } from "../scripts/matrix.js";

// Each target's own tests hold its saved scorecards to a real run.
const saved = savedScorecards();

it("every target has a scorecard", () => {
  expect([...saved].filter(([, cards]) => cards.length === 0)).toEqual([]);
});

it("docs/support.md shows the saved scorecards and census", () => {
  const cure = "Run: pnpm --filter @x/conformance support --no-run";
  expect(readFileSync(PAGE, "utf8"), cure).toBe(renderPage());
});

it("the matrix tells reported, failed and untried apart", () => {
  const card = (driver, features, reported, failed) => ({
    driver,
    compared: "verdicts",
    features,
    reported,
    failed,
  });
  const page = renderMatrix([
    card(
      "a",
      { enums: { exact: 1, reported: 1, failed: 1 } },
      { Odd: "refinement" },
      { Bad: "x | y" },
    ),
    card("b", { text: { exact: 2, reported: 0, failed: 0 } }, {}, {}),
  ]);
  expect(page).toContain("| enums | 1/3, 1 failed | – |\n| text | – | 2/2 |");
  expect(page).toContain("| Odd | `refinement` | a |");
  expect(page).toContain("| a | `Bad` | x \\| y |");
});
