import type { Body, ObjectBody } from "./declarations.js";
import type { Resolved } from "./lookup.js";
import type { Json, JsonObject, Type } from "./types.js";

type Resolve = (type: Type) => Resolved<Body>;
type Fit = (type: Type | undefined, part: Json) => Json | undefined;

const UTC_DATE = /^\d{4}-\d\d-\d\dT[\d:.]{12}Z$/;

function isJsonObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * `value` in the JSON form of `type`, or `undefined` if it has another shape. Checks are not
 * applied, so this tells which member of a union a default belongs to.
 */
export function fitValue(type: Type, value: Json, resolve: Resolve): Json | undefined {
  return fitShape(resolve(type), value, (inner, part) => inner && fitValue(inner, part, resolve));
}

/** Whether a decoder may read `value` as another: `1` where a bigint is tried first, or a key `"01"`. */
export function isRespelt(type: Type, value: Json, resolve: Resolve): boolean {
  let found = false;
  const fit: Fit = (inner, part) => {
    const shape = inner && resolve(inner);
    found ||= shape !== undefined && respells(shape, part, resolve);
    return shape && fitShape(shape, part, fit);
  };
  fit(type, value);
  return found;
}

function respells(shape: Resolved<Body>, value: Json, resolve: Resolve): boolean {
  const text = typeof value === "string" ? value : "";
  switch (shape.kind) {
    case "bigint":
      return Number.isSafeInteger(value) || /^(-0|0\d)\d*$/.test(text);
    case "date":
      return /^\d{4}-\d\d-\d\dt.*(z|[+-]\d\d:\d\d)$/i.test(text) && !UTC_DATE.test(text);
    case "set":
      return Array.isArray(value) && new Set(value).size < value.length;
    case "record":
      return (
        isJsonObject(value) &&
        ["number", "integer"].includes(resolve(shape.key).kind) &&
        Object.keys(value).some((key) => String(Number(key)) !== key)
      );
    default:
      return false;
  }
}

function fitShape(shape: Resolved<Body>, value: Json, fit: Fit): Json | undefined {
  const when = (fits: boolean): Json | undefined => (fits ? value : undefined);
  // What a transform returns is not a value of its input type, however alike they look.
  if (shape.unenforced?.some(({ code }) => code === "transform")) return undefined;
  switch (shape.kind) {
    case "string":
    case "number":
    case "boolean":
      return when(typeof value === shape.kind);
    case "integer":
      return when(Number.isSafeInteger(value));
    case "bigint":
      return when(typeof value === "string" && /^-?\d+$/.test(value));
    case "date":
      return when(typeof value === "string" && UTC_DATE.test(value));
    case "bytes":
      return when(typeof value === "string" && /^[A-Za-z\d+/]*={0,2}$/.test(value));
    case "null":
      return when(value === null);
    case "unknown":
      return value;
    case "never":
    case "parameter":
      return undefined;
    case "literal":
      return when(value === shape.value);
    case "enum":
      return when(shape.values.some((each) => each.value === value));
    case "nullable":
      return value === null ? null : fit(shape.inner, value);
    case "catch":
      return fit(shape.inner, value);
    case "union":
      for (const member of shape.members) {
        const fitted = fit(member.type, value);
        if (fitted !== undefined) return fitted;
      }
      return undefined;
    case "array":
    case "set":
      return fitItems(value, (item) => fit(shape.item, item));
    case "tuple": {
      const omitted = Array.isArray(value) ? shape.items.slice(value.length) : [];
      if (omitted.some((item) => !item.optional || item.default !== undefined)) return undefined;
      return fitItems(value, (item, i) => fit(shape.items[i]?.type ?? shape.rest, item));
    }
    case "record":
      return fitEntries(value, (key, item) =>
        (fit(shape.key, key) ?? fit(shape.key, Number(key))) === undefined
          ? undefined
          : fit(shape.value, item),
      );
    case "map": {
      const slots = [shape.key, shape.value];
      const pairs = fitItems(isJsonObject(value) ? Object.entries(value) : value, (pair) =>
        fitItems(pair, (part, i) => fit(slots[i], part)),
      );
      return pairs && shape.form === "object" ? Object.fromEntries(pairs as Json[][]) : pairs;
    }
    case "object":
      return fitObject(shape, value, fit);
  }
}

function fitObject({ fields, unknownKeys }: ObjectBody, value: Json, fit: Fit): Json | undefined {
  if (!isJsonObject(value)) return undefined;
  if (fields.some((field) => !field.optional && !Object.hasOwn(value, field.key))) return undefined;
  const rest = typeof unknownKeys === "string" ? undefined : unknownKeys;
  return fitEntries(value, (key, item) =>
    fit(fields.find((field) => field.key === key)?.type ?? rest, item),
  );
}

function fitItems(
  value: Json,
  fit: (item: Json, index: number) => Json | undefined,
): Json[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const items = value.map(fit);
  return items.includes(undefined) ? undefined : (items as Json[]);
}

function fitEntries(
  value: Json,
  fit: (key: string, item: Json) => Json | undefined,
): JsonObject | undefined {
  if (!isJsonObject(value)) return undefined;
  const entries = Object.entries(value).map(([key, item]) => [key, fit(key, item)]);
  return entries.some(([, item]) => item === undefined) ? undefined : Object.fromEntries(entries);
}
