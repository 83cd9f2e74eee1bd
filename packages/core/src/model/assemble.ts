import { type Diagnostic, errorDiagnostic } from "../diagnostics.js";
import type { Declaration, Model, Module, Service } from "./declarations.js";
import { append, compareText, components } from "./graph.js";
import { createLookup, type Lookup } from "./lookup.js";
import { typesIn } from "./search.js";
import type { RefType } from "./types.js";
import { visitTypes } from "./visit.js";

export interface ReadResult {
  /** Not to be used when a diagnostic is an error. */
  readonly model: Model;
  readonly diagnostics: readonly Diagnostic[];
  /** What the inputs call their types, so that the option `names` can take those names too. */
  readonly exports?: readonly ExportedType[];
}

export interface ExportedType extends Pick<RefType, "module" | "name"> {
  readonly exported: string;
}

interface Use {
  readonly ref: RefType;
  readonly owner: Declaration | Service;
}

/** A module, with the first use that it makes of each other module. */
interface Linked {
  readonly module: Module;
  readonly uses: ReadonlyMap<string, Use>;
  /** The declarations that each of its own refers to. */
  readonly needs: ReadonlyMap<Declaration, readonly Declaration[]>;
}

/**
 * Makes a model of loose modules: works out their imports, orders modules and declarations, marks
 * cycles, and holds the dependency rule. Throws if a reference leads nowhere.
 */
export function createModel(modules: readonly Omit<Module, "imports">[]): ReadResult {
  const linked = linkAll(modules.map((module) => ({ ...module, imports: [] })));
  const diagnostics = [...linked.values()].flatMap((each) => outwardUses(each, linked));
  return { model: inOrder(linked), diagnostics };
}

/** As `createModel`, but a module keeps the imports that it has, even those that it does not use. */
export function relink(modules: readonly Module[]): Model {
  return inOrder(linkAll(modules));
}

function linkAll(modules: readonly Module[]): Map<string, Linked> {
  const lookup = createLookup({ modules });
  const sorted = modules.toSorted((a, b) => compareText(a.name, b.name));
  return new Map(sorted.map((module) => [module.name, link(module, lookup)]));
}

function link(module: Module, lookup: Lookup): Linked {
  const uses = new Map<string, Use>();
  const needs = new Map<Declaration, Declaration[]>();
  [...module.declarations, ...module.services].forEach((owner) => {
    const used: Declaration[] = [];
    if ("kind" in owner) needs.set(owner, used);
    typesIn(owner).forEach((ref) => {
      if (ref.kind !== "ref") return;
      used.push(lookup.declaration(ref));
      if (ref.module !== module.name && !uses.has(ref.module)) uses.set(ref.module, { ref, owner });
    });
  });
  const imports = [...new Set([...module.imports, ...uses.keys()])].sort();
  return { module: { ...module, imports }, uses, needs };
}

function importsOf({ module }: Linked, linked: ReadonlyMap<string, Linked>): Linked[] {
  return module.imports.map((name) => linked.get(name) as Linked);
}

function inOrder(linked: ReadonlyMap<string, Linked>): Model {
  const cycles = new Set<string>();
  const groups = components(linked.values(), (each) => importsOf(each, linked));
  return { kind: "model", modules: groups.flatMap((group) => orderDeclarations(group, cycles)) };
}

/** `group` is one module, or several that use each other. `cycles` are the marks given so far. */
function orderDeclarations(group: readonly Linked[], cycles: Set<string>): Module[] {
  const homes = new Map<Declaration, Linked>();
  for (const each of group) {
    each.module.declarations.forEach((declaration) => {
      homes.set(declaration, each);
    });
  }
  const needsOf = (declaration: Declaration): Declaration[] =>
    (homes.get(declaration)?.needs.get(declaration) ?? []).filter((each) => homes.has(each));
  const markOf = (first: Declaration): string => {
    const { name } = first;
    const mark = cycles.has(name) ? `${homes.get(first)?.module.name}.${name}` : name;
    cycles.add(mark);
    return mark;
  };
  const ordered = new Map<Linked | undefined, Declaration[]>();
  components(homes.keys(), needsOf).forEach((members) => {
    const first = members[0] as Declaration;
    const cycle = members.length > 1 || needsOf(first).includes(first) ? markOf(first) : undefined;
    members.reverse().forEach((member) => {
      append(ordered, homes.get(member), inCycle(member, cycle));
    });
  });
  return group.map((each) => ({ ...each.module, declarations: ordered.get(each) ?? [] }));
}

function inCycle(declaration: Declaration, cycle: string | undefined): Declaration {
  if (cycle !== undefined) return { ...declaration, cycle };
  if (declaration.cycle === undefined) return declaration;
  const { cycle: _stale, ...rest } = declaration;
  return rest;
}

function pathOf({ ref, owner }: Use): string {
  const paths: string[] = [];
  visitTypes(owner, (type, path) => type === ref && paths.push(path));
  return paths[0] as string;
}

function describeUse(from: Linked, to: Linked): string {
  const use = from.uses.get(to.module.name) as Use;
  return `${pathOf(use)} (${from.module.name}) uses ${use.ref.name} (${to.module.name})`;
}

/** Uses of an outer layer, also by way of modules that belong to no layer. */
function outwardUses(inner: Linked, linked: ReadonlyMap<string, Linked>): Diagnostic[] {
  const { layer } = inner.module;
  if (layer === undefined) return [];
  const title = ({ module }: Linked): string =>
    `${module.namespace ?? module.name} (index ${module.layer})`;
  const found: Diagnostic[] = [];
  const routes = new Map<Linked, { path?: string; steps: string[] }>([[inner, { steps: [] }]]);
  for (const [from, route] of routes) {
    for (const to of importsOf(from, linked)) {
      const steps = [...route.steps, describeUse(from, to)];
      const path = route.path ?? pathOf(from.uses.get(to.module.name) as Use);
      if (to.module.layer === undefined) {
        if (!routes.has(to)) routes.set(to, { path, steps });
      } else if (to.module.layer > layer) {
        const message = `The layer ${title(inner)} uses the outer layer ${title(to)}: ${steps.join(", and ")}.`;
        found.push(errorDiagnostic("layer-dependency", message, path));
      }
    }
  }
  return found;
}
