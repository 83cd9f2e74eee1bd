import type { InputModule } from "@x/core";
import type { $ZodType } from "zod/v4/core";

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
  readonly schema: $ZodType;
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
}

/** Text that is sent as it is, for what `JSON.stringify` would never write. */
export class RawText {
  constructor(readonly text: string) {}
}

export type Entry = readonly [schema: $ZodType, ...samples: unknown[]];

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
  };
}
