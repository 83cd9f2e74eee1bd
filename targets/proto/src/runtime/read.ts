import { BinaryReader, WireType } from "@bufbuild/protobuf/wire";
import type { Json } from "@x/core";
import { hasPresence } from "../plan/layouts.js";
import type { Element, Field, Leaf, Message } from "../plan/types.js";
import { DecodeError, Trail } from "./errors.js";
import type { ModelLookup } from "./locked-plan.js";
import { isObject, readAny, readStruct, readValue } from "./open-json.js";
import { fieldsOf, lastMember, open, select, splitRecords, type WireRecord } from "./records.js";
import {
  fromPrimitive,
  type Primitive,
  readPrimitive,
  scalarOf,
  wireTypeOf,
  zeroOf,
} from "./scalars.js";
import { readTime } from "./times.js";

type Records = readonly WireRecord[];

/** What is read. A required value that is not on the wire is `undefined`, for the schema to refuse. */
type Read = Json | undefined;

interface Input {
  readonly trail: Trail;
  readonly lookup: ModelLookup;
  /** Stands in for an enum value or a oneof member that the schema does not have, or throws. */
  readonly stranger: (problem: string) => Json;
}

export function fromBytes(message: Message, bytes: Uint8Array, rules: Omit<Input, "trail">): Read {
  return Trail.run(DecodeError, (trail) =>
    readMessage({ ...rules, trail }, message, splitRecords(bytes)),
  );
}

function readMessage(input: Input, message: Message, records: Records): Read {
  const { shape, fields } = message;
  if (shape === "union") return readUnion(input, message, records);
  const values = fields.map((field) =>
    input.trail.below(field.slot, () => readField(input, field, records)),
  );
  if (shape === "box" || shape === "void") return values[0];

  const rest = fields.at(-1)?.slot === undefined ? values.pop() : undefined;
  if (shape === "tuple") {
    const items = values.concat(rest ?? []);
    return items.slice(0, items.findLastIndex((item) => item !== undefined) + 1) as Json[];
  }
  const entries = values.map((value, i) => [fields[i]?.slot, value]);
  // An extra key of an older peer may since have become a field.
  return Object.fromEntries(
    [...Object.entries(rest ?? {}), ...entries].filter(([, value]) => value !== undefined),
  );
}

function readUnion(input: Input, { fields, name }: Message, records: Records): Read {
  const fieldOf = ({ number, wireType }: WireRecord): Field | undefined =>
    fields.find((each) => each.number === number && wireTypeOf(each.element) === wireType);
  const occurrences = lastMember(records.filter(fieldOf));
  const field = occurrences[0] && fieldOf(occurrences[0]);
  if (!field) return input.stranger(`no known member of ${name} is set`);
  const value = readElement(input, field.element, occurrences);
  // The oneof already says which member this is, so a peer need not set the tag as well.
  const { tagValues = [], whenTagAbsent } = field.member ?? {};
  const union = field.member && input.lookup.unionOf(field.member);
  const tag = union?.tag ?? union?.fallbackTag;
  const isImplied = tag !== undefined && tagValues.length === 1 && !whenTagAbsent;
  return isImplied && isObject(value) && !value[tag]
    ? { ...value, [tag]: tagValues[0] ?? null }
    : value;
}

function readField(input: Input, field: Field, records: Records): Read {
  const { number, element, mapKey, unset } = field;
  if (mapKey) return readMap(input, field, mapKey, select(records, number));
  if (field.label === "repeated") {
    return readList(
      input,
      element,
      records.filter((each) => each.number === number),
    );
  }
  const occurrences = select(records, number, wireTypeOf(element));
  const isRead = occurrences.length > 0 || (unset === "zero" && !hasPresence(element));
  const value = isRead ? readElement(input, element, occurrences) : undefined;
  return value === undefined && unset === "null" ? null : value;
}

/** Numbers are read both packed and one to a record. */
function readList(input: Input, element: Element, records: Records): Json {
  const items: Read[] = [];
  const add = (read: () => Read): unknown => items.push(input.trail.below(items.length, read));
  for (const record of records) {
    if (record.wireType === wireTypeOf(element)) add(() => readElement(input, element, [record]));
    else if (record.wireType === WireType.LengthDelimited) {
      const packed = new BinaryReader(open(record).bytes());
      while (packed.pos < packed.len) {
        add(() => valueFrom(input, element, readPrimitive(packed, scalarOf(element))));
      }
    }
  }
  return items as Json[];
}

function readMap(input: Input, { element, pairs }: Field, mapKey: Leaf, records: Records): Json {
  const entries = new Map<Read, Read>();
  for (const record of records) {
    const entry = fieldsOf([record]);
    const key = readElement(input, mapKey, select(entry, 1, wireTypeOf(mapKey)));
    const value = input.trail.below(pairs ? entries.size : String(key), () =>
      readElement(input, element, select(entry, 2, wireTypeOf(element))),
    );
    entries.set(key, value);
  }
  return pairs ? ([...entries] as Json) : Object.fromEntries(entries);
}

/** With no occurrence, this is the element's zero value. */
function readElement(input: Input, element: Element, occurrences: Records): Read {
  if (element.kind === "message") return readMessage(input, element, fieldsOf(occurrences));
  if (element.kind === "leaf" && hasPresence(element)) {
    const records = fieldsOf(occurrences);
    if (element.type === "google.protobuf.Value") return readValue(records, input.trail);
    if (element.type === "google.protobuf.Struct") return readStruct(records, input.trail);
    if (element.type === "google.protobuf.Any") return readAny(records, input.trail);
    return element.type === "google.protobuf.Empty" ? element.constant : readTime(element, records);
  }
  const [last, type] = [occurrences.at(-1), scalarOf(element)];
  return valueFrom(input, element, last ? readPrimitive(open(last), type) : zeroOf(type));
}

function valueFrom(input: Input, element: Element, value: Primitive): Read {
  if (element.kind === "leaf") return fromPrimitive(element, value);
  const found = element.kind === "enum" && element.values.find(({ number }) => number === value);
  if (found) return found.value;
  return value === 0 ? undefined : input.stranger(`${element.name} has no number ${value}`);
}
