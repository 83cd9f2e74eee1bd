import type { Definition, Message } from "../plan/types.js";
import type { Entry } from "./types.js";

const NOUNS = { object: "an object", union: "a union", tuple: "a tuple", box: "a wrapper" };

type Shape = Exclude<Message["shape"], "void">;

/** Says how a message that kept its id has become another kind of thing, if it has. */
export function changeOfShape(old: Entry, definition: Definition): string | undefined {
  if (definition.kind !== "message" || definition.shape === "void") return undefined;
  const before = shapeOf(old);
  if (before === undefined || before === definition.shape) return undefined;
  return `was ${NOUNS[before]} and is now ${NOUNS[definition.shape]}`;
}

/** Another tool's message has no shape that we know, nor has one without fields of its own. */
function shapeOf({ id, oneof, assignments }: Entry): Shape | undefined {
  if (id.startsWith("~")) return undefined;
  if (oneof) return "union";
  const key = assignments.find((each) => !each.removed && each.key !== "rest")?.key;
  if (key === undefined) return undefined;
  return key.startsWith('"') ? "object" : key === "value" ? "box" : "tuple";
}
