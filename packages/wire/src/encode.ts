import type * as zod from "zod/v4/core";
import { writeItems, writeMap, writeObject, writeRecord, writeTuple } from "./containers.js";
import type { DefOf, Outcome, Schema } from "./definition.js";
import { EncodeError } from "./encode-error.js";
import { isPlainObject, type Json } from "./json.js";
import { lacksCodec } from "./plain.js";
import { reading } from "./reading.js";
import { writeBytes, writeDate } from "./scalars.js";
import { accepts, classOf, defOf, jsonSide, lazyInner, tagsOf, valuesOf } from "./schema.js";
import type { AnySchema, Input, Input4, Output, Output4, Zod3Schema, Zod4Schema } from "./types.js";
import { Misfit, type UnionChoice, Walk } from "./walk.js";

/**
 * The JSON form of a value, ready for `JSON.stringify`. The value needs the schema's shape, but is
 * not put through its checks, which a default need not pass. Where a transform cannot be reversed,
 * give its input. Throws an `EncodeError`.
 */
export function encode<S extends Zod4Schema>(schema: S, value: Output4<S> | Input4<S>): Json;
export function encode<S extends Zod3Schema>(schema: S, value: S["_output"] | S["_input"]): Json;
export function encode<S extends AnySchema>(schema: S, value: Output<S> | Input<S>): Json;
export function encode(schema: Schema, value: unknown): Json {
  return writeRoot(schema, value, new Walk());
}

/**
 * Like `encode`, for a format that names the member of a union. Zod's checks decide between members
 * of one shape, so they run, refinements too. A union comes before those inside it in `choices`.
 */
export function encodeWithChoices(
  schema: AnySchema,
  value: unknown,
): { json: Json; choices: readonly UnionChoice[] } {
  const choices: UnionChoice[] = [];
  return { json: writeRoot(schema, value, new Walk(choices)), choices };
}

function writeRoot(schema: Schema, value: unknown, walk: Walk): Json {
  try {
    return write(schema, value, walk);
  } catch (thrown) {
    throw thrown instanceof Misfit ? new EncodeError(thrown.path, thrown.problem) : thrown;
  }
}

function write(schema: Schema, value: unknown, walk: Walk): Json {
  const def = defOf(schema);
  const scalar = (fits: boolean, expected: string): Json =>
    fits ? writeScalar(value, walk) : walk.expected(expected, value);
  const part = (inner: Schema, given: unknown): Json => write(inner, given, walk);
  switch (def.type) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
      return scalar(typeof value === def.type, `a ${def.type}`);
    case "template_literal":
      return scalar(typeof value === "string", "a string");
    case "null":
      return scalar(value === null, "null");
    case "date":
      return scalar(value instanceof Date, "a date");
    case "enum":
    case "literal":
      return scalar(valuesOf(schema)?.has(value) === true, "one of the listed values");
    case "custom": {
      const name = classOf(schema)?.name;
      if (name === "Date") return scalar(value instanceof Date, "a date");
      const isBytes = name === "Uint8Array" || name === "Buffer";
      return isBytes ? scalar(value instanceof Uint8Array, "bytes") : writeOpen(value, walk);
    }
    case "unknown":
    case "any":
    case "transform":
      return writeOpen(value, walk);
    case "array":
      if (!Array.isArray(value)) walk.expected("an array", value);
      return writeItems(value, (item) => part(def.element, item), walk);
    case "set":
      if (!(value instanceof Set)) walk.expected("a set", value);
      return writeItems(value, (item) => part(def.valueType, item), walk);
    case "tuple":
      return writeTuple(def, value, part, walk);
    case "map":
      return writeMap(def, value, part, walk);
    case "record":
      return writeRecord(def, value, part, walk);
    case "object":
      return writeObject(def, value, part, walk);
    case "union":
      return writeUnion(def, value, walk);
    case "intersection":
      return writeIntersection(def, value, walk);
    case "pipe":
      return writePipe(def, value, walk);
    case "lazy":
      return part(lazyInner(schema), value);
    case "nullable":
      return value === null ? null : part(def.innerType, value);
    default:
      if ("innerType" in def) return part(def.innerType, value);
      return walk.refuse(`JSON has no value of the kind "${def.type}"`);
  }
}

