import { type BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import type { Json, JsonObject } from "@x/core";
import { BadValue, type Trail } from "./errors.js";
import { each, fieldsOf, lastMember, openLast, type Records, select, tagOf } from "./records.js";
import { writePrimitive } from "./scalars.js";

// `Value`, `Struct` and `ListValue` of google/protobuf/struct.proto.

const { Varint, Bit64, LengthDelimited } = WireType;
const [NULL, NUMBER, STRING, BOOL, STRUCT, LIST] = [1, 2, 3, 4, 5, 6];
const KIND_TAGS = [Varint, Bit64, LengthDelimited, Varint, LengthDelimited, LengthDelimited].map(
  (wireType, i) => tagOf(i + 1, wireType),
);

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

export function readValue(records: Records, trail: Trail): Json {
  const member = lastMember(records, KIND_TAGS);
  const reader = member && openLast(member);
  if (!reader) return null;
  switch (member.index + 1) {
    case NUMBER: {
      const number = reader.double();
      if (!Number.isFinite(number)) throw new Error(`JSON has no ${number}`);
      return number;
    }
    case STRING:
      return reader.string(true);
    case BOOL:
      return reader.bool();
    case STRUCT:
      return readStruct(fieldsOf(member), trail);
    case LIST:
      return Array.from(each(select(fieldsOf(member), 1)), (item, i) =>
        trail.below(i, () => readValue(fieldsOf(item), trail)),
      );
    default:
      return null;
  }
}

export function readStruct(records: Records, trail: Trail): JsonObject {
  const entries = new Map<string, Json>();
  for (const occurrence of each(select(records, 1))) {
    const entry = fieldsOf(occurrence);
    const key = stringIn(entry, 1);
    entries.set(
      key,
      trail.below(key, () => readValue(fieldsOf(select(entry, 2)), trail)),
    );
  }
  return Object.fromEntries(entries);
}

/** Open JSON that travels as a string. */
export function readJsonText(text: string, trail: Trail): Json {
  let json: Json;
  try {
    json = JSON.parse(text || "null");
  } catch {
    // The parser's own message quotes the text.
    throw new BadValue(text, (found) => `expected JSON, found ${found}`);
  }
  checkDepth(json, trail);
  return json;
}

function checkDepth(json: Json, trail: Trail): void {
  if (typeof json !== "object" || json === null) return;
  for (const [key, item] of isObject(json) ? Object.entries(json) : json.entries()) {
    trail.below(key, () => checkDepth(item, trail));
  }
}

const VALUE_URL = "type.googleapis.com/google.protobuf.Value";

/** The fields of an `Any` that holds a `Value`. */
export function writeAny(writer: BinaryWriter, json: Json, trail: Trail): void {
  writer.tag(1, LengthDelimited).string(VALUE_URL);
  embed(writer, 2, () => writeValue(writer, json, trail));
}

export function readAny(records: Records, trail: Trail): Json {
  const url = stringIn(records, 1);
  const { reader, positions } = select(records, 2);
  const content = fieldsOf({ reader, positions: positions.slice(-1) });
  if (url.endsWith("/google.protobuf.Value")) return readValue(content, trail);
  if (url.endsWith("/google.protobuf.Struct")) return readStruct(content, trail);
  throw new BadValue(url, (found) => `the Any holds no Value or Struct: its type is ${found}`);
}

function stringIn(records: Records, number: number): string {
  return openLast(select(records, number))?.string(true) ?? "";
}
