import { WireType } from "@bufbuild/protobuf/wire";
import type { Json } from "@x/core";
import { hasPresence } from "../plan/layouts.js";
import type { Element, Field, Leaf, Message } from "../plan/types.js";
import type { Budget } from "./budget.js";
import { DecodeError, type ErrorOptions, Trail } from "./errors.js";
import type { ModelLookup } from "./locked-plan.js";
import { isObject, readAny, readJsonText, readStruct, readValue } from "./open-json.js";
import {
  each,
  enter,
  fieldsOf,
  hasMore,
  lastMember,
  type Occurrences,
  openLast,
  type Records,
  select,
  splitRecords,
  tagOf,
} from "./records.js";
import {
  fromPrimitive,
  type Primitive,
  readPrimitive,
  scalarOf,
  wireTypeOf,
  zeroOf,
} from "./scalars.js";
import { readTime } from "./times.js";

/** What is read. A required value that is not on the wire is `undefined`, for the schema to refuse. */
type Read = Json | undefined;

interface Rules extends ErrorOptions {
  readonly lookup: ModelLookup;
  /** Stands in for an enum value or a oneof member that the schema does not have, or throws. */
  readonly stranger: (problem: string) => Json;
  readonly budget?: Budget;
  /** What a scalar member of a oneof is read as, where that is not its JSON form. */
  readonly revive?: (member: Leaf, value: Read) => unknown;
}

interface Input extends Rules {
  readonly trail: Trail;
}

export function fromBytes(message: Message, bytes: Uint8Array, rules: Rules): Read {
  return Trail.run(
    (path, problem) => new DecodeError(path, problem),
    rules,
    (trail) => readMessage({ ...rules, trail }, message, splitRecords(bytes)),
  );
}

function readMessage(input: Input, message: Message, records: Records): Read {
  const { shape, fields } = message;
  if (shape === "union") return readUnion(input, message, records);
  const values = fields.map((field, i) => {
    const first = shape === "tuple" && field.slot === undefined ? i : 0;
    return input.trail.below(field.slot, () => readField(input, field, records, first));
  });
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
  const tags = fields.map(({ number, element }) => tagOf(number, wireTypeOf(element)));
  const occurrences = lastMember(records, tags);
  const field = occurrences && fields[occurrences.index];
  if (!field) return input.stranger(`no known member of ${name} is set`);
  const value = readElement(input, field.element, occurrences);
  if (input.revive && field.element.kind === "leaf")
    return input.revive(field.element, value) as Read;
  // The oneof already says which member this is, so a peer need not set the tag as well.
  const { tagValues = [], whenTagAbsent } = field.member ?? {};
  const union = field.member && input.lookup.unionOf(field.member);
  const tag = union?.tag ?? union?.fallbackTag;
  const isImplied = tag !== undefined && tagValues.length === 1 && !whenTagAbsent;
  return isImplied && isObject(value) && !value[tag]
    ? { ...value, [tag]: tagValues[0] ?? null }
    : value;
}

/** `first` is the index in the JSON form of a list's first item. */
function readField(input: Input, field: Field, records: Records, first: number): Read {
  const { number, element, mapKey, unset } = field;
  if (mapKey) return readMap(input, field, mapKey, select(records, number));
  if (field.label === "repeated") return readList(input, field, records, first);
  const occurrences = select(records, number, wireTypeOf(element));
  const isRead = occurrences.positions.length > 0 || (unset === "zero" && !hasPresence(element));
  const value = isRead ? readElement(input, element, occurrences) : undefined;
  if ((field.required || value !== undefined) && !field.caught) input.budget?.note(element, value);
  return value === undefined && unset === "null" ? null : value;
}

/** Numbers are read both packed and one to a record. */
function readList(input: Input, field: Field, records: Records, first: number): Json {
  const { number, element, sizes = [] } = field;
  const { reader, positions, tags } = records;
  const kind = sizes.length > 0 ? input.lookup.collectionWith(sizes) : undefined;
  const distinct = kind === "set" || kind === "map" ? new Set<unknown>() : undefined;
  const items: Read[] = [];
  const add = (read: () => Read): boolean => {
    if (input.budget?.stops(sizes, distinct?.size ?? items.length)) return false;
    const item = input.trail.below(first + items.length, read);
    if (!field.catchesItems) input.budget?.note(element, item);
    distinct?.add(kind === "map" ? (item as Json[])[0] : item);
    items.push(item);
    return true;
  };
  const [single, packed] = [wireTypeOf(element), WireType.LengthDelimited].map((wireType) =>
    tagOf(number, wireType),
  );
  const readPacked = (): Read =>
    valueFrom(input, element, readPrimitive(reader, scalarOf(element)));
  for (const [i, position] of positions.entries()) {
    if (tags[i] === single) {
      if (!add(() => readElement(input, element, { reader, positions: [position] }))) break;
    } else if (tags[i] === packed) {
      const end = enter(reader, position);
      while (hasMore(reader, end) && add(readPacked));
    }
  }
  return items as Json[];
}

function readMap(input: Input, field: Field, mapKey: Leaf, occurrences: Occurrences): Json {
  const { element, pairs, sizes = [] } = field;
  const entries = new Map<Read, Read>();
  for (const occurrence of each(occurrences)) {
    if (input.budget?.stops(sizes, entries.size)) break;
    const entry = fieldsOf(occurrence);
    const key = readElement(input, mapKey, select(entry, 1, wireTypeOf(mapKey)));
    const value = input.trail.below(pairs ? entries.size : String(key), () =>
      input.trail.below(pairs && 1, () =>
        readElement(input, element, select(entry, 2, wireTypeOf(element))),
      ),
    );
    if (mapKey.source.kind === "string") input.budget?.note(mapKey, key);
    if (!field.catchesItems) input.budget?.note(element, value);
    entries.set(key, value);
  }
  return pairs ? ([...entries] as Json) : Object.fromEntries(entries);
}

/** With no occurrence, this is the element's zero value. */
function readElement(input: Input, element: Element, occurrences: Occurrences): Read {
  if (element.kind === "message") return readMessage(input, element, fieldsOf(occurrences));
  if (element.kind === "leaf" && hasPresence(element)) {
    const records = fieldsOf(occurrences);
    if (element.type === "google.protobuf.Value") return readValue(records, input.trail);
    if (element.type === "google.protobuf.Struct") return readStruct(records, input.trail);
    if (element.type === "google.protobuf.Any") return readAny(records, input.trail);
    return element.type === "google.protobuf.Empty" ? element.constant : readTime(element, records);
  }
  const [reader, type] = [openLast(occurrences), scalarOf(element)];
  return valueFrom(input, element, reader ? readPrimitive(reader, type) : zeroOf(type));
}

function valueFrom(input: Input, element: Element, value: Primitive): Read {
  if (element.kind === "leaf") {
    const isJsonText = element.form === "json" && element.type === "string";
    return isJsonText ? readJsonText(value as string, input.trail) : fromPrimitive(element, value);
  }
  const found = element.kind === "enum" && element.values.find(({ number }) => number === value);
  if (found) return found.value;
  return value === 0 ? undefined : input.stranger(`${element.name} has no number ${value}`);
}
