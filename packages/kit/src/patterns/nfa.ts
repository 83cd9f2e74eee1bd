import type { Expression, Look } from "./expression.js";
import { checkLimit } from "./limits.js";
import type { CharSet } from "./unicode.js";

export interface CharNode {
  readonly kind: "char";
  readonly id: number;
  readonly set: CharSet;
  readonly next: Node;
}

export type Node =
  | CharNode
  | { readonly kind: "fork"; readonly options: Node[] }
  | {
      readonly kind: Look["kind"];
      readonly negate: boolean;
      readonly body: Node;
      readonly next: Node;
    }
  | { readonly kind: "match" };

export interface Nfa {
  readonly start: Node;
  /** The bodies of the lookbehinds, each after those that it contains. */
  readonly behinds: readonly Node[];
  readonly sets: readonly CharSet[];
}

export const MATCH: Node = { kind: "match" };

/** Thompson's construction, from the end backwards. Each lookaround's body is built once. */
export function buildNfa(expression: Expression): Nfa {
  const bodies = new Map<Expression, Node>();
  const behinds = new Set<Node>();
  const sets = new Set<CharSet>();
  let count = 0;

  const build = (part: Expression, next: Node): Node => {
    checkLimit("nodes", ++count);
    switch (part.kind) {
      case "char":
        sets.add(part.set);
        return { kind: "char", id: count, set: part.set, next };
      case "sequence":
        return part.items.reduceRight((rest, item) => build(item, rest), next);
      case "choice":
        return { kind: "fork", options: part.items.map((item) => build(item, next)) };
      case "repeat": {
        let rest = part.max === Infinity ? loop(part.body, next) : next;
        for (let i = part.min; i < part.max && part.max !== Infinity; i++) {
          rest = { kind: "fork", options: [build(part.body, rest), next] };
        }
        for (let i = 0; i < part.min; i++) rest = build(part.body, rest);
        return rest;
      }
      case "ahead":
      case "behind": {
        const body = bodies.get(part.body) ?? build(part.body, MATCH);
        bodies.set(part.body, body);
        if (part.kind === "behind") behinds.add(body);
        return { kind: part.kind, negate: part.negate, body, next };
      }
    }
  };
  const loop = (body: Expression, next: Node): Node => {
    const fork: Node = { kind: "fork", options: [next] };
    fork.options.push(build(body, fork));
    return fork;
  };

  const start = build(expression, MATCH);
  return { start, behinds: [...behinds], sets: [...sets] };
}
