import {
  type BigintType,
  fitValue,
  type Json,
  type Lookup,
  type Model,
  type NumberType,
  type Resolved,
  type Slot,
  type Type,
  typesIn,
} from "@x/core";
import { type IntegerRange, type IntegerWidth, integerRange, integerWidth } from "@x/kit";

/** Absent for a bigint that no machine integer holds. */
export type WidthOf = (type: NumberType | BigintType) => IntegerWidth | undefined;

/**
 * The narrowest C++ integer for each type. Zod does not check defaults and fallbacks, so it must
 * hold those too: `z.uint32().default(-1)` needs 64 bits.
 */
export function integerWidths(model: Model, lookup: Lookup): WidthOf {
  // By their checks, which stay the same array when a type is resolved or copied.
  const ranges = new Map<unknown, IntegerRange>();
  const rangeOf = (type: NumberType | BigintType): IntegerRange =>
    ranges.get(type.checks) ?? integerRange(type);

  const admit = (type: Type | undefined, value: Json | undefined): void => {
    if (type === undefined || value === undefined || value === null) return;
    const shape = lookup.resolve(type);
    if (shape.kind !== "integer" && shape.kind !== "bigint") {
      for (const [inner, part] of partsOf(shape, value, lookup)) admit(inner, part);
      return;
    }
    const whole = BigInt(value as number | string);
    const { min, max } = rangeOf(shape);
    if (min === undefined || max === undefined) return;
    ranges.set(shape.checks, { min: whole < min ? whole : min, max: whole > max ? whole : max });
  };

  const admitDefault = (slot: Slot): void => admit(slot.type, slot.default);
  const admitValues = (type: Type): void => {
    if (type.kind === "catch") admit(type.inner, type.value);
    if (type.kind === "tuple") type.items.forEach(admitDefault);
  };
  for (const { declarations } of model.modules) {
    declarations.forEach((declaration) => {
      if (declaration.kind === "object") declaration.fields.forEach(admitDefault);
      typesIn(declaration).forEach(admitValues);
    });
  }
  return (type) =>
    type.kind === "integer" && type.checks.length === 0 ? "int64" : integerWidth(rangeOf(type));
}

/** The values directly inside `value`, with their types. */
function partsOf(shape: Resolved, value: Json, lookup: Lookup): [Type | undefined, Json][] {
  const entries = Object.entries(value as object) as [string, Json][];
  switch (shape.kind) {
    case "nullable":
    case "catch":
      return [[shape.inner, value]];
    case "union": {
      const fits = shape.members.find((m) => fitValue(m.type, value, lookup.resolve) !== undefined);
      return [[fits?.type, value]];
    }
    case "array":
    case "set":
      return entries.map(([, item]) => [shape.item, item]);
    case "tuple":
      return entries.map(([, item], i) => [shape.items[i]?.type ?? shape.rest, item]);
    case "record":
    case "map":
      return pairsOf(shape.key, value, lookup).flatMap(([key, item]): [Type, Json][] => [
        [shape.key, key],
        [shape.value, item],
      ]);
    case "object": {
      const rest = typeof shape.unknownKeys === "string" ? undefined : shape.unknownKeys;
      return entries.map(([key, item]) => [
        shape.fields.find((field) => field.key === key)?.type ?? rest,
        item,
      ]);
    }
    default:
      return [];
  }
}

/** The entries of a record, or of a map in either form. */
export function pairsOf(keyType: Type, value: Json, lookup: Lookup): [Json, Json][] {
  if (Array.isArray(value)) return value as [Json, Json][];
  return Object.entries(value as object).map(([key, item]) => [
    fitValue(keyType, key, lookup.resolve) ?? Number(key),
    item,
  ]);
}
