// The little that the facade has to know of Zod's definitions, in both major versions.

import * as projectZod from "zod";

/** Told by its structure, since it may come from any copy of Zod. */
export type Schema =
  | { readonly _zod: { readonly def: object } }
  | { readonly _def: object; _parse(input: never): unknown };

interface Definition {
  readonly type: unknown;
  /** Zod 3's word for `type`, where `type` is a part. */
  readonly typeName?: string;
  readonly shape: object | (() => object);
  getter(): Schema;
  readonly options: readonly Schema[];
  readonly discriminator?: string;
  readonly left: Schema;
  readonly right: Schema;
  readonly effect?: { readonly type: string };
  readonly schema: Schema;
  /** What `zod2x` leaves on a schema of Zod 3. Derived schemas get it too, hence the owner. */
  readonly meta?: { readonly id?: string; readonly owner?: Schema };
}

const PARTS = [
  ...["element", "items", "rest", "keyType", "valueType", "catchall", "options", "left", "right"],
  ...["innerType", "in", "out", "type", "schema"],
];

export function isSchema(value: unknown): value is Schema {
  if (typeof value !== "object" || value === null) return false;
  return "_zod" in value || ("_def" in value && "_parse" in value);
}

export function definitionOf(schema: Schema): Definition {
  return ("_zod" in schema ? schema._zod.def : schema._def) as Definition;
}

const ZOD_4_KINDS: Readonly<Record<string, string>> = {
  ZodNativeEnum: "enum",
  ZodDiscriminatedUnion: "union",
};

/** The kind of a schema, in Zod 4's words. */
export function kindOf(schema: Schema): string {
  const { type, typeName } = definitionOf(schema);
  if (typeName === undefined) return String(type);
  return ZOD_4_KINDS[typeName] ?? typeName.replace(/^Zod/, "").toLowerCase();
}

interface Registry {
  get(schema: Schema): { readonly id?: string } | undefined;
}

/** The name that `zod2x` or `.meta({ id })` gave to this very schema. */
export function idOf(schema: Schema): string | undefined {
  if (!("_zod" in schema)) {
    const { id, owner = schema } = definitionOf(schema).meta ?? {};
    return owner === schema ? id : undefined;
  }
  if ("meta" in schema) return (schema as { meta(): ReturnType<Registry["get"]> }).meta()?.id;
  // Zod Mini has no such method. From 4.1.13 on, all copies of Zod share one registry.
  const registry: Registry | undefined =
    Reflect.get(globalThis, "__zod_globalRegistry") ?? Reflect.get(projectZod, "globalRegistry");
  return registry?.get(schema)?.id;
}

/** Under this key, the reader of `@x/core` looks for the original of a copy in Zod 3. */
export const ORIGINAL = Symbol.for("zodx.original.1");

/** The schema that this one is a described or refined copy of. */
export function parentOf(schema: Schema): Schema | undefined {
  return "_zod" in schema
    ? (schema._zod as { parent?: Schema }).parent
    : Reflect.get(schema, ORIGINAL);
}

/** Visits each schema that `roots` reach, once and after its parts, with the keys that lead to it. */
export function walk(
  roots: Readonly<Record<string, unknown>>,
  visit: (schema: Schema, path: string) => void,
): void {
  const seen = new Set<Schema>();
  const enter = (schema: unknown, path: string): void => {
    if (!isSchema(schema) || seen.has(schema)) return;
    seen.add(schema);
    const def = definitionOf(schema);
    if (kindOf(schema) === "lazy") enter(def.getter(), path);
    if (kindOf(schema) === "object") {
      const shape = typeof def.shape === "function" ? def.shape() : def.shape;
      for (const [key, field] of Object.entries(shape)) enter(field, `${path}.${key}`);
    }
    for (const part of PARTS.flatMap((key) => Reflect.get(def, key))) enter(part, path);
    visit(schema, path);
  };
  for (const [name, root] of Object.entries(roots)) enter(root, name);
}
