import type { Json, Lookup, NumberCheck, ObjectBody, Slot, StringCheck, Type } from "@x/core";
import { integerRange } from "@x/kit";
import type { Field, Message } from "../plan/types.js";
import { isObject } from "./open-json.js";

/** Says which member of a oneof a value belongs to. */
export type MemberChooser = (union: Message, json: Json) => Field | undefined;

interface Strictness {
  readonly withChecks: boolean;
  /** Keys that an object would drop count against it. */
  readonly whole: boolean;
}

/** A default need not pass the checks of its type, and a value need not have been through Zod. */
const ATTEMPTS: readonly Strictness[] = [
  { withChecks: true, whole: true },
  { withChecks: false, whole: true },
  { withChecks: true, whole: false },
];

/** Chooses the first member that accepts the value and, if there is one, has a place for all of it. */
export function memberChooser(lookup: Lookup): MemberChooser {
  const tests = ATTEMPTS.map((strictness) => fitTest(lookup, strictness));
  return ({ fields, tag }, json) => {
    const given = tag !== undefined && isObject(json) ? json[tag] : undefined;
    const tagged = fields.find(({ member }) => member?.tagValues?.some((each) => each === given));
    if (tagged) return tagged;
    for (const fits of tests) {
      const field = fields.find(({ member }) => member && fits(member.type, json));
      if (field) return field;
    }
    return undefined;
  };
}

type Fits = (type: Type, json: Json) => boolean;

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const BASE64 = /^[A-Za-z\d+/]*(?:[AQgw]==|[AEIMQUYcgkosw048]=)?$/;

function fitTest(lookup: Lookup, { withChecks, whole }: Strictness): Fits {
  // Without this, unions inside unions would look at a value once for each way down to it.
  const verdicts = new WeakMap<object, Map<Type, boolean>>();
  const fits: Fits = (type, json) => {
    if (type.kind !== "ref" || typeof json !== "object" || json === null) return test(type, json);
    const known = verdicts.get(json) ?? new Map<Type, boolean>();
    verdicts.set(json, known);
    if (!known.has(type)) known.set(type, test(type, json));
    return known.get(type) === true;
  };
  const passes = (
    checks: readonly (StringCheck | NumberCheck)[],
    value: string | number,
  ): boolean => !withChecks || checks.every((check) => passesCheck(check, value));

  const test: Fits = (type, json) => {
    const shape = lookup.resolve(type);
    switch (shape.kind) {
      case "string":
        return typeof json === "string" && passes(shape.checks, json);
      case "number":
        return typeof json === "number" && passes(shape.checks, json);
      case "integer":
        return Number.isSafeInteger(json) && passes(shape.checks, json as number);
      case "bigint": {
        if (typeof json !== "string" || !/^(0|-?[1-9]\d*)$/.test(json)) return false;
        const value = BigInt(json);
        const { min = value, max = value } = withChecks ? integerRange(shape) : {};
        return value >= min && value <= max;
      }
      case "date": {
        const isDate =
          typeof json === "string" && INSTANT.test(json) && new Date(json).toJSON() === json;
        return isDate && passes(shape.checks, Date.parse(json));
      }
      case "bytes":
        return typeof json === "string" && json.length % 4 === 0 && BASE64.test(json);
      case "boolean":
        return typeof json === "boolean";
      case "null":
        return json === null;
      case "literal":
        return json === shape.value;
      case "enum":
        return shape.values.some(({ value }) => value === json);
      case "nullable":
        return json === null || fits(shape.inner, json);
      case "catch":
        return fits(shape.inner, json);
      case "union":
        return shape.members.some((member) => fits(member.type, json));
      case "object":
        return fitsObject(shape, json, fits, whole);
      case "tuple":
        return fitsTuple(shape.items, shape.rest, json, fits);
      case "array":
      case "set":
        return (
          Array.isArray(json) &&
          passes(shape.checks, json.length) &&
          json.every((it) => fits(shape.item, it))
        );
      case "map":
      case "record": {
        const isPairs = shape.kind === "map" && shape.form === "pairs";
        const pairs = isObject(json) ? !isPairs && Object.entries(json) : isPairs && json;
        const isKey = (key: Json): boolean =>
          fits(shape.key, key) ||
          (!isPairs && String(Number(key)) === key && fits(shape.key, Number(key)));
        return (
          Array.isArray(pairs) &&
          (shape.kind === "record" || passes(shape.checks, pairs.length)) &&
          pairs.every(
            (it) =>
              Array.isArray(it) && it.length === 2 && isKey(it[0]) && fits(shape.value, it[1]),
          )
        );
      }
      default:
        return shape.kind === "unknown";
    }
  };
  return fits;
}

function mayBeAbsent(slot: Slot): boolean {
  return slot.optional || slot.default !== undefined;
}

function fitsObject(
  { fields, unknownKeys }: ObjectBody,
  json: Json,
  fits: Fits,
  whole: boolean,
): boolean {
  if (!isObject(json)) return false;
  const rest = typeof unknownKeys === "string" ? undefined : unknownKeys;
  return (
    fields.every((field) => mayBeAbsent(field) || Object.hasOwn(json, field.key)) &&
    Object.entries(json).every(([key, item]) => {
      const type = fields.find((field) => field.key === key)?.type ?? rest;
      return type ? fits(type, item) : !whole && unknownKeys === "strip";
    })
  );
}

function fitsTuple(
  items: readonly Slot[],
  rest: Type | undefined,
  json: Json,
  fits: Fits,
): boolean {
  return (
    Array.isArray(json) &&
    items.slice(json.length).every(mayBeAbsent) &&
    json.every((item, i) => {
      const type = items[i]?.type ?? rest;
      return type !== undefined && fits(type, item);
    })
  );
}

/** For a collection, `value` is its size. Checks that seldom tell members apart count as passed. */
function passesCheck(check: StringCheck | NumberCheck, value: string | number): boolean {
  const size = (): number => {
    if (typeof value !== "string") return value;
    return "unit" in check ? value.length : [...value].length;
  };
  switch (check.kind) {
    case "minSize":
      return size() >= check.value;
    case "maxSize":
      return size() <= check.value;
    case "min":
      return check.inclusive ? size() >= check.value : size() > check.value;
    case "max":
      return check.inclusive ? size() <= check.value : size() < check.value;
    case "multipleOf":
      return check.tolerance !== 0 || Number.isInteger(value);
    case "pattern":
      return new RegExp(check.pattern.source, check.pattern.flags).test(String(value));
    case "startsWith":
    case "endsWith":
    case "includes":
      return String(value)[check.kind](check.value);
    case "url":
      return isUrl(String(value));
    default:
      return true;
  }
}

/** Once it is optimised, Node 20's `URL.canParse` rejects hosts with Latin-1 letters. */
function isUrl(text: string): boolean {
  try {
    return new URL(text).href !== "";
  } catch {
    return false;
  }
}
