import type { Codec, Json } from "./codec.js";
import {
  describeAll,
  type Failure,
  fail,
  failAt,
  isObject,
  type Outcome,
  own,
  type Run,
  revive,
  type Scalar,
} from "./internals.js";

type Convert<T> = (value: unknown, run: Run) => T | undefined;

export function nullable<T>(inner: Codec<T>): Codec<T | null> {
  const orNull = <Result>(result: Result | undefined, run: Run): Result | undefined =>
    result === undefined && !run.failure.path
      ? fail(run, `${run.failure.expected} or null`, run.failure.value)
      : result;
  return {
    read: (json, run) => (json === null ? null : orNull(inner.read(json, run), run)),
    write: (value, run) => (value === null ? null : orNull(inner.write(value, run), run)),
  };
}

/** Whatever `inner` rejects is read as `fallback`. */
export function withFallback<T>(inner: Codec<T>, fallback: Json): Codec<T> {
  return {
    read(json, run) {
      const value = inner.read(json, run);
      const isFinal = value !== undefined || json === undefined || run.trusted || run.tooDeep;
      return isFinal ? value : revive(inner, fallback, run);
    },
    write: (value, run) => inner.write(value, run),
  };
}

/** Runs `choose` once for an object, however many members of outer unions ask. */
function trial<T>(choose: Convert<T>): Convert<T> {
  return (value, run) => {
    const isShared = run.trials > 0 && typeof value === "object" && value !== null;
    const known = isShared ? run.outcomes?.get(choose)?.get(value) : undefined;
    if (known) {
      run.failure = known.failure;
      run.loss += known.loss;
      return known.result as T | undefined;
    }
    const before = run.loss;
    run.trials++;
    const result = choose(value, run);
    run.trials--;
    if (isShared) {
      run.outcomes ??= new Map();
      const outcomes = run.outcomes.get(choose) ?? new Map<object, Outcome>();
      outcomes.set(value, { result, failure: run.failure, loss: run.loss - before });
      run.outcomes.set(choose, outcomes);
    }
    return result;
  };
}

/** Blames the member that got furthest into the value, or the union if none stands out. */
function noMatch(failures: readonly Failure[], value: unknown, run: Run): undefined {
  const depth = Math.max(...failures.map(({ path }) => path?.length ?? 0));
  const furthest = failures.filter(({ path }) => (path?.length ?? 0) === depth);
  if (depth === 0) {
    return fail(run, [...new Set(failures.map(({ expected }) => expected))].join(" or "), value);
  }
  if (furthest.length > 1) return fail(run, "a match for a member of the union", value);
  run.failure = furthest[0] as Failure;
  return undefined;
}

/** The member that read each object. Once keys are renamed, two members may give equal values. */
type Origins = WeakMap<object, Codec<unknown>>;

function firstMatch<T>(
  members: readonly Codec<unknown>[],
  exclusive: boolean,
  origins: Origins,
): Convert<T> {
  return trial((json, run) => {
    const failures: Failure[] = [];
    let match: unknown;
    for (const member of members) {
      const value = member.read(json, run);
      if (run.tooDeep) return undefined;
      if (typeof value === "object" && value !== null) origins.set(value, member);
      if (value === undefined) failures.push(run.failure);
      else if (!exclusive || run.trusted) return value as T;
      else if (match === undefined) match = value;
      else return fail(run, "a match for only one member of the union", json);
    }
    return match === undefined ? noMatch(failures, json, run) : (match as T);
  });
}

