import type { Body, Field, ObjectBody } from "../model/declarations.js";
import { unenforced } from "../model/traits.js";
import type { Slot, Type } from "../model/types.js";
import { keyStep } from "../model/visit.js";
import { type Reader, readPart } from "./context.js";
import { below, type Place } from "./drafts.js";
import { type Presence, presenceInRecord, presenceInTuple, presenceOf } from "./presence.js";
import { checksOf, type DefOf, defOf, isSchema, type Schema } from "./schema.js";

export function readObject(reader: Reader, def: DefOf<"object">, at: Place): ObjectBody {
  const { shape } = def;
  const fields = Object.keys(shape)
    // Zod neither reads nor writes this key.
    .filter((key) => key !== "__proto__")
    .map((key) => readField(reader, key, shape[key] as Schema, presenceOf, at));
  if (!def.catchall) return { kind: "object", fields, unknownKeys: "strip" };
  const rest = readPart(reader, def.catchall, below(at, "[]"));
  return {
    kind: "object",
    fields,
    unknownKeys: defOf(def.catchall).type === "never" ? "reject" : rest,
  };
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

export function readTuple(reader: Reader, def: DefOf<"tuple">, at: Place): Type {
  const presences = presenceInTuple(def);
  const slots = def.items.map((schema, i) =>
    slotOf(readPart(reader, schema, below(at, `[${i}]`)), presences[i] as Presence),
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

export function readRecord(reader: Reader, def: DefOf<"record">, at: Place): Type | Body {
  const { mode, partial } = def as { mode?: string; partial?: boolean };
  const key = readPart(reader, def.keyType, below(at, "[key]"));
  const listed = isSchema(def.keyType) ? def.keyType._zod.values : undefined;
  const isLoose = mode === "loose";

  if (listed) {
    const missing: Presence = partial
      ? { optionalOutput: true, supplied: { kind: "undefined" } }
      : presenceInRecord(def.valueType);
    const keys = [...listed]
      .filter((each) => typeof each === "string" || typeof each === "number")
      .map(String);
    // A dictionary's numeric keys are plain decimals.
    const hasExponent = [...listed].some((each) => typeof each === "number" && /e/.test(`${each}`));
    const isDictionary =
      !isLoose &&
      !keys.includes("__proto__") &&
      (partial || (!missing.supplied && !hasExponent && reader.drafts.peek(key).kind === "enum"));
    if (!isDictionary) {
      // Each key has its own presence, or other keys have another type: that is an object.
      const fields = [...new Set(keys)]
        .filter((each) => each !== "__proto__")
        .map((each) => readField(reader, each, def.valueType, () => missing, at));
      return { kind: "object", fields, unknownKeys: isLoose ? { kind: "unknown" } : "reject" };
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
    return unenforced(
      open,
      "approximation",
      "the value type for the matching keys of a loose record",
    );
  }
  const value = readPart(reader, def.valueType, below(at, "[]"));
  return { kind: "record", key, value, ...(listed && !partial && { exhaustive: true }) };
}
