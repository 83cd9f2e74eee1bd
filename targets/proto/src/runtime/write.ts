import { BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import type { Json } from "@x/core";
import { EncodeError } from "@x/wire";
import { hasPresence } from "../plan/layouts.js";
import type { Element, Field, Leaf, Message } from "../plan/types.js";
import { BadValue, type ErrorOptions, Trail } from "./errors.js";
import type { MemberChooser } from "./members.js";
import { embed, isObject, writeAny, writeStruct, writeValue } from "./open-json.js";
import {
  isZero,
  type Primitive,
  scalarOf,
  toPrimitive,
  wireTypeOf,
  writePrimitive,
} from "./scalars.js";
import { writeTime } from "./times.js";

interface Output {
  readonly writer: BinaryWriter;
  readonly trail: Trail;
  readonly members: MemberChooser;
}

export function toBytes(
  message: Message,
  json: Json,
  members: MemberChooser,
  options: ErrorOptions,
): Uint8Array {
  const writer = new BinaryWriter();
  Trail.run(
    (path, problem) => new EncodeError(path, problem),
    options,
    (trail) => writeMessage({ writer, trail, members }, message, json),
  );
  return writer.finish();
}

function writeMessage(out: Output, message: Message, json: Json): void {
  if (message.shape === "union") {
    const field = out.members.choose(message, json, out.trail.path);
    if (!field) throw new Error(`it is no member of ${message.name}`);
    writeElement(out, field.number, field.element, json);
    return;
  }
  for (const [i, field] of message.fields.entries()) {
    const part = partOf(message, field, json);
    if (part === undefined) continue;
    const first = message.shape === "tuple" && field.slot === undefined ? i : 0;
    out.trail.below(field.slot, () => writeField(out, field, part, first));
  }
}

function partOf({ shape, fields }: Message, { slot }: Field, json: Json): Json | undefined {
  if (shape === "box") return json;
  if (shape === "tuple") {
    return slot === undefined ? listOf(json).slice(fields.length - 1) : listOf(json)[Number(slot)];
  }
  if (!isObject(json)) throw new Error("expected an object");
  if (slot !== undefined) return Object.hasOwn(json, slot) ? json[slot] : undefined;
  const isExtra = ([key]: [string, Json]): boolean => fields.every((each) => each.slot !== key);
  const extra = Object.entries(json).filter(isExtra);
  return extra.length > 0 ? Object.fromEntries(extra) : undefined;
}

function listOf(json: Json): readonly Json[] {
  if (Array.isArray(json)) return json;
  throw new Error("expected an array");
}

/** `first` is the index in the JSON form of a list's first item. */
function writeField(out: Output, field: Field, json: Json, first: number): void {
  const { number, element, label, mapKey } = field;
  if (json === null && field.nullIsUnset) return;
  if (mapKey) writeMap(out, field, mapKey, json);
  else if (label === "repeated") writeList(out, field, listOf(json), first);
  else if (label === "optional" || hasPresence(element) || !isZero(primitiveOf(element, json))) {
    writeElement(out, number, element, json);
  }
}

function writeList(
  out: Output,
  { number, element }: Field,
  items: readonly Json[],
  first: number,
): void {
  const { writer, trail } = out;
  if (wireTypeOf(element) === WireType.LengthDelimited) {
    for (const [i, item] of items.entries()) {
      trail.below(first + i, () => writeElement(out, number, element, item));
    }
  } else if (items.length > 0) {
    embed(writer, number, () => {
      for (const [i, item] of items.entries()) {
        trail.below(first + i, () =>
          writePrimitive(writer, scalarOf(element), primitiveOf(element, item)),
        );
      }
    });
  }
}

function writeMap(out: Output, { number, element, pairs }: Field, mapKey: Leaf, json: Json): void {
  if (!pairs && !isObject(json)) throw new Error("expected an object");
  const entries = pairs ? listOf(json).map(listOf) : Object.entries(json as object);
  for (const [i, [key, value]] of entries.entries()) {
    out.trail.below(pairs ? i : String(key), () =>
      embed(out.writer, number, () => {
        writeElement(out, 1, mapKey, key);
        out.trail.below(pairs && 1, () => writeElement(out, 2, element, value));
      }),
    );
  }
}

function writeElement(out: Output, number: number, element: Element, json: Json): void {
  const { writer } = out;
  if (hasPresence(element)) embed(writer, number, () => writeEmbedded(out, element, json));
  else {
    const value = primitiveOf(element, json);
    writePrimitive(writer.tag(number, wireTypeOf(element)), scalarOf(element), value);
  }
}

function writeEmbedded(out: Output, element: Element, json: Json): void {
  if (element.kind === "message") writeMessage(out, element, json);
  if (element.kind !== "leaf") return;
  if (element.type === "google.protobuf.Value") writeValue(out.writer, json, out.trail);
  else if (element.type === "google.protobuf.Struct") writeStruct(out.writer, json, out.trail);
  else if (element.type === "google.protobuf.Any") writeAny(out.writer, json, out.trail);
  else if (element.type !== "google.protobuf.Empty") writeTime(out.writer, element, json);
}

function primitiveOf(element: Element, json: Json): Primitive {
  if (element.kind === "leaf") return toPrimitive(element, json);
  const found = element.kind === "enum" && element.values.find(({ value }) => value === json);
  if (found) return found.number;
  throw new BadValue(json, (value) => `expected a value of ${element.name}, found ${value}`);
}
