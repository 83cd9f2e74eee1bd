// The schemas inside a schema, and copies with others in their place.

import { mapValues } from "../model/traverse.js";
import { defOf, isSchema, type Schema } from "./schema.js";
import { ORIGINAL } from "./zod3/definitions.js";
import { copyOf, isZod3Schema, type Zod3Def, type Zod3Schema } from "./zod3/schema.js";

/** The members of a definition that hold one schema or a list of them, in either Zod. */
const PARTS = [
  "element",
  "innerType",
  "keyType",
  "valueType",
  "catchall",
  "left",
  "right",
  "in",
  "out",
  "rest",
  "items",
  "options",
];

/** A search that has not ended by now is in a schema that makes new ones as it goes. */
const MAX_SEARCH = 10_000;

/** A schema and all inside it, nearest first. `undefined` stands for a part that cannot be seen yet. */
export function* schemasIn(root: Schema, inside = partsOf): Generator<Schema | undefined> {
  const seen = new Set([root]);
  for (const schema of seen) {
    yield schema;
    for (const part of inside(schema)) {
      if (isSchema(part) && seen.size < MAX_SEARCH) seen.add(part);
      else yield undefined;
    }
  }
}

export function partsOf(schema: Schema): unknown[] {
  const def = defOf(schema);
  try {
    // The getter is called directly, because Zod would remember an answer that comes too early.
    if (def.type === "lazy") return [def.getter()];
    const parts = PARTS.flatMap((key) => Reflect.get(def, key) ?? []);
    return def.type === "object" ? [...Object.values(def.shape), ...parts] : parts;
  } catch {
    return [undefined];
  }
}

/** A copy with other members in its definition. Getters stay, as a default may be a function. */
export function withMembers(schema: Schema, changes: object): Schema {
  if (isZod3Schema(schema)) {
    const shape = "shape" in changes && { shape: () => changes.shape };
    return copyOf(schema, { ...changes, ...shape });
  }
  const { def, constr } = schema._zod;
  const members = {
    ...Object.getOwnPropertyDescriptors(def),
    ...Object.getOwnPropertyDescriptors(changes),
  };
  // Zod keeps what a lazy schema gave in its definition.
  if ("getter" in changes) Reflect.deleteProperty(members, "_cachedInner");
  return new constr(Object.defineProperties({}, members)) as Schema;
}

/** A copy that the reader takes for a use of `schema`. */
export function childOf(schema: Schema, changes: object = {}): Schema {
  const child = withMembers(schema, changes);
  if (isZod3Schema(child)) return Object.defineProperty(child, ORIGINAL, { value: schema });
  Object.assign(child._zod, { parent: schema });
  return child;
}

/** Shapes and lazy schemas are mapped on first use, which is what lets a schema contain itself. */
export function mapParts(schema: Schema, map: (part: Schema) => Schema): Schema {
  if (isZod3Schema(schema)) return mapZod3Parts(schema, map);
  const def = defOf(schema);
  if (def.type === "lazy") return withMembers(schema, { getter: () => map(def.getter()) });
  const changes = mapMembers(def, PARTS, map);
  if (def.type === "object") {
    const get = once(() => mapValues(def.shape, map));
    Object.defineProperty(changes, "shape", { get, enumerable: true, configurable: true });
  }
  return withMembers(schema, changes);
}

function mapZod3Parts(schema: Zod3Schema, map: (part: Schema) => Schema): Schema {
  const def = schema._def as Zod3Def;
  const { shape, getter, options = [], optionsMap } = def;
  const changes = mapMembers(def, [...PARTS, "type", "schema"], map);
  const mapped = (option: Schema): unknown =>
    (changes.options as Schema[])[options.indexOf(option)];
  return copyOf(schema, {
    ...changes,
    ...(shape && { shape: once(() => mapValues(shape(), map)) }),
    ...(getter && { getter: once(() => map(getter())) }),
    ...(optionsMap && {
      optionsMap: new Map(Array.from(optionsMap, ([tag, option]) => [tag, mapped(option)])),
    }),
    // A copy with the same effect would count as a use of the original.
    ...(def.effect && { effect: { ...def.effect } }),
  });
}

function mapMembers(
  def: object,
  keys: readonly string[],
  map: (part: Schema) => Schema,
): Record<string, unknown> {
  const changes: Record<string, unknown> = {};
  for (const key of keys) {
    const part = Reflect.get(def, key) as Schema | Schema[] | undefined;
    if (part) changes[key] = Array.isArray(part) ? part.map((each) => map(each)) : map(part);
  }
  return changes;
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
