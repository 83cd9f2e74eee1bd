import type { Json } from "../model/types.js";
import type { DefOf } from "./schema.js";
import { watchingSurroundings } from "./surroundings.js";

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
 * times. That alone would freeze `() => new Date().getFullYear()`, a coin toss or a secret from the
 * environment into the output, so those are watched meanwhile.
 */
export function probe(supply: () => unknown, mayVary = true): Supplied {
  try {
    const { result: values, looked } = mayVary
      ? watchingSurroundings(() => [supply(), supply(), supply()])
      : { result: [supply()], looked: false };
    if (looked) return { kind: "dynamic" };
    if (values.every((value) => value === undefined)) return { kind: "undefined" };
    const json = toJson(values[0]);
    const texts = new Set(values.map((value) => JSON.stringify(toJson(value))));
    const isConstant = json !== undefined && texts.size === 1 && !holdsThePresent(json);
    return isConstant ? { kind: "constant", json } : { kind: "dynamic" };
  } catch {
    // It needs something that only a running application has.
    return { kind: "dynamic" };
  }
}

export function fallbackOf(def: DefOf<"catch">): Supplied {
  const get = (): never => {
    throw new Error("The fallback depends on the bad value.");
  };
  return probe(() => def.catchValue(new Proxy({}, { get }) as never));
}

/** No watcher sees `.default(Date.now)` or `.default(new Date())`, but their time gives them away. */
function holdsThePresent(json: Json): boolean {
  if (typeof json === "object") return json !== null && Object.values(json).some(holdsThePresent);
  const time = typeof json === "string" && /^\d{4}-.*Z$/.test(json) ? Date.parse(json) : json;
  return (
    typeof time === "number" && time >= Math.floor(performance.timeOrigin) && time <= Date.now()
  );
}
