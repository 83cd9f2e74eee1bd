// What the reader has met in Zod's definitions. Anything else, as from a newer Zod, may change a
// verdict in a way that the model lacks, so it is reported.

import { unenforced } from "../model/traits.js";
import type { Traits } from "../model/types.js";
import type { CheckDef, Def } from "./schema.js";

/** These only word an issue, say when Zod stops collecting issues, or are caches and notes. */
const IGNORED = new Set([
  ...["error", "message", "abort", "path", "params", "_cachedInner", "description", "openapi"],
  // Options of Zod 3 that Zod 4 carries along and never reads.
  ...["errorMap", "invalid_type_error", "required_error", "fatal"],
]);

/** The properties that are read, by the `type` of a schema. */
export const SCHEMA_PROPERTIES: Readonly<Record<string, readonly string[]>> = {
  ...each(["string", "number", "boolean", "bigint", "date"], ["coerce"]),
  ...each(["null", "undefined", "void", "never", "any", "unknown", "symbol", "nan", "file"], []),
  ...each(["optional", "nullable", "nonoptional", "readonly", "success", "promise"], ["innerType"]),
  ...each(["default", "prefault"], ["innerType", "defaultValue"]),
  catch: ["innerType", "catchValue"],
  literal: ["values"],
  enum: ["entries"],
  template_literal: ["parts", "format"],
  array: ["element"],
  tuple: ["items", "rest"],
  set: ["valueType"],
  map: ["keyType", "valueType"],
  record: ["keyType", "valueType", "mode", "partial"],
  object: ["shape", "catchall"],
  union: ["options", "discriminator", "unionFallback", "inclusive"],
  intersection: ["left", "right"],
  pipe: ["in", "out", "transform", "reverseTransform"],
  transform: ["transform"],
  lazy: ["getter"],
  function: ["input", "output"],
  custom: ["check", "fn", "when"],
};

/** The properties that are read, by the name of a check. */
export const CHECK_PROPERTIES: Readonly<Record<string, readonly string[]>> = {
  ...each(["less_than", "greater_than"], ["value", "inclusive"]),
  ...each(["min_length", "min_size"], ["minimum"]),
  ...each(["max_length", "max_size"], ["maximum"]),
  ...each(["number_format", "bigint_format"], ["format"]),
  length_equals: ["length"],
  size_equals: ["size"],
  multiple_of: ["value"],
  overwrite: ["tx"],
  string_format: [
    ...["format", "pattern", "fn", "prefix", "suffix", "includes", "position"],
    ...["hostname", "protocol", "normalize", "alg"],
    // Zod has made these part of the pattern.
    ...["version", "precision", "offset", "local", "delimiter", "length", "enc", "case"],
  ],
  // The rest are reported whole.
  custom: ["fn"],
  property: ["property", "schema"],
  properties: ["shape"],
  mime_type: ["mime"],
};

function each(kinds: string[], properties: string[]): Record<string, string[]> {
  return Object.fromEntries(kinds.map((kind) => [kind, properties]));
}

export function isAccountedFor(def: { type?: unknown; check?: unknown }, name: string): boolean {
  const { type, check } = def;
  const isIn = (table: typeof CHECK_PROPERTIES, kind: unknown, common: string[]): boolean =>
    typeof kind === "string" &&
    Object.hasOwn(table, kind) &&
    (common.includes(name) || table[kind]?.includes(name) === true);
  return (
    IGNORED.has(name) ||
    isIn(SCHEMA_PROPERTIES, type, ["type", "checks"]) ||
    isIn(CHECK_PROPERTIES, check, ["check", "when"])
  );
}

/** Notes each property of a definition that the reader neither reads nor may ignore. */
export function noteUnknownProperties<Base extends Traits>(base: Base, def: Def | CheckDef): Base {
  const { type, check, unread } = def as { type?: string; check?: string; unread?: string[] };
  // A kind that is unknown as a whole has its own note.
  if (!isAccountedFor(def, check === undefined ? "type" : "check")) return base;
  const names =
    unread ??
    Object.keys(def).filter(
      (name) => !isAccountedFor(def, name) && Reflect.get(def, name) !== undefined,
    );
  return names.reduce((noted, name) => {
    const owner = check === undefined ? `a schema of the kind "${type}"` : `the check "${check}"`;
    const rule = `the option ${JSON.stringify(name)} of ${owner}, which zodx does not know`;
    return unenforced(noted, "approximation", rule);
  }, base);
}
