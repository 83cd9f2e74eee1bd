import {
  type BinaryReader,
  type BinaryWriter,
  base64Decode,
  base64Encode,
  getTextEncoding,
  WireType,
} from "@bufbuild/protobuf/wire";
import type { Json } from "@x/core";
import { holds, type IntegerScalar, isIntegerScalar } from "../plan/integers.js";
import type { Element, Leaf, Scalar } from "../plan/types.js";
import { BadValue } from "./errors.js";

/** A scalar as Protobuf has it. */
export type Primitive = string | number | bigint | boolean | Uint8Array;

const WIRE_TYPES: Partial<Record<Leaf["type"], WireType>> = {
  bool: WireType.Varint,
  int32: WireType.Varint,
  int64: WireType.Varint,
  uint32: WireType.Varint,
  uint64: WireType.Varint,
  sint32: WireType.Varint,
  sint64: WireType.Varint,
  "google.protobuf.NullValue": WireType.Varint,
  float: WireType.Bit32,
  fixed32: WireType.Bit32,
  sfixed32: WireType.Bit32,
  double: WireType.Bit64,
  fixed64: WireType.Bit64,
  sfixed64: WireType.Bit64,
};

export function wireTypeOf(element: Element): WireType {
  if (element.kind === "enum") return WireType.Varint;
  return (
    (element.kind === "leaf" ? WIRE_TYPES[element.type] : undefined) ?? WireType.LengthDelimited
  );
}

/** The scalar that stands on the wire for an element that is no message. */
export function scalarOf(element: Element): Scalar {
  const isEnum = element.kind !== "leaf" || element.type === "google.protobuf.NullValue";
  return isEnum ? "int32" : (element.type as Scalar);
}

export function writePrimitive(writer: BinaryWriter, type: Scalar, value: Primitive): void {
  writer[type]((type === "string" ? wellFormed(value as string) : value) as never);
}

/** UTF-8 would quietly turn a lone surrogate into U+FFFD. */
function wellFormed(text: string): string {
  if (/\p{Cs}/u.test(text)) throw new Error("the string has half of a surrogate pair");
  return text;
}

export function readPrimitive(reader: BinaryReader, type: Scalar): Primitive {
  return type === "string" ? reader.string(true) : reader[type]();
}

export function zeroOf(type: Scalar): Primitive {
  if (type === "bytes") return new Uint8Array();
  if (type === "bool") return false;
  return type === "string" ? "" : 0;
}

export function isZero(value: Primitive): boolean {
  return value instanceof Uint8Array ? value.length === 0 : !value && !Object.is(value, -0);
}

export function toPrimitive({ type, form }: Leaf, json: Json): Primitive {
  if (isIntegerScalar(type)) return toInteger(type, json);
  switch (type) {
    case "string":
      return form === "json" ? JSON.stringify(json) : expect(json, "string");
    case "bytes":
      return form === "text"
        ? getTextEncoding().encodeUtf8(wellFormed(expect(json, "string")))
        : base64Decode(expect(json, "string"));
    case "bool":
      return expect(json, "boolean");
    case "double":
    case "float": {
      const number = form === "decimal" && json !== "" ? Number(json) : json;
      if (Number.isFinite(number)) return number as number;
      throw new BadValue(json, (found) => `expected a number, found ${found}`);
    }
    default:
      return 0;
  }
}

export function fromPrimitive({ type, form }: Leaf, value: Primitive): Json {
  if (isIntegerScalar(type)) return form === "decimal" ? String(value) : Number(value);
  switch (type) {
    case "string":
      return form === "decimal" ? (value as string) || "0" : (value as string);
    case "bytes":
      return form === "text"
        ? getTextEncoding().decodeUtf8(value as Uint8Array, true)
        : base64Encode(value as Uint8Array);
    case "double":
      return form === "decimal" ? DECIMAL.format(value as number) : (value as number);
    case "float":
      return shortestFloat(value as number);
    case "bool":
      return value as boolean;
    default:
      return null;
  }
}

/** Writes no exponent. */
const DECIMAL = new Intl.NumberFormat("en-US", {
  useGrouping: false,
  maximumSignificantDigits: 21,
});

function expect<Name extends "string" | "boolean">(
  json: Json,
  name: Name,
): Name extends "string" ? string : boolean {
  if (typeof json !== name)
    throw new BadValue(json, (found) => `expected a ${name}, found ${found}`);
  return json as Name extends "string" ? string : boolean;
}

function toInteger(type: IntegerScalar, json: Json): number | bigint {
  const isWhole = typeof json === "string" ? /^-?\d{1,10000}$/.test(json) : Number.isInteger(json);
  const value = isWhole ? BigInt(json as string | number) : undefined;
  if (value === undefined || !holds(type, { min: value, max: value })) {
    throw new BadValue(json, (found) => `${found} does not fit ${type}`);
  }
  return type.endsWith("32") ? Number(value) : value;
}

/** 0.1 should come back as 0.1, not as 0.10000000149011612. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Object.is(Math.fround(short), value)) return short;
  }
  return value;
}
