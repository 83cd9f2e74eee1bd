import { types } from "node:util";
import type { Json } from "@x/wire";
import type { Path } from "../driver.js";
import { isObject, valueAt } from "../json.js";

/** Where two JSON values differ. `value` is what `expected` encodes, and tells sets from arrays. */
export function jsonDifferences(expected: Json, actual: unknown, value: unknown): Path[] {
  if (Array.isArray(expected) && Array.isArray(actual)) {
    if (expected.length !== actual.length) return [[]];
    const parts = Array.isArray(value) || isUnordered(value) ? [...value] : [];
    const differ = (i: number, item: unknown): Path[] =>
      jsonDifferences(expected[i] as Json, item, parts[i]);
    if (!isUnordered(value)) return actual.flatMap((item, i) => under(i, differ(i, item)));
    return pairOff(actual, (i, item) => differ(i, item).length === 0) ? [] : [[]];
  }
  if (!isObject(expected) || !isObject(actual)) return expected === actual ? [] : [[]];
  return keysOf(expected, actual).flatMap((key) => {
    const part = types.isMap(value) ? value.get(key) : valueAt(value, [key]);
    return under(
      key,
      jsonDifferences(valueAt(expected, [key]) as Json, valueAt(actual, [key]), part),
    );
  });
}

/** Where two of Zod's outputs differ. An absent key equals an undefined one. */
export function valueDifferences(a: unknown, b: unknown): Path[] {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    return a === b || Object.is(a, b) ? [] : [[]];
  }
  if (classOf(a) !== classOf(b)) return [[]];
  if (types.isDate(a)) return valueDifferences(Number(a), Number(b));
  if (isUnordered(a) && isUnordered(b)) {
    const items = [...a];
    const isSame = (i: number, item: unknown): boolean =>
      valueDifferences(items[i], item).length === 0;
    return a.size === b.size && pairOff([...b], isSame) ? [] : [[]];
  }
  return keysOf(a, b).flatMap((key) =>
    under(
      Array.isArray(a) ? Number(key) : key,
      valueDifferences(valueAt(a, [key]), valueAt(b, [key])),
    ),
  );
}

/** Up to 4.3, Zod makes an unknown key `__proto__` the prototype of its output, which is no class. */
function classOf(value: object): unknown {
  const owner = valueAt(Object.getPrototypeOf(value), ["constructor"]);
  return typeof owner === "function" ? owner : Object;
}

function isUnordered(value: unknown): value is Set<unknown> | Map<unknown, unknown> {
  return types.isSet(value) || types.isMap(value);
}

/** Whether each index below `items.length` has an item of its own that matches it. */
function pairOff(
  items: readonly unknown[],
  matches: (index: number, item: unknown) => boolean,
): boolean {
  const left = [...items];
  return items.every((_, i) => {
    const found = left.findIndex((item) => matches(i, item));
    return found >= 0 && left.splice(found, 1).length === 1;
  });
}

function keysOf(a: object, b: object): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}

function under(key: string | number, paths: readonly Path[]): Path[] {
  return paths.map((path) => [key, ...path]);
}
