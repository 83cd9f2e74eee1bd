import { unenforced } from "../../model/traits.js";
import type { ArrayType, MapType, Type } from "../../model/types.js";
import { type Graph, resolver } from "./graph.js";

/** Decides the JSON form of a map, and reduces a record's key to what a JSON key can be. */
export function settleKey(graph: Graph, type: Type): Type {
  if (type.kind === "set") return settleSize(graph, type, type.item);
  if (type.kind === "map") {
    return settleSize(
      graph,
      { ...type, form: isText(graph, type.key) ? "object" : "pairs" },
      type.key,
    );
  }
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

/** JavaScript may make one key of two, so the document does not show the size. */
function settleSize(graph: Graph, type: ArrayType | MapType, key: Type): Type {
  if (type.checks.length === 0 || !isConverted(graph, key)) return type;
  return unenforced<Type>(
    { ...type, checks: [] },
    "approximation",
    "the size, once keys are converted",
  );
}

function isConverted(graph: Graph, type: Type): boolean {
  const shape = resolver(graph)(type);
  if (shape.unenforced?.some(({ code }) => code === "transform" || code === "coercion")) {
    return true;
  }
  if (shape.kind === "union") return shape.members.some((m) => isConverted(graph, m.type));
  return (shape.kind === "nullable" || shape.kind === "catch") && isConverted(graph, shape.inner);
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
