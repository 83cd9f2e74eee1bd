import type { Adapter, Class, Def, DefOf, Parser, Schema } from "./definition.js";
import { zod3 } from "./zod3.js";
import { zod4 } from "./zod4.js";

export function adapterOf(schema: Schema | undefined): Adapter {
  const { _zod, _def } = (schema ?? {}) as { _zod?: { def?: Def }; _def?: { typeName?: string } };
  if (_zod?.def) return zod4;
  if (_def?.typeName) return zod3;
  throw new TypeError(
    schema === undefined
      ? "Expected a Zod schema, found undefined. A circular import is the usual cause."
      : "Expected a Zod schema. Other values have no JSON form.",
  );
}

export function defOf(schema: Schema): Def {
  return adapterOf(schema).defOf(schema);
}

export function lazyInner(schema: Schema): Schema {
  return adapterOf(schema).lazyInner(schema);
}

export function classOf(schema: Schema): Class | undefined {
  return adapterOf(schema).classOf(schema);
}

export function valuesOf(schema: Schema): ReadonlySet<unknown> | undefined {
  return adapterOf(schema).valuesOf(schema);
}

export function tagsOf(member: Schema, discriminator: string): ReadonlySet<unknown> | undefined {
  return adapterOf(member).tagsOf(member, discriminator);
}

export function accepts(schema: Schema, value: unknown): boolean {
  return adapterOf(schema).accepts(schema, value);
}

export function withParts(schema: Schema, parts: object): Schema {
  return adapterOf(schema).withParts(schema, parts);
}

export function withParser(schema: Schema, parser: Parser): Schema {
  return adapterOf(schema).withParser(schema, parser);
}

/** The side of a pipe that describes the JSON: the first, unless it says nothing about it. */
export function jsonSide(def: DefOf<"pipe">): "in" | "out" {
  return isOpen(def.in) && !def.reverseTransform ? "out" : "in";
}

function isOpen(schema: Schema): boolean {
  const def = defOf(schema);
  if ("innerType" in def) return !["nullable", "catch"].includes(def.type) && isOpen(def.innerType);
  return ["transform", "unknown", "any"].includes(def.type);
}

/** Whether a map with this key travels as a JSON object. */
export function isTextKey(schema: Schema): boolean {
  const def = defOf(schema);
  switch (def.type) {
    case "string":
    case "template_literal":
      return true;
    case "enum":
    case "literal": {
      const values = [...(valuesOf(schema) ?? [])].filter((value) => value !== undefined);
      return values.length > 0 && values.every((value) => typeof value === "string");
    }
    case "union":
      return def.options.every(isTextKey);
    case "intersection":
      return isTextKey(def.left) || isTextKey(def.right);
    case "lazy":
      return isTextKey(lazyInner(schema));
    case "pipe":
      return isTextKey(def[jsonSide(def)]);
    case "nullable":
    case "catch":
      return false;
    default:
      return "innerType" in def && isTextKey(def.innerType);
  }
}
