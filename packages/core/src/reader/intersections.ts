import type { Body, ObjectBody, UnionBody } from "../model/declarations.js";
import type { Resolved } from "../model/lookup.js";
import { unenforced, withTraits } from "../model/traits.js";
import { mapChildren } from "../model/traverse.js";
import type { RecordType, RefType, Traits, Type } from "../model/types.js";
import { asInteger } from "./checks.js";
import type { Reader } from "./context.js";
import { forgivesKeysOf, toleratedKeys } from "./dialects.js";
import { below, type Drafts, type Place, refuse } from "./drafts.js";
import { mergeObjects } from "./merge-objects.js";
import { schemasIn } from "./parts.js";
import { type DefOf, defOf, isSchema, type Schema } from "./schema.js";
import { holdsStrict, loosened } from "./strict-sides.js";
import { rewrites } from "./string-checks.js";
import { isZod3Schema } from "./zod3/schema.js";

// Zod parses the value with both sides and merges the two results, failing where they differ.

type Shape = Resolved<Body>;

interface Merge {
  readonly drafts: Drafts;
  readonly at: Place;
  readonly level: Level;
}

/** At a `tolerant` top, a key is refused only if both sides refuse it. Elsewhere either side may. */
type Level = "tolerant" | "top" | "nested";

const MAX_MERGES = 20_000;

const NEVER: Type = { kind: "never" };
const UNKNOWN: Type = { kind: "unknown" };
const JSON_VALUE: Type = { kind: "unknown", jsType: "json" };
const NOT_JSON = ["bigint", "date", "bytes", "set", "map"];

interface Known {
  readonly bySides: Map<string, RefType>;
  /** The sides of each intersection below the top, with those of nested ones spelt out. */
  readonly sidesOf: Map<string, readonly string[]>;
}

const known = new WeakMap<Drafts, Known>();

export function readIntersection(
  reader: Reader,
  schema: Schema,
  { left, right }: DefOf<"intersection">,
  at: Place,
): Type {
  const tolerated = toleratedKeys(schema);
  const [first, second] =
    tolerated === "anywhere" ? [loosened(left), loosened(right)] : [left, right];
  const level = tolerated === "nowhere" ? "top" : "tolerant";
  const type = intersect(reader.drafts, reader.type(first, at), reader.type(second, at), at, level);
  if (isZod3Schema(schema) && [left, right].every((side) => holds(side, "set", "map"))) {
    return unenforced(type, "approximation", "that Zod 3 cannot merge two sets or maps");
  }
  if (level === "tolerant" && [left, right].some((side) => isUnforgiven(schema, side))) {
    return unenforced(type, "approximation", "the keys that a record in an intersection refuses");
  }
  if (isZod3Schema(schema) && holds(schema, "catch")) {
    // Zod 4 throws where the sides give different values. Zod 3 rejects the document.
    return unenforced(type, "approximation", "that a fallback is what the other side returns");
  }
  const bothRefuse =
    (first !== left || second !== right) && holdsStrict(left) && holdsStrict(right);
  return bothRefuse
    ? unenforced(type, "approximation", "nested keys that both sides of an intersection refuse")
    : type;
}

function holds(schema: Schema, ...kinds: string[]): boolean {
  for (const part of schemasIn(schema)) if (part && kinds.includes(defOf(part).type)) return true;
  return false;
}

function isUnforgiven(intersection: Schema, side: Schema): boolean {
  const def = isSchema(side) ? defOf(side) : undefined;
  const isListed =
    def?.type === "record" && isSchema(def.keyType) && defOf(def.keyType).type === "enum";
  return isListed && !forgivesKeysOf(intersection, side);
}

/**
 * The type that accepts what both accept. It is worked out later, and once for each set of sides:
 * `(A & B) & A` is `A & B`, which is what ends the work on recursive types.
 */
function intersect(drafts: Drafts, left: Type, right: Type, at: Place, level: Level): Type {
  const isTop = level !== "nested";
  const texts = [left, right].map((type) => JSON.stringify(type));
  if (texts[0] === texts[1]) return left;
  const { bySides, sidesOf }: Known = known.get(drafts) ?? {
    bySides: new Map(),
    sidesOf: new Map(),
  };
  known.set(drafts, { bySides, sidesOf });
  const sides = isTop
    ? texts
    : [...new Set(texts.flatMap((text) => sidesOf.get(text) ?? text))].sort();
  const key = [level, ...sides].join();
  let ref = bySides.get(key);
  if (!ref) {
    if (bySides.size >= MAX_MERGES) {
      const message = `Intersections multiply out to more than ${MAX_MERGES} types.`;
      const hint =
        "Each union in an intersection multiplies its members. Put the unions in fields of one object.";
      refuse("too-large", message, at.path, hint);
    }
    ({ ref } = drafts.create(at, (place) => merge({ drafts, at: place, level }, left, right)));
    bySides.set(key, ref);
    if (!isTop) sidesOf.set(JSON.stringify(ref), sides);
  }
  return ref;
}

