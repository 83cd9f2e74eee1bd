import type { Pattern } from "@x/core";
import { isIdentifier } from "@x/kit";

/** A schema as JavaScript, and the TypeScript type of that expression. */
export interface Expression {
  readonly code: string;
  readonly type: string;
}

/** A list longer than this gets a line for each item. It leaves room for a key and indentation. */
const MAX_LIST_WIDTH = 72;

const INVISIBLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff]/gu;

export function quote(text: string): string {
  return JSON.stringify(text).replace(
    INVISIBLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function scalar(value: string | number | boolean | null): string {
  return typeof value === "string" ? quote(value) : String(value);
}

export function propertyKey(key: string): string {
  // Only the computed form makes a property of it, rather than a prototype.
  if (key === "__proto__") return '["__proto__"]';
  return isIdentifier(key) ? key : quote(key);
}

export function regexLiteral({ source, flags }: Pattern): string {
  // The engine escapes slashes and line breaks.
  const literal = String(new RegExp(source, flags));
  // TypeScript refuses literals that lean on the lenient legacy grammar, or on a newer one.
  return literal.search(INVISIBLE) < 0 && isPortable(source, flags)
    ? literal
    : `new RegExp(${quote(source)}${flags && `, ${quote(flags)}`})`;
}

function isPortable(source: string, flags: string): boolean {
  if (flags.includes("v") || (!flags.includes("u") && /\\(?:[pP]|u\{)/.test(source))) return false;
  try {
    return Boolean(new RegExp(source.replace(/\\[^\w\\]/g, "\\x20"), "u"));
  } catch {
    return false;
  }
}

/** Nested lines are marked with a tab for each level, which the file's writer turns into spaces. */
export function block(open: string, lines: readonly string[], close: string): string {
  if (lines.length === 0) return open + close;
  return `${open}\n\t${lines.join("\n").replaceAll("\n", "\n\t")}\n${close}`;
}

/** Items between brackets: on one line if they fit, else one to a line. */
export function list(open: string, items: readonly string[], close: string): string {
  const flat = items.join(", ");
  if (flat.length > MAX_LIST_WIDTH || flat.includes("\n")) {
    const lines = items.map((item) => `${item},`);
    return block(open, lines, close);
  }
  return open.endsWith("{") && flat ? `${open} ${flat} ${close}` : open + flat + close;
}

/** The arguments of a check or schema, followed by its options and message. */
export function callArguments(
  given: readonly string[],
  message?: string,
  options: readonly string[] = [],
): string {
  const error = message === undefined ? [] : [quote(message)];
  if (options.length === 0) return `(${[...given, ...error].join(", ")})`;
  const entries = [...options, ...error.map((text) => `error: ${text}`)];
  return `(${[...given, `{ ${entries.join(", ")} }`].join(", ")})`;
}

/** Calls a method that wraps the schema, such as `optional`. */
export function wrapped(inner: Expression, method: string, argument = ""): Expression {
  if (method === "optional" && inner.type.startsWith("z.ZodOptional<")) return inner;
  const name = method === "nonoptional" ? "NonOptional" : capitalize(method);
  const isNullish = method === "optional" && inner.code.endsWith(".nullable()");
  return {
    code: isNullish
      ? `${inner.code.slice(0, -".nullable()".length)}.nullish()`
      : `${inner.code}.${method}(${argument})`,
    type: `z.Zod${name}<${inner.type}>`,
  };
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
