import { components } from "../../model/graph.js";
import { typesIn } from "../../model/search.js";
import { mapTypes } from "../../model/traverse.js";
import type { Type } from "../../model/types.js";
import { visitTypes } from "../../model/visit.js";
import type { Draft } from "../drafts.js";
import { contentsOf, type Graph, holds } from "./graph.js";

/** Makes generic each declaration that reaches a parameter, and completes the references to it. */
export function settleParameters(graph: Graph, live: readonly Draft[]): void {
  const { drafts } = graph;
  const freeIn = (draft: Draft): string[] => {
    const free = new Set(draft.parameters);
    for (const type of typesIn(draft.body)) {
      if (type.kind === "parameter") free.add(type.name);
      if (type.kind !== "ref") continue;
      for (const name of drafts.of(type).parameters ?? []) {
        if (!type.arguments?.[name]) free.add(name);
      }
    }
    return [...free];
  };
  if (!live.some((draft) => holds(drafts, draft, "parameter"))) return;

  for (const group of components(live, (draft) => contentsOf(drafts, draft).uses)) {
    for (let changed = true; changed; ) {
      changed = false;
      for (const draft of group) {
        const free = freeIn(draft);
        if (free.length === (draft.parameters?.length ?? 0)) continue;
        draft.parameters = free;
        changed = true;
      }
    }
    reportGrowingArguments(graph, group);
  }

  const completed =
    (missing: (name: string) => Type) =>
    (type: Type): Type => {
      const parameters = type.kind === "ref" ? drafts.of(type).parameters : undefined;
      if (type.kind !== "ref" || !parameters) return type;
      const given = parameters.map((name) => [name, type.arguments?.[name] ?? missing(name)]);
      return { ...type, arguments: Object.fromEntries(given) };
    };
  for (const draft of live) {
    draft.body = mapTypes(
      draft.body,
      completed((name) => ({ kind: "parameter", name })),
    );
  }
  // A service has no parameters, and Zod takes anything for one that is not filled in.
  const unknown = (): Type => ({ kind: "unknown" });
  for (const placed of graph.services) {
    placed.service = mapTypes(placed.service, (type) =>
      type.kind === "parameter" ? unknown() : completed(unknown)(type),
    );
  }
}

/** `Nest<T>` that contains `Nest<T[]>` would need a new instance for every level. */
function reportGrowingArguments({ drafts }: Graph, group: readonly Draft[]): void {
  for (const draft of group) {
    visitTypes(draft.body, (type, step) => {
      if (type.kind !== "ref" || !type.arguments || !group.includes(drafts.of(type))) return;
      for (const given of Object.values(type.arguments)) {
        for (const part of typesIn(given)) {
          const isOpen =
            part.kind === "parameter"
              ? part !== given
              : part.kind === "ref" && !part.arguments && drafts.of(part).parameters;
          if (!isOpen) continue;
          const message =
            "The generic contains an instance of itself with a larger argument, and so on without end.";
          drafts.report("endless-schema", message, { path: draft.place.path + step });
        }
      }
    });
  }
}