function merge(context: Merge, left: Type, right: Type): Body {
  const [a, b] = [context.drafts.resolve(left), context.drafts.resolve(right)];
  const traits: Traits = {
    unenforced: [...(a.unenforced ?? []), ...(b.unenforced ?? [])],
    ...(a.orUndefined && b.orUndefined && { orUndefined: true }),
  };
  const merged =
    mergeOneWay(context, left, a, right, b, false) ??
    mergeOneWay(context, right, b, left, a, true) ??
    NEVER;
  if (merged.kind === "object") {
    const bases =
      context.level !== "nested"
        ? [left, right].flatMap((side) => basesOf(context.drafts, side))
        : [];
    return withTraits({ ...merged, ...(bases.length > 0 && { bases }) }, traits);
  }
  if (merged.kind === "union" || merged.kind === "enum" || merged.kind === "alias") {
    return withTraits(merged, traits);
  }
  const { orUndefined: _decidedAbove, ...type } = merged;
  return { kind: "alias", type: withTraits<Type>(type, traits) };
}

function basesOf(drafts: Drafts, side: Type): readonly RefType[] {
  const shape = drafts.resolve(side);
  if (side.kind !== "ref" || shape.kind !== "object") return [];
  const draft = drafts.of(side);
  if (draft.binding) {
    return [{ ...draft.ref, ...(side.arguments && { arguments: side.arguments }) }];
  }
  return draft.body.kind === "alias" ? basesOf(drafts, draft.body.type) : (shape.bases ?? []);
}

const WRAPPERS = ["never", "unknown", "union", "catch", "nullable", "parameter"];

/** Handles the pairs in which `a` decides. Absent when `b` does, or when nothing fits both. */
function mergeOneWay(
  context: Merge,
  left: Type,
  a: Shape,
  right: Type,
  b: Shape,
  swapped: boolean,
): Type | Body | undefined {
  const { drafts, at, level } = context;
  const isTolerant = level === "tolerant";
  const rank = (shape: Shape): number =>
    (WRAPPERS.indexOf(shape.kind) + WRAPPERS.length + 1) % (WRAPPERS.length + 1);
  if (rank(b) < rank(a)) return undefined;
  const both = (x: Type, y: Type, place = at, depth = level): Type =>
    swapped ? intersect(drafts, y, x, place, depth) : intersect(drafts, x, y, place, depth);
  const inside = (x: Type, y: Type, step: string): Type => both(x, y, below(at, step), "nested");
  const firstOnly = (): Type => unenforced(left, "approximation", "one side of an intersection");

  switch (a.kind) {
    case "never":
      return NEVER;
    case "unknown":
      return keepingInput(context, a.jsType === "json" ? JSON_VALUE : UNKNOWN, right, b);
    case "union":
      return distribute(context, a, (member) => both(member, right));
    case "catch":
      // It rejects nothing. Zod throws unless its fallback is what the other side returns.
      return unenforced(right, "approximation", "one side of an intersection");
    case "nullable":
      if (b.kind === "nullable") return { kind: "nullable", inner: both(a.inner, b.inner) };
      return b.kind === "null" ? b : both(a.inner, right);
    case "parameter":
      return unenforced(right, "approximation", "a type parameter in an intersection");
    case "object": {
      const other = b.kind === "record" ? asObject(drafts, b) : b;
      if (other.kind !== "object") return undefined;
      const merged = swapped
        ? mergeObjects(other, a, isTolerant, (x, y, step) => inside(y, x, step))
        : mergeObjects(a, other, isTolerant, inside);
      return withTraits(merged, { unenforced: other.unenforced });
    }
    case "record":
      if (b.kind !== "record") return undefined;
      if (JSON.stringify([a.key, a.exhaustive]) === JSON.stringify([b.key, b.exhaustive])) {
        return { ...a, value: inside(a.value, b.value, "[]") };
      }
      return mergeOneWay(context, left, asObject(drafts, a), right, b, swapped);
    case "array":
      if (b.kind === "tuple") return firstOnly();
      if (b.kind !== "array") return undefined;
      return { ...a, item: inside(a.item, b.item, "[]"), checks: [...a.checks, ...b.checks] };
    case "tuple":
      return b.kind === "tuple" ? firstOnly() : undefined;
    case "enum":
    case "literal":
      return narrowValues(left, a, b);
    case "string":
      if (b.kind === "string" && (rewrites(a) || rewrites(b))) return firstOnly();
      return mergeChecks(a, b);
    default:
      return mergeChecks(a, b) ?? (a.kind === b.kind ? left : undefined);
  }
}

