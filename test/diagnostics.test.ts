import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, it } from "vitest";
import { packageFolders, root } from "./docs/project.js";

const sources = packageFolders
  .filter((folder) => /^(packages|targets)/.test(relative(root, folder)))
  .flatMap((folder) =>
    readdirSync(join(folder, "src"), { recursive: true }).map((name) => join(folder, "src", name)),
  )
  .filter((path) => path.endsWith(".ts"))
  .map((path) => readFileSync(path, "utf8"))
  .filter((text) => /diagnostic/i.test(text));

/** A code is written into a diagnostic, or is a key in a table of hints or kinds. */
function codesIn(text) {
  const tables = [...text.matchAll(/^const (?:\w*[hH]ints|kinds)\b.* = \{\n([\s\S]*?)^\}/gm)].map(
    ([, body]) => body,
  );
  return [
    ...text.matchAll(/\bcode: "([a-z\d-]+)"/g),
    ...tables.join("").matchAll(/^ {2}"?([a-z\d-]+)"?:/gm),
  ].map(([, code]) => code);
}

it("the manual lists exactly the codes that the packages report", () => {
  const page = readFileSync(join(root, "docs/diagnostics.md"), "utf8");
  const listed = [...page.matchAll(/^\| (`.*?`) \|/gm)].flatMap(([, cell]) =>
    cell.match(/[a-z\d-]+/g),
  );
  expect(listed.sort()).toEqual([...new Set(sources.flatMap(codesIn))].sort());
});
