import type { Json } from "@x/wire";
import type { Path } from "./driver.js";

/** Gives `undefined` for malformed text. */
export function parseJson(text: string): Json | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function isObject(value: unknown): value is Record<string, Json> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function partsOf(value: Json): [string | number, Json][] {
  if (Array.isArray(value)) return [...value.entries()];
  return isObject(value) ? Object.entries(value) : [];
}

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce(
    (value, key) => (Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined),
    root,
  );
}

const MAX_KEY = 100;

/**
 * A step as an error may give it. Zod gives the key of a record as a number when its schema is one,
 * and generated code cuts a long key to 100 code points, with or before its "…".
 */
function stepText(step: Path[number] | undefined): string {
  const text = String(step);
  const characters = text.length < MAX_KEY ? [] : [...text];
  return characters.length < MAX_KEY ? text : `${characters.slice(0, MAX_KEY - 1).join("")}…`;
}

export function startsWith(path: Path, prefix: Path): boolean {
  return (
    prefix.length <= path.length && prefix.every((key, i) => stepText(key) === stepText(path[i]))
  );
}

export function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b);
}
