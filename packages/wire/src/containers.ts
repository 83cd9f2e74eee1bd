import { ANYTHING, type DefOf, type Schema } from "./definition.js";
import { isPlainObject, type Json } from "./json.js";
import { lacksCodec } from "./plain.js";
import { accepts, adapterOf, defOf, isTextKey, valuesOf } from "./schema.js";
import type { Walk } from "./walk.js";

type Write = (schema: Schema, value: unknown) => Json;
type Entry = [key: string, json: Json];

export function writeItems<Item>(
  items: Iterable<Item>,
  write: (item: Item, index: number) => Json,
  walk: Walk,
): Json[] {
  return Array.from(items, (item, i) => walk.below(items, i, () => write(item, i)));
}

export function writeTuple(def: DefOf<"tuple">, value: unknown, write: Write, walk: Walk): Json {
  if (!Array.isArray(value)) walk.expected("an array", value);
  const needed = def.items.findLastIndex((item) => def.needsAll || !mayBeAbsent(item)) + 1;
  const given = value.findLastIndex((item) => item !== undefined) + 1;
  const items = Array.from({ length: Math.max(needed, given) }, (_, i) => value[i]);
  return items.map((item, i) =>
    walk.below(value, i, () => {
      const schema = def.items[i] ?? def.rest;
      return schema ? write(schema, item) : walk.expected("the end of the tuple", item);
    }),
  );
}

export function writeMap(def: DefOf<"map">, value: unknown, write: Write, walk: Walk): Json {
  if (!(value instanceof Map)) walk.expected("a map", value);
  if (!isTextKey(def.keyType)) {
    const writeSlot = (slot: unknown, i: number): Json =>
      write(i === 0 ? def.keyType : def.valueType, slot);
    return writeItems(value, (pair) => writeItems(pair, writeSlot, walk), walk);
  }
  return Object.fromEntries(
    Array.from(value, ([key, item]) =>
      walk.below(value, String(key), () => [write(def.keyType, key), write(def.valueType, item)]),
    ),
  );
}

export function writeObject(def: DefOf<"object">, value: unknown, write: Write, walk: Walk): Json {
  if (!isObject(value)) walk.expected("an object", value);
  const keepsRest = def.catchall && defOf(def.catchall).type !== "never";
  const schemaOf = (key: string): Schema | undefined =>
    Object.hasOwn(def.shape, key) ? def.shape[key] : keepsRest ? def.catchall : undefined;
  const keys = { declared: Object.keys(def.shape), schemaOf, isStrict: def.catchall !== undefined };
  return writeEntries(value, keys, write, walk);
}

export function writeRecord(def: DefOf<"record">, value: unknown, write: Write, walk: Walk): Json {
  if (!isPlainObject(value)) walk.expected("a plain object", value);
  const { mode, partial } = def;
  const values = valuesOf(def.keyType);
  const listed =
    values && [...values].filter((each) => each !== undefined && each !== null).map(String);
  const schemaOf = (key: string): Schema | undefined => {
    if (mode === "loose") return takesKey(def.keyType, key) ? def.valueType : ANYTHING;
    return !listed || listed.includes(key) ? def.valueType : undefined;
  };
  const declared = listed && !partial ? listed : [];
  const isCoded = mode !== "loose" && !lacksCodec(def.keyType) && isTextKey(def.keyType);
  const entries = isCoded
    ? Object.fromEntries(
        Object.entries(value).map(([key, item]) => [write(def.keyType, key), item]),
      )
    : value;
  return writeEntries(entries, { declared, schemaOf, isStrict: true }, write, walk);
}

interface Keys {
  /** These must be there, unless their schema says otherwise. */
  readonly declared: readonly string[];
  /** A key without a schema is dropped. */
  schemaOf(key: string): Schema | undefined;
  /** Zod refuses a key without a schema. */
  readonly isStrict: boolean;
}

function writeEntries(
  value: Record<string, unknown>,
  { declared, schemaOf, isStrict }: Keys,
  write: Write,
  walk: Walk,
): Json {
  const entries: Entry[] = [];
  for (const key of new Set([...declared, ...Object.keys(value)])) {
    const isInherited =
      !Object.hasOwn(value, key) && (key in Object.prototype || isPlainObject(value));
    const item = isInherited ? undefined : value[key];
    // Zod neither reads nor writes this key.
    const schema = key === "__proto__" ? undefined : schemaOf(key);
    if (item === undefined && (!schema || !declared.includes(key) || mayBeAbsent(schema))) continue;
    if (schema) {
      entries.push([key, walk.below(value, key, () => write(schema, item))]);
    } else {
      walk.dropped++;
      if (isStrict) walk.refused++;
    }
  }
  return Object.fromEntries(entries);
}

/** An instance of a class may stand for an object, unless it has a JSON form of its own. */
function isObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  if (isPlainObject(value)) return true;
  return ![Array, Date, Set, Map, Uint8Array].some((each) => value instanceof each);
}

function mayBeAbsent(schema: Schema): boolean {
  return adapterOf(schema).mayBeAbsent(schema);
}

function takesKey(schema: Schema, key: string): boolean {
  // Zod tries a key again as a number only when it is in plain decimal form.
  const spellings = /^-?\d+(\.\d+)?$/.test(key) ? [key, Number(key)] : [key];
  return spellings.some((each) => accepts(schema, each));
}
