import type { Codec, Json } from "./codec.js";
import {
  type Check,
  checked,
  type Dictionary,
  fail,
  failAt,
  failedAt,
  isArray,
  isObject,
  nested,
  own,
  type Run,
  revive,
  sizeGuard,
} from "./internals.js";
import { type KeyRules, type Slot, slot } from "./objects.js";
import type { EnumCodec } from "./scalars.js";

function eachItem<T>(
  items: readonly unknown[],
  run: Run,
  convert: (item: unknown, index: number) => T | undefined,
): T[] | undefined {
  const result: T[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = convert(items[i], i);
    if (item === undefined) return failedAt(run, i);
    result.push(item);
  }
  return result;
}

export function array<T>(item: Codec<T>, ...checks: Check<unknown[]>[]): Codec<T[]> {
  const isTooLarge = sizeGuard(checks);
  const codec: Codec<T[]> = {
    read: nested("an array", isArray, (json, run) =>
      isTooLarge(json.length, json, run)
        ? undefined
        : eachItem(json, run, (each) => item.read(each, run)),
    ),
    write: nested("an array", isArray, (value, run) =>
      eachItem(value, run, (each) => item.write(each, run)),
    ),
  };
  return checked(codec, checks) as Codec<T[]>;
}

/** Reads an array into a set or map, and stops at the item that makes that too large. */
function collecting<Item, All extends { readonly size: number }>(
  item: Codec<Item>,
  checks: readonly { readonly most?: number }[],
  create: () => All,
  add: (all: All, value: Item) => unknown,
): Codec<All>["read"] {
  const isTooLarge = sizeGuard(checks);
  return nested("an array", isArray, (json, run) => {
    const all = create();
    for (let i = 0; i < json.length; i++) {
      const value = item.read(json[i], run);
      if (value === undefined) return failedAt(run, i);
      add(all, value);
      if (isTooLarge(all.size, json, run)) return undefined;
    }
    return all;
  });
}

/** In JSON, an array. */
export function set<T>(item: Codec<T>, ...checks: Check<Set<unknown>>[]): Codec<Set<T>> {
  const items = array(item);
  const codec: Codec<Set<T>> = {
    read: collecting(
      item,
      checks,
      () => new Set<T>(),
      (all, value) => all.add(value),
    ),
    write: (value, run) =>
      value instanceof Set ? items.write([...value], run) : fail(run, "a set", value),
  };
  return checked(codec, checks) as Codec<Set<T>>;
}

export function tuple<T>(
  items: readonly (Codec<unknown> | Slot)[],
  rest?: Codec<unknown>,
): Codec<T> {
  const slots = items.map(slot);
  const least = slots.filter((each) => !each.optional).length;
  const most = rest ? Number.POSITIVE_INFINITY : slots.length;
  const range = least === most ? least : rest ? `${least} or more` : `${least} to ${most}`;
  const expected = `an array of length ${range}`;
  const fits = (value: unknown): value is readonly unknown[] =>
    isArray(value) && value.length >= least && value.length <= most;
  const codecAt = (i: number): Codec<unknown> => slots[i]?.codec ?? (rest as Codec<unknown>);
  return {
    read: nested(expected, fits, (json, run) => {
      const result = eachItem(json, run, (each, i) => codecAt(i).read(each, run));
      for (const absent of slots.slice(json.length)) {
        if (!result || absent.default === undefined) break;
        result.push(revive(absent.codec, absent.default, run));
      }
      return result as T | undefined;
    }),
    write: nested(expected, fits, (value, run) => {
      let end = value.length;
      while (end > least && value[end - 1] === undefined) end--;
      return eachItem(value.slice(0, end), run, (each, i) => codecAt(i).write(each, run));
    }),
  };
}

/** Gives `put` each entry, with its key and value converted. False if one fails, or `put` says so. */
function eachEntry<Key, Value>(
  entries: Iterable<readonly [unknown, unknown]>,
  run: Run,
  convertKey: (key: unknown, run: Run) => Key | undefined,
  convertValue: (value: unknown, run: Run, key: Key) => Value | undefined,
  put: (key: Key, value: Value) => unknown,
): boolean {
  for (const [name, given] of entries) {
    const key = convertKey(name, run);
    if (key === undefined) {
      failAt(run, String(name), `a key that is ${run.failure.expected}`, name);
      return false;
    }
    const value = convertValue(given, run, key);
    if (value === undefined) {
      failedAt(run, String(name));
      return false;
    }
    if (put(key, value) === false) return false;
  }
  return true;
}

