// Runs schemas of either Zod, and makes stand-ins for their parts. A copy of a schema around
// stand-ins shows how its Zod behaves, without running any function of the author's.

import type * as zod from "zod/v4/core";
import { internalsOf, type Schema } from "./schema.js";
import { isZod3Schema } from "./zod3/schema.js";

/** The parsed value. Absent when the schema rejects its input. */
export type Outcome = { readonly value: unknown } | undefined;

interface Zod3Input {
  readonly data: unknown;
}

export function run(schema: Schema, value: unknown): Outcome {
  if (isZod3Schema(schema)) {
    const parent = { common: { issues: [], async: false }, path: [] };
    const result = schema._parse({ data: value, path: [], parent } as never) as Outcome & {
      readonly status: string;
    };
    return result.status === "valid" ? result : undefined;
  }
  const result = schema._zod.run({ value, issues: [] }, { async: false, jitless: true });
  if (result instanceof Promise) throw new TypeError("The schema is asynchronous.");
  return result.issues.length === 0 ? result : undefined;
}

/** What a container may look at in its parts, and the issue that a rejection gives. */
export interface StandInTraits {
  readonly optin?: string;
  readonly optout?: string;
  readonly values?: ReadonlySet<unknown>;
  readonly issue?: object;
}

/** Serves as a part of a schema of either Zod. */
export function standIn(parse: (value: unknown) => Outcome, traits: StandInTraits = {}): Schema {
  const { optin, optout, values, issue = { code: "custom" } } = traits;
  const parse4 = (payload: zod.ParsePayload): zod.ParsePayload => {
    const outcome = parse(payload.value);
    if (outcome) payload.value = outcome.value;
    else payload.issues.push({ input: payload.value, ...issue } as zod.$ZodRawIssue);
    return payload;
  };
  const parse3 = ({ data }: Zod3Input): object => {
    const outcome = parse(data);
    return outcome ? { status: "valid", value: outcome.value } : { status: "aborted" };
  };
  const internals = { def: { type: "unknown" }, traits: new Set(["$ZodType"]), bag: {} };
  const _zod = { ...internals, optin, optout, values, run: parse4, parse: parse4 };
  return { _zod, _parse: parse3, _parseSync: parse3 } as unknown as Schema;
}

/**
 * A stand-in that refuses `undefined`, and makes its schema only for another value. Zod 4 gets that
 * schema's own issues, since a union treats a failed check otherwise than a wrong type.
 */
export function standInUntilNeeded(make: () => Schema): Schema {
  const schema = standIn((value) => (value === undefined ? undefined : run(make(), value)));
  const internals = (schema as zod.$ZodType)._zod;
  const refuse = internals.run;
  internals.run = (payload, context) =>
    payload.value === undefined
      ? refuse(payload, context)
      : (make() as zod.$ZodType)._zod.run(payload, context);
  return schema;
}

/** A stand-in that a container takes for `schema`, when it asks whether the value may be missing. */
export function standInFor(schema: Schema, parse: (value: unknown) => Outcome): Schema {
  const { optin, optout } = internalsOf(schema);
  return standIn(parse, { optin, optout });
}
