import { existsSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { bundledFolders, entriesOf } from "../scripts/bundled.js";
import { root } from "./docs/project.js";
import { manifestOf } from "./pack.js";

const packages = [...bundledFolders(root), "conformance"].map((folder) => ({
  name: manifestOf(folder).name,
  entries: entriesOf(root, folder),
}));

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const program = ts.createProgram(
  packages.flatMap(({ entries }) => entries.map(([, source]) => join(root, source))),
  { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

function exportsOf(source) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, source)));
  return checker
    .getExportsOfModule(module)
    .map((symbol) => {
      const { flags } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`;
    })
    .sort();
}

// After a deliberate change: npx vitest run test/exports.test.ts --update
test.each(packages)("$name exports what is recorded", async ({ name, entries }) => {
  const record = join(root, "test/exports", `${name.slice("@x/".length)}.txt`);
  expect(existsSync(record), `Create ${record}, then run this test with --update`).toBe(true);
  const lines = entries.flatMap(([entry, source]) => [
    `@x/${entry}`,
    ...exportsOf(source).map((each) => `  ${each}`),
  ]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(record);
});
