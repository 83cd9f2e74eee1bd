import type { InputModule } from "@x/core";

/** A schema of Zod 3, Zod 4 or Zod Mini. */
// biome-ignore lint/suspicious/noExplicitAny: A driver passes it to its own Zod, and no one type is assignable to that of each release.
export type Schema = any;

/** A schema and documents to try on it. What is right for each document is up to Zod. */
export interface Case {
  /** Unique in a run. Known failures are listed by it. */
  readonly name: string;
  /** The row of the scorecard that it counts toward. */
  readonly feature: string;
  /** The module that exports the schema, or the `file` of its layer. */
  readonly module: string;
  /** The name of the export, or of the layer's property. */
  readonly exported: string;
  readonly schema: Schema;
  /** JSON texts, valid or not. */
  readonly samples: readonly string[];
  /**
   * Error paths are not compared. When the sides of an intersection give different values, Zod
   * fails without an issue at that place, and may not read its own output.
   */
  readonly anyPath?: boolean;
  /** How to make the case again, printed when it fails. */
  readonly source?: string;
}

export interface Suite {
  readonly name: string;
  readonly modules: readonly InputModule[];
  readonly cases: readonly Case[];
  /** The cases, or parts of them, that the suite's Zod cannot express. Scorecards list them. */
  readonly leftOut?: readonly (Pick<Case, "name" | "feature"> & { readonly needs: string })[];
}

/** Text that is sent as it is, for what `JSON.stringify` would never write. */
export class RawText {
  constructor(readonly text: string) {}
}

/** Stands in for an entry that needs what the Zod at hand lacks. */
export class LeftOut {
  constructor(readonly needs: string) {}
}

export type Entry = readonly [
  schema: { readonly _zod: object } | { readonly _def: object },
  ...samples: unknown[],
];

export function textOf(sample: unknown): string {
  return sample instanceof RawText ? sample.text : JSON.stringify(sample);
}

/** A suite of one module and one feature, from `[schema, ...samples]` by type name. */
export function defineSuite(name: string, entries: Readonly<Record<string, Entry>>): Suite {
  const cases = Object.entries(entries).map(
    ([exported, [schema, ...samples]]): Case => ({
      name: exported,
      feature: name,
      module: name,
      exported,
      schema,
      samples: samples.map(textOf),
    }),
  );
  const exports = Object.fromEntries(cases.map(({ exported, schema }) => [exported, schema]));
  return { name, modules: [{ name, exports }], cases };
}

export function joinSuites(name: string, suites: readonly Suite[]): Suite {
  return {
    name,
    modules: suites.flatMap(({ modules }) => modules),
    cases: suites.flatMap(({ cases }) => cases),
    leftOut: suites.flatMap(({ leftOut = [] }) => leftOut),
  };
}
