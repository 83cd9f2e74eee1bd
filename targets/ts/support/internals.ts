import type { Codec, Json } from "./codec.js";

/** Browsers and servers all have these, but no library of types is common to them. */
export const host = globalThis as unknown as {
  atob(base64: string): string;
  btoa(binary: string): string;
  URL: new (text: string) => { href: string; hostname: string; protocol: string };
};

export type Scalar = string | number | boolean | bigint | null;

export type Dictionary<T = unknown> = { [key: string]: T };

/** Gives the value to go on with, which a check such as `trim` changes, or fails. */
export interface Check<T> {
  (value: T, run: Run): T | undefined;
  /** The size past which it fails, so that a container need not build more items. */
  readonly most?: number;
}

/** A path is built on the way out of a failure, so that success pays nothing for it. */
export interface Path {
  readonly step: string | number;
  readonly length: number;
  readonly rest: Path | undefined;
}

export interface Failure {
  readonly expected: string;
  readonly value: unknown;
  readonly path: Path | undefined;
}

export interface Outcome {
  readonly result: unknown;
  readonly failure: Failure;
  readonly loss: number;
}

/** The state of one call. */
export interface Run {
  readonly maxDepth: number;
  depth: number;
  /** The nesting limit was passed, from which no union or fallback may recover. */
  tooDeep: boolean;
  failure: Failure;
  /** A default is being read. It is exactly what writing gives, but need not pass the checks. */
  trusted: boolean;
  /** How many unions are trying out a member. */
  trials: number;
  /** While a member is tried for writing: how badly it suits the value. */
  loss: number;
  /** What each union made of each object, so that nested unions take linear time. */
  outcomes: Map<object, Map<object, Outcome>> | undefined;
}

export function start(maxDepth = 512): Run {
  return {
    maxDepth,
    depth: 0,
    tooDeep: false,
    failure: { expected: "", value: undefined, path: undefined },
    trusted: false,
    trials: 0,
    loss: 0,
    outcomes: undefined,
  };
}

export function fail(run: Run, expected: string, value: unknown): undefined {
  run.failure = { expected, value, path: undefined };
  return undefined;
}

/** Passes on the failure of the child at `step`. */
export function failedAt(run: Run, step: string | number): undefined {
  const { expected, value, path } = run.failure;
  run.failure = { expected, value, path: { step, length: (path?.length ?? 0) + 1, rest: path } };
  return undefined;
}

export function failAt(
  run: Run,
  step: string | number,
  expected: string,
  value: unknown,
): undefined {
  fail(run, expected, value);
  return failedAt(run, step);
}

/** Converts an array or object of the kind that `accepts` knows, within the nesting limit. */
export function nested<From, To>(
  expected: string,
  accepts: (value: unknown) => value is From,
  convert: (value: From, run: Run) => To | undefined,
): (value: unknown, run: Run) => To | undefined {
  return (value, run) => {
    if (!accepts(value)) return fail(run, expected, value);
    if (run.depth >= run.maxDepth) {
      run.tooDeep = true;
      return fail(run, `at most ${run.maxDepth} levels of nesting`, value);
    }
    run.depth++;
    const result = convert(value, run);
    run.depth--;
    return result;
  };
}

export function rule<T>(expected: string, passes: (value: T) => boolean): Check<T> {
  return (value, run) => (passes(value) ? value : fail(run, expected, value));
}

/** Adds checks to reading. In writing, they only help a union to choose a member. */
export function checked<T>(codec: Codec<T>, checks: readonly Check<T>[]): Codec<T> {
  if (checks.length === 0) return codec;
  const apply = (first: T | undefined, run: Run): T | undefined => {
    let value = first;
    for (const check of checks) if (value !== undefined) value = check(value, run);
    return value;
  };
  return {
    read(json, run) {
      const value = codec.read(json, run);
      if (value === undefined || run.trusted) return value;
      // The error tells of what the document has, not of the date or bigint that came of it.
      const result = apply(value, run);
      return result === undefined && typeof json === "string"
        ? fail(run, run.failure.expected, json)
        : result;
    },
    write(value, run) {
      const json = codec.write(value, run);
      // A dropped key counts as 1, and outweighs any number of failed checks.
      if (json !== undefined && run.trials > 0 && apply(value as T, run) === undefined) {
        run.loss += 2 ** -24;
      }
      return json;
    },
  };
}

/** Whether a container that has come to this size is too large. If so, it has failed. */
export function sizeGuard(
  checks: readonly { readonly most?: number }[],
): (size: number, json: unknown, run: Run) => boolean {
  const most = Math.min(...checks.map((check) => check.most ?? Number.POSITIVE_INFINITY));
  return (size, json, run) =>
    size > most && !run.trusted && !fail(run, `a length of at most ${most}`, json);
}

/** A fresh value from the JSON of a default or fallback. */
export function revive<T>(codec: Codec<T>, json: Json, run: Run): T | undefined {
  const inner = { ...start(), trusted: true };
  const value = codec.read(
    typeof json === "object" ? JSON.parse(JSON.stringify(json)) : json,
    inner,
  );
  run.failure = inner.failure;
  return value;
}

export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** A plain object or an instance of a class, but no array, date, set or map. */
export function isObject(value: unknown): value is Dictionary {
  if (typeof value !== "object" || value === null) return false;
  if (Object.getPrototypeOf(value) === Object.prototype) return true;
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** The value at `key`, unless it is only what all objects inherit, such as `toString`. */
export function own(source: Dictionary, key: string): unknown {
  const value = source[key];
  return typeof value === "function" && key in Object.prototype ? undefined : value;
}

/** Only an option makes this true, as errors end up in logs and responses. */
export const QUOTE_VALUES: boolean = false;

/** At most `most` code points, the last of which is an ellipsis if any were left out. */
export function abridged(text: string, most: number): string {
  const characters = Array.from(text.slice(0, 2 * most + 1));
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

export function codePointsIn(text: string): number {
  let size = 0;
  for (let i = 0; i < text.length; size++) i += (text.codePointAt(i) as number) > 0xffff ? 2 : 1;
  return size;
}

/** Tells of a value without its text, if it is a string or is written as one. */
export function conceal(value: unknown): string {
  if (typeof value === "bigint") return "a bigint";
  if (typeof value === "symbol") return "a symbol";
  if (value instanceof Date && value.toJSON() !== null) return "a date";
  if (typeof value !== "string") return describe(value);
  const size = codePointsIn(value);
  return `a string of ${size} character${size === 1 ? "" : "s"}`;
}

export function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return JSON.stringify(abridged(value, 60));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return abridged(String(value), 60);
  if (isArray(value)) return `an array of length ${value.length}`;
  if (value instanceof Date) return value.toJSON() ?? "an invalid date";
  if (value instanceof Set) return `a set of size ${value.size}`;
  return value instanceof Map ? `a map of size ${value.size}` : "an object";
}

export function describeAll(values: readonly Scalar[]): string {
  const shown = values.slice(0, 12).map(describe).join(" or ");
  return values.length > 12 ? `${shown} or one of ${values.length - 12} more` : shown;
}
