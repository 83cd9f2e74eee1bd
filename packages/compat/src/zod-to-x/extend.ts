import { createGenericType as createParameter } from "@x/core";
import type {} from "zod/v3";
import type {} from "zod/v4";
import { definitionOf, isSchema, kindOf, ORIGINAL, type Schema } from "./walk.js";

/** A `z.enum` or a `z.nativeEnum`. */
type Enum = Schema & { readonly enum: object };

interface Zod2x {
  /** A copy of the schema with this type name. */
  zod2x(name: string): this;
  /** A copy of a literal, linked to the enum that its value belongs to. */
  zod2x(parent: Enum): this;
}

// "zod" is one of the other two modules, and an interface that is augmented through two modules
// splits into two that do not match. So each module gets other interfaces. The compiler passes over
// a module that the project's Zod lacks.
declare module "zod" {
  interface ZodType extends Zod2x {}
}
declare module "zod/v4" {
  interface _ZodType extends Zod2x {}
}
declare module "zod/v3" {
  interface ZodEnum<T> extends Zod2x {}
  interface ZodNativeEnum<T> extends Zod2x {}
  interface ZodObject<T> extends Zod2x {}
  interface ZodUnion<T> extends Zod2x {}
  interface ZodDiscriminatedUnion<Discriminator, Options> extends Zod2x {}
  interface ZodIntersection<T, U> extends Zod2x {}
  interface ZodLiteral<T> extends Zod2x {}
}

/** ZodType serves every schema that is made later, and the others also those made before. */
const EXTENDED = [
  "Type",
  "Enum",
  "Object",
  "Union",
  "DiscriminatedUnion",
  "Intersection",
  "Literal",
];

let extended: { unknown(): never } | undefined;

/** Adds the method `zod2x` to the schemas of `z`. Calling it again does no harm. */
export function extendZod(z: object): void {
  if (!(z && "ZodType" in z)) {
    throw new TypeError('extendZod needs the z of Zod 3 or 4: import { z } from "zod".');
  }
  for (const kind of EXTENDED) Reflect.get(z, `Zod${kind}`).prototype.zod2x = zod2x;
  extended = z as object as typeof extended;
}

/** A type parameter. By default it is made with the `z` that `extendZod` was last given. */
export const createGenericType = ((name: string, zod = extended) =>
  zod ? createParameter(name, zod) : createParameter(name)) as typeof createParameter;

function zod2x(this: Schema, given: string | Enum): Schema {
  if (typeof given === "string" && given !== "") return withMeta(this, { id: given });
  if (kindOf(this) !== "literal" || !isSchema(given) || kindOf(given) !== "enum") {
    throw new TypeError("zod2x takes a type name or, on a literal, the enum that it belongs to.");
  }
  // toJSON keeps the link out of z.toJSONSchema, which copies all metadata.
  return withMeta(this, { zodx: { enum: given, toJSON: () => undefined } });
}

function withMeta(schema: Schema, added: object): Schema {
  if ("_zod" in schema) {
    // Early releases of Zod 4 refuse to register an id twice, though each build has its own names.
    const meta = {};
    const copy = (schema as Schema & { meta(meta: object): Schema }).meta(meta);
    Object.assign(meta, added);
    return copy;
  }
  const def = definitionOf(schema);
  const { id: _id, ...inherited } = def.meta ?? {};
  const meta = { ...inherited, ...added };
  const copy = new (schema.constructor as new (def: object) => Schema)({ ...def, meta });
  // Hidden, since it closes a circle, and some tools pass a definition to JSON.stringify.
  Object.defineProperty(meta, "owner", { value: copy, enumerable: false });
  return "id" in added ? linkingCopies(copy) : copy;
}

/** Zod 3's `describe` forgets its original, so that a described use would be a type of its own. */
function linkingCopies(schema: Schema): Schema {
  const { describe } = schema as Schema & { describe(text: string): Schema };
  const value = (text: string): Schema =>
    linkingCopies(Object.defineProperty(describe.call(schema, text), ORIGINAL, { value: schema }));
  return Object.defineProperty(schema, "describe", { value });
}
