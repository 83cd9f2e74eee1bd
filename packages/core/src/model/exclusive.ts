import type { Body, UnionBody } from "./declarations.js";
import { append } from "./graph.js";
import { typesIn } from "./search.js";
import { unenforced } from "./traits.js";
import type { RefType } from "./types.js";

/**
 * The exclusive unions that must fall back to the first match, each with its new body. A member
 * that accepts more than Zod's would match a second time and reject a good document.
 */
export function relaxExclusiveUnions<Node>(
  nodes: readonly Node[],
  bodyOf: (node: Node) => Body,
  find: (ref: RefType) => Node,
): Map<Node, UnionBody> {
  const relaxed = new Map<Node, UnionBody>();
  const isExclusive = (body: Body): body is UnionBody =>
    body.kind === "union" && body.exclusive === true;
  if (!nodes.some((node) => isExclusive(bodyOf(node)))) return relaxed;

  const users = new Map<Node, Node[]>();
  const inexact = new Set<Node>();
  for (const node of nodes) {
    if (bodyOf(node).unenforced) inexact.add(node);
    for (const type of typesIn(bodyOf(node))) {
      if (type.unenforced) inexact.add(node);
      if (type.kind === "ref") append(users, find(type), node);
    }
  }
  for (const node of inexact) {
    for (const user of users.get(node) ?? []) inexact.add(user);
    const body = bodyOf(node);
    if (!isExclusive(body)) continue;
    const { exclusive: _dropped, ...inclusive } = body;
    relaxed.set(node, unenforced(inclusive, "approximation", "that only one member matches"));
  }
  return relaxed;
}
