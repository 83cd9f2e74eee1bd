import { type Declaration, type Lookup, type RefType, typesIn } from "@x/core";

/** Whether `ref` leads to `inner` through nothing but aliases, unions and collections. */
export function containsWithoutObject(ref: RefType, inner: Declaration, lookup: Lookup): boolean {
  const reached = new Set([lookup.declaration(ref)]);
  for (const declaration of reached) {
    if (declaration.kind === "object" || declaration.cycle !== inner.cycle) continue;
    for (const type of typesIn(declaration)) {
      if (type.kind === "ref") reached.add(lookup.declaration(type));
    }
  }
  return reached.has(inner);
}
