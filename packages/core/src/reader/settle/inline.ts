import { typesIn } from "../../model/search.js";
import { withTraits } from "../../model/traits.js";
import { mapType, mapTypes } from "../../model/traverse.js";
import type { Type } from "../../model/types.js";
import type { Draft } from "../drafts.js";
import { contentsOf, type Graph, reachable } from "./graph.js";

/** Past this many parts a type stays an alias, so that sharing cannot multiply it. */
const MAX_INLINE_SIZE = 48;

function isAnonymousAlias({ binding, body }: Draft): boolean {
  return !binding && body.kind === "alias";
}

/**
 * Puts anonymous arrays, tuples and the like where they are used, unless they contain themselves.
 * Returns the drafts that are still reachable.
 */
export function inlineAliases(graph: Graph): Draft[] {
  const state = new Map<Draft, "open" | "inline" | "declared">();
  const inline = (type: Type): Type => {
    if (type.kind !== "ref") return type;
    const draft = graph.drafts.of(type);
    if (draft.binding || draft.body.kind !== "alias") return type;
    if (state.get(draft) === "open") state.set(draft, "declared");
    if (!state.has(draft)) {
      state.set(draft, "open");
      const inner = withTraits(mapType(draft.body.type, inline), draft.body);
      draft.body = { kind: "alias", type: inner };
      if (state.get(draft) === "open") {
        state.set(draft, typesIn(inner).length > MAX_INLINE_SIZE ? "declared" : "inline");
      }
    }
    return state.get(draft) === "inline" ? withTraits(draft.body.type, type) : type;
  };
  for (const placed of graph.services) placed.service = mapTypes(placed.service, inline);
  return reachable(graph, (draft) => {
    if (state.has(draft) || !contentsOf(graph.drafts, draft).uses.some(isAnonymousAlias)) return;
    draft.body = mapTypes(draft.body, inline);
  });
}
