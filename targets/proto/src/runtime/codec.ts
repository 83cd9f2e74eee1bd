import type { Json } from "@x/core";
import { decode, EncodeError, encodeWithChoices } from "@x/wire";
import type { Leaf, Message } from "../plan/types.js";
import { Budget } from "./budget.js";
import { DecodeError, type ErrorOptions, isStackOverflow, issuesOf, TOO_DEEP } from "./errors.js";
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

/** What the codecs of one bridge share. */
export interface CodecContext extends ErrorOptions {
  readonly lookup: ModelLookup;
}

export function schemaCodec(
  schema: Schema,
  message: Message,
  context: CodecContext,
): Codec<unknown> {
  return {
    encode: (value) => {
      const { json, choices } = toJson(schema, value);
      return toBytes(message, json, new MemberChooser(context.lookup, choices), context);
    },
    decode: (bytes) => parseBytes(schema, message, bytes, context),
  };
}

function toJson(schema: Schema, value: unknown): ReturnType<typeof encodeWithChoices> {
  try {
    return encodeWithChoices(schema, value);
  } catch (thrown) {
    throw isStackOverflow(thrown) ? new EncodeError([], TOO_DEEP) : thrown;
  }
}

/**
 * Zod may take a message that the budget stopped: items can merge, a `.catch()` can step in, or a
 * later member of a union can have room. Then more is read, so that nothing is lost.
 */
function parseBytes(
  schema: Schema,
  message: Message,
  bytes: Uint8Array,
  context: CodecContext,
): unknown {
  // No enum or union accepts NaN, so Zod names the place, and a .catch() there gets its turn.
  const stranger = (): Json => Number.NaN;
  for (let factor = 1; ; factor *= 8) {
    const budget = new Budget(context.lookup, bytes, factor);
    const json = fromBytes(message, bytes, { ...context, stranger, budget, revive });
    try {
      const value = decode(schema, json);
      if (!budget.isSpent) return value;
    } catch (thrown) {
      if (isStackOverflow(thrown)) throw new DecodeError([], TOO_DEEP);
      const issues = issuesOf(thrown);
      if (!issues || budget.confirms(issues)) throw thrown;
    }
  }
}

/** As text, a date or a bigint would go to an earlier member that takes strings. */
function revive({ source }: Leaf, value: Json | undefined): unknown {
  if (typeof value !== "string") return value;
  if (source.kind === "bigint") return /^-?\d{1,10000}$/.test(value) ? BigInt(value) : value;
  const isDate =
    source.kind === "date" && /^\d{4}-/.test(value) && new Date(value).toJSON() === value;
  return isDate ? new Date(value) : value;
}

export function jsonCodec(message: Message, context: CodecContext): Codec<Json> {
  const stranger = (problem: string): never => {
    throw new Error(problem);
  };
  return {
    encode: (json) => toBytes(message, json, new MemberChooser(context.lookup, []), context),
    decode: (bytes) => fromBytes(message, bytes, { ...context, stranger }) ?? null,
  };
}
