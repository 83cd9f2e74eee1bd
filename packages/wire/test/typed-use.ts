import * as z from "zod/mini";
import { decode, encode, safeDecode } from "../src/index.js";

const Event = z.object({ at: z.date(), n: z._default(z.int(), 1) });

export const event: { at: Date; n: number } = decode(Event, {});
export const at: Date | undefined = safeDecode(Event, {}).data?.at;
// @ts-expect-error The output holds a date.
export const text: string = decode(Event, {}).at;

encode(Event, { at: new Date() });
// @ts-expect-error So does the value to encode.
encode(Event, { at: "2024-01-01T00:00:00Z" });
