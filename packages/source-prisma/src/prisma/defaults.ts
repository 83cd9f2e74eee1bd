import type { Field } from "@prisma/dmmf";
import type { Json } from "@x/core";
import type { Call } from "../rules/calls.js";

/** The format of the ids that a field's default makes. */
export function formatOfDefault({ type, default: given }: Field): Call[] {
  if (type !== "String" || typeof given !== "object" || !("name" in given)) return [];
  const [argument] = given.args;
  if (given.name === "cuid") return [{ name: argument === 2 ? "cuid2" : "cuid", args: [] }];
  const hasFormat =
    given.name === "uuid" ||
    given.name === "ulid" ||
    (given.name === "nanoid" && (argument ?? 21) === 21);
  return hasFormat ? [{ name: given.name, args: [] }] : [];
}

/** A default that is the same for every row, in the JSON form of its type. */
export function constantDefault(field: Field, line: string): Json | undefined {
  const { type, default: given } = field;
  if (given === undefined || (typeof given === "object" && "name" in given)) return undefined;
  // Prisma's description rounds fractions on their way through a float, so they come from the text.
  const written = /@default\(\s*(?:value:\s*)?(\[[^\]]*\]|[^,)]*)/.exec(line)?.[1] ?? "";
  const numerals = written.match(/-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/gi) ?? [];
  const values = [given].flat().map((value, i): Json | undefined => {
    switch (type) {
      case "Decimal":
        return numerals[i];
      case "Float":
        return numerals[i] === undefined ? undefined : Number(numerals[i]);
      case "BigInt":
        return String(value);
      case "DateTime":
        return new Date(String(value)).toJSON() ?? undefined;
      case "Json":
        return parseJson(String(value));
      default:
        return value;
    }
  });
  if (values.includes(undefined)) return undefined;
  return field.isList ? (values as Json[]) : values[0];
}

/** Leaves to the database what JavaScript would change: a null, and numbers with too many digits. */
function parseJson(text: string): Json | undefined {
  try {
    return /\d{16}/.test(text) ? undefined : (JSON.parse(text) ?? undefined);
  } catch {
    return undefined;
  }
}
