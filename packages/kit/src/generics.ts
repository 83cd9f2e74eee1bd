import {
  createLookup,
  createModel,
  type Declaration,
  type Lookup,
  type Model,
  type Module,
  mapType,
  mapTypes,
  type RefType,
  type Type,
  typesIn,
} from "@x/core";
import { NameScope, pascalCase } from "./names.js";

/** For a language whose generics can express some instances but not all. */
export interface KeptGenerics {
  /** Whether this generic stays declared. Every use inside it must then be kept too. */
  declaration(generic: Declaration): boolean;
  /** Whether this instance stays one. Its arguments have been expanded already. */
  use(ref: RefType): boolean;
}

interface Expansion {
  readonly lookup: Lookup;
  readonly keep?: KeptGenerics;
  readonly scope: NameScope;
  readonly copies: Map<string, { readonly ref: RefType; readonly layer: number }>;
}

/**
 * For a language without generics: replaces each generic declaration by a copy for each way it is
 * used. `Page<User>` becomes `PageUser`, unless a declaration names that instance. A copy lives in
 * the first module that needs it.
 */
export function expandGenerics(model: Model, keep?: KeptGenerics): Model {
  const all = model.modules.flatMap(({ declarations }) => declarations);
  if (!all.some(({ parameters }) => parameters)) return model;
  const scope = new NameScope({ numbered: (name, n) => `${name}${n}` });
  for (const name of new Set(all.map((each) => each.name))) scope.claim(name);
  const expansion: Expansion = { lookup: createLookup(model), keep, scope, copies: new Map() };
  return createModel(model.modules.map((module) => expandModule(expansion, module))).model;
}

function expandModule({ lookup, keep, scope, copies }: Expansion, module: Module): Module {
  const layer = module.layer ?? Number.POSITIVE_INFINITY;
  const added: Declaration[] = [];
  const needsCopy = (type: Type): type is RefType =>
    type.kind === "ref" && type.arguments !== undefined && !keep?.use(type);
  // An inner layer may not borrow the copy of an outer one.
  const existing = (instance: RefType): RefType | undefined => {
    const copy = copies.get(keyOf(instance));
    return copy && copy.layer <= layer ? copy.ref : undefined;
  };
  const register = (instance: RefType, name: string): RefType => {
    const ref: RefType = { kind: "ref", module: module.name, name };
    copies.set(keyOf(instance), { ref, layer });
    return ref;
  };

  const concrete = (type: Type): Type => {
    if (!needsCopy(type)) return type;
    const { arguments: given = {}, ...traits } = type;
    const known = existing(type);
    if (known) return { ...traits, ...known };
    const name = scope.claim(type.name + Object.values(given).map(describe).join(""));
    added.push({ ...instantiate(lookup, type), name, anonymous: true });
    return { ...traits, ...register(type, name) };
  };
  const takingItsName = (declaration: Declaration): Declaration => {
    if (declaration.kind !== "alias" || declaration.parameters) return declaration;
    const { kind: _alias, type, subtype: _subtype, ...head } = declaration;
    if (type.kind !== "ref" || !type.arguments) return declaration;
    const given = Object.entries(type.arguments).map(([name, each]) => [
      name,
      mapType(each, concrete),
    ]);
    const instance: Type = { ...type, arguments: Object.fromEntries(given) };
    if (!needsCopy(instance)) return declaration;
    if (!existing(instance)) register(instance, head.name);
    const { anonymous: _anonymous, ...body } = instantiate(lookup, instance);
    return {
      ...body,
      ...(instance.unenforced && { unenforced: instance.unenforced }),
      ...head,
    } as Declaration;
  };

  const own = module.declarations
    .filter((each) => !each.parameters || keep?.declaration(each))
    .map(takingItsName);
  const declarations = own.map((declaration) => mapTypes(declaration, concrete));
  const services = module.services.map((service) => mapTypes(service, concrete));
  for (const copy of added) declarations.push(mapTypes(copy, concrete));
  return { ...module, declarations, services };
}

function instantiate(lookup: Lookup, instance: RefType): Declaration {
  const { parameters: _filled, ...generic } = lookup.declaration(instance);
  return mapTypes(generic as Declaration, (type) => {
    const given = type.kind === "parameter" ? instance.arguments?.[type.name] : undefined;
    if (type.kind !== "parameter" || !given) return type;
    const { kind: _parameter, name: _name, unenforced, ...traits } = type;
    return {
      ...given,
      ...traits,
      ...(unenforced && { unenforced: [...(given.unenforced ?? []), ...unenforced] }),
    };
  });
}

function keyOf({ module, name, arguments: given }: RefType): string {
  return JSON.stringify([module, name, given]);
}

function describe(argument: Type): string {
  const wordFor = (type: Type): string =>
    type.kind === "ref" ? type.name : type.kind === "array" ? "List" : pascalCase(type.kind);
  return typesIn(argument).map(wordFor).reverse().join("");
}
