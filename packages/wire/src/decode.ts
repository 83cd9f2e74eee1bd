import type { SafeResult, Schema } from "./definition.js";
import { reading } from "./reading.js";
import { adapterOf } from "./schema.js";
import type {
  AnyError,
  AnySchema,
  Output,
  Output4,
  Result,
  Zod3Schema,
  Zod4Error,
  Zod4Schema,
} from "./types.js";

/** Parses a JSON value, as `JSON.parse` gives it. Returns Zod's output, or throws Zod's error. */
export function decode<S extends Zod4Schema>(schema: S, json: unknown): Output4<S>;
export function decode<S extends Zod3Schema>(schema: S, json: unknown): S["_output"];
export function decode<S extends AnySchema>(schema: S, json: unknown): Output<S>;
export function decode(schema: AnySchema, json: unknown): unknown {
  const result = safeDecode(schema, json);
  if (!result.success) throw result.error;
  return result.data;
}

/** Like `decode`, with the result of Zod's `safeParse`. */
export function safeDecode<S extends Zod4Schema>(
  schema: S,
  json: unknown,
): Result<Output4<S>, Zod4Error<S, Output4<S>>>;
export function safeDecode<S extends Zod3Schema>(
  schema: S,
  json: unknown,
): ReturnType<S["safeParse"]>;
export function safeDecode<S extends AnySchema>(
  schema: S,
  json: unknown,
): Result<Output<S>, AnyError>;
export function safeDecode(schema: Schema, json: unknown): SafeResult {
  return adapterOf(schema).safeParse(reading(schema), json);
}
