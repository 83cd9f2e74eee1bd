import type { Body } from "../model/declarations.js";
import { unenforced, withTraits } from "../model/traits.js";
import type { Type, UnknownType } from "../model/types.js";
import type { Reader } from "./context.js";
import type { Place } from "./drafts.js";
import { mergeChecks } from "./intersections.js";
import { type DefOf, defOf, isPreprocess, isSchema } from "./schema.js";

/** A pipe is its input side, narrowed by the output side where both only check the same value. */
export function readPipe(reader: Reader, def: DefOf<"pipe">, at: Place): Type {
  if (isPreprocess(def)) {
    return unenforced(reader.type(def.out, at), "coercion", "preprocessing written in JavaScript");
  }
  const before = reader.type(def.in, at);
  if ("transform" in def && def.transform) {
    return unenforced(before, "transform", "a codec's conversion");
  }
  if (isSchema(def.out) && defOf(def.out).type === "transform") {
    return unenforced(before, "transform", "a transform written in JavaScript");
  }
  return (
    narrow(reader, before, reader.type(def.out, at)) ??
    unenforced(before, "transform", "the second schema of a pipe")
  );
}

const UNTOUCHED_BY_JSON = ["string", "number", "integer", "boolean", "null", "enum", "unknown"];

/** The other side of a pipe with `open`. `z.json()` drops `__proto__`, and refuses what JSON lacks. */
function passedThrough(open: UnknownType, other: Type, { kind }: Type | Body): Type {
  const type = withTraits(other, open);
  return open.jsType === "json" && !UNTOUCHED_BY_JSON.includes(kind)
    ? unenforced(type, "approximation", "z.json() on the other side of a pipe")
    : type;
}

function narrow({ drafts }: Reader, before: Type, after: Type): Type | undefined {
  const [first, second] = [drafts.peek(before), drafts.peek(after)];
  const notes = [...(first.unenforced ?? []), ...(second.unenforced ?? [])];
  if (notes.some(({ code }) => code === "transform" || code === "coercion")) return undefined;
  if (first.kind === "unknown" && (second.kind !== "unknown" || first.jsType !== "json")) {
    return passedThrough(first, after, second);
  }
  if (second.kind === "unknown") return passedThrough(second, before, first);
  if (first.kind === "string" && first.checks.length === 0) {
    const values =
      second.kind === "enum"
        ? second.values
        : second.kind === "literal" && !second.bigint
          ? [second]
          : [];
    if (values.length > 0 && values.every(({ value }) => typeof value === "string")) {
      return withTraits(after, first);
    }
  }
  return mergeChecks(first, second);
}
