// Runs the targets again, saves their scorecards, and renders docs/support.md from them.
// Arguments choose the tests to run, as `targets/go` does. With --no-run, it only renders.

import { writeFileSync } from "node:fs";
import { startVitest } from "vitest/node";
import { PAGE, ROOT, renderPage } from "./matrix.js";

const args = process.argv.slice(2);
if (!args.includes("--no-run")) {
  process.chdir(ROOT);
  const vitest = await startVitest(
    "test",
    args.length > 0 ? args : ["targets/", "examples/python"],
    {
      watch: false,
      testNamePattern: "saved scorecard",
      env: { ZODX_UPDATE_SCORECARDS: "1" },
    },
  );
  await vitest.close();
}
writeFileSync(PAGE, renderPage());
