import { append, compareText, components } from "../../model/graph.js";
import type { ModuleHead } from "../bindings.js";
import type { Draft } from "../drafts.js";
import { contentsOf, type Graph, usedBy } from "./graph.js";

export interface Placement {
  /** Inner layers first, and each module after those that it uses. */
  readonly modules: readonly ModuleHead[];
  readonly homes: ReadonlyMap<Draft, ModuleHead>;
  /** What each module's own types lead to, up to the types that other modules export. */
  readonly reach: ReadonlyMap<ModuleHead, ReadonlySet<Draft>>;
}

/**
 * A type that no input exports goes to the first module that uses it. As later modules only import
 * earlier ones for it, this adds no cycle and no use of an outer layer.
 */
export function place(
  { drafts, services }: Graph,
  added: readonly Draft[],
  before?: Placement,
): Placement {
  const homes = new Map(before?.homes);
  const starts = new Map<ModuleHead, Draft[]>();
  added.forEach((draft) => {
    const module = draft.binding?.module;
    if (!module) return;
    if (!homes.has(draft)) homes.set(draft, module);
    append(starts, module, draft);
  });
  for (const { module, service } of services) {
    starts.set(module, [...(starts.get(module) ?? []), ...usedBy(drafts, service)]);
  }

  const reach = new Map<ModuleHead, Set<Draft>>();
  for (const [module, own] of starts) {
    const reached = new Set(own);
    reach.set(module, reached);
    reached.forEach((draft) => {
      if ((homes.get(draft) ?? module) !== module) return;
      for (const used of contentsOf(drafts, draft).uses) reached.add(used);
    });
  }

  const index = ({ layer }: ModuleHead): number => layer ?? Number.MAX_SAFE_INTEGER;
  const innerFirst = [...starts.keys()].sort(
    (a, b) => index(a) - index(b) || compareText(a.name, b.name),
  );
  const importsOf = (module: ModuleHead): Set<ModuleHead> =>
    new Set(Array.from(reach.get(module) ?? [], (draft) => homes.get(draft) ?? module));
  const modules = components(innerFirst, importsOf).flat();
  for (const module of modules) {
    reach.get(module)?.forEach((draft) => {
      if (!homes.has(draft)) homes.set(draft, module);
    });
  }
  return { modules: [...new Set([...(before?.modules ?? []), ...modules])], homes, reach };
}
