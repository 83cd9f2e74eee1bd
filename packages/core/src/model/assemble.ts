import { type Diagnostic, errorDiagnostic } from "../diagnostics.js";
import type { Declaration, Model, Module, Service } from "./declarations.js";
import { compareText, components } from "./graph.js";
import { createLookup, type Lookup } from "./lookup.js";
import { typesIn } from "./search.js";
import type { RefType } from "./types.js";
import { visitTypes } from "./visit.js";

export interface ReadResult {
  /** Not to be used when a diagnostic is an error. */
  readonly model: Model;
  readonly diagnostics: readonly Diagnostic[];
}

interface Use {
  readonly ref: RefType;
  readonly owner: Declaration | Service;
}

/** A module, with the first use that it makes of each other module. */
interface Linked {
  readonly module: Module;
  readonly uses: ReadonlyMap<string, Use>;
}

/**
 * Makes a model of loose modules: works out their imports, orders modules and declarations, marks
 * cycles, and holds the dependency rule. Throws if a reference leads nowhere.
 */
export function createModel(modules: readonly Omit<Module, "imports">[]): ReadResult {
  const unlinked = modules.map((module) => ({ ...module, imports: [] }));
  unlinked.sort((a, b) => compareText(a.name, b.name));
  const lookup = createLookup({ modules: unlinked });
  const linked = new Map(unlinked.map((module) => [module.name, link(module, lookup)]));
  const importsOf = ({ module }: Linked): Linked[] =>
    module.imports.map((name) => linked.get(name) as Linked);
  const groups = components(linked.values(), importsOf);
  const outward = [...linked.values()].flatMap((each) => outwardUses(each, importsOf));
  const cycles = groups.filter((group) => group.length > 1).map(describeCycle);
  return {
    model: { kind: "model", modules: groups.flat().map(({ module }) => module) },
    // A use of an outer layer often closes a cycle too, and is the more telling of the two.
    diagnostics: outward.length > 0 ? outward : cycles,
  };
}

function link(module: Module, lookup: Lookup): Linked {
  const uses = new Map<string, Use>();
  const needs = new Map<object, Declaration[]>();
  [...module.declarations, ...module.services].forEach((owner) => {
    const local: Declaration[] = [];
    needs.set(owner, local);
    typesIn(owner).forEach((ref) => {
      if (ref.kind !== "ref") return;
      const declaration = lookup.declaration(ref);
      if (ref.module === module.name) local.push(declaration);
      else if (!uses.has(ref.module)) uses.set(ref.module, { ref, owner });
    });
  });
  const needsOf = (declaration: Declaration): Declaration[] => needs.get(declaration) ?? [];
  const declarations: Declaration[] = [];
  components(module.declarations, needsOf).forEach((group) => {
    const first = group[0] as Declaration;
    const cycle = group.length > 1 || needsOf(first).includes(first) ? first.name : undefined;
    group.reverse().forEach((member) => {
      declarations.push(inCycle(member, cycle));
    });
  });
  return { module: { ...module, imports: [...uses.keys()].sort(), declarations }, uses };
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
function outwardUses(inner: Linked, importsOf: (module: Linked) => Linked[]): Diagnostic[] {
  const { layer } = inner.module;
  if (layer === undefined) return [];
  const title = ({ module }: Linked): string =>
    `${module.namespace ?? module.name} (index ${module.layer})`;
  const found: Diagnostic[] = [];
  const routes = new Map<Linked, { path?: string; steps: string[] }>([[inner, { steps: [] }]]);
  for (const [from, route] of routes) {
    for (const to of importsOf(from)) {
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

function describeCycle(group: readonly Linked[]): Diagnostic {
  const trail: Linked[] = [];
  let next = group[0] as Linked;
  while (!trail.includes(next)) {
    const { uses } = next;
    trail.push(next);
    next = group.find(({ module }) => uses.has(module.name)) as Linked;
  }
  const cycle = trail.slice(trail.indexOf(next));
  const steps = cycle.map((from, i) => describeUse(from, cycle[i + 1] ?? next));
  const names = [...cycle, next].map(({ module }) => module.name).join(" -> ");
  return errorDiagnostic(
    "module-cycle",
    `Modules use each other, ${names}: ${steps.join(", and ")}.`,
  );
}
