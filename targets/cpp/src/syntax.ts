import type { Annotations, Declaration, TagValue, Type } from "@x/core";
import { type CodeWriter, type CommonOptions, docLines } from "@x/kit";

export const LINE_WIDTH = 100;

/** Continuation lines are indented by this, as in clang-format's Google style. */
export const CONTINUATION = "    ";

/** An expression or a type. A list may be broken after its opening bracket. */
export type Code = string | List;

interface List {
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
  readonly flat: string;
}

export function flat(code: Code): string {
  return typeof code === "string" ? code : code.flat;
}

function commaSeparated(items: readonly Code[]): string {
  let text = "";
  for (let i = 0; i < items.length; i++) text += (i > 0 ? ", " : "") + flat(items[i] as Code);
  return text;
}

export function list(open: string, items: readonly Code[], close: string): Code {
  return { open, items, close, flat: open + commaSeparated(items) + close };
}

export function call(callee: Code, items: readonly Code[] = []): Code {
  return list(`${flat(callee)}(`, items, ")");
}

export function braces(type: Code, items: readonly Code[]): Code {
  return list(`${flat(type)}{`, items, "}");
}

export function instance(template: string, items: readonly Code[]): Code {
  return list(`${template}<`, items, ">");
}

export function fits(out: CodeWriter, line: string): boolean {
  return out.column + line.length <= LINE_WIDTH;
}

/** Writes `before`, `code` and `after`, on several lines if they do not fit on one. */
export function writeCode(out: CodeWriter, before: string, code: Code, after: string): void {
  const line = before + flat(code) + after;
  if (fits(out, line) || typeof code === "string" || code.items.length === 0) {
    out.line(line);
  } else {
    writeBroken(out, before, code, after);
  }
}

function writeBroken(
  out: CodeWriter,
  before: string,
  { open, items, close }: List,
  after: string,
): void {
  const margin = /^ *(?:return )?/.exec(before)?.[0].replace(/./g, " ") + CONTINUATION;
  out.line((before + open).trimEnd());
  const together = margin + commaSeparated(items) + close + after;
  if (fits(out, together)) {
    out.line(together);
  } else {
    for (const [i, item] of items.entries()) {
      writeCode(out, margin, item, i + 1 < items.length ? "," : close + after);
    }
  }
}

/** Writes `return a && b;`, with a line for each term if they do not fit on one. */
export function writeConjunction(out: CodeWriter, terms: readonly Code[]): void {
  const line = terms.length < 3 && `return ${terms.map(flat).join(" && ") || "true"};`;
  if (line && fits(out, line)) {
    out.line(line);
  } else {
    terms.forEach((term, i) => {
      writeCode(out, i === 0 ? "return " : "       ", term, i + 1 < terms.length ? " &&" : ";");
    });
  }
}

const shortEscapes: Readonly<Record<string, string>> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "?": "\\?",
};

/** In ASCII, so that it means the same bytes whatever the compiler takes the file's encoding for. */
export function stringLiteral(text: string): string {
  if (/^[\w -]*$/.test(text)) return `"${text}"`;
  // Two question marks may start a trigraph. Unlike a hexadecimal escape, an octal one has an end.
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  const escaped = text.replace(
    /[^ -~]|["\\]|(?<=\?)\?/gu,
    (char) => shortEscapes[char] ?? Array.from(new TextEncoder().encode(char), octal).join(""),
  );
  return `"${escaped}"`;
}

/** An `int` where the value fits one, and else a `double`. */
export function numberLiteral(value: number): string {
  const text = String(value);
  return Math.abs(value) < 2 ** 31 || /[.e]/.test(text) ? text : `${text}.0`;
}

export function integerLiteral(value: bigint): string {
  if (value === -(2n ** 63n)) return `${value + 1n} - 1`;
  return value < 2n ** 63n ? String(value) : `${value}u`;
}

export function scalarLiteral(value: TagValue): string {
  if (typeof value === "string") return stringLiteral(value);
  return typeof value === "number" ? numberLiteral(value) : String(value ?? "nullptr");
}

/**
 * A final backslash, or the trigraph for one, would join the next line to the comment. So would a
 * final byte outside ASCII, where MSVC reads the file in a double-byte code page such as 932.
 */
export function commentLine(marks: string, text: string): string {
  const isOpen = /(?:\\|\?\?\/|[^\0-~])$/.test(text);
  return text === "" ? marks : `${marks} ${isOpen ? `${text} //` : text}`;
}

export function writeDocs(
  out: CodeWriter,
  subject: Declaration | (Annotations & { readonly type?: Type }),
  options: CommonOptions,
): void {
  const { deprecated } = subject;
  const lines = docLines(subject, options);
  if (deprecated && options.includeComments) {
    const description = `@deprecated ${deprecated === true ? "" : deprecated}`;
    lines.push(...docLines({ description }, options));
  }
  for (const line of lines) out.line(commentLine("///", line));
}
