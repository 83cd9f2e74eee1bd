import * as zod from "zod/v4/core";
import { mapValues } from "../model/traverse.js";
import { metaOf } from "../reader/annotations.js";
import { defOf, isSchema, parentOf, type Schema } from "../reader/schema.js";
import { parameterOf } from "./marks.js";

/** The members of a definition that hold one schema or a list of them. */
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

/** The parameter that `schema` is, or is a described or refined copy of. */
export function parameterBehind(schema: Schema | undefined): string | undefined {
  return schema && (parameterOf(schema) ?? parameterBehind(parentOf(schema)));
}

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

/** The parameters among `schemasIn`, with the same meaning of `undefined`. */
export function* parametersIn(root: Schema): Generator<string | undefined> {
  for (const schema of schemasIn(root)) {
    const name = parameterBehind(schema);
    if (name !== undefined || !schema) yield name;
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

/** A copy of `generic` with the arguments in place. Parts without a parameter stay the same objects. */
export function substitute(generic: Schema, given: ReadonlyMap<string, Schema>): Schema {
  const copies = new Map<Schema, Schema>();
  const fill = (schema: Schema): Schema => {
    const name = parameterBehind(schema);
    if (name !== undefined) return withChecksOf(schema, given.get(name) ?? schema);
    if (!copies.has(schema)) {
      copies.set(schema, needsFilling(schema) ? withMetaOf(schema, rebuild(schema, fill)) : schema);
    }
    return copies.get(schema) as Schema;
  };
  const needsFilling = (schema: Schema): boolean => {
    for (const name of parametersIn(schema)) if (name === undefined || given.has(name)) return true;
    return false;
  };
  const instance = rebuild(generic, fill);
  copies.set(generic, instance);
  return instance;
}

/** Shapes and lazy schemas are filled on first use, which is what lets a generic contain itself. */
function rebuild(schema: Schema, fill: (schema: Schema) => Schema): Schema {
  const def = defOf(schema);
  const changes: PropertyDescriptorMap = {};
  for (const key of PARTS) {
    const part = Reflect.get(def, key) as Schema | Schema[] | undefined;
    if (part) changes[key] = member(Array.isArray(part) ? part.map(fill) : fill(part));
  }
  if (def.type === "object") {
    const shape = zod.util.cached(() => mapValues(def.shape, fill));
    changes.shape = { get: () => shape.value, enumerable: true, configurable: true };
  }
  const copy =
    def.type === "lazy"
      ? { type: "lazy", checks: def.checks, getter: () => fill(def.getter()) }
      : def;
  return cloneWith(schema, copy, changes);
}

function withChecksOf(parameter: Schema, argument: Schema): Schema {
  const { checks = [] } = defOf(parameter);
  if (parameter === argument || checks.length === 0) return argument;
  const def = defOf(argument);
  return cloneWith(argument, def, { checks: member([...(def.checks ?? []), ...checks]) }, true);
}

function withMetaOf(original: Schema, copy: Schema): Schema {
  const { id: _belongsToOriginal, ...meta } = metaOf(original);
  if (Object.keys(meta).length > 0) zod.globalRegistry.add(copy, meta);
  return copy;
}

function member(value: unknown): PropertyDescriptor {
  return { value, enumerable: true, configurable: true, writable: true };
}

/** Copies descriptors, not values, so that a default given as a function stays one. */
function cloneWith(
  schema: Schema,
  def: object,
  changes: PropertyDescriptorMap,
  parent = false,
): Schema {
  const copy = Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(def), ...changes },
  );
  return zod.clone(schema, copy as Schema["_zod"]["def"], { parent });
}
