import type { Annotations } from "../model/declarations.js";
import type { Type } from "../model/types.js";
import type { Drafts, Place } from "./drafts.js";
import type { Schema } from "./schema.js";

/** What the functions that read one kind of schema need from the reading as a whole. */
export interface Reader {
  readonly drafts: Drafts;
  /** Zod 3's `.int()` is read as Zod 4's. */
  readonly safeIntegers: boolean;
  /** Takes anything, because a circular import leaves `undefined` where a schema should be. */
  type(schema: unknown, at: Place): Type;
  /** What is said of a schema where it is used, apart from what its named type says of itself. */
  annotations(schema: Schema): Annotations;
}

/** Reads an item, value or member. Having no field to go on, its comments go on its own type. */
export function readPart(reader: Reader, schema: Schema, at: Place): Type {
  const type = reader.type(schema, at);
  const draft = type.kind === "ref" ? reader.drafts.of(type) : undefined;
  if (draft && !draft.binding) {
    draft.annotations = { ...reader.annotations(schema), ...draft.annotations };
  }
  return type;
}
