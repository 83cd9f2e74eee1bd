// Zod 4.3 and 4.4 forget an unknown key at any depth in one side of an intersection, unless the
// other side refuses a key of the same name. The strict objects there only strip.

import { mapParts, partsOf, schemasIn, withMembers } from "./parts.js";
import { defOf, internalsOf, isSchema, type Schema } from "./schema.js";

/** The parts whose issues reach the intersection as they are. */
function openParts(schema: Schema): unknown[] {
  const def = defOf(schema);
  const hidesIssues =
    def.type === "catch" ||
    def.type === "intersection" ||
    (def.type === "union" && !("discriminator" in def) && def.options.length > 1);
  return hidesIssues ? [] : partsOf(schema);
}

function isStrict(schema: Schema | undefined): boolean {
  const def = schema && defOf(schema);
  if (def?.type === "record") return internalsOf(def.keyType).values !== undefined;
  return def?.type === "object" && isSchema(def.catchall) && defOf(def.catchall).type === "never";
}

export function holdsStrict(schema: Schema): boolean {
  if (!isSchema(schema)) return false;
  for (const each of schemasIn(schema, openParts)) if (isStrict(each)) return true;
  return false;
}

const CONTAINERS = ["object", "record", "array", "tuple", "set", "map"];

function holdsNestedStrict(side: Schema): boolean {
  const isContainer = CONTAINERS.includes(defOf(side).type);
  const tops = isContainer ? [side] : [...schemasIn(side, wrappedParts)];
  return tops.some(
    (top) =>
      top &&
      CONTAINERS.includes(defOf(top).type) &&
      partsOf(top).filter(isSchema).some(holdsStrict),
  );
}

function wrappedParts(schema: Schema): unknown[] {
  return CONTAINERS.includes(defOf(schema).type) ? [] : openParts(schema);
}

const copies = { top: new WeakMap<Schema, Schema>(), nested: new WeakMap<Schema, Schema>() };

/** The side, or a copy in which the strict objects below the top strip their unknown keys. */
export function loosened(schema: Schema, level: keyof typeof copies = "top"): Schema {
  if (!isSchema(schema)) return schema;
  let copy = copies[level].get(schema);
  if (!copy) {
    copy = (level === "top" ? holdsNestedStrict : holdsStrict)(schema)
      ? loosen(schema, level)
      : schema;
    copies[level].set(schema, copy);
  }
  return copy;
}

function loosen(schema: Schema, level: keyof typeof copies): Schema {
  const { type } = defOf(schema);
  const copy = mapParts(schema, (part) =>
    loosened(part, CONTAINERS.includes(type) ? "nested" : level),
  );
  if (level === "top" || !isStrict(schema)) return copy;
  return withMembers(copy, type === "object" ? { catchall: undefined } : { mode: "strip" });
}
