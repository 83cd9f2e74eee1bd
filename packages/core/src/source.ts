import type { ReadResult } from "./model/assemble.js";
import type { Factory, Origin } from "./target.js";

export interface SourceContext {
  /** The names and patterns to generate, with all that they refer to. See `matchesName`. */
  readonly only?: readonly string[];
  /** The names of the targets that will run, so that what none of them gets need not be built. */
  readonly targets?: readonly string[];
  /** The absolute path of the output folder, for imports that generated code makes from outside it. */
  readonly out?: string;
  /** Loads a TypeScript or JavaScript file as the command loads Zod inputs. */
  importModule(
    path: string,
    options?: {
      /** Package names, and the paths to load them from. */ readonly alias?: Readonly<
        Record<string, string>
      >;
    },
  ): Promise<Readonly<Record<string, unknown>>>;
  /** Says that the model also depends on a file that the source read by itself. */
  dependsOn(path: string): void;
}

/** Makes a model out of something other than Zod schemas. */
export interface Source {
  readonly name: string;
  readonly apiVersion: number;
  readonly origin?: Origin<Source>;
  /** `files` are absolute paths. Faults in them are diagnostics, not exceptions. */
  read(files: readonly string[], context: SourceContext): Promise<ReadResult>;
}

export type SourceFactory<Options = Record<string, unknown>> = Factory<Options, Source>;
