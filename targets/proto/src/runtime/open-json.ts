import { type BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import type { Json, JsonObject } from "@x/core";
import type { Trail } from "./errors.js";
import { fieldsOf, lastMember, open, select, type WireRecord } from "./records.js";
import { writePrimitive } from "./scalars.js";

// `Value`, `Struct` and `ListValue` of google/protobuf/struct.proto.

const { Varint, Bit64, LengthDelimited } = WireType;
const [NULL, NUMBER, STRING, BOOL, STRUCT, LIST] = [1, 2, 3, 4, 5, 6];
const KINDS = [undefined, Varint, Bit64, LengthDelimited, Varint, LengthDelimited, LengthDelimited];

export function isObject(json: Json | undefined): json is JsonObject {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

export function embed(writer: BinaryWriter, number: number, write: () => void): void {
  writer.tag(number, LengthDelimited).fork();
  write();
  writer.join();
}

export function writeValue(writer: BinaryWriter, json: Json, trail: Trail): void {
  if (json === null) writer.tag(NULL, Varint).int32(0);
  else if (typeof json === "number") writer.tag(NUMBER, Bit64).double(json);
  else if (typeof json === "boolean") writer.tag(BOOL, Varint).bool(json);
  else if (typeof json === "string") {
    writePrimitive(writer.tag(STRING, LengthDelimited), "string", json);
  } else if (isObject(json)) embed(writer, STRUCT, () => writeStruct(writer, json, trail));
  else {
    embed(writer, LIST, () => {
      for (const [i, item] of json.entries()) {
        trail.below(i, () => embed(writer, 1, () => writeValue(writer, item, trail)));
      }
    });
  }
}

export function writeStruct(writer: BinaryWriter, json: Json, trail: Trail): void {
  if (!isObject(json)) throw new Error("google.protobuf.Struct only holds an object");
  for (const [key, item] of Object.entries(json)) {
    embed(writer, 1, () => {
      writePrimitive(writer.tag(1, LengthDelimited), "string", key);
      trail.below(key, () => embed(writer, 2, () => writeValue(writer, item, trail)));
    });
  }
}

export function readValue(records: readonly WireRecord[], trail: Trail): Json {
  const member = lastMember(records.filter(({ number, wireType }) => KINDS[number] === wireType));
  const last = member.at(-1);
  if (!last) return null;
  switch (last.number) {
    case NUMBER: {
      const number = open(last).double();
      if (!Number.isFinite(number)) throw new Error(`JSON has no ${number}`);
      return number;
    }
    case STRING:
      return open(last).string(true);
    case BOOL:
      return open(last).bool();
    case STRUCT:
      return readStruct(fieldsOf(member), trail);
    case LIST:
      return select(fieldsOf(member), 1).map((item, i) =>
        trail.below(i, () => readValue(fieldsOf([item]), trail)),
      );
    default:
      return null;
  }
}

export function readStruct(records: readonly WireRecord[], trail: Trail): JsonObject {
  const entries = select(records, 1).map((record) => {
    const entry = fieldsOf([record]);
    const key = stringIn(entry, 1);
    return [key, trail.below(key, () => readValue(fieldsOf(select(entry, 2)), trail))];
  });
  return Object.fromEntries(entries);
}

const VALUE_URL = "type.googleapis.com/google.protobuf.Value";

/** The fields of an `Any` that holds a `Value`. */
export function writeAny(writer: BinaryWriter, json: Json, trail: Trail): void {
  writer.tag(1, LengthDelimited).string(VALUE_URL);
  embed(writer, 2, () => writeValue(writer, json, trail));
}

export function readAny(records: readonly WireRecord[], trail: Trail): Json {
  const url = stringIn(records, 1);
  const content = fieldsOf(select(records, 2).slice(-1));
  if (url.endsWith("/google.protobuf.Value")) return readValue(content, trail);
  if (url.endsWith("/google.protobuf.Struct")) return readStruct(content, trail);
  throw new Error(`the Any holds ${JSON.stringify(url)}, not a Value or a Struct`);
}

function stringIn(records: readonly WireRecord[], number: number): string {
  const last = select(records, number).at(-1);
  return last ? open(last).string(true) : "";
}
