import { globalRegistry } from "zod/v4/core";
import type { Annotations } from "../model/declarations.js";
import type { Json } from "../model/types.js";
import { toJson } from "./constants.js";
import { isSchema, parentOf, type Schema, wrappedBy } from "./schema.js";

type Meta = Readonly<Record<string, unknown>>;

const NO_META: Meta = {};

/** Stops at a chain of z.lazy() that never ends, which is refused elsewhere. */
const MAX_WRAPPERS = 64;

/**
 * Includes what the schema inherits from its parents. Before Zod 4.1.13 each copy of Zod had a
 * registry of its own, which only the classic `.meta()` reaches.
 */
export function metaOf(schema: Schema): Meta {
  if (isRegistered(schema)) return globalRegistry.get(schema) ?? NO_META;
  const isEarly = (schema._zod.version.minor as number) < 2;
  return (isEarly && (schema as { meta?: () => Meta | undefined }).meta?.()) || NO_META;
}

/** Asked first, because the registry merges objects for each parent even when none has metadata. */
function isRegistered(schema: Schema | undefined): boolean {
  return schema !== undefined && (globalRegistry.has(schema) || isRegistered(parentOf(schema)));
}

export function idOf(schema: Schema): string | undefined {
  const { id } = metaOf(schema);
  if (typeof id !== "string" || id === "") return undefined;
  // Zod Mini's z.meta() is a check, so it registers the id again on every later copy.
  const parent = parentOf(schema);
  if (parent) return metaOf(parent).id === id ? undefined : id;
  // z.extend() and its kin take the checks along, but leave no parent.
  return schema._zod.def.checks?.some((check) => check._zod.def.check === "meta") ? undefined : id;
}

/** Gathers metadata from `schema` and the schemas it wraps, down to the first that is named. */
export function readAnnotations(schema: Schema, isNamed: (schema: Schema) => boolean): Annotations {
  let entries: Map<string, unknown> | undefined;
  let current: Schema | undefined = schema;
  for (let depth = 0; depth <= MAX_WRAPPERS && isSchema(current) && !isNamed(current); depth++) {
    let named = parentOf(current);
    while (named && !isNamed(named)) named = parentOf(named);
    const own = metaOf(current);
    for (const key in own) {
      const isInherited = named && metaOf(named)[key] === own[key];
      entries ??= new Map();
      if (!entries.has(key) && !isInherited) entries.set(key, own[key]);
    }
    current = named ? undefined : wrappedBy(current);
  }
  if (!entries) return {};

  const { id: _id, zodx: _zodx, description, deprecated, ...rest } = Object.fromEntries(entries);
  const meta = Object.entries(rest).flatMap(([key, value]): [string, Json][] => {
    const json = toJson(value);
    return json === undefined ? [] : [[key, json]];
  });
  return {
    ...(typeof description === "string" && description !== "" && { description }),
    ...(Boolean(deprecated) && { deprecated: typeof deprecated === "string" ? deprecated : true }),
    ...(meta.length > 0 && { meta: Object.fromEntries(meta) }),
  };
}
