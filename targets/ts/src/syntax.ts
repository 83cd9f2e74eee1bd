import type { Json } from "@x/core";
import { type Code, list, prefixed } from "./layout.js";

export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);
}

/** A string literal in which nothing is invisible or breaks the line. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029\ufeff]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Text as it stands between backticks. */
export function templateText(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|[`$]/g, (match) => (match === '\\"' ? '"' : match.padStart(2, "\\")));
}

export function scalar(value: string | number | boolean | null): string {
  return typeof value === "string" ? quote(value) : String(value);
}

/** Compilers differ in the Unicode that they know, so only ASCII goes without quotes. */
function isPlainKey(key: string): boolean {
  return /^[A-Za-z$_][\w$]*$/.test(key);
}

export function propertyKey(key: string): string {
  if (key === "__proto__") return `[${quote(key)}]`;
  return isPlainKey(key) ? key : quote(key);
}

export function propertyAccess(object: string, key: string): string {
  return isPlainKey(key) ? `${object}.${key}` : `${object}[${quote(key)}]`;
}

export function objectLiteral(entries: readonly (readonly [string, Code])[]): Code {
  const properties = entries.map(([key, value]) => prefixed(`${propertyKey(key)}: `, value));
  return list("{", properties, "}");
}

export function jsonLiteral(value: Json): Code {
  if (typeof value !== "object" || value === null) return scalar(value);
  if (Array.isArray(value)) return list("[", value.map(jsonLiteral), "]");
  return objectLiteral(Object.entries(value).map(([key, each]) => [key, jsonLiteral(each)]));
}

export function typeArguments(names: readonly string[]): string {
  return names.length === 0 ? "" : `<${names.join(", ")}>`;
}
