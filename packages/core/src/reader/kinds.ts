import type { Body } from "../model/declarations.js";
import { unenforced, withTraits } from "../model/traits.js";
import type { Type } from "../model/types.js";
import { applyChecks, asInteger, hasSizeCheck } from "./checks.js";
import { fallbackOf } from "./constants.js";
import { type Reader, readPart } from "./context.js";
import { recordDialect } from "./dialects.js";
import { below, type Drafts, type Place } from "./drafts.js";
import { readEnum, readLiteral } from "./enums.js";
import { readIntersection } from "./intersections.js";
import { readObject, readRecord, readTuple } from "./objects.js";
import { readPipe } from "./pipes.js";
import { noteUnknownProperties } from "./properties.js";
import {
  classOf,
  type Def,
  type DefOf,
  defOf,
  hasTrait,
  isSchema,
  lazyInner,
  messageIn,
  type Schema,
} from "./schema.js";
import { readTemplate } from "./template.js";
import { readUnion } from "./unions.js";

/** The kinds that wait in a draft, because they can be shared without limit or lead back to themselves. */
const DEFERRED = new Set<Def["type"]>([
  "object",
  "enum",
  "union",
  "intersection",
  "array",
  "set",
  "tuple",
  "record",
  "map",
  "lazy",
]);

const SCALARS = new Set<Def["type"]>(["string", "number", "boolean", "bigint", "date"]);

export function isDeferred(schema: Schema): boolean {
  const def = defOf(schema);
  // An array of scalars can do neither, and reading it at once saves putting it in place later.
  if (def.type === "array" && isSchema(def.element)) return !SCALARS.has(defOf(def.element).type);
  return DEFERRED.has(def.type) || (def.type === "literal" && def.values.length > 1);
}

/** Reads a schema by its kind, whatever names it has. */
export function readBody(reader: Reader, schema: Schema, at: Place): Body {
  const def = defOf(schema);
  const read = noteUnknownProperties(readKind(reader, schema, at), def);
  if (isBody(read)) {
    const body = withTraits(read, applyChecks({ kind: "unknown" }, schema));
    return def.error ? { ...body, ...messageIn(def) } : body;
  }
  const worded = def.error && !("check" in def) ? { ...read, ...messageIn(def) } : read;
  const isSized = (worded.kind === "ref" || worded.kind === "nullable") && hasSizeCheck(schema);
  const sized = isSized ? inPlace(reader.drafts, worded) : worded;
  const type = asInteger(applyChecks(sized, schema), reader.safeIntegers);
  const coerces = "coerce" in def && def.coerce;
  return {
    kind: "alias",
    type: coerces ? unenforced(type, "coercion", "coercion from other types") : type,
  };
}

/** Takes an anonymous collection out of its draft, so that a wrapper's checks can be added to it. */
function inPlace(drafts: Drafts, type: Type): Type {
  if (type.kind === "nullable") return { ...type, inner: inPlace(drafts, type.inner) };
  const draft = type.kind === "ref" ? drafts.of(type) : undefined;
  const body = draft && !draft.binding && !draft.isBeingRead ? drafts.bodyOf(draft) : undefined;
  if (body?.kind !== "alias") return type;
  return withTraits(withTraits(inPlace(drafts, body.type), body), type);
}

const BODY_KINDS = new Set(["object", "enum", "union", "alias"]);

function isBody(read: Type | Body): read is Body {
  return BODY_KINDS.has(read.kind);
}

