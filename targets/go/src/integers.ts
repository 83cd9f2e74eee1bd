import {
  type BigintType,
  type Json,
  type Lookup,
  type Model,
  type NumberType,
  type Slot,
  type Type,
  visitTypes,
} from "@x/core";
import { type IntegerRange, integerRange, integerWidth } from "@x/kit";

/** The Go type of an integer or bigint. */
export type IntegerTypes = (type: NumberType | BigintType) => string;

/**
 * The narrowest type that holds what the checks allow, and also every default and `.catch()` value,
 * as those need not pass the checks: `z.uint32().catch(-1)` is an `int64`.
 */
export function integerTypes(model: Model, lookup: Lookup): IntegerTypes {
  // Resolving a type copies it, but not its list of checks.
  const fallbacks = new Map<readonly unknown[], bigint[]>();
  const note = (type: Type, value: Json | undefined): void => {
    visitIntegers(lookup, type, value, ({ checks }, integer) => {
      fallbacks.set(checks, [...(fallbacks.get(checks) ?? []), integer]);
    });
  };
  const noteSlots = (slots: readonly Slot[]): void => {
    for (const slot of slots) note(slot.type, slot.default);
  };
  for (const declaration of model.modules.flatMap(({ declarations }) => declarations)) {
    if (declaration.kind === "object") noteSlots(declaration.fields);
    visitTypes(declaration, (type) => {
      if (type.kind === "catch") note(type.inner, type.value);
      if (type.kind === "tuple") noteSlots(type.items);
    });
  }
  return (type) => {
    const width = integerWidth(
      (fallbacks.get(type.checks) ?? []).reduce(widen, integerRange(type)),
    );
    if (type.kind === "integer") return width ?? "int64";
    return width?.replace("32", "64") ?? "*big.Int";
  };
}

function widen({ min, max }: IntegerRange, value: bigint): IntegerRange {
  return {
    min: min !== undefined && value < min ? value : min,
    max: max !== undefined && value > max ? value : max,
  };
}

/** Visits each whole number in `value`, with every integer type that it may be read as. */
function visitIntegers(
  lookup: Lookup,
  type: Type | undefined,
  value: Json | undefined,
  visit: (type: NumberType | BigintType, integer: bigint) => void,
): void {
  if (type === undefined || value === undefined || value === null) return;
  const enter = (inner: Type | undefined, part: Json | undefined): void =>
    visitIntegers(lookup, inner, part, visit);
  const entries = typeof value === "object" ? Object.entries(value) : [];
  const shape = lookup.resolve(type);
  switch (shape.kind) {
    case "integer":
    case "bigint":
      if (typeof value !== "object" && /^-?\d+$/.test(String(value))) visit(shape, BigInt(value));
      break;
    case "nullable":
    case "catch":
      enter(shape.inner, value);
      break;
    case "union":
      for (const member of shape.members) enter(member.type, value);
      break;
    case "array":
    case "set":
      for (const [, item] of entries) enter(shape.item, item);
      break;
    case "tuple":
      for (const [i, item] of entries) enter(shape.items[Number(i)]?.type ?? shape.rest, item);
      break;
    case "record":
    case "map":
      for (const entry of Array.isArray(value) ? value : entries) {
        const [key, item] = Array.isArray(entry) ? entry : [];
        enter(shape.key, key);
        enter(shape.value, item);
      }
      break;
    case "object": {
      const rest = typeof shape.unknownKeys === "string" ? undefined : shape.unknownKeys;
      for (const [key, item] of entries) {
        enter(shape.fields.find((field) => field.key === key)?.type ?? rest, item);
      }
    }
  }
}
