import type { Json } from "@x/wire";
import { isObject } from "../json.js";
import { askZod, type Verdict } from "../judge/oracle.js";
import type { Schema } from "../suite.js";
import type { Chance } from "./chance.js";
import { type Outline, outlineOf } from "./outline.js";
import { ANYTHING, scalarsFor } from "./scalars.js";

/** Below this depth nothing optional is filled in, which ends recursion. */
const FULL_DEPTH = 4;
const MAX_DEPTH = 16;
const MAX_ITEMS = 64;
const TRIES_PER_EXAMPLE = 6;
const TRIES_PER_PART = 6;
/** Further tries at the parts of one document. Without a limit they would multiply by depth. */
const RETRIES_PER_DOCUMENT = 200;

interface Search {
  readonly chance: Chance;
  retries: number;
}

/** Up to `count` different texts that Zod accepts, and one near miss if there was any. */
export function examplesOf(schema: Schema, count: number, chance: Chance): string[] {
  const valid = new Set<string>();
  const invalid: string[] = [];
  for (let i = 0; i < count * TRIES_PER_EXAMPLE && valid.size < count; i++) {
    const json = example(schema, { chance, retries: RETRIES_PER_DOCUMENT }, 0);
    if (accepts(schema, json)) valid.add(JSON.stringify(json));
    else invalid.push(JSON.stringify(json));
  }
  return [...valid, ...invalid.slice(0, 1)];
}

/** A part is tried on values that the whole would never pass to it, so its own code may throw. */
function tryOn(schema: Schema, json: Json): Verdict | undefined {
  return askZod(schema, JSON.stringify(json), true);
}

function accepts(schema: Schema, json: Json): boolean {
  return tryOn(schema, json)?.kind === "accepted";
}

/** A document for the schema. Each part is made again until Zod accepts it, within limits. */
function example(schema: Schema, search: Search, depth: number): Json {
  if (depth > MAX_DEPTH) return null;
  const outline = outlineOf(schema);
  const scalars = acceptedScalars(schema, outline);
  if (scalars.length > 0) return search.chance.pick(scalars);
  let json = attempt(schema, outline, search, depth);
  for (let i = 1; i < TRIES_PER_PART && search.retries > 0 && !accepts(schema, json); i++) {
    search.retries--;
    // Every other try is as small as can be, which leaves a refinement the least to object to.
    json = attempt(schema, outline, search, i % 2 === 0 ? Math.max(depth, FULL_DEPTH) : depth);
  }
  return json;
}

function attempt(schema: Schema, outline: Outline, search: Search, depth: number): Json {
  const { chance } = search;
  const same = (inner: Schema): Json => example(inner, search, depth);
  const part = (inner: Schema): Json => example(inner, search, depth + 1);
  const some = <Item>(make: () => Item, least = 0): Item[] => {
    const length = Math.max(least, depth < FULL_DEPTH ? chance.below(3) : 0);
    return Array.from({ length: Math.min(length, MAX_ITEMS) }, make);
  };
  const isLeftOut = (inner: Schema): boolean =>
    mayBeAbsent(inner) && (depth >= FULL_DEPTH || chance.oneIn(2));
  switch (outline.kind) {
    case "object": {
      const fields = Object.entries(outline.shape).filter(([, field]) => !isLeftOut(field));
      if (outline.rest && chance.oneIn(2)) fields.push(["other", outline.rest]);
      return Object.fromEntries(fields.map(([key, field]) => [key, part(field)]));
    }
    case "list":
      return some(() => part(outline.item), outline.least);
    case "tuple": {
      const { items: all, rest } = outline;
      const items = all.slice(0, all.findLastIndex((item) => !isLeftOut(item)) + 1);
      const isFull = rest && items.length === all.length;
      return [...items.map(part), ...(isFull ? some(() => part(rest)) : [])];
    }
    case "record": {
      const keys = outline.listed ?? some(() => part(outline.key));
      return Object.fromEntries(keys.map((key) => [String(key), part(outline.value)]));
    }
    case "map": {
      const pairs = some(() => [part(outline.key), part(outline.value)]);
      const verdict = tryOn(schema, []);
      const isKeyed =
        verdict?.kind === "rejected" && verdict.issues.some(({ code }) => code === "invalid_type");
      return isKeyed ? Object.fromEntries(pairs) : pairs;
    }
    case "union":
      return outline.members.length > 0 ? same(chance.pick(outline.members)) : null;
    case "intersection":
      return merge(same(outline.left), same(outline.right));
    case "pipe":
      return same(chance.pick([outline.left, outline.right]));
    case "lazy":
      return part(outline.inner);
    case "nullable":
      return depth >= FULL_DEPTH || chance.oneIn(3) ? null : same(outline.inner);
    case "optional":
    case "wrapper":
      return same(outline.inner);
    default:
      return chance.pick([...scalarsFor(outline), null]);
  }
}

function mayBeAbsent(schema: Schema): boolean {
  const outline = outlineOf(schema);
  if (outline.kind === "optional") return true;
  if (outline.kind === "pipe") return mayBeAbsent(outline.left);
  if (outline.kind === "union") return outline.members.some(mayBeAbsent);
  return (outline.kind === "nullable" || outline.kind === "wrapper") && mayBeAbsent(outline.inner);
}

function merge(left: Json, right: Json): Json {
  return isObject(left) && isObject(right) ? { ...right, ...left } : left;
}

const accepted = new WeakMap<Schema, readonly Json[]>();

/** The values to choose from, if the schema is a scalar, however refined or converted. */
function acceptedScalars(schema: Schema, outline: Outline): readonly Json[] {
  let found = accepted.get(schema);
  if (!found) {
    const passing = (all: readonly Json[]): Json[] => all.filter((json) => accepts(schema, json));
    const candidates = candidatesFor(outline);
    found = passing(candidates);
    if (found.length === 0 && candidates.length > 0) found = passing(ANYTHING);
    accepted.set(schema, found);
  }
  return found;
}

function candidatesFor(outline: Outline): readonly Json[] {
  switch (outline.kind) {
    case "wrapper":
      return candidatesFor(outlineOf(outline.inner));
    case "pipe":
    case "intersection": {
      const sides = [outline.left, outline.right].map((side) => candidatesFor(outlineOf(side)));
      return sides.every((side) => side.length > 0) ? sides.flat() : [];
    }
    case "string":
    case "number":
    case "bigint":
    case "date":
    case "listed":
    case "open":
      return scalarsFor(outline);
    default:
      return [];
  }
}
