import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";

it("the compiler holds values to their schema", () => {
  const file = fileURLToPath(new URL("typed-use.ts", import.meta.url));
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    types: [],
    lib: ["lib.es2023.d.ts", "lib.webworker.d.ts"],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});
