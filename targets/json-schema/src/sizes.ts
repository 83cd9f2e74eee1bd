import type { ArrayType, Lookup, MapType, SizeCheck, Type } from "@x/core";
import { type Described, exactly, NOTHING, type Schema } from "./schema.js";

interface SizeRange {
  readonly min?: number;
  readonly max?: number;
  /** What to write instead when no size passes. */
  readonly impossible?: Schema;
}

/** The tightest bounds, as the whole numbers that JSON Schema asks for. */
export function sizeRange(checks: readonly SizeCheck[]): SizeRange {
  const values = (kind: SizeCheck["kind"]): number[] =>
    checks.filter((check) => check.kind === kind).map(({ value }) => value);
  const min = Math.ceil(Math.max(0, ...values("minSize")));
  const max = Math.floor(Math.min(...values("maxSize")));
  if (min > max || min > Number.MAX_SAFE_INTEGER) return { impossible: NOTHING };
  return { ...(min > 0 && { min }), ...(max <= Number.MAX_SAFE_INTEGER && { max }) };
}

/** Sets and maps count what is left once equal entries merge, and a validator counts them all. */
export function describeSize(type: ArrayType | MapType, lookup: Lookup): Described {
  const { min, max, impossible } = sizeRange(type.checks);
  if (impossible) return exactly(impossible);
  const isObject = type.kind === "map" && type.form === "object";
  const bounds = (most?: number): Schema =>
    isObject ? { minProperties: min, maxProperties: most } : { minItems: min, maxItems: most };
  const entry = type.kind === "map" ? type.key : type.item;
  if (type.kind === "array" || max === 0 || !mayMerge(entry, isObject, lookup)) {
    return exactly(bounds(max));
  }
  const rules = [
    ...(min !== undefined && min > 1 ? [`at least ${min} entries, where some are equal`] : []),
    ...(max !== undefined ? [`at most ${max} distinct entries`] : []),
  ];
  return { schema: bounds(), rules };
}

/** `distinct` says that the entries differ as they are written, as the keys of an object do. */
function mayMerge(type: Type, distinct: boolean, lookup: Lookup): boolean {
  const shape = lookup.resolve(type);
  if (shape.unenforced?.some(({ code }) => code === "transform")) return true;
  switch (shape.kind) {
    case "object":
    case "array":
    case "set":
    case "tuple":
    case "record":
    case "map":
    case "date":
    case "bytes":
      return false;
    case "union":
      return shape.members.some((member) => mayMerge(member.type, distinct, lookup));
    case "string":
      return !distinct || shape.checks.some(({ kind }) => /^(trim|url|to\w+Case)$/.test(kind));
    default:
      return !distinct;
  }
}