function writeScalar(value: unknown, walk: Walk): Json {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (typeof value === "bigint") return String(value);
  if (value instanceof Uint8Array) return writeBytes(value);
  if (!(value instanceof Date)) return walk.expected("a value that JSON can hold", value);
  return writeDate(value) ?? walk.refuse("the date is invalid, or not in the years 0000 to 9999");
}

/** With no schema to go by, a value is written by what it is. It is read back as plain JSON. */
function writeOpen(value: unknown, walk: Walk): Json {
  if (Array.isArray(value) || value instanceof Set) {
    return writeItems(value, (item) => writeOpen(item, walk), walk);
  }
  if (value instanceof Map) {
    const isText = [...value.keys()].every((key) => typeof key === "string");
    if (!isText) return writeItems(value, (pair) => writeOpen(pair, walk), walk);
  } else if (!isPlainObject(value)) return writeScalar(value, walk);
  return Object.fromEntries(
    (value instanceof Map ? [...value] : Object.entries(value))
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => [key, walk.below(value, key, () => writeOpen(item, walk))]),
  );
}

function writeUnion(def: DefOf<"union">, value: unknown, walk: Walk): Json {
  const json = walk.choose(
    def.options,
    candidates(def, value),
    (member) => write(member, value, walk),
    (member, written) => accepts(reading(member), written),
    // Members may write a map or a codec's output differently, and Zod accept only one of the forms.
    value instanceof Map || !def.options.every(lacksCodec),
  );
  return json === undefined ? walk.expected("a member of the union", value) : json;
}

/** A tag names its member, unless it is absent or was transformed. */
function candidates(def: DefOf<"union">, value: unknown): readonly Schema[] {
  const key = def.discriminator;
  if (key === undefined || !isPlainObject(value)) return def.options;
  const tagged = def.options.filter((member) => tagsOf(member, key)?.has(value[key]));
  return tagged.length > 0 ? tagged : def.options;
}

function writeIntersection(def: DefOf<"intersection">, value: unknown, walk: Walk): Json {
  const { dropped, refused } = walk;
  const json = merge(write(def.left, value, walk), write(def.right, value, walk));
  walk.dropped = dropped + countLost(value, json);
  walk.refused = refused;
  return json;
}

function merge(left: Json | undefined, right: Json | undefined): Json {
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.map((item, i) => merge(item, right[i]));
  }
  if (!isPlainObject(left) || !isPlainObject(right)) return left ?? right ?? null;
  const entries = new Map(Object.entries(left));
  for (const [key, item] of Object.entries(right)) entries.set(key, merge(entries.get(key), item));
  return Object.fromEntries(entries);
}

/** Each side of an intersection drops the other's keys, so only the whole can tell. */
function countLost(value: unknown, json: Json | undefined): number {
  if (json === undefined) return Number(value !== undefined);
  if (typeof json !== "object" || json === null) return 0;
  return Object.entries(Object(value)).reduce(
    (sum, [key, item]) => sum + countLost(item, (json as Record<string, Json>)[key]),
    0,
  );
}

function writePipe(def: DefOf<"pipe">, value: unknown, walk: Walk): Json {
  return write(def[jsonSide(def)], undoCodecs(def, value), walk);
}

/** Takes an output back to the pipe's first schema. What is no output is taken to be the input. */
function undoCodecs(def: DefOf<"pipe">, value: unknown): unknown {
  if (jsonSide(def) === "out") return value;
  const undone = runBackward(def.out, value);
  if (!undone) return value;
  if (!def.reverseTransform) return undone.value;
  const input = def.reverseTransform(undone.value, undone);
  return undone.issues.length > 0 ? value : input;
}

function runBackward(schema: Schema, value: unknown): Outcome | undefined {
  const context = { async: false, direction: "backward", skipChecks: true } as const;
  // Zod 3 has no codecs.
  if (!("_zod" in schema) || defOf(schema).type === "transform") return undefined;
  try {
    const result = (schema as zod.$ZodType)._zod.run({ value, issues: [] }, context);
    return result instanceof Promise || result.issues.length > 0 ? undefined : result;
  } catch (thrown) {
    // Zod's word for a transform further in, which goes only one way.
    if ((thrown as Error).name === "ZodEncodeError") return undefined;
    throw thrown;
  }
}
