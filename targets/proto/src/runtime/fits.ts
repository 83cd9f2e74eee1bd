import type {
  ArrayType,
  Json,
  Lookup,
  MapType,
  Member,
  ObjectBody,
  RecordType,
  Slot,
  TupleType,
  Type,
  UnionBody,
} from "@x/core";
import { checkString, passesBigint, passesNumber, passesSize } from "./checks.js";
import { isObject } from "./open-json.js";

/**
 * What is asked of a type and a value in its JSON form:
 * - `accepts`: Zod's verdict, as far as the model has it.
 * - `holds`: the value has the type's shape, and no object would drop a key of it.
 * - `keeps`: both.
 * - `strips`: as `keeps`, but objects may drop keys.
 */
export type Question = "accepts" | "holds" | "keeps" | "strips";

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const BASE64 = /^[A-Za-z\d+/]*(?:[AQgw]==|[AEIMQUYcgkosw048]=)?$/;
const BIGINT = /^(0|-?[1-9]\d{0,9999})$/;

/** The member that the tag of a value selects, if the union has a tag. */
export function taggedMember(union: UnionBody, json: Json): Member | undefined {
  const key = union.tag ?? union.fallbackTag;
  if (key === undefined || !isObject(json)) return undefined;
  return union.members.find(({ tagValues, whenTagAbsent }) =>
    Object.hasOwn(json, key) ? tagValues?.some((each) => each === json[key]) : whenTagAbsent,
  );
}

/** Tests the parts of one value against the model. */
export class Fits {
  // Without this, unions inside unions would look at a value once for each way down to it.
  readonly #answers = new WeakMap<object, Map<Type, Partial<Record<Question, boolean>>>>();

  constructor(readonly lookup: Lookup) {}

  test(question: Question, type: Type, json: Json): boolean {
    if (type.kind !== "ref" || typeof json !== "object" || json === null) {
      return this.#test(question, type, json);
    }
    const byType = this.#answers.get(json) ?? new Map();
    const answers = byType.get(type) ?? {};
    this.#answers.set(json, byType.set(type, answers));
    answers[question] ??= this.#test(question, type, json);
    return answers[question];
  }

  #test(question: Question, type: Type, json: Json): boolean {
    const shape = this.lookup.resolve(type);
    const skipsChecks = question === "holds";
    switch (shape.kind) {
      case "string":
        if (typeof json !== "string") return false;
        return skipsChecks || checkString(shape.checks, json) !== undefined;
      case "number":
      case "integer":
        if (typeof json !== "number") return false;
        if (shape.kind === "integer" && !Number.isSafeInteger(json)) return false;
        return skipsChecks || passesNumber(shape.checks, json);
      case "bigint": {
        // A number is read as a bigint too, but would come back as a string.
        const isNumber = question === "accepts" && Number.isSafeInteger(json);
        if (!isNumber && !(typeof json === "string" && BIGINT.test(json))) return false;
        return skipsChecks || passesBigint(shape.checks, BigInt(json as string | number));
      }
      case "date":
        if (typeof json !== "string" || !INSTANT.test(json)) return false;
        if (new Date(json).toJSON() !== json) return false;
        return skipsChecks || passesNumber(shape.checks, Date.parse(json));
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
        return json === null || this.test(question, shape.inner, json);
      case "catch":
        return this.#caught(question, shape.inner, json);
      case "union":
        return this.#union(question, shape, json);
      case "object":
        return this.#object(question, shape, json);
      case "tuple":
        return this.#tuple(question, shape, json);
      case "array":
      case "set":
        return this.#list(question, shape, json);
      case "map":
      case "record":
        return this.#dictionary(question, shape, json);
      default:
        return shape.kind === "unknown";
    }
  }

  /** Zod rejects nothing here, but the field must still be able to carry the value. */
  #caught(question: Question, type: Type, json: Json): boolean {
    if (question === "accepts" || this.test("holds", type, json)) return true;
    return question === "strips" && this.test(question, type, json);
  }

  #union(question: Question, union: UnionBody, json: Json): boolean {
    const tagged = taggedMember(union, json);
    if (tagged) return this.test(question, tagged.type, json);
    if (union.exclusive && question !== "holds") {
      const matches = union.members.filter(({ type }) => this.test("accepts", type, json));
      if (matches.length > 1) return false;
    }
    return union.members.some(({ type }) => this.test(question, type, json));
  }

  #object(question: Question, { fields, unknownKeys }: ObjectBody, json: Json): boolean {
    if (!isObject(json)) return false;
    const mayStrip = unknownKeys === "strip" && (question === "accepts" || question === "strips");
    return (
      fields.every((field) => mayBeAbsent(field) || Object.hasOwn(json, field.key)) &&
      Object.entries(json).every(([key, item]) => {
        const field = fields.find((each) => each.key === key);
        if (field?.dropInvalid) return this.#caught(question, field.type, item);
        if (field) return this.test(question, field.type, item);
        return typeof unknownKeys === "string" ? mayStrip : this.test(question, unknownKeys, item);
      })
    );
  }

  #tuple(question: Question, { items, rest }: TupleType, json: Json): boolean {
    return (
      Array.isArray(json) &&
      items.slice(json.length).every(mayBeAbsent) &&
      json.every((item, i) => {
        const type = items[i]?.type ?? rest;
        return type !== undefined && this.test(question, type, item);
      })
    );
  }

  #list(question: Question, { kind, item, checks }: ArrayType, json: Json): boolean {
    if (!Array.isArray(json) || !json.every((it) => this.test(question, item, it))) return false;
    if (question === "holds" || checks.length === 0) return true;
    return passesSize(checks, kind === "set" ? this.#countDistinct(item, json) : json.length);
  }

  #dictionary(question: Question, shape: RecordType | MapType, json: Json): boolean {
    const isPairs = shape.kind === "map" && shape.form === "pairs";
    const pairs = isObject(json) ? !isPairs && Object.entries(json) : isPairs && json;
    const isKey = (key: Json): boolean =>
      this.test(question, shape.key, key) ||
      (shape.kind === "record" &&
        /^-?\d+(\.\d+)?$/.test(key as string) &&
        this.test(question, shape.key, Number(key)));
    const isEntry = (it: Json): boolean =>
      Array.isArray(it) &&
      it.length === 2 &&
      isKey(it[0]) &&
      this.test(question, shape.value, it[1]);
    if (!Array.isArray(pairs) || !pairs.every(isEntry)) return false;
    if (question === "holds") return true;
    const keys = pairs.map(([key]) => key);
    if (shape.kind === "map") return passesSize(shape.checks, this.#countDistinct(shape.key, keys));
    if (shape.refusesConstructor && keys.includes("constructor")) return false;
    const listed = this.lookup.resolve(shape.key);
    if (!shape.exhaustive || listed.kind !== "enum") return true;
    return listed.values.every(({ value }) => keys.includes(String(value)));
  }

  /** Equal scalars merge once they are rewritten. Dates and bytes are objects, and never do. */
  #countDistinct(type: Type, items: readonly Json[]): number {
    const shape = this.lookup.resolve(type);
    if (shape.kind === "date" || shape.kind === "bytes") return items.length;
    if (shape.kind !== "string") return new Set(items).size;
    return new Set(items.map((item) => checkString(shape.checks, item as string))).size;
  }
}

function mayBeAbsent(slot: Slot): boolean {
  return slot.optional || slot.default !== undefined;
}
