import type { Json } from "../model/types.js";

/** A value that the schema supplies by itself. `dynamic` covers all that cannot be written down. */
export type Supplied =
  { readonly kind: "constant"; readonly json: Json } | { readonly kind: "undefined" | "dynamic" };

const MAX_DEPTH = 128;

/** The JSON form of a value, or `undefined` if it has none. Maps become arrays of pairs. */
export function toJson(value: unknown, depth = 0): Json | undefined {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  // Adding zero turns -0 into 0, as JSON.stringify does.
  if (typeof value === "number") return Number.isFinite(value) ? value + 0 : undefined;
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "object" || depth > MAX_DEPTH) return undefined;
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString();
  if (value instanceof Uint8Array) {
    return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(""));
  }
  const isList = Array.isArray(value) || value instanceof Set || value instanceof Map;
  if (!isList && ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return undefined;
  const entries: [string, Json][] = [];
  for (const [key, item] of Object.entries(isList ? [...value] : value)) {
    if (item === undefined && !isList) continue;
    const json = toJson(item, depth + 1);
    if (json === undefined) return undefined;
    entries.push([key, json]);
  }
  return isList ? entries.map(([, json]) => json) : Object.fromEntries(entries);
}

/**
 * Zod hides whether a default is a constant or a function, so the value is asked for several
 * times. That alone would freeze `() => new Date().getFullYear()` or a coin toss into the output,
 * so the clock and `Math.random` are watched meanwhile.
 */
export function probe(supply: () => unknown): Supplied {
  const start = Date.now();
  try {
    const { result: values, touched } = watchingClockAndChance(() => [
      supply(),
      supply(),
      supply(),
    ]);
    if (touched) return { kind: "dynamic" };
    if (values.every((value) => value === undefined)) return { kind: "undefined" };
    const [first] = values;
    // `.default(Date.now)` holds the function itself, which no watcher sees.
    if (typeof first === "number" && first >= start && first <= Date.now())
      return { kind: "dynamic" };
    const json = toJson(first);
    const texts = new Set(values.map((value) => JSON.stringify(toJson(value))));
    return json === undefined || texts.size > 1 ? { kind: "dynamic" } : { kind: "constant", json };
  } catch {
    // It needs something that only a running application has.
    return { kind: "dynamic" };
  }
}

function watchingClockAndChance<Result>(run: () => Result): { result: Result; touched: boolean } {
  const { Date: realDate } = globalThis;
  const { random } = Math;
  let touched = false;
  const watchedDate = new Proxy(realDate, {
    apply(target) {
      touched = true;
      return target();
    },
    construct(target, given, newTarget) {
      touched ||= given.length === 0;
      return Reflect.construct(target, given, newTarget);
    },
    get(target, key) {
      touched ||= key === "now";
      return Reflect.get(target, key);
    },
  });
  Reflect.set(globalThis, "Date", watchedDate);
  Reflect.set(Math, "random", () => {
    touched = true;
    return random();
  });
  try {
    const result = run();
    return { result, touched };
  } finally {
    Reflect.set(globalThis, "Date", realDate);
    Reflect.set(Math, "random", random);
  }
}
