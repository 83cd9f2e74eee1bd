import type { LiteralType, RecordType, RefType, Slot, TupleType, Type } from "@x/core";
import {
  bigintCheck,
  checkList,
  dateCheck,
  essentialChecks,
  numberCheck,
  sizeCheck,
  stringCheck,
} from "./checks.js";
import type { Mapped, Place } from "./context.js";
import { structType, writeType } from "./definitions.js";
import { closesStruct, unalias, withoutCatch } from "./references.js";
import { call, constant, quote, type Row, tallCall } from "./syntax.js";

export function mapType(place: Place, type: Type): Mapped {
  const mapped = mapKind(place, type);
  return { type: mapped.type, codec: withMessage(mapped.codec, type.message) };
}

export function withMessage(codec: string, message: string | undefined): string {
  return message ? call("zxSaying", quote(message), codec) : codec;
}

function mapKind(place: Place, type: Type): Mapped {
  const { file } = place;
  const indirect = (inner: Type): Mapped => mapType({ ...place, holder: undefined }, inner);
  switch (type.kind) {
    case "string": {
      const checks = checkList(type.checks, (check) => stringCheck(place, check));
      return { type: "string", codec: call("zxString", ...checks) };
    }
    case "number":
    case "integer": {
      const isWhole = type.kind === "integer";
      const goType = isWhole ? file.integerType(type) : "float64";
      const checks = checkList(essentialChecks(type.checks, goType), numberCheck);
      return { type: goType, codec: call(isWhole ? "zxInteger" : "zxNumber", ...checks) };
    }
    case "bigint": {
      const goType = importing(place, file.integerType(type));
      const checks = checkList(essentialChecks(type.checks, goType), bigintCheck);
      return { type: goType, codec: call("zxBigint", ...checks) };
    }
    case "date": {
      const codec = call("zxDate", ...checkList(type.checks, dateCheck));
      return { type: importing(place, "time.Time"), codec };
    }
    case "bytes":
      return { type: "[]byte", codec: "zxBytes()" };
    case "boolean":
      return { type: "bool", codec: "zxBoolean()" };
    case "null":
      return { type: "struct{}", codec: "zxLiteral(nil)" };
    case "unknown":
      return { type: "any", codec: type.jsType === "json" ? "zxJSON()" : "zxUnknown()" };
    case "never":
      return { type: "struct{}", codec: "zxNever()" };
    case "literal":
      return { type: literalType(place, type), codec: literalCodec(type) };
    case "array":
    case "set": {
      const item = indirect(type.item);
      const name = type.kind === "set" ? "zxSet" : "zxArray";
      const codec = call(name, item.codec, ...checkList(type.checks, sizeCheck));
      return { type: `[]${item.type}`, codec };
    }
    case "tuple": {
      const name = file.names.scope.claim(place.name);
      writeType(file, { name, ...mapTuple({ ...place, name }, type) });
      return reference(name);
    }
    case "record": {
      const [key, value] = [indirect(type.key), indirect(type.value)];
      const codec =
        call("zxRecord", key.codec, value.codec) +
        (type.checksProto ? ".checkingProto()" : "") +
        (type.checksRewrittenProto ? ".checkingRewrittenProto()" : "") +
        (type.refusesConstructor ? ".refusingConstructor()" : "") +
        requiredKeys(place, type);
      return { type: `map[${key.type}]${value.type}`, codec };
    }
    case "map": {
      const [key, value] = [indirect(type.key), indirect(type.value)];
      const args = [key.codec, value.codec, ...checkList(type.checks, sizeCheck)];
      return type.form === "object"
        ? { type: `map[${key.type}]${value.type}`, codec: call("zxMap", ...args) }
        : { type: `[]MapEntry[${key.type}, ${value.type}]`, codec: call("zxPairs", ...args) };
    }
    case "nullable": {
      const inner = indirect(type.inner);
      if (type.inner.kind === "unknown") return inner;
      const isPointer = inner.type === "*big.Int" && withoutCatch(type.inner).kind !== "nullable";
      const codec = call("zxNullable", inner.codec);
      return { type: isPointer ? inner.type : `*${inner.type}`, codec };
    }
    case "catch": {
      const inner = mapType(place, type.inner);
      return { ...inner, codec: call("zxCatch", inner.codec, quote(JSON.stringify(type.value))) };
    }
    case "ref": {
      const named = reference(refName(place, type));
      if (!place.holder || !closesStruct(file.lookup, type, place.holder)) return named;
      return { type: `*${named.type}`, codec: call("zxBoxed", named.codec) };
    }
    case "parameter":
      return reference(place.parameters?.get(type.name) as string);
  }
}

