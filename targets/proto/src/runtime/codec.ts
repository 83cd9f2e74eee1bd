import type { Json, Lookup } from "@x/core";
import { decode, encode } from "@x/wire";
import type { Message } from "../plan/types.js";
import { fromBytes } from "./read.js";
import type { Schema } from "./schema-types.js";
import { toBytes } from "./write.js";

export interface Codec<Output, Input = Output> {
  /** Throws an `EncodeError` if the value has another shape, or its field cannot hold it. */
  encode(value: Output | Input): Uint8Array;
  /** Throws a `DecodeError` for malformed bytes, and Zod's error for a value that it rejects. */
  decode(bytes: Uint8Array): Output;
}

export function schemaCodec(schema: Schema, message: Message, lookup: Lookup): Codec<unknown> {
  // No enum or union accepts NaN, so Zod names the place, and a .catch() there gets its turn.
  const stranger = (): Json => Number.NaN;
  return {
    encode: (value) => toBytes(message, encode(schema, value), lookup),
    decode: (bytes) => decode(schema, fromBytes(message, bytes, stranger)),
  };
}

export function jsonCodec(message: Message, lookup: Lookup): Codec<Json> {
  const stranger = (problem: string): never => {
    throw new Error(problem);
  };
  return {
    encode: (json) => toBytes(message, json, lookup),
    decode: (bytes) => fromBytes(message, bytes, stranger) ?? null,
  };
}