function readKind(reader: Reader, schema: Schema, at: Place): Type | Body {
  const def = defOf(schema);
  switch (def.type) {
    case "string":
    case "number":
    case "bigint":
    case "date":
      return { kind: def.type, checks: [] };
    case "boolean":
    case "null":
    case "never":
    case "unknown":
      return { kind: def.type };
    case "any":
      return { kind: "unknown", jsType: "any" };
    case "undefined":
    case "void":
    case "symbol":
    case "nan":
    case "function":
    case "file":
      return { kind: "never", jsType: def.type };
    case "template_literal":
      return readTemplate(schema, def);
    case "literal":
      return readLiteral(reader, schema, def, at);
    case "enum":
      return readEnum(schema, def);
    case "array":
      return { kind: "array", item: readPart(reader, def.element, below(at, "[]")), checks: [] };
    case "set":
      return { kind: "set", item: readPart(reader, def.valueType, below(at, "[]")), checks: [] };
    case "map": {
      const key = readPart(reader, def.keyType, below(at, "[key]"));
      const value = readPart(reader, def.valueType, below(at, "[]"));
      // The form is settled once the key has been read to its end.
      return { kind: "map", key, value, checks: [], form: "pairs" };
    }
    case "tuple":
      return readTuple(reader, schema, def, at);
    case "record":
      return readRecord(reader, schema, def, at);
    case "object":
      return readObject(reader, schema, def, at);
    case "union":
      return readUnion(reader, schema, def, at);
    case "intersection":
      return readIntersection(reader, schema, def, at);
    case "lazy":
      return isJsonValue(schema) ? readJsonValue(schema) : reader.type(lazyInner(schema), at);
    case "optional":
      return withTraits(
        reader.type(def.innerType, at),
        hasTrait(schema, "$ZodExactOptional") ? {} : { orUndefined: true },
      );
    case "default":
    case "prefault":
    case "nonoptional":
      return readDefined(reader, def.innerType, at);
    case "readonly":
      return withTraits(reader.type(def.innerType, at), { readonly: true });
    case "nullable":
      return nullable(reader.type(def.innerType, at));
    case "catch": {
      const inner = reader.type(def.innerType, at);
      const fallback = fallbackOf(def);
      const type = {
        kind: "catch",
        inner,
        ...(fallback.kind === "constant" && { value: fallback.json }),
      } as Type;
      // One without a value is settled with the defaults.
      return fallback.kind === "dynamic"
        ? unenforced(type, "dynamic-default", "a fallback that is not a constant")
        : type;
    }
    case "pipe":
      return readPipe(reader, def, at);
    case "transform":
      return unenforced<Type>(
        { kind: "unknown" },
        "transform",
        "a transform written in JavaScript",
      );
    case "success":
      return unenforced(reader.type(def.innerType, at), "transform", "the conversion to a boolean");
    case "promise":
      return unenforced(reader.type(def.innerType, at), "transform", "the wrapping in a promise");
    case "custom":
      return readCustom(schema);
    default: {
      const rule = `a schema of the kind "${(def as Def).type}", which is newer than this zodx`;
      return unenforced<Type>({ kind: "unknown" }, "custom-type", rule);
    }
  }
}

/** Reads the schema without its `undefined`, which a named optional type would bring along. */
function readDefined(reader: Reader, schema: Schema, at: Place): Type {
  const isOptional = isSchema(schema) && defOf(schema).type === "optional";
  const body = isOptional ? readBody(reader, schema, at) : undefined;
  const { orUndefined: _dropped, ...type } =
    body?.kind === "alias" ? body.type : reader.type(schema, at);
  return type;
}

function nullable(type: Type): Type {
  if (type.kind === "nullable" || type.kind === "unknown" || type.kind === "null") return type;
  const { orUndefined, ...inner } = type;
  return withTraits<Type>({ kind: "nullable", inner }, { orUndefined });
}

function readCustom(schema: Schema): Type {
  const Class = classOf(schema);
  switch (Class?.name) {
    case "Uint8Array":
      return { kind: "bytes" };
    case "Buffer":
      return { kind: "bytes", jsType: "Buffer" };
    case "Date":
      return { kind: "date", checks: [] };
    default: {
      const rule = Class
        ? `being an instance of ${Class.name}`
        : "a custom type written in JavaScript";
      return unenforced<Type>({ kind: "unknown" }, "custom-type", rule);
    }
  }
}

function readJsonValue(schema: Schema): Type {
  const type: Type = { kind: "unknown", jsType: "json" };
  const { options } = defOf(lazyInner(schema)) as DefOf<"union">;
  const record = options.find((option) => defOf(option).type === "record") as Schema;
  return recordDialect(record).refusesConstructor
    ? unenforced(type, "approximation", 'that no key is "constructor"')
    : type;
}

/** `z.json()` leaves no mark but its shape: a lazy union of the six JSON types, unchecked. */
function isJsonValue(schema: Schema): boolean {
  const plain = (inner: Schema): Def | undefined =>
    isSchema(inner) && !defOf(inner).checks?.length && !hasTrait(inner, "$ZodCheck")
      ? defOf(inner)
      : undefined;
  const union = plain(lazyInner(schema));
  if (union?.type !== "union" || union.options.length !== 6) return false;
  const kinds = union.options.map(plain).map((def) => {
    if (def?.type === "array") return def.element === schema && "array";
    if (def?.type !== "record") return def && !("coerce" in def) && def.type;
    return plain(def.keyType)?.type === "string" && def.valueType === schema && "record";
  });
  return kinds.sort().join() === "array,boolean,null,number,record,string";
}
