import type { Lookup, MapType, RecordType, Slot, TupleType, Type } from "@x/core";
import { bigintSchema, describeBigint } from "./bigints.js";
import { BYTES, dateRules, dateSchema } from "./encoded.js";
import { describeNumber } from "./numbers.js";
import { numericKeys, PROTO, requiredKeys } from "./records.js";
import { referTo } from "./references.js";
import { allOf, anyOf, extend, NOTHING, type Project, type Schema, type Scope } from "./schema.js";
import { describeSize } from "./sizes.js";
import { describeString } from "./strings.js";

/** The rules of the type itself that `typeSchema` leaves out. */
export function lostRules(type: Type, { settings, lookup }: Project): readonly string[] {
  switch (type.kind) {
    case "string":
      return describeString(type, settings).rules;
    case "number":
    case "integer":
      return describeNumber(type).rules;
    case "bigint":
      return describeBigint(type).rules;
    case "date":
      return dateRules(type);
    case "set":
    case "map":
      return describeSize(type, lookup).rules;
    case "record":
      return numericKeys(type, lookup)?.rules ?? [];
    default:
      return [];
  }
}

export function typeSchema(type: Type, scope: Scope): Schema {
  switch (type.kind) {
    case "string":
      return describeString(type, scope.settings).schema;
    case "number":
    case "integer":
      return describeNumber(type).schema;
    case "bigint":
      return describeBigint(type).schema;
    case "date":
      return dateSchema(scope);
    case "bytes":
      return BYTES;
    case "boolean":
    case "null":
      return { type: type.kind };
    case "unknown":
      return {};
    case "never":
      return NOTHING;
    case "literal":
      return type.bigint
        ? bigintSchema({ min: BigInt(type.value), max: BigInt(type.value) })
        : { type: typeof type.value, const: type.value };
    case "array":
    case "set": {
      const items = typeSchema(type.item, scope);
      return { type: "array", items, ...describeSize(type, scope.lookup).schema };
    }
    case "tuple":
      return tupleSchema(type, scope);
    case "record":
      return recordSchema(type, scope);
    case "map":
      return { ...mapSchema(type, scope), ...describeSize(type, scope.lookup).schema };
    case "nullable":
      return orNull(typeSchema(type.inner, scope));
    case "catch":
      return orAnything(typeSchema(type.inner, scope));
    case "ref":
      return referTo(type, scope);
    case "parameter":
      throw new Error(`The parameter ${type.name} stands outside a generic type.`);
  }
}

export function isRequired(slot: Slot): boolean {
  return !slot.optional && slot.default === undefined;
}

export function slotSchema(slot: Slot, scope: Scope): Schema {
  return extend(typeSchema(slot.type, scope), { default: slot.default }, scope);
}

/** Accepts every value, and still tells editors and readers which are meant. */
export function orAnything(schema: Schema): Schema {
  return { anyOf: [schema, {}] };
}

function orNull(schema: Schema): Schema {
  const judgesNull = ["const", "anyOf", "allOf", "not"].some((keyword) => keyword in schema);
  return typeof schema.type === "string" && schema.type !== "null" && !judgesNull
    ? { ...schema, type: [schema.type, "null"] }
    : { anyOf: [schema, { type: "null" }] };
}

function tupleSchema({ items, rest }: TupleType, scope: Scope): Schema {
  const [fixed, others] =
    scope.settings.draft === "07" && items.length > 0
      ? ["items", "additionalItems"]
      : ["prefixItems", "items"];
  return {
    type: "array",
    ...(items.length > 0 && { [fixed]: items.map((item) => slotSchema(item, scope)) }),
    [others]: rest ? typeSchema(rest, scope) : false,
    minItems: items.filter(isRequired).length || undefined,
  };
}

/** The keywords for the keys that an object's `properties` do not name. */
export function otherKeys(value: Type, scope: Scope, checksProto = false): Schema {
  if (value.kind === "unknown") return { additionalProperties: true };
  return {
    additionalProperties: typeSchema(value, scope),
    patternProperties: checksProto ? undefined : { [PROTO.pattern]: true },
  };
}

function recordSchema(type: RecordType, scope: Scope): Schema {
  const required = requiredKeys(type, scope.lookup);
  if (required) {
    const additionalProperties = typeSchema(type.value, scope);
    return { type: "object", propertyNames: { enum: required }, additionalProperties, required };
  }
  const key = keySchema(type.key, scope);
  const names = numericKeys(type, scope.lookup)?.names ?? (key && [key]);
  const rules = [
    ...(names ? [anyOf(type.checksProto ? names : [...names, { const: PROTO.key }])] : []),
    ...(type.refusesConstructor ? [{ not: { const: "constructor" } }] : []),
  ];
  return {
    type: "object",
    propertyNames: rules.length > 0 ? allOf(rules) : undefined,
    ...otherKeys(type.value, scope, type.checksProto),
    ...rewrittenProto(type, scope.lookup),
  };
}

/** Zod passes over the value of each key that it rewrites to `__proto__`. */
function rewrittenProto({ key, value, checksRewrittenProto }: RecordType, lookup: Lookup): Schema {
  const shape = lookup.resolve(key);
  if (shape.kind !== "string" || value.kind === "unknown" || checksRewrittenProto) return {};
  const kinds = shape.checks.map(({ kind }) => kind);
  const casing = kinds.findLast((kind) => kind === "toLowerCase" || kind === "toUpperCase");
  const space = kinds.includes("trim") ? "\\s*" : "";
  if (casing === "toUpperCase" || !(casing || space)) return {};
  const name = casing ? "[Pp][Rr][Oo][Tt][Oo]" : "proto";
  return { patternProperties: { [`^${space}__${name}__${space}$`]: true } };
}

function mapSchema({ key, value, form }: MapType, scope: Scope): Schema {
  if (form === "object") {
    const additionalProperties = typeSchema(value, scope);
    return { type: "object", propertyNames: keySchema(key, scope), additionalProperties };
  }
  const items = [key, value].map((type) => ({ type, optional: false }));
  return { type: "array", items: tupleSchema({ kind: "tuple", items }, scope) };
}

function keySchema(key: Type, scope: Scope): Schema | undefined {
  return key.kind === "string" && key.checks.length === 0 ? undefined : typeSchema(key, scope);
}
