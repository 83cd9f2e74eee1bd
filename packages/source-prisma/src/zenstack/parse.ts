import type { ZModelServices } from "@zenstackhq/language";
import type { Model } from "@zenstackhq/language/ast";
import type { Problems } from "../problems.js";

export interface ParsedFile {
  readonly model: Model;
  /** The names of its abstract models. */
  readonly abstract: readonly string[];
}

/**
 * Parses without linking. Linking would need every plugin installed, and would refuse the access
 * rules of ZenStack 1 and 2, none of which has a bearing on the schemas.
 */
export function parseZModel(
  file: string,
  written: string,
  { parser }: ZModelServices,
  problems: Problems,
): ParsedFile | undefined {
  const { text, abstract } = inCurrentGrammar(written, parser.Lexer);
  const { value, lexerErrors, parserErrors } = parser.LangiumParser.parse<Model>(text);
  const lastLine = text.trimEnd().split("\n").length;
  const faults = [
    ...lexerErrors,
    ...parserErrors.map(({ message, token }) => ({
      line: token.startLine || lastLine,
      // The rest of such a message lists every sequence of tokens that the grammar has.
      message: message.includes("\n")
        ? `Did not expect ${token.image || "the end"} here.`
        : message,
    })),
  ];
  for (const { line, message } of faults) {
    problems.error("invalid-database-schema", { file, line }, message);
  }
  return faults.length === 0 ? { model: value, abstract } : undefined;
}

/** ZenStack 3 has no `abstract model` and no `extends A, B`. Every offset stays as it was. */
function inCurrentGrammar(
  written: string,
  lexer: ZModelServices["parser"]["Lexer"],
): { text: string; abstract: string[] } {
  const { tokens } = lexer.tokenize(written);
  const abstract: string[] = [];
  let text = written;
  for (const [i, { image, startOffset }] of tokens.entries()) {
    const [next, afterNext] = [tokens[i + 1]?.image, tokens[i + 2]?.image];
    const isAbstract = image === "abstract" && next === "model";
    if (isAbstract && afterNext) abstract.push(afterNext);
    if (!isAbstract && !(image === "extends" && afterNext === ",")) continue;
    const word = (isAbstract ? "" : "with").padEnd(image.length);
    text = text.slice(0, startOffset) + word + text.slice(startOffset + image.length);
  }
  return { text, abstract };
}
