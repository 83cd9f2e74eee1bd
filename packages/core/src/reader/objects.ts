import type { Body, Field, ObjectBody } from "../model/declarations.js";
import { unenforced } from "../model/traits.js";
import type { RecordType, Slot, Type } from "../model/types.js";
import { keyStep } from "../model/visit.js";
import { type Reader, readPart } from "./context.js";
import {
  checksProtoValue,
  dropsProtoKey,
  parsesHiddenKey,
  type RecordDialect,
  recordDialect,
} from "./dialects.js";
import { below, type Place } from "./drafts.js";
import {
  OPTIONAL,
  type Presence,
  presenceInObject,
  presenceInRecord,
  presenceInTuple,
} from "./presence.js";
import { checksOf, type DefOf, defOf, internalsOf, isSchema, type Schema } from "./schema.js";
import { rewrites } from "./string-checks.js";

const HIDDEN_KEY = "a key that is a symbol or __proto__";

export function readObject(
  reader: Reader,
  schema: Schema,
  def: DefOf<"object">,
  at: Place,
): ObjectBody {
  const object = readFields(reader, schema, def, at);
  const hidden = [
    ...(Object.hasOwn(def.shape, "__proto__") ? (["__proto__"] as const) : []),
    ...Object.getOwnPropertySymbols(def.shape),
  ];
  return hidden.some((key) => parsesHiddenKey(schema, key))
    ? unenforced(object, "approximation", HIDDEN_KEY)
    : object;
}

function readFields(reader: Reader, schema: Schema, def: DefOf<"object">, at: Place): ObjectBody {
  const { shape } = def;
  const presenceOf = (field: Schema): Presence => presenceInObject(schema, field);
  const fields = Object.keys(shape)
    // Zod never writes this key.
    .filter((key) => key !== "__proto__")
    .map((key) => readField(reader, key, shape[key] as Schema, presenceOf, at));
  if (!def.catchall) return { kind: "object", fields, unknownKeys: "strip" };
  const rest = readPart(reader, def.catchall, below(at, "[]"));
  if (defOf(def.catchall).type === "never") {
    const dropsProto = dropsProtoKey(schema) || Object.hasOwn(shape, "__proto__");
    return { kind: "object", fields, unknownKeys: "reject", ...(dropsProto && { dropsProto }) };
  }
  const checksProto = rest.kind !== "unknown" && checksProtoValue(schema);
  return { kind: "object", fields, unknownKeys: rest, ...(checksProto && { checksProto }) };
}

function readField(
  reader: Reader,
  key: string,
  schema: Schema,
  presenceIn: (schema: Schema) => Presence,
  at: Place,
): Field {
  const type = reader.type(schema, below(at, keyStep(key)));
  const presence = presenceIn(schema);
  const slot = slotOf(type, presence);
  const field: Field = { key, ...slot };
  if (slot.optional && !presence.optionalOutput) Object.assign(field, { alwaysInOutput: true });
  return Object.assign(field, reader.annotations(schema));
}

function slotOf(type: Type, { supplied, optionalOutput }: Presence): Slot {
  switch (supplied?.kind) {
    case undefined:
      return { type, optional: false };
    case "constant":
      return { type, optional: optionalOutput, default: supplied.json };
    case "undefined":
      return { type, optional: true };
    case "dynamic":
      // A catch has said so already.
      if (type.kind === "catch" && type.value === undefined) return { type, optional: true };
      return {
        type: unenforced(type, "dynamic-default", "a default that is not a constant"),
        optional: true,
      };
  }
}

export function readTuple(reader: Reader, schema: Schema, def: DefOf<"tuple">, at: Place): Type {
  const presences = presenceInTuple(schema, def.items);
  const slots = def.items.map((item, i) =>
    slotOf(readPart(reader, item, below(at, `[${i}]`)), presences[i] as Presence),
  );
  const lastRequired = slots.findLastIndex((slot) => !slot.optional && slot.default === undefined);
  const items = slots.map((slot, i) =>
    i < lastRequired ? { type: slot.type, optional: false } : slot,
  );
  return {
    kind: "tuple",
    items,
    ...(def.rest && { rest: readPart(reader, def.rest, below(at, "[]")) }),
  };
}