/** An object as a dictionary. A key that fails as a string is tried as a number. */
export function record<T>(
  key: Codec<unknown>,
  item: Codec<unknown>,
  { checksProto, checksRewrittenProto, refusesConstructor }: KeyRules = {},
): Codec<T> {
  const direction = (
    method: keyof Codec<unknown>,
    isNumber: (name: string) => boolean,
  ): ((value: unknown, run: Run) => Dictionary | undefined) =>
    nested("an object", isObject, (source, run) => {
      const isJudged = method === "read" && !run.trusted;
      if (isJudged && refusesConstructor && own(source, "constructor") !== undefined) {
        return fail(run, 'an object without the key "constructor"', source);
      }
      const result: Dictionary = {};
      const ok = eachEntry(
        Object.entries(source).filter(
          ([name, value]) =>
            (name !== "__proto__" || (isJudged && checksProto)) && value !== undefined,
        ),
        run,
        (name) =>
          key[method](name, run) ??
          (isNumber(name as string) ? key[method](Number(name), run) : undefined),
        (value, _, name) =>
          name === "__proto__" && !checksProto && !checksRewrittenProto
            ? null
            : item[method](value, run),
        (name, value) => {
          if (name !== "__proto__") result[String(name)] = value;
        },
      );
      return ok ? result : undefined;
    });
  return {
    read: direction("read", (name) => /^-?\d+(\.\d+)?$/.test(name)),
    write: direction("write", (name) => String(Number(name)) === name),
  } as Codec<T>;
}

/** A record with a key for each value of an enum, and no other. */
export function fullRecord<T>(key: Codec<unknown>, item: Codec<unknown>): Codec<T> {
  const names = new Set((key as EnumCodec<unknown>).values.map(String));
  const isFull: Check<Dictionary> = (json, run) => {
    for (const name of names) {
      if (own(json, name) === undefined) return failAt(run, name, "a value", undefined);
    }
    const extra = Object.keys(json).find((name) => !names.has(name));
    return extra === undefined ? json : failAt(run, extra, "no such key", json[extra]);
  };
  const entries = record<T>(key, item);
  return {
    read: (json, run) =>
      isObject(json) && !run.trusted && !isFull(json, run) ? undefined : entries.read(json, run),
    write: entries.write,
  };
}

function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map;
}

/** In JSON, an object. */
export function map<Key, Value>(
  key: Codec<Key>,
  item: Codec<Value>,
  ...checks: Check<Map<unknown, unknown>>[]
): Codec<Map<Key, Value>> {
  const isTooLarge = sizeGuard(checks);
  const codec: Codec<Map<Key, Value>> = {
    read: nested("an object", isObject, (json, run) => {
      const result = new Map<Key, Value>();
      const ok = eachEntry(
        Object.entries(json),
        run,
        key.read,
        item.read,
        (name, value) => !isTooLarge(result.set(name, value).size, json, run),
      );
      return ok ? result : undefined;
    }),
    write: nested("a map", isMap, (value, run) => {
      const entries: [string, Json][] = [];
      const ok = eachEntry(value, run, key.write, item.write, (name, json) =>
        entries.push([name as string, json]),
      );
      // Unlike an assignment, this makes an ordinary key of __proto__.
      return ok ? Object.fromEntries(entries) : undefined;
    }),
  };
  return checked(codec, checks) as Codec<Map<Key, Value>>;
}

/** In JSON, an array of `[key, value]` arrays. */
export function pairMap<Key, Value>(
  key: Codec<Key>,
  item: Codec<Value>,
  ...checks: Check<Map<unknown, unknown>>[]
): Codec<Map<Key, Value>> {
  const pair = tuple<[Key, Value]>([key, item]);
  const pairs = array(pair);
  const codec: Codec<Map<Key, Value>> = {
    read: collecting(
      pair,
      checks,
      () => new Map<Key, Value>(),
      (all, entry) => all.set(...entry),
    ),
    write: (value, run) =>
      isMap(value) ? pairs.write([...value], run) : fail(run, "a map", value),
  };
  return checked(codec, checks) as Codec<Map<Key, Value>>;
}

const checkArray = nested("a JSON value", isArray, (items, run) =>
  eachItem(items, run, (item) => checkJson(item, run)),
);

const checkObject = nested("a JSON value", isObject, (source, run) => {
  for (const [name, value] of Object.entries(source)) {
    if (value !== undefined && checkJson(value, run) === undefined) return failedAt(run, name);
  }
  return source;
});

function checkJson(value: unknown, run: Run): Json | undefined {
  const isScalar = typeof value === "string" || typeof value === "boolean" || value === null;
  if (isScalar || Number.isFinite(value)) return value as Json;
  return (isArray(value) ? checkArray : checkObject)(value, run) && (value as Json);
}

/** Any JSON value, as it is. */
export function unknown<T = unknown>(): Codec<T> {
  return { read: checkJson, write: checkJson } as Codec<T>;
}

function withoutProto(value: Json): Json {
  if (typeof value !== "object" || value === null) return value;
  if (isArray(value)) return (value as Json[]).map(withoutProto);
  const entries = Object.entries(value).filter(([name]) => name !== "__proto__");
  return Object.fromEntries(entries.map(([name, item]) => [name, withoutProto(item)]));
}

/** Any JSON value, less the key `__proto__` of each object, as `z.json()` drops it. */
export function json<T = unknown>(): Codec<T> {
  const read = (given: unknown, run: Run): Json | undefined => {
    const value = checkJson(given, run);
    return value && withoutProto(value);
  };
  return { read, write: checkJson } as Codec<T>;
}