/** Two scalars of one kind, with the checks of the first and then those of the second. */
export function mergeChecks(a: Type | Shape, b: Type | Shape): Type | undefined {
  const family = ({ kind }: Type | Shape): string => (kind === "integer" ? "number" : kind);
  if (family(a) !== family(b) || !["string", "number", "bigint", "date"].includes(family(a))) {
    return undefined;
  }
  const checks = [a, b].flatMap((side) => ("checks" in side ? [...side.checks] : []));
  const merged = { ...a, ...b, kind: a.kind === "integer" ? a.kind : b.kind, checks } as Type;
  return withTraits(asInteger(merged), a);
}

function distribute(
  { drafts, level }: Merge,
  union: UnionBody,
  narrow: (member: Type) => Type,
): Body {
  const merged = {
    ...union,
    members: union.members.map((member) => ({ ...member, type: narrow(member.type) })),
  };
  const choosesByKeys =
    level !== "top" &&
    union.tag === undefined &&
    union.members.some(({ type }) => {
      const shape = drafts.resolve(type);
      return shape.kind === "object" && shape.unknownKeys === "reject";
    });
  const { orUndefined: _decidedByBoth, ...body } = merged;
  if (!choosesByKeys) return body;
  const { exclusive: _tooStrict, ...inclusive } = body;
  return unenforced(
    inclusive,
    "approximation",
    "the choice among strict objects inside an intersection",
  );
}

/** The other side returns the input as it is, so no key is stripped at any depth. */
function keepingInput(
  { drafts, at, level }: Merge,
  open: Type,
  type: Type,
  shape: Shape,
): Type | Body {
  if (open === JSON_VALUE) {
    if (shape.kind === "unknown") return open;
    if (NOT_JSON.includes(shape.kind) || (shape.kind === "literal" && shape.bigint)) return NEVER;
  }
  const keep = (inner: Type, step: string, depth: Level = "nested"): Type =>
    intersect(drafts, open, inner, below(at, step), depth);
  switch (shape.kind) {
    case "object":
      return mergeObjects(
        shape,
        { kind: "object", fields: [], unknownKeys: open },
        level === "tolerant",
        (x, _y, step) => keep(x, step),
      );
    case "union":
      return {
        ...shape,
        members: shape.members.map((m) => ({ ...m, type: keep(m.type, "", level) })),
      };
    case "catch":
    case "nullable":
      return { ...shape, inner: keep(shape.inner, "", level) };
    case "record":
      return { ...shape, value: keep(shape.value, "[]") };
    case "array":
    case "tuple":
      return mapChildren(shape, keep);
    default:
      return rewrites(shape)
        ? unenforced(
            type,
            "approximation",
            "that rewriting leaves an intersection's string as it was",
          )
        : type;
  }
}

function asObject(drafts: Drafts, record: RecordType): ObjectBody {
  const { key, value, exhaustive, checksProto } = record;
  const keys = drafts.resolve(key);
  if (keys.kind === "enum") {
    const fields = keys.values.map((each) => ({
      key: String(each.value),
      type: value,
      optional: !exhaustive,
    }));
    return { kind: "object", fields, unknownKeys: "reject" };
  }
  if (keys.kind === "string" && keys.checks.length === 0) {
    return { kind: "object", fields: [], unknownKeys: value, ...(checksProto && { checksProto }) };
  }
  const open: ObjectBody = { kind: "object", fields: [], unknownKeys: UNKNOWN };
  return unenforced(open, "approximation", "a record with checked keys inside an intersection");
}

function narrowValues(
  type: Type,
  a: Extract<Shape, { kind: "enum" | "literal" }>,
  b: Shape,
): Type | Body {
  const isBigint = (shape: Shape): boolean =>
    shape.kind === "bigint" || (shape.kind === "literal" && shape.bigint === true);
  const accepts = (value: unknown): boolean => {
    if (isBigint(a) !== isBigint(b)) return false;
    if (b.kind === "enum") return b.values.some((each) => each.value === value);
    if (b.kind === "literal") return b.value === value;
    return b.kind === "integer"
      ? Number.isSafeInteger(value)
      : b.kind === "bigint" || b.kind === typeof value;
  };
  const values = (a.kind === "enum" ? a.values : [a]).filter(({ value }) => accepts(value));
  if (values.length === 0) return NEVER;
  const narrowed =
    a.kind === "enum" && values.length < a.values.length
      ? { ...a, values: a.values.filter(({ value }) => accepts(value)) }
      : type;
  const hasChecks = "checks" in b && b.checks.length > 0;
  return hasChecks
    ? unenforced(narrowed, "approximation", "checks on a literal inside an intersection")
    : narrowed;
}
