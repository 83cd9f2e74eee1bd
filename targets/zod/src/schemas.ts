import type { Annotations, Lookup, NeverType, Slot, Traits, TupleType, Type } from "@x/core";
import { bodySchema } from "./bodies.js";
import { metaOf } from "./meta.js";
import { dateSchema, numberSchema, sizeCalls, stringSchema } from "./scalars.js";
import type { Scope } from "./scope.js";
import {
  callArguments,
  capitalize,
  type Expression,
  list,
  quote,
  scalar,
  wrapped,
} from "./syntax.js";
import { valueType } from "./value-types.js";
import { supplied } from "./values.js";

export function typeSchema(type: Type, scope: Scope, owner: Annotations = {}): Expression {
  return withTraits(annotatedSchema(type, scope, owner), type);
}

export function withTraits(schema: Expression, { readonly, orUndefined }: Traits): Expression {
  const frozen = readonly ? wrapped(schema, "readonly") : schema;
  return orUndefined ? wrapped(frozen, "optional") : frozen;
}

/** A field or tuple item, where the slot and not the type says whether it may be absent. */
export function slotSchema(slot: Slot, scope: Scope, owner: Annotations = {}): Expression {
  const { lookup } = scope.plan;
  const { orUndefined: _ofTheSlot, ...type } = slot.type;
  const schema = typeSchema(type, scope, owner);
  if (slot.default !== undefined) {
    return wrapped(schema, "default", supplied(type, slot.default, scope));
  }
  if (slot.optional) return wrapped(schema, "optional");
  return allowsAbsence(type, lookup) ? wrapped(schema, "nonoptional") : schema;
}

function allowsAbsence(type: Type, lookup: Lookup, seen = new Set<string>()): boolean {
  const shape = lookup.resolve(type);
  if (shape.orUndefined || shape.kind === "catch") return true;
  if (shape.kind === "nullable") return allowsAbsence(shape.inner, lookup, seen);
  if (shape.kind !== "union" || seen.has(shape.path)) return false;
  seen.add(shape.path);
  return shape.members.some((member) => allowsAbsence(member.type, lookup, seen));
}

/** The owner's code goes inside `.nullable()`, so that it never sees a null. */
function annotatedSchema(type: Type, scope: Scope, owner: Annotations): Expression {
  if (type.kind === "nullable") return wrapped(typeSchema(type.inner, scope, owner), "nullable");
  return withMeta(owner, scope, type, () => bareSchema(type, scope));
}

/** Applies `meta.zod`. `type` is the best guess at what code without a stated type gives. */
export function withMeta(
  owner: Annotations,
  scope: Scope,
  type: Type,
  own: () => Expression,
): Expression {
  const { code, chain = "", wrap, type: stated } = metaOf(owner);
  const given = (): string => stated ?? valueType(type, { scope, name: "output" });
  const schema = code === undefined ? own() : { code, type: `z.ZodType<${given()}, ${given()}>` };
  const described =
    scope.settings.describe && owner.description ? `.describe(${quote(owner.description)})` : "";
  const chained = schema.code + chain + described;
  return { code: wrap ? `${wrap}(${chained})` : chained, type: schema.type };
}

function bareSchema(type: Exclude<Type, { kind: "nullable" }>, scope: Scope): Expression {
  const { lookup } = scope.plan;
  const make = (name: string, className: string, ...inner: Type[]): Expression => {
    const parts = inner.map((each) => typeSchema(each, scope));
    const hasChecks = "checks" in type && type.checks.length > 0;
    const codes = parts.map(({ code }) => code);
    const types = parts.length > 0 ? `<${parts.map((part) => part.type).join(", ")}>` : "";
    return {
      code: `${hasChecks ? `z.${name}` : scope.maker(name)}${callArguments(codes, type.message)}`,
      type: `z.${className}${types}`,
    };
  };
  const checked = ({ code, ...rest }: Expression, calls: string): Expression => ({
    ...rest,
    code: code + calls,
  });
  switch (type.kind) {
    case "string":
      return stringSchema(type);
    case "number":
    case "integer":
    case "bigint":
      return numberSchema(type);
    case "date":
      return dateSchema(type);
    case "bytes": {
      const name = type.jsType ?? "Uint8Array";
      const error = type.message === undefined ? [] : [`error: ${quote(type.message)}`];
      const code = `z.instanceof${callArguments([name], undefined, error)}`;
      return { code, type: `z.ZodType<${scope.global(name)}, ${scope.global(name)}>` };
    }
    case "boolean":
    case "null":
      return make(type.kind, `Zod${capitalize(type.kind)}`);
    case "unknown":
      if (type.jsType === "json") return { code: "z.json()", type: "z.ZodJSONSchema" };
      if (type.jsType === "any") return { code: "z.any()", type: "z.ZodAny" };
      return { code: "z.unknown()", type: "z.ZodUnknown" };
    case "never":
      return neverSchema(type);
    case "literal": {
      const value = type.bigint ? `${type.value}n` : scalar(type.value);
      const code = `z.literal${callArguments([value], type.message)}`;
      return { code, type: `z.ZodLiteral<${value}>` };
    }
    case "array":
      return checked(make("array", "ZodArray", type.item), sizeCalls(type.checks, "length"));
    case "set":
      return checked(make("set", "ZodSet", type.item), sizeCalls(type.checks, "size"));
    case "map":
      return checked(make("map", "ZodMap", type.key, type.value), sizeCalls(type.checks, "size"));
    case "tuple":
      return tupleSchema(type, scope);
    case "record": {
      const { kind } = lookup.resolve(type.key);
      if (type.exhaustive || (kind !== "enum" && kind !== "literal")) {
        return make("record", "ZodRecord", type.key, type.value);
      }
      const [key, value] = [typeSchema(type.key, scope), typeSchema(type.value, scope)];
      return {
        code: `z.partialRecord${callArguments([key.code, value.code], type.message)}`,
        type: `z.ZodRecord<${key.type} & z.core.$partial, ${value.type}>`,
      };
    }
    case "catch":
      return wrapped(typeSchema(type.inner, scope), "catch", supplied(type, type.value, scope));
    case "ref": {
      const declaration = lookup.declaration(type);
      const exported = scope.plan.exported(declaration);
      if (!exported) return scope.inline(declaration, () => bodySchema(declaration, scope));
      return { code: scope.constant(exported), type: scope.typeOfConstant(declaration) };
    }
    case "parameter":
      throw new Error(`The type parameter ${type.name} stands outside a generic declaration.`);
  }
}

function neverSchema({ jsType, message }: NeverType): Expression {
  const name = jsType ?? "never";
  return {
    code: `z.${name}${callArguments([], name === "function" ? undefined : message)}`,
    type: name === "nan" ? "z.ZodNaN" : `z.Zod${capitalize(name)}`,
  };
}

function tupleSchema({ items, rest, message }: TupleType, scope: Scope): Expression {
  const parts = items.map((item) => slotSchema(item, scope));
  const more = rest && typeSchema(rest, scope);
  const [codes, types] = [parts.map(({ code }) => code), parts.map(({ type }) => type)];
  // The types of z.tuple() have no rest without an item before it.
  const [restArgument, restCall] =
    more && codes.length > 0 ? [[more.code], ""] : [[], more ? `.rest(${more.code})` : ""];
  return {
    code: `z.tuple${callArguments([list("[", codes, "]"), ...restArgument], message)}${restCall}`,
    type: `z.ZodTuple<${list("[", types, "]")}, ${more?.type ?? "null"}>`,
  };
}
