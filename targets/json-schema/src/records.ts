import type { Lookup, RecordType } from "@x/core";
import type { Schema } from "./schema.js";

/** Zod passes over this key. It is named by a pattern, as Ajv passes over it in `properties`. */
export const PROTO = { key: "__proto__", pattern: "^__proto__$" };

const NUMERIC_KEY: Schema = { pattern: "^-?\\d+(?:\\.\\d+)?$" };

/** The keys of a record that must have them all. */
export function requiredKeys(
  { key, exhaustive }: RecordType,
  lookup: Lookup,
): string[] | undefined {
  const shape = lookup.resolve(key);
  if (!exhaustive || shape.kind !== "enum") return undefined;
  return [...new Set(shape.values.map(({ value }) => String(value)))];
}

/** What keys must look like when the key's type takes numbers, which JSON spells as strings. */
export function numericKeys(
  type: RecordType,
  lookup: Lookup,
): { readonly names: readonly Schema[]; readonly rules: readonly string[] } | undefined {
  const key = lookup.resolve(type.key);
  if (type.exhaustive) return undefined;
  if (key.kind === "number" && key.checks.length === 0) return { names: [NUMERIC_KEY], rules: [] };
  const rules = ["which numbers a record's keys may be"];
  if (key.kind === "number" || key.kind === "integer") return { names: [NUMERIC_KEY], rules };
  const listed = key.kind === "enum" ? key.values : key.kind === "literal" ? [key] : [];
  const words = listed.map(({ value }) => value).filter((value) => typeof value === "string");
  if (words.length === listed.length) return undefined;
  return { names: [NUMERIC_KEY, ...(words.length > 0 ? [{ enum: words }] : [])], rules };
}
