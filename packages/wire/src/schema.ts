import type * as zod from "zod/v4/core";

export type Schema = zod.$ZodType;
type Def = zod.$ZodTypes["_zod"]["def"];
export type DefOf<Kind extends Def["type"]> = Extract<Def, { type: Kind }>;

export function defOf(schema: Schema): Def {
  const def = (schema as Partial<Schema> | undefined)?._zod?.def;
  if (def) return def as Def;
  throw new TypeError(
    schema === undefined
      ? "Expected a Zod 4 schema, found undefined. A circular import is the usual cause."
      : "Expected a Zod 4 schema. Zod 3 schemas and other values have no JSON form.",
  );
}

export function lazyInner(schema: Schema): Schema {
  return (schema as zod.$ZodLazy)._zod.innerType;
}

interface Class {
  readonly name: string;
  from?(bytes: Uint8Array): Uint8Array;
}

/** The class of a `z.instanceof`. */
export function classOf(schema: Schema): Class | undefined {
  for (let each: Schema | undefined = schema; each; each = each._zod.parent) {
    const found = each._zod.bag.Class as Class | undefined;
    if (found) return found;
  }
  return undefined;
}

/** The side of a pipe that describes the JSON: the first, unless it says nothing about it. */
export function jsonSide(def: DefOf<"pipe">): "in" | "out" {
  const isOpen = ["transform", "unknown", "any"].includes(defOf(def.in).type);
  return isOpen && !def.reverseTransform ? "out" : "in";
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
      const values = [...(schema._zod.values ?? [])].filter((value) => value !== undefined);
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
