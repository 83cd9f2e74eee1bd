import type { Diagnostic } from "@x/core";
import { definitionOf, type Schema, walk } from "./walk.js";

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
  if (def.type === "intersection" && ![def.left, def.right].every(isObject)) {
    return "An intersection should be of objects only.";
  }
  if (def.type !== "union" || "discriminator" in def) return undefined;
  return def.options.every(isObject)
    ? "A union should be a z.discriminatedUnion."
    : "A union should be a z.discriminatedUnion of objects only.";
}

function isObject(schema: Schema): boolean {
  const def = definitionOf(schema);
  return def.type === "lazy" ? isObject(def.getter()) : def.type === "object";
}
