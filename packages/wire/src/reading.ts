import * as zod from "zod/v4/core";
import { readingIntersection } from "./intersection.js";
import { isPlainObject } from "./json.js";
import { isPlainJson } from "./plain.js";
import { readBigint, readBytes, readDate } from "./scalars.js";
import {
  classOf,
  type DefOf,
  defOf,
  isTextKey,
  jsonSide,
  lazyInner,
  type Schema,
} from "./schema.js";
import { anything, before, runPart, withParts } from "./steps.js";

const readers = new WeakMap<Schema, Schema>();

/**
 * A copy of `schema` that takes the JSON form of its input. Each value is revived just before the
 * schema that wants it sees it, so every member of a union is tried on the untouched document, and
 * all other decisions stay Zod's. Parts that have nothing to revive are not copied.
 */
export function reading(schema: Schema): Schema {
  let reader = readers.get(schema);
  if (!reader) {
    reader = isPlainJson(schema) ? schema : makeReader(schema);
    readers.set(schema, reader);
  }
  return reader;
}

function makeReader(schema: Schema): Schema {
  const def = defOf(schema);
  switch (def.type) {
    case "date":
      return reviving(schema, readDate);
    case "bigint":
      return reviving(schema, readBigint);
    case "literal":
      return readingLiteral(schema, def);
    case "custom":
      return readingInstance(schema);
    case "set":
      return readingSet(schema, def);
    case "map":
      return readingMap(schema, def);
    case "intersection":
      return readingIntersection(schema, reading(def.left), reading(def.right));
    case "object":
      return readingObject(schema, def);
    case "union":
      return readingUnion(schema, def);
    case "array":
      return withParts(schema, { element: reading(def.element) });
    case "tuple":
      return withParts(schema, {
        items: def.items.map(reading),
        rest: def.rest && reading(def.rest),
      });
    case "record":
      return withParts(schema, { valueType: reading(def.valueType) });
    case "pipe":
      return withParts(schema, { [jsonSide(def)]: reading(def[jsonSide(def)]) });
    case "lazy":
      return zod.clone(schema as zod.$ZodLazy, {
        type: "lazy",
        checks: def.checks,
        getter: () => reading(lazyInner(schema)),
      });
    default:
      return "innerType" in def ? withParts(schema, { innerType: reading(def.innerType) }) : schema;
  }
}

/** What cannot be revived goes on as it is, for the schema to refuse in its own words. */
function reviving(schema: Schema, revive: (json: unknown) => unknown): Schema {
  return before(schema, (payload) => {
    payload.value = revive(payload.value) ?? payload.value;
  });
}

function readingLiteral(schema: Schema, { values }: DefOf<"literal">): Schema {
  // A wrapper would hide the values, which a discriminated union looks up.
  if (!values.some((value) => typeof value === "bigint")) return schema;
  return reviving(schema, (json) => {
    const bigint = readBigint(json);
    return values.find((value) => value === json || (bigint !== undefined && value === bigint));
  });
}

function readingInstance(schema: Schema): Schema {
  const wanted = classOf(schema);
  switch (wanted?.name) {
    case "Date":
      return reviving(schema, readDate);
    case "Uint8Array":
      return reviving(schema, readBytes);
    case "Buffer":
      return reviving(schema, (json) => {
        const bytes = readBytes(json);
        return bytes && wanted.from?.(bytes);
      });
    default:
      return schema;
  }
}

function readingObject(schema: Schema, def: DefOf<"object">): Schema {
  const shape = {};
  for (const key of Object.keys(def.shape)) {
    // A field may lead back to this object.
    const get = (): Schema => reading(def.shape[key] as Schema);
    Object.defineProperty(shape, key, { get, enumerable: true, configurable: true });
  }
  return withParts(schema, { shape, catchall: def.catchall && reading(def.catchall) });
}

function readingUnion(schema: Schema, def: DefOf<"union">): Schema {
  const options = def.options.map(reading);
  const tags = "discriminator" in def ? schema._zod.propValues?.[String(def.discriminator)] : [];
  // A bigint has several spellings, so it cannot be looked up before it is revived.
  return [...(tags ?? [])].some((tag) => typeof tag === "bigint")
    ? new zod.$ZodUnion({ type: "union", options, checks: def.checks, error: def.error })
    : withParts(schema, { options });
}

// Sets and maps parse their own items, which gives issues the paths that they have in the
// document. The original then checks the size. A prefault arrives as a real Set or Map.

function readingSet(schema: Schema, def: DefOf<"set">): Schema {
  const item = reading(def.valueType);
  return before(withParts(schema, { valueType: anything() }), (payload) => {
    const { value } = payload;
    if (!Array.isArray(value) && !(value instanceof Set)) return;
    payload.value = new Set([...value].map((each, i) => runPart(item, each, i, payload)));
  });
}

function readingMap(schema: Schema, def: DefOf<"map">): Schema {
  const [key, item] = [reading(def.keyType), reading(def.valueType)];
  const twoItems = new zod.$ZodCheckLengthEquals({ check: "length_equals", length: 2 });
  const pair = new zod.$ZodPipe({
    type: "pipe",
    in: new zod.$ZodArray({ type: "array", element: anything(), checks: [twoItems] }),
    out: new zod.$ZodTuple({ type: "tuple", items: [key, item], rest: null }),
  });
  return before(withParts(schema, { keyType: anything(), valueType: anything() }), (payload) => {
    const { value } = payload;
    const isObject = isTextKey(def.keyType);
    if (isObject && isPlainObject(value)) {
      payload.value = new Map(
        Object.entries(value).map(([name, each]) => [
          runPart(key, name, name, payload),
          runPart(item, each, name, payload),
        ]),
      );
    } else if (value instanceof Map || (!isObject && Array.isArray(value))) {
      const pairs = [...value].map((each, i) => runPart(pair, each, i, payload));
      if (payload.issues.length === 0) payload.value = new Map(pairs as [unknown, unknown][]);
    }
  });
}
