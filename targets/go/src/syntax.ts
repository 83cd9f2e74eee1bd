import type { TagValue } from "@x/core";

const escapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

/** A Go string literal. A lone surrogate, which UTF-8 cannot hold, becomes U+FFFD. */
export function quote(text: string): string {
  if (/^[ -_a-~]*$/.test(text) && /["\\]/.test(text)) return `\`${text}\``;
  const escaped = text
    .replace(/\p{Cs}/gu, "\ufffd")
    .replace(/["\\\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (char) => escapes[char] ?? escapeCodePoint(char));
  return `"${escaped}"`;
}

function escapeCodePoint(char: string): string {
  const hex = (char.codePointAt(0) as number).toString(16);
  return hex.length > 4 ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
}

/** A constant to pass as `any`, where a large one must be a float so as not to overflow `int`. */
export function constant(value: TagValue): string {
  if (value === null) return "nil";
  if (typeof value === "string") return quote(value);
  const text = String(value);
  return /^-?\d{10,}$/.test(text) ? `${text}.0` : text;
}

export function call(name: string, ...args: readonly string[]): string {
  return `${name}(${args.join(", ")})`;
}

/** A call with an argument on each line. */
export function tallCall(name: string, args: readonly string[], lead = ""): string {
  if (args.length === 0) return `${name}()`;
  return [`${name}(${lead}`, ...args.map((arg) => `\t${arg},`), ")"].join("\n");
}

/** A struct field or a constant, as its columns. */
export interface Row {
  readonly comment: readonly string[];
  readonly cells: readonly string[];
}

/** Lines columns up as gofmt does: over adjacent rows that have a later column, up to a comment. */
export function alignRows(rows: readonly Row[]): string[] {
  const table = rows.flatMap(({ comment, cells }) => [
    ...comment.map((line) => [line]),
    [...cells],
  ]);
  for (let column = 0; table.some((cells) => cells.length > column + 1); column++) {
    let block: string[][] = [];
    for (const cells of [...table, []]) {
      if (cells.length > column + 1) {
        block.push(cells);
        continue;
      }
      const width = block.reduce((most, each) => Math.max(most, each[column]?.length ?? 0), 0);
      for (const each of block) each[column] = (each[column] as string).padEnd(width);
      block = [];
    }
  }
  return table.map((cells) => cells.join(" "));
}

/** gofmt breaks the braces of an empty function apart when its head is longer than this. */
const ONE_LINE_LIMIT = 99;

export function emptyFunction(head: string): string[] {
  return head.length > ONE_LINE_LIMIT ? [`${head} {`, "}"] : [`${head} {}`];
}
