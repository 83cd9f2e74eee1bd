// Zod's own parts, put together to do a little work of ours in the middle of a parse.

import * as zod from "zod/v4/core";
import type { Schema } from "./schema.js";

export type Payload = zod.ParsePayload;

export function anything(checks: zod.$ZodCheck[] = []): Schema {
  return new zod.$ZodUnknown({ type: "unknown", checks });
}

/** A schema that lets `work` replace the value and add issues. */
export function step(work: (payload: Payload) => void): Schema {
  const check = new zod.$ZodCheck({ check: "custom" });
  check._zod.check = work;
  return anything([check as zod.$ZodCheck]);
}

/** Unlike `z.preprocess`, this leaves a required key required. */
export function before(schema: Schema, work: (payload: Payload) => void): Schema {
  return new zod.$ZodPipe({ type: "pipe", in: step(work), out: schema });
}

export function run(schema: Schema, value: unknown): Payload {
  const result = schema._zod.run({ value, issues: [] }, { async: false });
  if (result instanceof Promise) throw new zod.$ZodAsyncError();
  return result;
}

/** Parses a part of the payload's value, and files its issues under the part's key. */
export function runPart(schema: Schema, part: unknown, key: PropertyKey, whole: Payload): unknown {
  const { value, issues } = run(schema, part);
  for (const issue of zod.util.prefixIssues(key, issues)) whole.issues.push(issue);
  return value;
}

/** A copy with other parts. Getters stay getters: a default may differ from call to call. */
export function withParts(schema: Schema, parts: object): Schema {
  const members = {
    ...Object.getOwnPropertyDescriptors(schema._zod.def),
    ...Object.getOwnPropertyDescriptors(parts),
  };
  return zod.clone(schema, Object.defineProperties({}, members) as Schema["_zod"]["def"]);
}
