import type { Body } from "../../model/declarations.js";
import type { Resolved } from "../../model/lookup.js";
import { unenforced } from "../../model/traits.js";
import { mapTypes } from "../../model/traverse.js";
import type { ArrayType, CatchType, MapType, Type } from "../../model/types.js";
import type { Draft } from "../drafts.js";
import { type Graph, holds, resolver } from "./graph.js";

export function settleKeys(graph: Graph, draft: Draft): void {
  if (!holds(graph.drafts, draft, "record", "map", "set")) return;
  draft.body = mapTypes(draft.body, (type) => settleKey(graph, type));
}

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
  const unsized = (rule: string): Type =>
    unenforced<Type>({ ...type, checks: [] }, "approximation", rule);
  const shapes = shapesOf(graph, key);
  if (shapes.some((shape) => shape.kind === "catch" && fallsBackToObject(graph, shape))) {
    return unsized("the size, and the merging of keys that fall back to one object");
  }
  const isConverted = shapes.some((shape) =>
    shape.unenforced?.some(({ code }) => code === "transform" || code === "coercion"),
  );
  return isConverted && type.checks.length > 0
    ? unsized("the size, once keys are converted")
    : type;
}

/** Zod supplies the same object each time, and only JavaScript tells it from an equal one. */
function fallsBackToObject(graph: Graph, { inner, value }: CatchType): boolean {
  if (typeof value !== "string") return typeof value === "object" && value !== null;
  return shapesOf(graph, inner).some(({ kind }) => kind === "date" || kind === "bytes");
}

/** The type, with all that it wraps or chooses among. */
function shapesOf(graph: Graph, type: Type): Resolved<Body>[] {
  const shapes: Resolved<Body>[] = [];
  const found = new Set([type]);
  for (const each of found) {
    const shape = resolver(graph)(each);
    shapes.push(shape);
    if (shape.kind === "union") for (const member of shape.members) found.add(member.type);
    if (shape.kind === "nullable" || shape.kind === "catch") found.add(shape.inner);
  }
  return shapes;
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
