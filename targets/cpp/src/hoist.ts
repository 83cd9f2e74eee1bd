import {
  createModel,
  type Declaration,
  type Model,
  type Module,
  mapTypes,
  type RefType,
  type Type,
  type UnionDeclaration,
} from "@x/core";
import { NameScope, pascalCase } from "@x/kit";
import type { CppSettings } from "./options.js";
import { isPlain, isSynonym, parametersIn, type Shapes } from "./shapes.js";
import { flat } from "./syntax.js";
import { type Speller, spell } from "./types.js";

/**
 * Gives a name, and so a C++ type and a codec of its own, to each type whose checks would otherwise
 * be lost: a template's argument, and a union's member that has the C++ type of another.
 */
export function hoistTypes(model: Model, shapes: Shapes, settings: CppSettings): Model {
  const modules = model.modules.map((module) => hoistIn(module, shapes, settings));
  const isSame = modules.every((module, i) => module === model.modules[i]);
  return isSame ? model : createModel(modules).model;
}

function hoistIn(module: Module, shapes: Shapes, settings: CppSettings): Module {
  const hoisted = new Map<string, Declaration>();
  let names: NameScope | undefined;
  const claim = (wanted: string): string => {
    if (!names) {
      names = new NameScope();
      for (const { name } of module.declarations) names.claim(name);
    }
    return names.claim(wanted);
  };
  const hoist = (type: Type, wanted: string, path: string, key: string): RefType => {
    const parameters = parametersIn(type);
    const head = { path, anonymous: true, ...(parameters.length > 0 && { parameters }) } as const;
    const alias = hoisted.get(key) ?? { ...head, kind: "alias", type, name: claim(wanted) };
    hoisted.set(key, alias);
    const given = parameters.map((name) => [name, { kind: "parameter", name }]);
    const ref: RefType = { kind: "ref", module: module.name, name: alias.name };
    return given.length > 0 ? { ...ref, arguments: Object.fromEntries(given) } : ref;
  };

  const nameArguments = (owner: Declaration): Declaration =>
    mapTypes(owner, (type) => {
      if (type.kind !== "ref" || !type.arguments) return type;
      const given = Object.entries(type.arguments).map(([name, argument]) => {
        if (isPlain(argument, shapes)) return [name, argument];
        const wanted = owner.name + pascalCase(name);
        return [name, hoist(argument, wanted, owner.path, JSON.stringify(argument))];
      });
      return { ...type, arguments: Object.fromEntries(given) };
    });
  const nameMembers = (union: UnionDeclaration, original: UnionDeclaration): Declaration => {
    const clashes = clashesIn(original, shapes, settings);
    const members = union.members.map((member, i) => {
      const wanted = union.name + member.label;
      const isJson = convertsFromAnything(member.type, shapes);
      if (!clashes[i] && !isJson) return member;
      const type =
        isJson && member.type.kind === "ref" ? openValue(member.type, shapes) : member.type;
      return { ...member, type: hoist(type, wanted, union.path, `${union.name}\n${i}`) };
    });
    return { ...union, members };
  };

  const mayUseGenerics = [module, ...module.imports.map(shapes.lookup.module)].some((each) =>
    each.declarations.some(({ parameters }) => parameters),
  );
  const declarations = module.declarations.map((original) => {
    const declaration = mayUseGenerics ? nameArguments(original) : original;
    return declaration.kind === "union"
      ? nameMembers(declaration, original as UnionDeclaration)
      : declaration;
  });
  if (hoisted.size === 0) return module;
  return { ...module, declarations: [...declarations, ...hoisted.values()] };
}

/**
 * A variant asks whether it converts to each of its members. nlohmann would be asked before the
 * union has a codec, and the compiler would remember the answer.
 */
function convertsFromAnything(type: Type, shapes: Shapes): boolean {
  if (type.kind === "nullable" || type.kind === "catch") {
    return convertsFromAnything(type.inner, shapes);
  }
  if (type.kind === "tuple") {
    return type.items.some((item) => convertsFromAnything(item.type, shapes));
  }
  if (type.kind !== "ref") return type.kind === "unknown";
  const target = shapes.lookup.declaration(type);
  return isSynonym(target, shapes) && convertsFromAnything(target.type, shapes);
}

/** What a `using` for an open value stands for. */
function openValue(ref: RefType, { lookup }: Shapes): Type {
  const shape = lookup.resolve(ref);
  return { kind: "unknown", ...(shape.kind === "unknown" && { jsType: shape.jsType }) };
}

/** For each member, whether it has a rule and its C++ type may be another member's too. */
function clashesIn(
  { members }: UnionDeclaration,
  shapes: Shapes,
  settings: CppSettings,
): boolean[] {
  const hasRule = members.map(({ type }) => !isPlain(type, shapes));
  if (!hasRule.includes(true)) return hasRule;
  if (members.some(({ type }) => parametersIn(type).length > 0)) return hasRule;
  const speller: Speller = {
    ...shapes,
    settings,
    include: () => {},
    parameter: (name) => name,
    ref: (ref) => {
      const target = shapes.lookup.declaration(ref);
      return isSynonym(target, shapes) ? spell(target.type, speller) : `${ref.module}\n${ref.name}`;
    },
  };
  const spelt = members.map(({ type }) => flat(spell(type, speller)));
  return spelt.map(
    (each, i) => hasRule[i] === true && spelt.indexOf(each) < spelt.lastIndexOf(each),
  );
}
