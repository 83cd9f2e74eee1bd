import { parse } from "@babel/parser";
import { messageOf } from "@x/core";
import type { Binding } from "../database.js";
import type { Problems } from "../problems.js";

/** Throws unless the text is nothing but import statements. */
export function parseImports(text: string): Binding[] {
  // The same name may be imported by several annotations.
  const options = { sourceType: "module", plugins: ["typescript"], errorRecovery: true } as const;
  const { program } = parse(text, { ...options, plugins: [...options.plugins] });
  if (program.directives.length > 0) throw new Error("A string is not an import statement.");
  return program.body.flatMap((node): Binding[] => {
    const slice = (start?: number | null, end?: number | null): string =>
      text.slice(start ?? 0, end ?? 0);
    if (node.type !== "ImportDeclaration") {
      throw new Error(`"${slice(node.start, node.end)}" is not an import statement.`);
    }
    const attributes = slice(node.source.end, node.end).replace(/\s*;$/, "");
    const from = `${JSON.stringify(node.source.value)}${attributes};`;
    if (node.specifiers.length === 0) return [{ statement: `import ${from}` }];
    return node.specifiers.map((specifier) => {
      const written = slice(specifier.start, specifier.end);
      const isNamed = specifier.type === "ImportSpecifier";
      const isInlineType = isNamed && specifier.importKind === "type";
      const keyword = node.importKind === "type" || isInlineType ? "import type" : "import";
      const clause = isNamed
        ? `{ ${isInlineType ? written.slice("type ".length) : written} }`
        : written;
      return { name: specifier.local.name, statement: `${keyword} ${clause} from ${from}` };
    });
  });
}

/** Takes plain statements, and the form `import(import a from 'a').import(import b from 'b')`. */
export function parseImportsOption(option: string | undefined, problems: Problems): Binding[] {
  const chained = /^\s*import\(([\s\S]*)\)\s*$/.exec(option ?? "")?.[1];
  try {
    return parseImports(chained?.split(/\)\s*\.import\(/).join("\n") ?? option ?? "");
  } catch (thrown) {
    problems.error("invalid-option", {}, `The option "imports" is not valid: ${messageOf(thrown)}`);
    return [];
  }
}
