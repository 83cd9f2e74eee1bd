import type { AliasDeclaration, Type } from "@x/core";
import { describe, docComment } from "./comments.js";
import type { Mapped, Place } from "./context.js";
import { type Definition, structType, writeType } from "./definitions.js";
import { aliasedRef, withoutCatch } from "./references.js";
import { call } from "./syntax.js";
import { hasNil, mapTuple, mapType, refName, withMessage } from "./types.js";

export function writeAlias(place: Place, alias: AliasDeclaration): void {
  const { file, name } = place;
  const doc = describe(alias, file.settings);
  const original = aliasedRef(alias);
  if (original) {
    file.types
      .blank()
      .lines(docComment(doc))
      .line(`type ${name} = ${refName(place, original)}`);
    return;
  }
  // A subtype has its base's fields, so the base's codec fills it too.
  const { codec, ...shape } = alias.subtype
    ? mapType({ ...place, holder: undefined }, alias.type)
    : mapNamed(place, alias.type);
  writeType(file, { name, doc, ...shape, codec: withMessage(codec, alias.message) });
}

/**
 * The definition of a type that is checked on its own. Go allows no methods on a pointer or an
 * interface, and a type defined from another loses that one's methods, so those go in a struct.
 */
export function mapNamed(place: Place, type: Type): Mapped & Pick<Definition, "keyForm"> {
  if (type.kind === "tuple") {
    const tuple = mapTuple(place, type);
    return { ...tuple, codec: withMessage(tuple.codec, type.message) };
  }
  const mapped = mapType({ ...place, name: `${place.name}Item` }, type);
  const { kind } = withoutCatch(type);
  const isDefinable = !["ref", "tuple", "date"].includes(kind) && !hasNil(mapped.type);
  if (isDefinable) return { ...mapped, keyForm: keyFormOf(withoutCatch(type)) };
  return {
    type: structType([{ comment: [], cells: ["Value", mapped.type] }]),
    codec: call("zxInValue", mapped.codec),
  };
}

/** encoding/json takes strings and integers for keys. */
function keyFormOf(type: Type): Definition["keyForm"] {
  if (type.kind === "string" || type.kind === "bigint") return "string";
  if (type.kind === "integer") return "number";
  if (type.kind !== "literal") return undefined;
  if (typeof type.value === "string") return "string";
  return Number.isSafeInteger(type.value) ? "number" : undefined;
}