export function readRecord(
  reader: Reader,
  schema: Schema,
  def: DefOf<"record">,
  at: Place,
): Type | Body {
  const { mode, partial } = def as { mode?: "loose" | "strip"; partial?: boolean };
  const dialect = recordDialect(schema);
  const key = readPart(reader, def.keyType, below(at, "[key]"));
  const listed =
    isSchema(def.keyType) && dialect.isExhaustive ? internalsOf(def.keyType).values : undefined;
  const isLoose = mode === "loose" && (!listed || dialect.keepsUnlisted);

  if (listed) {
    const missing = partial ? OPTIONAL : presenceInRecord(def.valueType);
    const numbers = [...listed].filter((each) => typeof each === "number").map(String);
    const keys = [...listed]
      .filter((each) => typeof each === "string" || typeof each === "number")
      .map(String);
    const refused = dialect.takesListedNumbers ? [] : numbers.filter((each) => !listed.has(each));
    // A dictionary's numeric keys are plain decimals.
    const hasPlainKeys = refused.length === 0 && !numbers.some((each) => each.includes("e"));
    const isDictionary =
      !isLoose &&
      mode !== "strip" &&
      !keys.includes("__proto__") &&
      (partial || (!missing.supplied && hasPlainKeys && reader.drafts.peek(key).kind === "enum"));
    if (!isDictionary) {
      // Each key has its own presence, or other keys have another type: that is an object.
      const fields = [...new Set(keys)]
        .filter((each) => each !== "__proto__")
        .map((each) => readField(reader, each, def.valueType, () => missing, at))
        .map((field) => (refused.includes(field.key) ? withoutValue(field) : field));
      const others = mode === "strip" ? mode : "reject";
      const unknownKeys: ObjectBody["unknownKeys"] = isLoose ? { kind: "unknown" } : others;
      const object: ObjectBody = { kind: "object", fields, unknownKeys };
      return keys.includes("__proto__") ? unenforced(object, "approximation", HIDDEN_KEY) : object;
    }
  } else if (
    isLoose &&
    (defOf(def.keyType).type !== "string" || checksOf(def.keyType).length > 0)
  ) {
    const open: Type = {
      kind: "record",
      key: { kind: "string", checks: [] },
      value: { kind: "unknown" },
    };
    const merging = "the merging of keys that are rewritten alike";
    return unenforced(
      rewrites(reader.drafts.peek(key)) ? unenforced(open, "approximation", merging) : open,
      "approximation",
      "the value type for the matching keys of a loose record",
    );
  }
  const value = readPart(reader, def.valueType, below(at, "[]"));
  const record: RecordType = { kind: "record", key, value };
  if (listed && !partial) return { ...record, exhaustive: true };
  return inDialect(reader, record, dialect, below(at, "[key]"));
}

function withoutValue({ default: supplied, ...field }: Field): Field {
  return { ...field, type: { kind: "never" }, optional: field.optional || supplied !== undefined };
}

function inDialect(
  { drafts }: Reader,
  record: RecordType,
  dialect: RecordDialect,
  at: Place,
): Type {
  const shape = drafts.peek(record.key);
  let { key, value } = record;
  if (!dialect.takesNumbers && !shape.unenforced?.some(({ code }) => code === "coercion")) {
    const listed = shape.kind === "enum" ? shape.values : shape.kind === "literal" ? [shape] : [];
    const values = listed.flatMap((each) =>
      typeof each.value === "string" ? { value: each.value } : [],
    );
    const isNumeric = shape.kind === "number" || shape.kind === "integer";
    if (isNumeric || (values.length === 0 && listed.length > 0)) {
      // A key is text to this Zod, so only the empty object passes.
      value = { kind: "never" };
    } else if (values.length < listed.length)
      key = drafts.create(at, () => ({ kind: "enum", values })).ref;
  }
  const takesAll =
    shape.kind === "string" && shape.checks.length === 0 && record.value.kind === "unknown";
  const mayBecomeProto = record.value.kind !== "unknown" && rewrites(shape);
  return {
    ...record,
    key,
    value,
    ...(dialect.checksProto && !takesAll && { checksProto: true }),
    ...(dialect.checksRewrittenProto && mayBecomeProto && { checksRewrittenProto: true }),
    ...(dialect.refusesConstructor && { refusesConstructor: true }),
  };
}
