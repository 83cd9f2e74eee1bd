import type { DefOf, Outcome, Parse, Schema } from "./definition.js";
import { readingIntersection } from "./intersection.js";
import { isPlainObject } from "./json.js";
import { hasBigint, isPlainJson } from "./plain.js";
import { readBigint, readBytes, readDate } from "./scalars.js";
import {
  adapterOf,
  classOf,
  defOf,
  isTextKey,
  jsonSide,
  lazyInner,
  tagsOf,
  valuesOf,
  withParser,
  withParts,
} from "./schema.js";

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
      return readingLiteral(schema);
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
      return withParts(schema, { getter: () => reading(lazyInner(schema)) });
    case "prefault":
      return readingPrefault(schema, def.innerType);
    default:
      return "innerType" in def ? withParts(schema, { innerType: reading(def.innerType) }) : schema;
  }
}

/** What cannot be revived goes on as it is, for the schema to refuse in its own words. */
function reviving(schema: Schema, revive: (json: unknown) => unknown): Schema {
  return withParser(schema, (json, { run, keep }) => keep(run(schema, revive(json) ?? json)));
}

function readingLiteral(schema: Schema): Schema {
  const values = [...(valuesOf(schema) ?? [])];
  return hasBigint(values) ? reviving(schema, (json) => spelledBy(json, values)[0]) : schema;
}

/** The values that `json` may stand for. A bigint has several spellings. */
function spelledBy(json: unknown, values: readonly unknown[]): unknown[] {
  const bigint = readBigint(json);
  return values.filter((value) => value === json || (bigint !== undefined && value === bigint));
}

/** A default that is parsed is no JSON, so nothing in it is revived. */
function readingPrefault(schema: Schema, inner: Schema): Schema {
  const given = withParts(schema, { innerType: reading(inner) });
  return withParser(schema, (json, { run, keep }) =>
    keep(run(json === undefined ? schema : given, json)),
  );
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

function readingUnion(schema: Schema, { options, discriminator: key }: DefOf<"union">): Schema {
  const union = withParts(schema, { options: options.map(reading) });
  if (key === undefined) return union;
  const tags = options.flatMap((member) => [...(tagsOf(member, key) ?? [])]);
  if (!hasBigint(tags)) return union;
  // Zod looks the tag up before any member could revive it.
  return withParser(schema, (json, { run, keep }) => {
    const outcomes = isPlainObject(json)
      ? spelledBy(json[key], tags).map((tag) =>
          run(union, typeof tag === "bigint" ? { ...json, [key]: tag } : json),
        )
      : [];
    return keep(outcomes.find(passed) ?? outcomes[0] ?? run(union, json));
  });
}

function passed({ issues }: Outcome): boolean {
  return issues.length === 0;
}

// Sets and maps parse their own items, which gives issues the paths that they have in the
// document. A copy of the original then checks the size.

function readingSet(schema: Schema, def: DefOf<"set">): Schema {
  const item = reading(def.valueType);
  const replay = withParser(schema, (outcome, { keep }) => keep(outcome as Outcome));
  const set = withParts(schema, { valueType: replay });
  return withParser(schema, (json, { run, keep }) => {
    if (!Array.isArray(json) && !(json instanceof Set)) return keep(run(schema, json));
    // Zod may take the size before it parses the items, so equal ones have to merge here.
    const outcomes = new Map<unknown, Outcome>();
    for (const [i, each] of [...json].entries()) {
      const outcome = run(item, each, i);
      outcomes.set(passed(outcome) ? outcome.value : outcome, outcome);
    }
    const items = new Set(outcomes.values());
    const whole = run(set, items);
    // Zod 4.6 skips the items of a set that is too large. Its size is in doubt while one is bad.
    const bad = [...items].filter((outcome) => !passed(outcome));
    const isSkipped = bad.length > 0 && whole.value === items;
    return isSkipped ? new Set(bad.map(keep)) : keep(whole);
  });
}

function readingMap(schema: Schema, def: DefOf<"map">): Schema {
  const [key, item] = [reading(def.keyType), reading(def.valueType)];
  const anything = withParser(schema, (value) => value);
  const map = withParts(schema, { keyType: anything, valueType: anything });
  const anyPair = adapterOf(schema).anyPair(schema);
  const pair = withParser(schema, (json, { run, keep }) => {
    const outcome = run(anyPair, json);
    if (!passed(outcome)) return keep(outcome);
    return (json as unknown[]).map((slot, i) => keep(run(i === 0 ? key : item, slot, i)));
  });
  const entriesOf = (json: unknown, { run, keep }: Parse): unknown[] | undefined => {
    const isObject = isTextKey(def.keyType);
    if (isObject && isPlainObject(json)) {
      return Object.entries(json).map(([name, each]) => [
        keep(run(key, name, name)),
        keep(run(item, each, name)),
      ]);
    }
    const isList = json instanceof Map || (!isObject && Array.isArray(json));
    return isList ? [...json].map((each, i) => keep(run(pair, each, i))) : undefined;
  };
  return withParser(schema, (json, { run, keep }) => {
    let failed = false;
    const entries = entriesOf(json, {
      run,
      keep: (outcome) => {
        failed ||= !passed(outcome);
        return keep(outcome);
      },
    });
    if (!entries) return keep(run(schema, json));
    const value = new Map(entries.filter(Array.isArray) as [unknown, unknown][]);
    return failed ? value : keep(run(map, value));
  });
}
