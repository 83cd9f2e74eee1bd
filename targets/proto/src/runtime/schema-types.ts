// Schemas are told by their structure, since they may come from any copy of Zod, and since
// `zod/v4/core` does not exist in a project on Zod 3.23.

export interface Zod4Schema {
  readonly _zod: { readonly def: object; readonly output: unknown; readonly input: unknown };
}

export interface Zod3Schema {
  readonly _output: unknown;
  readonly _input: unknown;
  _parse(input: never): unknown;
  safeParse(value: unknown): unknown;
}

export type Schema = Zod4Schema | Zod3Schema;

// These two repeat Zod 4's `output` and `input` to the letter. Only then does the compiler take
// them for the same in a caller that is generic itself.
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Output4<S> = S extends { _zod: { output: any } } ? S["_zod"]["output"] : unknown;
// biome-ignore lint/suspicious/noExplicitAny: see above
export type Input4<S> = S extends { _zod: { input: any } } ? S["_zod"]["input"] : unknown;

export type Output<S> = S extends Zod4Schema ? Output4<S> : (S & Zod3Schema)["_output"];
