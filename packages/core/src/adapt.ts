import { type ReadResult, relink } from "./model/assemble.js";
import type { Declaration, Model, Module } from "./model/declarations.js";
import { withoutDialects } from "./model/dialects.js";
import { append } from "./model/graph.js";
import { placeTypes } from "./model/place.js";
import { type Address, addressesOf, relocate } from "./model/relocate.js";
import type { Target } from "./target.js";

/** The model as one target gets it: its own modules, without the features that it does not list. */
export function adapt(whole: Model, target: Target): ReadResult {
  const modules = whole.modules.filter(({ targets }) => targets?.includes(target.name) ?? true);
  const placed = withLayoutFor(target, { ...whole, modules });
  if (target.supports?.includes("zod-dialects")) return placed;
  const { model, diagnostics } = withoutDialects(placed.model);
  return { model, diagnostics: [...placed.diagnostics, ...diagnostics] };
}

function withLayoutFor({ name: target, supports = [] }: Target, model: Model): ReadResult {
  const scopeOf = ({ name, namespace = "" }: Module): string =>
    supports.includes("module-scoped-names") ? name : namespace;
  const acyclic = !supports.includes("cyclic-modules");
  const { addresses, diagnostics } = placeTypes(model, { target, scopeOf, acyclic });
  const changes = [...addressesOf(model)].flatMap(([declaration, from]) => {
    const to = addresses.get(declaration);
    return to?.module === from.module && to.name === from.name ? [] : { declaration, from, to };
  });
  if (changes.length === 0) return { model, diagnostics };

  // A module still leads to a type that has left it: by an alias, or in one scope by an import.
  const modules = relocate(model, addresses);
  const scopes = new Map(modules.map((module) => [module.name, scopeOf(module)]));
  const taken = new Set(
    [...addresses.values()].map((it) => `${scopes.get(it.module)}\n${it.name}`),
  );
  const aliases = new Map<string, Declaration[]>();
  const imports = new Map<string, string[]>();
  for (const { declaration, from, to } of changes) {
    if (!to || to.module === from.module) continue;
    append(imports, from.module, to.module);
    const key = `${scopes.get(from.module)}\n${from.name}`;
    if (scopes.get(from.module) === scopes.get(to.module) || taken.has(key)) continue;
    taken.add(key);
    append(aliases, from.module, aliasOf(declaration, to));
  }
  const completed = modules.map((module) => ({
    ...module,
    imports: imports.get(module.name) ?? [],
    declarations: [...module.declarations, ...(aliases.get(module.name) ?? [])],
  }));
  return { model: relink(completed), diagnostics };
}

function aliasOf({ name, path, parameters }: Declaration, address: Address): Declaration {
  const given = parameters?.map((each) => [each, { kind: "parameter", name: each }]);
  return {
    name,
    path,
    anonymous: true,
    ...(parameters && { parameters }),
    kind: "alias",
    type: { kind: "ref", ...address, ...(given && { arguments: Object.fromEntries(given) }) },
  };
}
