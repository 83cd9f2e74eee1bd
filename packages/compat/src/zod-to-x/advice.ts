import type { Diagnostic } from "@x/core";
import { definitionOf, kindOf, type Schema, walk } from "./walk.js";

/** Where the schemas go against zod-to-x's advice on modelling, which `strict` makes a rule. */
export function findBadPractices(roots: Readonly<Record<string, unknown>>): Diagnostic[] {
  const found: Diagnostic[] = [];
  walk(roots, (schema, path) => {
    const message = problemOf(schema);
    const hint = "Pass { strict: false } to allow it.";
    if (message) found.push({ code: "bad-practice", severity: "error", message, hint, path });
  });
  return found;
}

function problemOf(schema: Schema): string | undefined {
  const def = definitionOf(schema);
  if (kindOf(schema) === "intersection" && ![def.left, def.right].every(isObject)) {
    return "An intersection should be of objects only.";
  }
  if (kindOf(schema) !== "union" || "discriminator" in def) return undefined;
  return def.options.every(isObject)
    ? "A union should be a z.discriminatedUnion."
    : "A union should be a z.discriminatedUnion of objects only.";
}

function isObject(schema: Schema): boolean {
  const kind = kindOf(schema);
  if (kind === "lazy") return isObject(definitionOf(schema).getter());
  // Zod 3 wraps an object to refine or brand it, where Zod 4 keeps it an object.
  const { effect, schema: refined, type: branded } = definitionOf(schema);
  if (effect?.type === "refinement") return isObject(refined);
  return kind === "branded" ? isObject(branded as Schema) : kind === "object";
}
