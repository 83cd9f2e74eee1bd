import { components } from "../../model/graph.js";
import { mapBody, mapChildren, mapTypes } from "../../model/traverse.js";
import type { Type } from "../../model/types.js";
import type { Draft } from "../drafts.js";
import { type Graph, usedBy } from "./graph.js";

/** Makes generic each declaration that reaches a parameter, and completes the references to it. */
export function settleParameters(graph: Graph, live: readonly Draft[]): void {
  const { drafts } = graph;
  const freeIn = (draft: Draft): string[] => {
    const free = new Set(draft.parameters);
    const collect = (type: Type): Type => {
      if (type.kind === "parameter") free.add(type.name);
      const taken = type.kind === "ref" ? (drafts.of(type).parameters ?? []) : [];
      for (const name of taken) if (type.kind === "ref" && !type.arguments?.[name]) free.add(name);
      return mapChildren(type, collect);
    };
    mapBody(draft.body, collect);
    return [...free];
  };
  if (!live.some((draft) => freeIn(draft).length > 0)) return;

  for (const group of components(live, ({ body }) => usedBy(drafts, body))) {
    for (let changed = true; changed; ) {
      changed = false;
      for (const draft of group) {
        const free = freeIn(draft);
        if (free.length === (draft.parameters?.length ?? 0)) continue;
        draft.parameters = free;
        changed = true;
      }
    }
  }

  const completed =
    (missing: (name: string) => Type) =>
    (type: Type): Type => {
      const parameters = type.kind === "ref" ? drafts.of(type).parameters : undefined;
      if (type.kind !== "ref" || !parameters) return type;
      const given = parameters.map((name) => [name, type.arguments?.[name] ?? missing(name)]);
      return { ...type, arguments: Object.fromEntries(given) };
    };
  for (const draft of live)
    draft.body = mapTypes(
      draft.body,
      completed((name) => ({ kind: "parameter", name })),
    );
  // A service has no parameters, and Zod takes anything for one that is not filled in.
  const unknown = (): Type => ({ kind: "unknown" });
  for (const placed of graph.services) {
    placed.service = mapTypes(placed.service, (type) =>
      type.kind === "parameter" ? unknown() : completed(unknown)(type),
    );
  }
}
