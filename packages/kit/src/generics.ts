import {
  createLookup,
  createModel,
  type Declaration,
  type Model,
  type Module,
  mapTypes,
  type RefType,
  type Type,
  visitType,
} from "@x/core";
import { NameScope, pascalCase } from "./names.js";

/**
 * For a language without generics: replaces each generic declaration by a copy for each way it is
 * used. `Page<User>` becomes `PageUser`, unless a declaration names that instance. A copy lives in
 * the first module that needs it.
 */
export function expandGenerics(model: Model): Model {
  const all = model.modules.flatMap(({ declarations }) => declarations);
  if (!all.some(({ parameters }) => parameters)) return model;
  const lookup = createLookup(model);
  const scope = new NameScope({ numbered: (name, n) => `${name}${n}` });
  for (const name of new Set(all.map((each) => each.name))) scope.claim(name);

  const bodyOf = (ref: RefType): Declaration => {
    const { parameters: _filled, ...generic } = lookup.declaration(ref);
    return mapTypes(generic as Declaration, (type) => {
      const given = type.kind === "parameter" ? ref.arguments?.[type.name] : undefined;
      return given
        ? {
            ...given,
            ...(type.unenforced && {
              unenforced: [...(given.unenforced ?? []), ...type.unenforced],
            }),
          }
        : type;
    });
  };
  const keyOf = ({ module, name, arguments: given }: RefType): string =>
    JSON.stringify([module, name, given]);
  const copies = new Map<string, { ref: RefType; layer?: number }>();

  const expand = (module: Module): Module => {
    const work = module.declarations
      .filter(({ parameters }) => !parameters)
      .map((declaration) => {
        if (
          declaration.kind !== "alias" ||
          declaration.type.kind !== "ref" ||
          !declaration.type.arguments
        )
          return declaration;
        const { kind: _alias, type, subtype: _subtype, ...head } = declaration;
        const ref: RefType = { kind: "ref", module: module.name, name: head.name };
        if (!copies.has(keyOf(type as RefType)))
          copies.set(keyOf(type as RefType), { ref, layer: module.layer });
        const { anonymous: _anonymous, ...body } = bodyOf(type as RefType);
        return { ...body, ...head } as Declaration;
      });
    const concrete = (type: Type): Type => {
      if (type.kind !== "ref" || !type.arguments) return type;
      let copy = copies.get(keyOf(type));
      // An inner layer may not borrow the copy of an outer one.
      if (
        !copy ||
        (copy.layer ?? Number.POSITIVE_INFINITY) > (module.layer ?? Number.POSITIVE_INFINITY)
      ) {
        const name = scope.claim(type.name + Object.values(type.arguments).map(describe).join(""));
        copy = { ref: { kind: "ref", module: module.name, name }, layer: module.layer };
        copies.set(keyOf(type), copy);
        work.push({ ...bodyOf(type), name, anonymous: true });
      }
      const { arguments: _expanded, ...traits } = type;
      return { ...traits, ...copy.ref };
    };
    const services = module.services.map((service) => mapTypes(service, concrete));
    const declarations: Declaration[] = [];
    for (const declaration of work) declarations.push(mapTypes(declaration, concrete));
    return { ...module, declarations, services };
  };
  return createModel(model.modules.map(expand)).model;
}

function describe(argument: Type): string {
  const parts: string[] = [];
  visitType(argument, "", (type) => {
    parts.unshift(
      type.kind === "ref" ? type.name : type.kind === "array" ? "List" : pascalCase(type.kind),
    );
  });
  return parts.join("");
}
