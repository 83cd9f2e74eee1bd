import type { core } from "zod/v4";

export type Schema = core.$ZodType;
type Definition = core.$ZodTypes["_zod"]["def"];

const PARTS = ["element", "items", "rest", "keyType", "valueType", "catchall", "options"].concat([
  "left",
  "right",
  "innerType",
  "in",
  "out",
]);

export function isSchema(value: unknown): value is Schema {
  return typeof value === "object" && value !== null && "_zod" in value;
}

export function definitionOf(schema: Schema): Definition {
  return schema._zod.def as Definition;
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
    if (def.type === "lazy") enter(def.getter(), path);
    if (def.type === "object") {
      for (const [key, field] of Object.entries(def.shape)) enter(field, `${path}.${key}`);
    }
    for (const part of PARTS.flatMap((key) => Reflect.get(def, key))) enter(part, path);
    visit(schema, path);
  };
  for (const [name, root] of Object.entries(roots)) enter(root, name);
}
