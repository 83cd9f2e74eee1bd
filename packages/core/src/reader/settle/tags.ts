import type { Body, Member, ObjectBody, TagValue, UnionBody } from "../../model/declarations.js";
import { withTraits } from "../../model/traits.js";
import type { Type } from "../../model/types.js";
import type { Draft } from "../drafts.js";
import { type Graph, resolver } from "./graph.js";

interface Claim {
  readonly values: readonly TagValue[];
  readonly absent: boolean;
}

/** Gives each member the tag values that select it, for the stated tag or the first key that is one. */
export function settleTag(graph: Graph, draft: Draft, body: UnionBody): Body {
  if (body.fallbackTag !== undefined) return body;
  const { tag: stated, ...rest } = body;
  // Distributing an intersection can leave members that nothing matches.
  const possible = body.members.filter(({ type }) => resolver(graph)(type).kind !== "never");
  const members = possible.map(
    ({ whenTagAbsent: _settledBelow, tagValues: _narrowedBelow, ...member }) => member,
  );
  if (members.length === 0) {
    return { kind: "alias", type: withTraits<Type>({ kind: "never" }, body) };
  }
  const untagged = { ...rest, members };
  const objects = members.map(({ type }) => objectsIn(graph, type));
  if (!objects.every((each) => each !== undefined)) return untagged;

  const keys =
    stated !== undefined ? [stated] : (objects[0]?.[0]?.fields.map(({ key }) => key) ?? []);
  for (const tag of keys) {
    const claims = objects.map((each, i) =>
      within(claimOf(graph, each, tag, stated !== undefined), possible[i]?.tagValues),
    );
    if (!claims.every((claim) => claim !== undefined)) continue;
    const values = claims.flatMap((claim) => claim.values);
    // Not every Zod looks to a member whose stated tag has a default.
    const isLookedUp = (i: number): boolean => stated === undefined || !!possible[i]?.whenTagAbsent;
    const absentees = claims.filter(({ absent }, i) => absent && isLookedUp(i));
    if (new Set(values).size < values.length) {
      const twice = JSON.stringify(values.find((value, i) => values.indexOf(value) < i));
      if (stated !== undefined) {
        graph.drafts.report(
          "invalid-schema",
          `Two members have ${twice} as their "${tag}".`,
          draft.place,
        );
      }
      continue;
    }
    // Zod refuses a missing tag that two members allow, but a plain union takes the first of them.
    if (absentees.length > 1 && stated === undefined) continue;
    const tagged = members.map((member, i): Member => {
      const claim = claims[i] as Claim;
      const isChosen = absentees.length === 1 && absentees[0] === claim;
      return { ...member, tagValues: claim.values, ...(isChosen && { whenTagAbsent: true }) };
    });
    const { exclusive: _implied, ...inclusive } = untagged;
    return { ...inclusive, tag, members: tagged };
  }
  return untagged;
}

function within(claim: Claim | undefined, known?: readonly TagValue[]): Claim | undefined {
  if (!claim || !known) return claim;
  return { ...claim, values: claim.values.filter((value) => known.includes(value)) };
}

/** The objects that a type may be. Absent if it may be anything else. */
function objectsIn(graph: Graph, start: Type): ObjectBody[] | undefined {
  const objects: ObjectBody[] = [];
  const types = new Map([[JSON.stringify(start), start]]);
  for (const type of types.values()) {
    const shape = resolver(graph)(type);
    if (shape.kind === "object") objects.push(shape);
    else if (shape.kind === "union") {
      for (const member of shape.members) types.set(JSON.stringify(member.type), member.type);
    } else if (shape.kind !== "never") return undefined;
  }
  return objects;
}

function claimOf(
  graph: Graph,
  objects: readonly ObjectBody[],
  tag: string,
  isStated: boolean,
): Claim | undefined {
  const values = new Set<TagValue>();
  let absent = false;
  for (const { fields } of objects) {
    const field = fields.find(({ key }) => key === tag);
    const own = field && (isStated || !field.dropInvalid) && valuesOf(graph, field.type, isStated);
    if (!own) return undefined;
    for (const value of own) values.add(value);
    absent ||= field.optional || field.default !== undefined;
  }
  return { values: [...values], absent };
}

function valuesOf(graph: Graph, type: Type, isStated: boolean): TagValue[] | undefined {
  const shape = resolver(graph)(type);
  switch (shape.kind) {
    case "never":
      return [];
    case "null":
      return [null];
    case "literal":
      return shape.bigint ? undefined : [shape.value];
    case "enum":
      return shape.values.map(({ value }) => value);
    case "nullable":
      return valuesOf(graph, shape.inner, isStated)?.concat([null]);
    case "catch":
      // Zod looks a stated tag up before the catch can see it.
      return isStated ? valuesOf(graph, shape.inner, isStated) : undefined;
    case "union": {
      const lists = shape.members.map((member) => valuesOf(graph, member.type, isStated));
      return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
    }
    default:
      return undefined;
  }
}
