import { type Json, safeDecode } from "@x/wire";
import type { $ZodLazy, $ZodType, $ZodTypes } from "zod/v4/core";
import { isObject } from "../json.js";
import { askZod } from "../judge/oracle.js";
import type { Chance } from "./chance.js";
import { scalarsFor } from "./scalars.js";

/** Below this depth nothing optional is filled in, which ends recursion. */
const FULL_DEPTH = 4;
const MAX_DEPTH = 12;
const TRIES_PER_EXAMPLE = 6;

/** Up to `count` different texts that Zod accepts, and one near miss if there was any. */
export function examplesOf(schema: $ZodType, count: number, chance: Chance): string[] {
  const valid = new Set<string>();
  const invalid: string[] = [];
  for (let i = 0; i < count * TRIES_PER_EXAMPLE && valid.size < count; i++) {
    const text = JSON.stringify(example(schema, chance, 0));
    if (askZod(schema, text)?.kind === "accepted") valid.add(text);
    else invalid.push(text);
  }
  return [...valid, ...invalid.slice(0, 1)];
}

/** A document in the schema's shape. It is usually valid. */
function example(schema: $ZodType, chance: Chance, depth: number): Json {
  const { def } = (schema as $ZodTypes)._zod;
  const same = (inner: $ZodType): Json => example(inner, chance, depth);
  const part = (inner: $ZodType): Json => example(inner, chance, depth + 1);
  const some = <Item>(make: () => Item): Item[] =>
    Array.from({ length: depth < FULL_DEPTH ? chance.below(3) : 0 }, make);
  const isLeftOut = (inner: $ZodType): boolean =>
    inner._zod.optin !== undefined && (depth >= FULL_DEPTH || chance.oneIn(2));
  if (depth > MAX_DEPTH) return null;
  switch (def.type) {
    case "object": {
      const { catchall } = def;
      const fields = Object.entries(def.shape).filter(([, field]) => !isLeftOut(field));
      if (catchall && catchall._zod.def.type !== "never" && chance.oneIn(2)) {
        fields.push(["other", catchall]);
      }
      return Object.fromEntries(fields.map(([key, field]) => [key, part(field)]));
    }
    case "array":
      return some(() => part(def.element));
    case "set":
      return some(() => part(def.valueType));
    case "tuple": {
      const { rest } = def;
      const items = def.items.slice(0, def.items.findLastIndex((item) => !isLeftOut(item)) + 1);
      const isFull = rest && items.length === def.items.length;
      return [...items.map(part), ...(isFull ? some(() => part(rest)) : [])];
    }
    case "record": {
      const listed = "partial" in def && def.partial ? undefined : def.keyType._zod.values;
      const keys = listed ? [...listed] : some(() => part(def.keyType));
      return Object.fromEntries(keys.map((key) => [String(key), part(def.valueType)]));
    }
    case "map": {
      const pairs = some(() => [part(def.keyType), part(def.valueType)]);
      const issues = safeDecode(schema, []).error?.issues ?? [];
      return issues.some(({ code }) => code === "invalid_type") ? Object.fromEntries(pairs) : pairs;
    }
    case "union":
      return def.options.length > 0 ? same(chance.pick(def.options)) : null;
    case "intersection":
      return merge(same(def.left), same(def.right));
    case "lazy":
      return part((schema as $ZodLazy)._zod.innerType);
    case "pipe":
      return same(def.in._zod.def.type === "transform" ? def.out : def.in);
    case "nullable":
      return depth >= FULL_DEPTH || chance.oneIn(3) ? null : same(def.innerType);
    default:
      return "innerType" in def ? same(def.innerType) : chance.pick(acceptedScalars(schema));
  }
}

function merge(left: Json, right: Json): Json {
  return isObject(left) && isObject(right) ? { ...right, ...left } : left;
}

const accepted = new WeakMap<$ZodType, readonly Json[]>();

function acceptedScalars(schema: $ZodType): readonly Json[] {
  let found = accepted.get(schema);
  if (!found) {
    const passing = scalarsFor(schema).filter((json) => safeDecode(schema, json).success);
    found = passing.length > 0 ? passing : [null];
    accepted.set(schema, found);
  }
  return found;
}
