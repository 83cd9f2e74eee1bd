// Describes a Zod 3 schema in Zod 4's terms, so that there is one reader. Only the spelling is
// translated here. Where the meaning differs, the reader asks the schema itself.

import type { Internals, Schema } from "../schema.js";
import { checksIn } from "./checks.js";
import { classBehind, isCustom } from "./custom.js";
import { copyOf, MEMBERS, type Zod3Def, type Zod3Schema } from "./schema.js";

/** The schema that a copy stands for. Set in a definition, it holds for every described copy. */
export const ORIGINAL = Symbol.for("zodx.original.1");

const REFINEMENT = { _zod: { def: { check: "custom" } } };
const TRANSFORM = { _zod: described({ type: "transform" }) };
const UNKNOWN = { _zod: described({ type: "unknown" }) };

const known = new WeakMap<Zod3Schema, Internals>();

export function adaptZod3(schema: Zod3Schema, internalsOf: (of: Schema) => Internals): Internals {
  let internals = known.get(schema);
  if (!internals) {
    const def = schema._def as Zod3Def;
    const isRefined = def.effect?.type === "refinement" && !isCustom(def);
    const original: Schema = Reflect.get(schema, ORIGINAL) ?? Reflect.get(def, ORIGINAL) ?? schema;
    const wrapped = isRefined ? def.schema : def.typeName === "ZodBranded" ? def.type : undefined;
    if (original !== schema) internals = derived(original, internalsOf(original), false);
    else if (wrapped) internals = derived(wrapped, internalsOf(wrapped), isRefined);
    else internals = sharedWithCopies(schema, () => withUnread(translate(schema, def), def));
    known.set(schema, internals);
  }
  return internals;
}

/** In Zod 4, a brand or a refinement makes a copy that remembers its parent, not a wrapper. */
function derived(parent: Schema, base: Internals, isRefined: boolean): Internals {
  const checks = [...(base.def.checks ?? []), ...(isRefined ? [REFINEMENT] : [])];
  const def = Object.create(base.def, { checks: { value: checks } });
  return Object.create(base, { def: { value: def }, parent: { value: parent } });
}

const byContent = new WeakMap<object, [Zod3Def, Internals][]>();
const MEANING = ["typeName", "unknownKeys", "catchall", "rest", "coerce", "errorMap"] as const;

/** `.describe()` leaves no link to its original, but keeps this very list or function. */
export function contentOf(schema: Schema): object | undefined {
  if ("_zod" in schema) return undefined;
  const def = schema._def as Zod3Def;
  const content = def.shape ?? def.checks ?? def.optionsMap ?? def.options ?? def.values;
  return content ?? def.items ?? def.effect ?? def.getter;
}

/** Described copies get one definition, by which the reader knows a named type's copy. */
function sharedWithCopies(schema: Zod3Schema, make: () => Internals): Internals {
  const def = schema._def as Zod3Def;
  const key = contentOf(schema);
  if (!key) return make();
  const candidates = byContent.get(key) ?? [];
  const twin = candidates.find(([other]) => MEANING.every((name) => other[name] === def[name]));
  if (twin) return twin[1];
  const internals = make();
  byContent.set(key, [...candidates, [def, internals]]);
  return internals;
}

function withUnread(internals: Internals, def: Zod3Def): Internals {
  Object.assign(internals.def, { unread: Object.keys(def).filter((key) => !MEMBERS.has(key)) });
  return internals;
}

function described(def: object, more: Partial<Internals> = {}): Internals {
  return { def, traits: new Set(), bag: {}, ...more } as Internals;
}

