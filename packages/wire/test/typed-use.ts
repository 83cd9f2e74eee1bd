import type * as classic from "zod";
import * as z from "zod/mini";
import * as z3 from "zod-3.23";
import * as first from "zod-3.25/v4";
import { decode, encode, safeDecode } from "../src/index.js";

const Event = z.object({ at: z.date(), n: z._default(z.int(), 1) });

export const event: { at: Date; n: number } = decode(Event, {});
export const at: Date | undefined = safeDecode(Event, {}).data?.at;
// @ts-expect-error The output holds a date.
export const text: string = decode(Event, {}).at;

encode(Event, { at: new Date() });
// @ts-expect-error So does the value to encode.
encode(Event, { at: "2024-01-01T00:00:00Z" });

const Event3 = z3.object({ at: z3.date(), n: z3.number().default(1) });

export const event3: { at: Date; n: number } = decode(Event3, {});
export const error3: z3.ZodError | undefined = safeDecode(Event3, {}).error;
// @ts-expect-error The output holds a date.
export const text3: string = decode(Event3, {}).at;

encode(Event3, { at: new Date() });
// @ts-expect-error So does the value to encode.
encode(Event3, { at: "2024-01-01T00:00:00Z" });
// @ts-expect-error This is no schema.
decode({}, {});

export const day: Date = decode(first.date(), "");
export const either: Date = decode(event.n > 0 ? z.date() : z3.date(), "");

export function generic<S extends classic.ZodType>(
  schema: S,
  value: classic.output<S>,
): classic.output<S> {
  const result: classic.core.util.SafeParseResult<classic.output<S>> = safeDecode(schema, null);
  return result.data ?? decode(schema, encode(schema, value));
}

export function generic3<S extends z3.ZodTypeAny>(schema: S, value: z3.infer<S>): z3.infer<S> {
  return decode(schema, encode(schema, value));
}

const { error } = safeDecode(Event, {});
export const problems: string[] | undefined = error && z.flattenError(error).fieldErrors.at;
