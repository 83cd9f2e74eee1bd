import * as z from "zod";
import * as z3 from "zod-3.23";
import * as first from "zod-4.0";
import type { Bridge, Codec, GrpcMethod, GrpcService } from "../src/runtime/index.js";

declare const bridge: Bridge;

type Same<A, B> = [A, B] extends [B, A] ? true : false;
type Nothing = Record<string, never>;
type Messages<Service> = {
  [Name in keyof Service]: Service[Name] extends GrpcMethod<infer In, infer Out>
    ? [In, Out]
    : never;
};
type Fits<Definition, Wanted> = Same<Messages<GrpcService<Definition>>, Wanted>;

interface Expected {
  get: [{ id: number }, Date];
  add: [[string, bigint], { value: boolean }];
  ping: [Nothing, Nothing];
}

const three = {
  get: z3
    .function()
    .args(z3.object({ id: z3.number() }))
    .returns(z3.promise(z3.date())),
  add: z3.function().args(z3.string(), z3.bigint()).returns(z3.boolean()),
  ping: z3.function(),
};
const four = {
  get: z.function({ input: [z.object({ id: z.number() })], output: z.promise(z.date()) }),
  add: z.function({ input: [z.string(), z.bigint()], output: z.boolean() }),
  ping: z.function(),
};
const [object3, object4] = [z3.object(three), z.object(four)];
const early = { get: first.function({ input: [first.string()], output: first.date() }) };
const list = [{ name: "get", request: z3.string(), response: z3.date() }] as const;

export const services: true[] = [
  true satisfies Fits<typeof three, Expected>,
  true satisfies Fits<typeof object3, Expected>,
  true satisfies Fits<typeof four, Expected>,
  true satisfies Fits<typeof object4, Expected>,
  true satisfies Fits<typeof early, { get: [{ value: string }, Date] }>,
  true satisfies Fits<typeof list, { get: [{ value: string }, Date] }>,
];

export const day: Date = bridge.message(z3.date()).decode(new Uint8Array());
// @ts-expect-error A string is no date.
bridge.message(z3.date()).encode("");

export function generic<S extends z.ZodType>(schema: S): Codec<z.output<S>, z.input<S>> {
  return bridge.message(schema);
}
