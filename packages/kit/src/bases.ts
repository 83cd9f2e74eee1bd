import type { Field, Lookup, ObjectDeclaration, RefType } from "@x/core";

export interface Inheritance {
  readonly bases: readonly RefType[];
  /** The fields that no base has. */
  readonly fields: readonly Field[];
}

/** Lets an intersection inherit when its bases share no key and the merge left their fields alone. */
export function inheritanceOf(object: ObjectDeclaration, lookup: Lookup): Inheritance {
  const none = { bases: [], fields: object.fields };
  if (!object.bases) return none;
  const remaining = new Map(object.fields.map((field) => [field.key, field]));
  const names = new Set<string>();
  for (const ref of object.bases) {
    const base = lookup.resolve(ref);
    const name = base.kind === "object" && `${ref.module}\n${base.name}`;
    if (!name || names.has(name)) return none;
    // A base that contains this object is not complete in time to be inherited from.
    if (object.cycle !== undefined && base.cycle === object.cycle) return none;
    names.add(name);
    for (const field of base.fields) {
      if (JSON.stringify(remaining.get(field.key)) !== JSON.stringify(field)) return none;
      remaining.delete(field.key);
    }
  }
  return { bases: object.bases, fields: [...remaining.values()] };
}
