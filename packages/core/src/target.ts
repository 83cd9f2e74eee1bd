import type { Diagnostic } from "./diagnostics.js";
import type { Model } from "./model/declarations.js";

/** The version of the model and of the target and source interfaces. */
export const API_VERSION = 1;

export interface GeneratedFile {
  /** Relative, with forward slashes. `generate` puts the target's name in front of it. */
  readonly path: string;
  readonly content: string;
  /** The file is state that the next run needs, such as a lock file. It is never removed. */
  readonly keep?: true;
  /** The target has read another tool's file at this path, and takes over from it. */
  readonly adopts?: true;
}

/** A folder as the last run left it. Paths are relative, with forward slashes. */
export interface PreviousOutput {
  /** Every file in the folder and below it, whoever wrote it. */
  list(): readonly string[];
  read(path: string): string | undefined;
}

export interface TargetContext {
  /** This target's own output folder. */
  readonly previous: PreviousOutput;
}

export interface TargetResult {
  readonly files: readonly GeneratedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * What a model may hold beyond API version 1. Core takes out what a target does not list.
 * - `cyclic-modules`: modules import each other, and a cycle of declarations may span them.
 * - `module-scoped-names`: two modules of one namespace each declare a type of the same name.
 * - `zod-dialects`: the marks for where another release of Zod judges a value differently.
 */
export type Feature = "cyclic-modules" | "module-scoped-names" | "zod-dialects";

/** Synchronous and deterministic, and does no I/O. */
export interface Target {
  /** Also the name of its output folder, and of its entry in `.meta()`. */
  readonly name: string;
  readonly apiVersion: number;
  readonly supports?: readonly Feature[];
  readonly origin?: Origin<Target>;
  generate(model: Model, context: TargetContext): TargetResult;
}

/** Describes an option, so that the command can parse it from text and list it in its help. */
export interface OptionInfo {
  readonly type: "string" | "number" | "boolean" | "list" | "record";
  readonly description: string;
  readonly choices?: readonly (string | number)[];
  readonly default?: unknown;
}

/** What a plugin's package exports. It throws an error named `OptionError` for bad options. */
export interface Factory<Options, Plugin> {
  (options?: Options): Plugin;
  readonly options?: Readonly<Record<string, OptionInfo>>;
}

/** How a plugin was made, so that a flag can override one option of a plugin in the config. */
export interface Origin<Plugin> {
  readonly factory: Factory<never, Plugin>;
  readonly options: object;
}

export type TargetFactory<Options = Record<string, unknown>> = Factory<Options, Target>;
