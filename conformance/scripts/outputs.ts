// For drivers that build values by hand, from what Zod returns.

import { type Declaration, type Lookup, typesIn, type Unenforced } from "@x/core";
import { encode, type Json } from "@x/wire";
import { askZod } from "../src/judge/oracle.js";
import type { Schema } from "../src/suite.js";

/** A declaration, and all that it refers to. */
export function reachedFrom(root: Declaration, lookup: Lookup): Declaration[] {
  const reached = new Set([root]);
  for (const declaration of reached) {
    for (const type of typesIn(declaration)) {
      if (type.kind === "ref") reached.add(lookup.declaration(type));
    }
  }
  return [...reached];
}

/** What the model leaves to Zod in those. */
export function notesOf(root: Declaration, lookup: Lookup): Unenforced[] {
  return reachedFrom(root, lookup)
    .flatMap((declaration) => [declaration, ...typesIn(declaration)])
    .flatMap(({ unenforced = [] }) => unenforced);
}

/** Whether all that Zod returns is a value of the generated type. A transform's result is not. */
export function holdsZodOutput(root: Declaration, lookup: Lookup): boolean {
  return notesOf(root, lookup).every(({ code }) => code === "refinement");
}

/** The JSON form of what Zod returns, if it accepts the text. */
export function zodOutput(schema: Schema, text: string): Json | undefined {
  const verdict = askZod(schema, text);
  return verdict?.kind === "accepted" ? encode(schema, verdict.value) : undefined;
}
