import {
  createLookup,
  createModel,
  type Declaration,
  type Field,
  type Lookup,
  type Model,
} from "@x/core";

/** With classes, zod-to-x makes one class of a union of objects that has no discriminator. */
export function withMergedUnions(model: Model): Model {
  const lookup = createLookup(model);
  const modules = model.modules.map((module) => ({
    ...module,
    declarations: module.declarations.map((each) => merged(each, lookup) ?? each),
  }));
  return createModel(modules).model;
}

/** Absent unless every member is an object, and they agree on the types of their common keys. */
function merged(union: Declaration, lookup: Lookup): Declaration | undefined {
  if (union.kind !== "union" || union.tag !== undefined) return undefined;
  const { members, exclusive: _exclusive, ...head } = union;
  const objects = members.map(({ type }) => lookup.resolve(type));
  if (!objects.every((each) => each.kind === "object")) return undefined;

  const all = objects.flatMap((each) => each.fields);
  const fields: Field[] = [];
  for (const key of new Set(all.map((field) => field.key))) {
    const uses = all.filter((field) => field.key === key);
    if (new Set(uses.map(typeOf)).size > 1) return undefined;
    const optional = uses.length < objects.length || uses.some((field) => field.optional);
    fields.push({ ...(uses[0] as Field), optional });
  }
  return { ...head, kind: "object", fields, unknownKeys: "strip" };
}

/** The same for fields that differ only in their checks or in being optional. */
function typeOf({ type }: Field): string {
  return JSON.stringify(type, (key, value) =>
    key === "checks" || key === "orUndefined" ? undefined : value,
  );
}
