// Schemas are told by their structure, since they may come from any copy of Zod, and since
// `zod/v4/core` does not exist in a project on Zod 3.23.

import type * as projectZod from "zod";

export interface Zod4Schema {
  readonly _zod: { readonly def: object; readonly output: unknown; readonly input: unknown };
}

export interface Zod3Schema {
  readonly _output: unknown;
  readonly _input: unknown;
  _parse(input: never): unknown;
  safeParse(value: unknown): unknown;
}

export type AnySchema = Zod4Schema | Zod3Schema;

// These two repeat Zod 4's `output` and `input` to the letter. Only then does the compiler take
// them for the same in a caller that is generic itself.
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Output4<S> = S extends { _zod: { output: any } } ? S["_zod"]["output"] : unknown;
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Input4<S> = S extends { _zod: { input: any } } ? S["_zod"]["input"] : unknown;

export type Output<S> = S extends Zod4Schema ? Output4<S> : (S & Zod3Schema)["_output"];
export type Input<S> = S extends Zod4Schema ? Input4<S> : (S & Zod3Schema)["_input"];

export type Result<Data, Failure> =
  { success: true; data: Data; error?: never } | { success: false; data?: never; error: Failure };

/** What the errors of both major versions have in common. */
export interface AnyError<Issue = { code?: string; path: PropertyKey[]; message: string }>
  extends Error {
  issues: Issue[];
}

/** Zod 4's `$ZodError`. */
export interface Zod4Error<S, Data> extends AnyError<Zod4Issue<S>> {
  type: Data;
  _zod: { output: Data; def: Zod4Issue<S>[] };
}

type Zod4Issue<S> = typeof projectZod extends {
  core: { $ZodError: new (def: never) => AnyError<infer Issue> };
}
  ? Issue
  : S extends { safeParse(value: never): Result<unknown, AnyError<infer Issue>> }
    ? Issue
    : AnyError["issues"][number];
