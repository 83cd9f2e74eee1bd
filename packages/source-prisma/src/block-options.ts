import type { OptionInfo } from "@x/core";

/** A `generator` or `plugin` block. Prisma gives every value as text, or as a list of texts. */
export type BlockValues = Readonly<Record<string, unknown>>;

/** The values of a block that `specs` describes, in the types that it asks for. */
export function pickOptions(
  values: BlockValues,
  specs: Readonly<Record<string, OptionInfo>>,
): Record<string, unknown> {
  const known = Object.entries(specs).filter(([name]) => values[name] !== undefined);
  return Object.fromEntries(known.map(([name, { type }]) => [name, convert(values[name], type)]));
}

/** What cannot be converted stays as it is, for the check of the options to name. */
function convert(value: unknown, type: OptionInfo["type"]): unknown {
  if (typeof value !== "string") return value;
  if (type === "boolean" && (value === "true" || value === "false")) return value === "true";
  if (type === "number" && /^\d+$/.test(value)) return Number(value);
  return type === "list" ? value.split(/[\s,]+/).filter(Boolean) : value;
}
