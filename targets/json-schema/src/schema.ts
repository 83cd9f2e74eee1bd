import type { Json, Lookup } from "@x/core";
import type { JsonSchemaSettings } from "./options.js";

/** Keywords whose value is `undefined` are not written. */
export interface Schema {
  readonly [keyword: string]: Json | Schema | readonly (Schema | Json)[] | undefined;
}

/** Keywords that accept at least what a type does, and the rules of the type that they lack. */
export interface Described {
  readonly schema: Schema;
  readonly rules: readonly string[];
}

/** What the files of one run share. */
export interface Project {
  readonly settings: JsonSchemaSettings;
  readonly lookup: Lookup;
}

export interface Scope extends Project {
  /** The module being written. */
  readonly module: string;
  /** The name of the definition that the module's dates must not match. */
  readonly outOfRangeName: string;
}

export const NOTHING: Schema = { not: {} };

export function exactly(schema: Schema): Described {
  return { schema, rules: [] };
}

export function anyOf(schemas: readonly Schema[]): Schema {
  return schemas.length > 1 ? { anyOf: schemas } : (schemas[0] ?? NOTHING);
}

/** All of the schemas, in one object as far as their keywords differ. They must have no `allOf`. */
export function allOf(schemas: readonly Schema[]): Schema {
  let merged: Schema = {};
  const rest: Schema[] = [];
  for (const schema of schemas) {
    if (Object.keys(schema).some((keyword) => merged[keyword] !== undefined)) rest.push(schema);
    else merged = { ...merged, ...schema };
  }
  return rest.length > 0 ? { ...merged, allOf: rest } : merged;
}

/** Adds keywords. Draft 07 would ignore them beside a `$ref`. */
export function extend(schema: Schema, keywords: Schema, { settings }: Scope): Schema {
  const added = Object.entries(keywords).filter(([, value]) => value !== undefined);
  const isShadowed = settings.draft === "07" && "$ref" in schema && added.length > 0;
  return { ...(isShadowed ? { allOf: [schema] } : schema), ...Object.fromEntries(added) };
}
