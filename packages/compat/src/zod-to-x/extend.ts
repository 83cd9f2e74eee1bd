import type { ZodEnum, ZodType } from "zod/v4";

declare module "zod/v4" {
  interface ZodType {
    /** A copy of the schema with this type name. */
    zod2x(name: string): this;
    /** A copy of a literal, linked to the enum that its value belongs to. */
    zod2x(parent: ZodEnum): this;
  }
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

/** Adds the method `zod2x` to the schemas of `z`. Calling it again does no harm. */
export function extendZod(z: object): void {
  if (!(z && "ZodType" in z && "core" in z)) {
    throw new TypeError('extendZod needs the z of Zod 4: import { z } from "zod/v4".');
  }
  for (const kind of EXTENDED) Reflect.get(z, `Zod${kind}`).prototype.zod2x = zod2x;
}

function zod2x(this: ZodType, given: string | ZodEnum): ZodType {
  if (typeof given === "string" && given !== "") {
    // Early releases of Zod 4 refuse to register an id twice, though each build has its own names.
    const meta: { id?: string } = {};
    const named = this.meta(meta);
    meta.id = given;
    return named;
  }
  if (this.def.type !== "literal" || (given as ZodEnum | undefined)?.def?.type !== "enum") {
    throw new TypeError("zod2x takes a type name or, on a literal, the enum that it belongs to.");
  }
  // toJSON keeps the link out of z.toJSONSchema, which copies all metadata.
  return this.meta({ zodx: { enum: given, toJSON: () => undefined } });
}