function translate(schema: Zod3Schema, def: Zod3Def): Internals {
  const type = def.typeName?.replace(/^Zod/, "").toLowerCase() ?? schema.constructor.name;
  const checks = checksIn(schema).map((each) => ({ _zod: { def: each } }));
  const common = { type, checks, ...errorIn(def), ...(def.coerce && { coerce: true }) };
  const having = (members: object, more?: Partial<Internals>): Internals =>
    described({ ...common, ...members }, more);
  switch (def.typeName) {
    case "ZodLiteral":
      return having({ values: [def.value] }, { values: new Set([def.value]) });
    case "ZodEnum":
      return having({ entries: {} }, { values: new Set(def.values as string[]) });
    case "ZodNativeEnum":
      return having({ type: "enum", entries: def.values }, { values: nativeValues(def.values) });
    case "ZodArray":
      return having({ element: def.type });
    case "ZodSet":
    case "ZodMap":
    case "ZodRecord":
      return having({ keyType: def.keyType, valueType: def.valueType });
    case "ZodTuple":
      return having({ items: def.items, rest: def.rest });
    case "ZodObject": {
      const internals = having({ catchall: catchallOf(def) });
      onDemand(internals.def, "shape", def.shape);
      return internals;
    }
    case "ZodDiscriminatedUnion":
      return having({ type: "union", options: def.options, discriminator: def.discriminator });
    // The rest inherit the error map of a part, which says nothing about the whole.
    case "ZodUnion":
      return described({ type, options: def.options });
    case "ZodIntersection":
      return described({ type, left: def.left, right: def.right });
    case "ZodOptional":
    case "ZodNullable":
    case "ZodReadonly":
    case "ZodCatch":
      return described({ type, innerType: def.innerType, catchValue: def.catchValue });
    case "ZodDefault":
      return described({ type: "prefault", innerType: def.innerType });
    case "ZodPromise":
      return described({ type, innerType: def.type });
    case "ZodPipeline":
      return described({ type: "pipe", in: def.in, out: def.out });
    case "ZodEffects":
      return translateEffect(def);
    case "ZodLazy":
      return onDemand(described({ type, getter: def.getter }), "innerType", def.getter);
    case "ZodFunction":
      return described({ type, input: withoutSpareArguments(def.args), output: def.returns });
    default:
      return having({});
  }
}

function translateEffect(def: Zod3Def): Internals {
  switch (def.effect?.type) {
    case "transform":
      return described({ type: "pipe", in: def.schema, out: TRANSFORM });
    case "preprocess":
      return described({ type: "pipe", in: TRANSFORM, out: def.schema });
    default:
      return described({ type: "custom" }, { bag: { Class: classBehind(def) } });
  }
}

/** Zod 3 calls such a function on every use, and may get new schemas each time. */
function onDemand<Owner extends object>(owner: Owner, key: string, make?: () => unknown): Owner {
  let value: unknown;
  return Object.defineProperty(owner, key, { get: () => (value ??= make?.()), enumerable: true });
}

function kindOf(schema: Schema | null | undefined): string | undefined {
  return ((schema as Zod3Schema | undefined)?._def as Zod3Def | undefined)?.typeName;
}

function catchallOf({ catchall, unknownKeys }: Zod3Def): object | undefined {
  if (kindOf(catchall) !== "ZodNever" || unknownKeys === "strict") return catchall;
  return unknownKeys === "passthrough" ? UNKNOWN : undefined;
}

/** Leaves out the entries that lead from a TypeScript enum's numbers back to their names. */
function nativeValues(given: object | undefined): Set<unknown> {
  const entries = given as Record<string, string | number>;
  return new Set(Object.values(entries).filter((value) => typeof entries[value] !== "number"));
}

/** Zod 3 lets every function take further arguments, which no caller means. */
function withoutSpareArguments(tuple: Zod3Schema | undefined): Zod3Schema | undefined {
  const isOpen = kindOf((tuple?._def as Zod3Def | undefined)?.rest) === "ZodUnknown";
  return tuple && isOpen ? copyOf(tuple, { rest: null }) : tuple;
}

/** The author's message for a value of the wrong type. */
function errorIn({ errorMap }: Zod3Def): { error?: () => string | undefined } {
  if (!errorMap) return {};
  const issue = { code: "invalid_type", path: [] };
  const messageFor = (data: unknown): string => errorMap(issue, { data, defaultError: "" }).message;
  // A message that tells of the value is no constant.
  return { error: () => (messageFor(null) === messageFor(0) && messageFor(0)) || undefined };
}
