import * as zod from "zod";
import type { $ZodRegistry, $ZodType } from "zod/v4/core";
import type { Annotations } from "../model/declarations.js";
import type { Json } from "../model/types.js";
import { toJson } from "./constants.js";
import { defOf, isSchema, parentOf, type Schema, wrappedBy } from "./schema.js";
import { isZod3Schema, metaIn } from "./zod3/schema.js";

type Meta = Readonly<Record<string, unknown>>;

const NO_META: Meta = {};

/** Stops at a chain of z.lazy() that never ends, which is refused elsewhere. */
const MAX_WRAPPERS = 64;

type Registry = $ZodRegistry<Record<string, unknown>>;

/** Every copy of Zod from 4.1.13 on shares one. The project's own Zod may be older than that. */
function registries(): Registry[] {
  const all = [Reflect.get(globalThis, "__zod_globalRegistry"), Reflect.get(zod, "globalRegistry")];
  return all.filter((each) => each !== undefined);
}

/** Includes what the schema inherits from its parents. */
export function metaOf(schema: Schema): Meta {
  if (isZod3Schema(schema)) {
    const parent = parentOf(schema);
    const { id: _ofTheParent, ...inherited } = parent ? metaOf(parent) : NO_META;
    return { ...inherited, ...metaIn(schema) };
  }
  const registry = registries().find((each) => isRegistered(schema, each));
  if (registry) return registry.get(schema) ?? NO_META;
  // Only the classic `.meta()` reaches the registry of another early copy.
  const isEarly = (schema._zod.version?.minor as number) < 2;
  return (isEarly && (schema as { meta?: () => Meta | undefined }).meta?.()) || NO_META;
}

/** Asked first, because the registry merges objects for each parent even when none has metadata. */
function isRegistered(schema: $ZodType | undefined, registry: Registry): boolean {
  return (
    schema !== undefined && (registry.has(schema) || isRegistered(schema._zod.parent, registry))
  );
}

/** Gives a copy the metadata of its original, all but the id. Zod 3's is in the definition. */
export function withMetaOf(original: Schema, copy: Schema): Schema {
  const { id: _ofTheOriginal, ...meta } = metaOf(original);
  if (isZod3Schema(copy) || Object.keys(meta).length === 0) return copy;
  const [registry] = registries();
  if (!registry) return (copy as { meta?: (meta: Meta) => Schema }).meta?.(meta) ?? copy;
  registry.add(copy, meta);
  return copy;
}

export function idOf(schema: Schema): string | undefined {
  const { id } = metaOf(schema);
  if (typeof id !== "string" || id === "") return undefined;
  // Zod Mini's z.meta() is a check, so it registers the id again on every later copy.
  const parent = parentOf(schema);
  if (parent) return metaOf(parent).id === id ? undefined : id;
  // z.extend() and its kin take the checks along, but leave no parent.
  return defOf(schema).checks?.some((check) => check._zod.def.check === "meta") ? undefined : id;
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
