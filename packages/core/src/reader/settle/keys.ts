import { unenforced } from "../../model/traits.js";
import type { Type } from "../../model/types.js";
import { type Graph, resolver } from "./graph.js";

/** Decides the JSON form of a map, and reduces a record's key to what a JSON key can be. */
export function settleKey(graph: Graph, type: Type): Type {
  if (type.kind === "map") return { ...type, form: isText(graph, type.key) ? "object" : "pairs" };
  if (type.kind !== "record") return type;
  const key = resolver(graph)(type.key);
  const isSimple =
    ["string", "number", "integer", "enum"].includes(key.kind) ||
    (key.kind === "literal" && !key.bigint && typeof key.value !== "boolean");
  if (isSimple) return type;
  const anyKey: Type = { ...type, key: { kind: "string", checks: [] } };
  const choices =
    key.kind === "union" && !key.exclusive
      ? key.members.map((m) => resolver(graph)(m.type))
      : [key];
  const takesAll = choices.some(
    (each) =>
      !each.unenforced &&
      (each.kind === "unknown" || (each.kind === "string" && each.checks.length === 0)),
  );
  return takesAll ? anyKey : unenforced(anyKey, "approximation", "the type of a record's keys");
}

function isText(graph: Graph, type: Type): boolean {
  const shape = resolver(graph)(type);
  switch (shape.kind) {
    case "string":
      return true;
    case "literal":
      return typeof shape.value === "string" && !shape.bigint;
    case "enum":
      return shape.values.every(({ value }) => typeof value === "string");
    case "union":
      return shape.members.every((member) => isText(graph, member.type));
    default:
      return false;
  }
}
