import {
  createLookup,
  type Declaration,
  type Lookup,
  type Model,
  mapTypes,
  type Type,
  visitTypes,
} from "@x/core";

/**
 * Leaves out each enum that only the tags of discriminated unions link to. A layer's enums stay,
 * as other layers may use them.
 */
export function withoutDiscriminatorEnums(model: Model): Model {
  const lookup = createLookup(model);
  const all = model.modules.flatMap(({ declarations }) => declarations);
  const links = new Set(all.flatMap((each) => tagsOf(each, lookup.resolve)).map(linkOf));
  const [asTags, otherwise] = [new Set<Declaration>(), new Set<Declaration>()];
  for (const declaration of all) {
    visitTypes(declaration, (type) => {
      if (type.kind !== "ref") return;
      const isSpare = links.has(type) && lookup.module(type.module).namespace === undefined;
      (isSpare ? asTags : otherwise).add(lookup.declaration(type));
    });
  }
  const isSkipped = (each: Declaration): boolean => asTags.has(each) && !otherwise.has(each);
  const unlinked = (type: Type): Type =>
    type.kind === "literal" && type.enum && isSkipped(lookup.declaration(type.enum))
      ? { ...type, enum: undefined }
      : type;
  const modules = model.modules.map((module) => ({
    ...module,
    declarations: module.declarations
      .filter((each) => !isSkipped(each))
      .map((each) => mapTypes(each, unlinked)),
  }));
  return { ...model, modules };
}

function tagsOf(union: Declaration, resolve: Lookup["resolve"]): Type[] {
  if (union.kind !== "union") return [];
  return union.members
    .map(({ type }) => resolve(type))
    .flatMap((member) => (member.kind === "object" ? member.fields : []))
    .flatMap(({ key, type }) => (key === union.tag ? [type] : []));
}

function linkOf(tag: Type): Type | undefined {
  return tag.kind === "literal" ? tag.enum : undefined;
}
