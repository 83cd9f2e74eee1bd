import type { BigintType, LiteralType, NumberType, RefType, Slot, Type } from "@x/core";
import type { IntegerWidth } from "@x/kit";
import type { CppSettings } from "./options.js";
import { isOrdered, type Shapes } from "./shapes.js";
import { type Code, instance } from "./syntax.js";

/** Spells the parts of a type that depend on where it is written. */
export interface Speller extends Shapes {
  readonly settings: CppSettings;
  /** A header in angle brackets, or the name of a support file. */
  include(header: string): void;
  parameter(name: string): Code;
  /** `isHeld` is false inside a container, whose items need not be complete types yet. */
  ref(ref: RefType, isHeld: boolean): Code;
}

export function spell(type: Type, at: Speller, isHeld = true): Code {
  switch (type.kind) {
    case "string":
      return from(at, "<string>", "std::string");
    case "number":
      return "double";
    case "integer":
    case "bigint":
      return spellInteger(at.widthOf(type), at);
    case "boolean":
      return "bool";
    case "null":
      return from(at, "<cstddef>", "std::nullptr_t");
    case "date":
      return from(at, "types", "zodx::Date");
    case "bytes":
      return from(at, "types", "zodx::Bytes");
    case "never":
      return from(at, "types", "zodx::Never");
    case "unknown":
      return at.settings.skipSerialize
        ? from(at, "types", "zodx::RawJson")
        : from(at, "<nlohmann/json.hpp>", "nlohmann::json");
    case "literal":
      return spell(typeOfLiteral(type), at, isHeld);
    case "array":
      return vectorOf(spell(type.item, at, false), at);
    case "set":
      if (!isOrdered(type.item, at)) return vectorOf(spell(type.item, at, false), at);
      return instance(from(at, "<set>", "std::set"), [spell(type.item, at, false)]);
    case "tuple": {
      const items = type.items.map((item) => spellItem(item, at, isHeld));
      if (type.rest) items.push(vectorOf(spell(type.rest, at, false), at));
      return instance(from(at, "<tuple>", "std::tuple"), items);
    }
    case "record":
    case "map": {
      const pair = [spell(type.key, at, false), spell(type.value, at, false)];
      if (isOrdered(type.key, at)) return instance(from(at, "<map>", "std::map"), pair);
      return vectorOf(instance(from(at, "<utility>", "std::pair"), pair), at);
    }
    case "nullable":
      return optionalOf(spell(type.inner, at, isHeld), at);
    case "catch":
      return spell(type.inner, at, isHeld);
    case "ref":
      return at.ref(type, isHeld);
    case "parameter":
      return at.parameter(type.name);
  }
}

export function mayBeAbsent(slot: Slot): boolean {
  return slot.optional && slot.default === undefined;
}

export function spellItem(item: Slot, at: Speller, isHeld = true): Code {
  const type = spell(item.type, at, isHeld);
  return mayBeAbsent(item) ? optionalOf(type, at) : type;
}

export function spellField(field: Slot, at: Speller): Code {
  if (!mayBeAbsent(field) || field.type.kind !== "nullable") return spellItem(field, at);
  return instance(from(at, "nullish", "zodx::Nullish"), [spell(field.type.inner, at)]);
}

/** A type that holds the literal's value. */
export function typeOfLiteral({ value, bigint, enum: linked }: LiteralType): Type {
  if (linked) return linked;
  if (typeof value === "boolean") return { kind: "boolean" };
  if (bigint) return { kind: "bigint", checks: onlyValue(String(value)) } satisfies BigintType;
  if (typeof value === "string") return { kind: "string", checks: [] };
  const kind = Number.isSafeInteger(value) ? "integer" : "number";
  return { kind, checks: onlyValue(value) } satisfies NumberType;
}

function onlyValue<Value>(value: Value): { kind: "min" | "max"; value: Value; inclusive: true }[] {
  return (["min", "max"] as const).map((kind) => ({ kind, value, inclusive: true }));
}

function spellInteger(width: IntegerWidth | undefined, at: Speller): Code {
  return width ? from(at, "<cstdint>", `std::${width}_t`) : from(at, "big_int", "zodx::BigInt");
}

function vectorOf(item: Code, at: Speller): Code {
  return instance(from(at, "<vector>", "std::vector"), [item]);
}

function optionalOf(inner: Code, at: Speller): Code {
  const template =
    at.settings.standard === 11
      ? from(at, "<boost/optional.hpp>", "boost::optional")
      : from(at, "<optional>", "std::optional");
  return instance(template, [inner]);
}

/** The most types that `boost::variant` takes as arguments. */
const BOOST_VARIANT_LIMIT = 20;

export function variantOf(members: readonly Code[], at: Speller): Code {
  if (at.settings.standard === 17) return instance(from(at, "<variant>", "std::variant"), members);
  const template =
    members.length > BOOST_VARIANT_LIMIT
      ? from(at, "wide_variant", "zodx::WideVariant")
      : from(at, "<boost/variant.hpp>", "boost::variant");
  return instance(template, members);
}

export function from(at: Speller, header: string, name: string): string {
  at.include(header);
  return name;
}
