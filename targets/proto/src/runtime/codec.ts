import type { Json } from "@x/core";
import { decode, encodeWithChoices } from "@x/wire";
import type { Message } from "../plan/types.js";
import type { ModelLookup } from "./locked-plan.js";
import { MemberChooser } from "./members.js";
import { fromBytes } from "./read.js";
import type { Schema } from "./schema-types.js";
import { toBytes } from "./write.js";

export interface Codec<Output, Input = Output> {
  /** Throws an `EncodeError` if the value has another shape, or its field cannot hold it. */
  encode(value: Output | Input): Uint8Array;
  /** Throws a `DecodeError` for malformed bytes, and Zod's error for a value that it rejects. */
  decode(bytes: Uint8Array): Output;
}

export function schemaCodec(schema: Schema, message: Message, lookup: ModelLookup): Codec<unknown> {
  // No enum or union accepts NaN, so Zod names the place, and a .catch() there gets its turn.
  const stranger = (): Json => Number.NaN;
  return {
    encode: (value) => {
      const { json, choices } = encodeWithChoices(schema, value);
      return toBytes(message, json, new MemberChooser(lookup, choices));
    },
    decode: (bytes) => decode(schema, fromBytes(message, bytes, { lookup, stranger })),
  };
}

export function jsonCodec(message: Message, lookup: ModelLookup): Codec<Json> {
  const stranger = (problem: string): never => {
    throw new Error(problem);
  };
  return {
    encode: (json) => toBytes(message, json, new MemberChooser(lookup, [])),
    decode: (bytes) => fromBytes(message, bytes, { lookup, stranger }) ?? null,
  };
}
