import type { Body, EnumValue } from "../model/declarations.js";
import type { Type } from "../model/types.js";
import { metaOf } from "./annotations.js";
import type { Reader } from "./context.js";
import type { Place } from "./drafts.js";
import { type DefOf, internalsOf, type Schema } from "./schema.js";
import { settleUnion } from "./unions.js";

export function readEnum(schema: Schema, def: DefOf<"enum">): Type | Body {
  const names = new Map<unknown, string>();
  for (const [name, value] of Object.entries(def.entries)) {
    if (!names.has(value)) names.set(value, name);
  }
  // Zod's own list leaves out the reverse entries of a numeric TypeScript enum.
  const values = [...(internalsOf(schema).values ?? [])].flatMap((value): EnumValue[] => {
    if (typeof value !== "string" && !Number.isFinite(value)) return [];
    const name = names.get(value) ?? String(value);
    return [{ value: value as string | number, ...(name !== String(value) && { name }) }];
  });
  return values.length > 0 ? { kind: "enum", values } : { kind: "never" };
}

export function readLiteral(
  reader: Reader,
  schema: Schema,
  def: DefOf<"literal">,
  at: Place,
): Type | Body {
  const types = def.values.map(literalType);
  const [only] = types;
  if (!only || types.length > 1) {
    return settleUnion(
      reader.drafts,
      { kind: "union", members: types.map((type) => ({ label: "", type })) },
      at,
    );
  }
  const link = (metaOf(schema).zodx as { enum?: unknown } | undefined)?.enum;
  if (only.kind !== "literal" || link === undefined) return only;
  const ref = reader.type(link, at);
  const linked = reader.drafts.peek(ref);
  if (
    ref.kind === "ref" &&
    linked.kind === "enum" &&
    linked.values.some(({ value }) => value === only.value)
  ) {
    return { ...only, enum: ref };
  }
  const message = `The literal ${JSON.stringify(only.value)} is not a value of the enum it is linked to.`;
  reader.drafts.report("invalid-schema", message, at);
  return only;
}

function literalType(value: unknown): Type {
  if (value === null) return { kind: "null" };
  if (value === undefined) return { kind: "never", jsType: "undefined" };
  if (typeof value === "bigint") return { kind: "literal", value: String(value), bigint: true };
  if (typeof value === "string" || typeof value === "boolean") return { kind: "literal", value };
  return Number.isFinite(value)
    ? { kind: "literal", value: (value as number) + 0 }
    : { kind: "never", jsType: "nan" };
}
