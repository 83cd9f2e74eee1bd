import * as zod from "zod/v4/core";
import { reading } from "./reading.js";
import type { Schema } from "./schema.js";
import { anything, withParts } from "./steps.js";

/** Parses a JSON value, as `JSON.parse` gives it. Returns Zod's output, or throws Zod's error. */
export function decode<S extends zod.$ZodType>(schema: S, json: unknown): zod.output<S> {
  const result = safeDecode(schema, json);
  if (!result.success) throw result.error;
  return result.data;
}

/** Like `decode`, with the result of Zod's `safeParse`. */
export function safeDecode<S extends zod.$ZodType>(
  schema: S,
  json: unknown,
): zod.util.SafeParseResult<zod.output<S>> {
  const root = rootOf(schema);
  const result = isClassic(root) ? root.safeParse(json) : zod.safeParse(root, json);
  return result as zod.util.SafeParseResult<zod.output<S>>;
}

interface Classic extends Schema {
  pipe(next: Schema): Schema;
  safeParse(value: unknown): unknown;
}

function isClassic(schema: Schema): schema is Classic {
  return "pipe" in schema;
}

const roots = new WeakMap<Schema, Schema>();

/** Classic Zod has an error class of its own, which only a classic schema gives. */
function rootOf(schema: Schema): Schema {
  let root = roots.get(schema);
  if (!root) {
    root = reading(schema);
    if (isClassic(schema) && !isClassic(root)) {
      root = withParts(schema.pipe(anything()), { in: root });
    }
    roots.set(schema, root);
  }
  return root;
}
