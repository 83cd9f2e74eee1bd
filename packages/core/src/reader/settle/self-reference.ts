import { components } from "../../model/graph.js";
import type { Type } from "../../model/types.js";
import type { Draft, Drafts } from "../drafts.js";

/** Reports the schemas that reach themselves without consuming input, as `U = union([U, …])` does. */
export function reportSelfReferences(drafts: Drafts): void {
  const behind = (type: Type): Draft[] => {
    if (type.kind === "nullable" || type.kind === "catch") return behind(type.inner);
    return type.kind === "ref" ? [drafts.of(type)] : [];
  };
  const triedFirst = ({ body }: Draft): Draft[] => {
    if (body.kind === "alias") return behind(body.type);
    return body.kind === "union" ? body.members.flatMap(({ type }) => behind(type)) : [];
  };
  const candidates = drafts.all.filter((draft) => triedFirst(draft).length > 0);
  for (const group of components(candidates, triedFirst)) {
    const first = group[0] as Draft;
    if (group.length > 1 || triedFirst(first).includes(first)) drafts.reportSelfReference(first);
  }
}