function reference(name: string): Mapped {
  return { type: name, codec: `zxRef[${name}]()` };
}

export function refName(place: Place, written: RefType): string {
  const { lookup, names } = place.file;
  // Go 1.19 refuses an alias inside a cycle.
  const ref = unalias(lookup, written, ({ cycle }) => cycle !== undefined);
  const name = names.types.get(lookup.declaration(ref)) as string;
  if (!ref.arguments) return name;
  const args = Object.values(ref.arguments).map((each) => mapType(place, each).type);
  return `${name}[${args.join(", ")}]`;
}

function importing({ file }: Place, type: string): string {
  if (type === "time.Time") file.imports.add("time");
  if (type === "*big.Int") file.imports.add("math/big");
  return type;
}

function literalType(place: Place, { value, bigint, enum: owner }: LiteralType): string {
  if (bigint) {
    const digits = BigInt(value);
    if (digits === BigInt.asIntN(64, digits)) return "int64";
    return importing(place, digits === BigInt.asUintN(64, digits) ? "uint64" : "*big.Int");
  }
  const shape = owner && place.file.lookup.resolve(owner);
  const isAlike =
    shape?.kind === "enum" && shape.values.every((v) => typeof v.value === typeof value);
  if (owner && isAlike) return refName(place, owner);
  if (typeof value === "number") return Number.isSafeInteger(value) ? "int64" : "float64";
  return typeof value === "string" ? "string" : "bool";
}

export function literalCodec({ value, bigint }: LiteralType): string {
  return call(bigint ? "zxBigintLiteral" : "zxLiteral", constant(value));
}

function requiredKeys({ file }: Place, { key, exhaustive }: RecordType): string {
  if (!exhaustive) return "";
  const shape = file.lookup.resolve(key);
  const values = shape.kind === "enum" ? shape.values : shape.kind === "literal" ? [shape] : [];
  return call(".withExactly", ...values.map(({ value }) => quote(String(value))));
}

/** Whether a Go type is a pointer or an interface. */
export function hasNil(type: string): boolean {
  return type.startsWith("*") || type === "any";
}

/** A field or a tuple's item. `slotCall` makes the `zxSlot` for a codec. */
export function mapSlot(place: Place, slot: Slot, slotCall: (codec: string) => string): Mapped {
  const mayBeAbsent = slot.optional && slot.default === undefined;
  const { type, codec } = mapType(mayBeAbsent ? { ...place, holder: undefined } : place, slot.type);
  if (mayBeAbsent) {
    return {
      type: hasNil(type) ? `Optional[${type}]` : `*${type}`,
      codec: `${slotCall(codec)}.orAbsent()`,
    };
  }
  const fallback =
    slot.default === undefined ? "" : call(".orDefault", quote(JSON.stringify(slot.default)));
  return { type, codec: slotCall(codec) + fallback };
}

export function mapTuple(place: Place, tuple: TupleType): Mapped {
  const items = tuple.items.map((slot, i) =>
    mapSlot({ ...place, name: `${place.name}Item${i}` }, slot, (codec) => call("zxItem", codec)),
  );
  const rows: Row[] = items.map(({ type }, i) => ({ comment: [], cells: [`Item${i}`, type] }));
  let codec = tallCall(
    "zxTuple",
    items.map((item) => item.codec),
  );
  if (tuple.rest) {
    const rest = mapType({ ...place, name: `${place.name}Rest`, holder: undefined }, tuple.rest);
    rows.push({ comment: [], cells: ["Rest", `[]${rest.type}`] });
    codec += call(".followedBy", rest.codec);
  }
  return { type: structType(rows), codec };
}