/** The member that read a value writes it, if it drops no key. Else the first that loses least. */
function bestFit(members: readonly Codec<unknown>[], origins?: Origins): Convert<Json> {
  return trial((value, run) => {
    const origin = origins?.get(value as object);
    const candidates = origin ? [origin, ...members.filter((each) => each !== origin)] : members;
    const before = run.loss;
    const failures: Failure[] = [];
    let best: Json | undefined;
    let least = Number.POSITIVE_INFINITY;
    for (const member of candidates) {
      run.loss = 0;
      const json = member.write(value, run);
      if (run.tooDeep) return undefined;
      if (member === origin) run.loss = Math.floor(run.loss);
      if (json === undefined) failures.push(run.failure);
      else if (run.loss < least) [best, least] = [json, run.loss];
      if (least === 0) break;
    }
    run.loss = before + (best === undefined ? 0 : least);
    return best === undefined ? noMatch(failures, value, run) : best;
  });
}

function untagged<T>(members: readonly Codec<unknown>[], exclusive: boolean): Codec<T> {
  const origins: Origins = new WeakMap();
  return { read: firstMatch(members, exclusive, origins), write: bestFit(members, origins) };
}

/** The first member that matches wins. */
export function union<T>(members: readonly Codec<unknown>[]): Codec<T> {
  return untagged(members, false);
}

/** Exactly one member may match. */
export function exclusiveUnion<T>(members: readonly Codec<unknown>[]): Codec<T> {
  return untagged(members, true);
}

/** A member and its tags, where `undefined` stands for a missing tag. */
type Case = readonly [Codec<unknown>, ...(Scalar | undefined)[]];

function membersByTag(cases: readonly Case[]): Map<unknown, Codec<unknown>> {
  return new Map(cases.flatMap(([member, ...tags]) => tags.map((tag) => [tag, member] as const)));
}

/** The value at `key` selects the member. If it selects none, the first that matches wins. */
export function fallbackUnion<T>(key: string, cases: readonly Case[]): Codec<T> {
  const members = membersByTag(cases);
  const fallback = union<T>(cases.map(([member]) => member));
  return {
    read(json, run) {
      const selected = isObject(json) ? members.get(own(json, key)) : undefined;
      return (selected ?? fallback).read(json, run) as T | undefined;
    },
    write: fallback.write,
  };
}

/**
 * The value at the key `name` selects the member. A pair gives the JSON key and the name of its
 * property, which is null if the members do not agree on one.
 */
export function taggedUnion<T>(
  name: string | readonly [key: string, property: string | null],
  cases: readonly Case[],
): Codec<T> {
  const [key, property] = typeof name === "string" ? [name, name] : name;
  const members = membersByTag(cases);
  const expected = describeAll([...members.keys()].filter((tag) => tag !== undefined) as Scalar[]);
  const search = bestFit(cases.map(([member]) => member));
  return {
    read(json, run) {
      if (!isObject(json)) return fail(run, "an object", json);
      const tag = own(json, key);
      const member = members.get(tag);
      return member ? (member.read(json, run) as T | undefined) : failAt(run, key, expected, tag);
    },
    write(value, run) {
      if (property === null) return search(value, run);
      if (!isObject(value)) return fail(run, "an object", value);
      const tag = own(value, property);
      const member = members.get(tag);
      return member ? member.write(value, run) : failAt(run, key, expected, tag);
    },
  };
}

/** Refers to a codec that is not defined yet. */
export function lazy<T>(get: () => Codec<T>): Codec<T> {
  let codec: Codec<T> | undefined;
  const resolve = (): Codec<T> => {
    codec ??= get();
    return codec;
  };
  return {
    read: (json, run) => resolve().read(json, run),
    write: (value, run) => resolve().write(value, run),
  };
}

interface Instances {
  codec?: unknown;
  readonly next: WeakMap<object, Instances>;
}

/** Makes one codec for each list of arguments, so that a recursive type meets itself again. */
export function generic<Make extends (...args: never[]) => unknown>(make: Make): Make {
  const root: Instances = { next: new WeakMap() };
  const memoized = (...args: never[]): unknown => {
    let node = root;
    for (const argument of args) {
      const next = node.next.get(argument) ?? { next: new WeakMap() };
      node.next.set(argument, next);
      node = next;
    }
    node.codec ??= make(...args);
    return node.codec;
  };
  return memoized as Make;
}
