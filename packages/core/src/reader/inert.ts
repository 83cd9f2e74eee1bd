// Copies of schemas that can be run on a missing value while generating. The author's refinements
// and transforms are taken out, as they may reach for a database, and the model lacks them anyway.

import { parameterOf } from "../layers/marks.js";
import { isBuiltIn } from "./checks.js";
import { fallbackOf } from "./constants.js";
import { withMembers } from "./parts.js";
import { type Outcome, run, standIn, standInFor, standInUntilNeeded } from "./run.js";
import {
  type Def,
  type DefOf,
  defOf,
  isPreprocess,
  isSchema,
  lazyInner,
  parentOf,
  rootOf,
  type Schema,
} from "./schema.js";
import { isZod3Schema } from "./zod3/schema.js";

export interface Inert {
  readonly schema: Schema;
  /** It may give `CONVERTED`. */
  readonly converts?: boolean;
  /** It has a default or a fallback, which may differ from one run to the next. */
  readonly supplies?: boolean;
}

/** Takes the place of whatever a transform would return. */
export const CONVERTED = Symbol("converted");

const NEED_A_VALUE = new Set<string>([
  ...["string", "number", "boolean", "bigint", "date", "null", "never", "template_literal"],
  ...["enum", "object", "array", "tuple", "record", "set", "map", "nan", "symbol", "file"],
]);

/** A quick answer for the common schemas. Others have to be run. */
export function refusesUndefined(schema: Schema): boolean {
  if (!isSchema(schema) || parameterOf(rootOf(schema)) !== undefined) return true;
  const def = defOf(schema);
  if (def.type === "literal") return !def.values.includes(undefined);
  if (def.type === "nullable") return refusesUndefined(def.innerType);
  if (def.type === "union") return "discriminator" in def;
  return NEED_A_VALUE.has(def.type) && !("coerce" in def && def.coerce);
}

const NOTHING: Inert = { schema: standIn(() => undefined) };
const known = new WeakMap<Schema, Inert>();

export function inert(schema: Schema): Inert {
  if (!isSchema(schema)) return NOTHING;
  let result = known.get(schema);
  if (!result) {
    // Ends the search in a schema that is defined as itself.
    known.set(schema, NOTHING);
    try {
      result = makeInert(schema);
    } finally {
      known.delete(schema);
    }
    known.set(schema, result);
  }
  return result;
}

function makeInert(schema: Schema): Inert {
  const def = defOf(schema);
  // Nothing but the author's function says whether these need a value.
  if (["custom", "any", "unknown"].includes(def.type) && !refusesUndefined(schema)) {
    return { schema: standIn((value) => attempt(schema, value)) };
  }
  const parent = parentOf(schema);
  if (parent && isZod3Schema(schema)) return inert(parent);
  if (refusesUndefined(schema) && def.type !== "nullable") {
    // It is run only on a default that Zod parses.
    return { schema: standInUntilNeeded(() => around(schema, {}).schema) };
  }
  switch (def.type) {
    case "lazy": {
      const inner = inert(lazyInner(schema));
      return def.checks?.length ? around(schema, { getter: () => inner.schema }, inner) : inner;
    }
    case "union": {
      const members = def.options.map(inert);
      return around(schema, { options: members.map((each) => each.schema) }, ...members);
    }
    case "intersection": {
      const [left, right] = [inert(def.left), inert(def.right)];
      return around(schema, { left: left.schema, right: right.schema }, left, right);
    }
    case "pipe":
      return inertPipe(schema, def);
    case "transform":
      return { schema: standInFor(schema, () => ({ value: CONVERTED })), converts: true };
    case "promise":
    case "function":
      return NOTHING;
    default:
      return "innerType" in def ? inertWrapper(schema, def) : around(schema, {});
  }
}

function inertWrapper(schema: Schema, def: Extract<Def, { innerType: unknown }>): Inert {
  const inner = inert(def.innerType);
  const changes: Record<string, unknown> = { innerType: inner.schema };
  if (def.type === "catch" && fallbackOf(def).kind === "dynamic") {
    changes.catchValue = (): never => {
      throw new Error("The fallback is no constant.");
    };
  }
  const wrapper = around(schema, changes, inner);
  const supplies = def.type === "default" || def.type === "prefault" || def.type === "catch";
  return supplies ? { ...wrapper, supplies } : wrapper;
}

function inertPipe(schema: Schema, def: DefOf<"pipe">): Inert {
  if (!isSchema(def.out)) return NOTHING;
  if (isPreprocess(def)) {
    const after = inert(def.out);
    const parse = (value: unknown): Outcome =>
      value === undefined ? run(after.schema, value) : attempt(schema, value);
    return { ...after, schema: standInFor(schema, parse) };
  }
  const before = inert(def.in);
  const isCodec = "transform" in def && def.transform !== undefined;
  if (before.converts || isCodec || defOf(def.out).type === "transform") {
    const parse = (value: unknown): Outcome => run(before.schema, value) && { value: CONVERTED };
    return { ...before, schema: standInFor(schema, parse), converts: true };
  }
  const after = inert(def.out);
  return around(schema, { in: before.schema, out: after.schema }, before, after);
}

/** A copy with inert parts, and with those of its checks that the model has too. */
function around(schema: Schema, changes: object, ...parts: readonly Inert[]): Inert {
  const converts = parts.some((part) => part.converts);
  const all = isZod3Schema(schema) ? [] : (defOf(schema).checks ?? []);
  const rewrite = all.findIndex((each) => each._zod.def.check === "overwrite" && !isBuiltIn(each));
  const checks = converts ? [] : all.slice(0, rewrite < 0 ? undefined : rewrite).filter(isBuiltIn);
  const members = checks.length < all.length ? { ...changes, checks } : changes;
  return {
    schema: Object.keys(members).length > 0 ? withMembers(schema, members) : schema,
    converts,
    supplies: parts.some((part) => part.supplies),
  };
}

/** A function that throws on a value has not accepted it. */
function attempt(schema: Schema, value: unknown): Outcome {
  try {
    return run(schema, value);
  } catch {
    return undefined;
  }
}
