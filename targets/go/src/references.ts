import type { Declaration, Lookup, RefType, Type } from "@x/core";

/** The reference that a declaration is only another name for. It becomes a Go alias. */
export function aliasedRef(declaration: Declaration): RefType | undefined {
  if (declaration.kind !== "alias" || declaration.subtype) return undefined;
  return declaration.type.kind === "ref" ? declaration.type : undefined;
}

/** Follows Go aliases, while `when` holds, to the type that they name. */
export function unalias(
  lookup: Lookup,
  ref: RefType,
  when: (alias: Declaration) => boolean = () => true,
): RefType {
  for (let current = ref; ; ) {
    const declaration = lookup.declaration(current);
    const next = aliasedRef(declaration);
    if (!next || !when(declaration)) return current;
    current = next;
  }
}

export function withoutCatch(type: Type): Type {
  return type.kind === "catch" ? withoutCatch(type.inner) : type;
}

/** Whether a struct for `holder` would contain itself if it held `ref` by value. */
export function closesStruct(lookup: Lookup, ref: RefType, holder: Declaration): boolean {
  if (holder.cycle === undefined) return false;
  const reached = new Set([lookup.declaration(ref)]);
  for (const declaration of reached) {
    if (declaration.cycle !== holder.cycle) continue;
    for (const held of heldRefs(declaration)) reached.add(lookup.declaration(held));
  }
  return reached.has(holder);
}

function heldRefs(owner: Declaration | Type): RefType[] {
  switch (owner.kind) {
    case "ref":
      return [owner];
    case "alias":
      return heldRefs(owner.type);
    case "catch":
      return heldRefs(owner.inner);
    case "object":
    case "tuple":
      return (owner.kind === "object" ? owner.fields : owner.items)
        .filter((slot) => !slot.optional || slot.default !== undefined)
        .flatMap((slot) => heldRefs(slot.type));
    default:
      return [];
  }
}
