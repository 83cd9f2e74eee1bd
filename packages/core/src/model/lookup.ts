import type { AliasBody, Body, Declaration, Model, Module } from "./declarations.js";
import { withTraits } from "./traits.js";
import { mapTypes } from "./traverse.js";
import type { RefType, Type } from "./types.js";

/** What a type comes to once references and aliases are followed. */
export type Resolved<Named extends Body = Declaration> =
  Exclude<Type, RefType> | Exclude<Named, AliasBody>;

export interface Lookup {
  module(name: string): Module;
  /** The declaration as it is written, with its parameters if it is generic. */
  declaration(ref: Pick<RefType, "module" | "name">): Declaration;
  /** Follows references and aliases, filling in type arguments and gathering traits. */
  resolve(type: Type): Resolved;
}

export function createLookup(model: Pick<Model, "modules">): Lookup {
  const modules = new Map(
    model.modules.map((module) => {
      const declarations = new Map(module.declarations.map((each) => [each.name, each]));
      return [module.name, { module, declarations }];
    }),
  );
  const declaration: Lookup["declaration"] = ({ module, name }) =>
    modules.get(module)?.declarations.get(name) ?? missing(`type ${name} in the module ${module}`);
  return {
    module: (name) => modules.get(name)?.module ?? missing(`module ${name}`),
    declaration,
    resolve: (type) => resolveType(type, declaration),
  };
}

function missing(what: string): never {
  throw new Error(`The model has no ${what}.`);
}

export function resolveType<Named extends Body>(
  type: Type,
  find: (ref: RefType) => Named,
): Resolved<Named> {
  let current = type;
  while (current.kind === "ref") {
    const body: Body = withTraits(substitute(find(current), current.arguments), current);
    if (body.kind !== "alias") return body as Resolved<Named>;
    current = withTraits(body.type, body);
  }
  return current;
}

function substitute<Named extends Body>(body: Named, given: RefType["arguments"]): Named {
  if (!given) return body;
  return mapTypes(body, (type) =>
    type.kind === "parameter" && Object.hasOwn(given, type.name)
      ? withTraits(given[type.name] as Type, type)
      : type,
  );
}
