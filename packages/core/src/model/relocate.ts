import type { AliasDeclaration, Declaration, Model, Module } from "./declarations.js";
import { append } from "./graph.js";
import { createLookup } from "./lookup.js";
import { findRoot } from "./names.js";
import { mapTypes } from "./traverse.js";
import type { RefType, Type } from "./types.js";

export type Address = Pick<RefType, "module" | "name">;

/** Where each declaration of a model is to be, under which name. One that is absent is left out. */
export type Addresses = Map<Declaration, Address>;

/**
 * Whether this is one more name that zodx made for a type, so that code which uses the name keeps
 * working when the schemas grow. Nothing in the model refers to it.
 */
export function isSecondName(
  declaration: Declaration,
): declaration is AliasDeclaration & { readonly anonymous: true; readonly type: RefType } {
  const { anonymous, meta } = declaration;
  return (
    anonymous === true && !meta && declaration.kind === "alias" && declaration.type.kind === "ref"
  );
}

export function addressesOf({ modules }: Pick<Model, "modules">): Addresses {
  const addresses: Addresses = new Map();
  for (const { name: module, declarations } of modules) {
    for (const each of declarations) addresses.set(each, { module, name: each.name });
  }
  return addresses;
}

/** The new names of the unnamed types that were named after these: `OrderLines`, for `Order`. */
export function namesOfChildren(
  { modules }: Pick<Model, "modules">,
  renamed: ReadonlyMap<Declaration, string>,
): Map<Declaration, string> {
  const parents = new Map<string, Declaration[]>();
  for (const parent of renamed.keys()) append(parents, parent.path, parent);
  const children = new Map<Declaration, string>();
  for (const child of modules.flatMap(({ declarations }) => declarations)) {
    if (!child.anonymous || renamed.has(child)) continue;
    const parent = findRoot(child.path, parents)?.find(({ name }) => child.name.startsWith(name));
    if (parent) children.set(child, renamed.get(parent) + child.name.slice(parent.name.length));
  }
  return children;
}

/** The modules with each declaration at its address, after `revise`. Their imports are emptied. */
export function relocate(
  model: Pick<Model, "modules">,
  addresses: ReadonlyMap<Declaration, Address>,
  revise: (declaration: Declaration) => Declaration = (declaration) => declaration,
): Module[] {
  const lookup = createLookup(model);
  const follow = (type: Type): Type =>
    type.kind === "ref" ? { ...type, ...addresses.get(lookup.declaration(type)) } : type;
  const declarations = new Map<string, Declaration[]>();
  for (const [declaration, { module, name }] of addresses) {
    append(declarations, module, { ...mapTypes(revise(declaration), follow), name });
  }
  return model.modules.map((module) => ({
    ...module,
    imports: [],
    declarations: declarations.get(module.name) ?? [],
    services: module.services.map((service) => mapTypes(service, follow)),
  }));
}
