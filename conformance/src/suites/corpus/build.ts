import * as z from "zod";
import { type Entry, RawText } from "../../suite.js";

/** Marks a sample in which the key is left out. */
export const ABSENT = undefined;

export function raw(...texts: string[]): RawText[] {
  return texts.map((text) => new RawText(text));
}

function under(key: string, value: unknown): unknown {
  if (!(value instanceof RawText)) return { [key]: value };
  return new RawText(`{${JSON.stringify(key)}:${value.text}}`);
}

/** The schema as the field `v` of an object. */
export function field(schema: z.core.$ZodType, ...values: unknown[]): Entry {
  return [z.object({ v: schema }), ...values.map((value) => under("v", value))];
}

/**
 * Many schemas as the optional fields of one object, with samples that set one field each. It
 * keeps the number of types, and so the time to compile them, small.
 */
export function packed(entries: Readonly<Record<string, Entry>>): Entry {
  const all = Object.entries(entries);
  const shape = Object.fromEntries(all.map(([key, [schema]]) => [key, z.optional(schema)]));
  const samples = all.flatMap(([key, [, ...values]]) => values.map((value) => under(key, value)));
  return [z.object(shape), ...samples];
}

/** An object with these keys, and a sample that gives each a value of its own. */
export function keyed(keys: readonly string[]): Entry {
  const shape = Object.fromEntries(keys.map((key) => [key, z.int()]));
  return [z.object(shape), Object.fromEntries(keys.map((key, i) => [key, i]))];
}
