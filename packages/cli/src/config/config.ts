import type { Source, Target } from "@x/core";

export const CONFIG_VERSION = 1;

export interface Input {
  /** A file, a folder, a glob or a package specifier. */
  readonly path: string;
  /** The name of a file's module, or the folder that the modules of a folder or glob go in. */
  readonly name?: string;
  /** A layer index. A module may use those of its own index or a lower one. */
  readonly layer?: number;
  /** What reads it: `zod`, or a source or its name. By default the input decides. */
  readonly source?: string | Source;
}

/** One job. A config file may also export a list of them. */
export interface Config {
  /** The version of this format. The default is 1. */
  readonly version?: typeof CONFIG_VERSION;
  readonly inputs?: readonly (string | Input)[];
  /** Globs of files and folders that are no inputs, and so are not run. */
  readonly exclude?: readonly string[];
  /** Names as `--target` takes them, or what a target's factory returns. */
  readonly targets?: readonly (string | Target)[];
  /** Options by the name of the target or source, as `--set` gives them. */
  readonly options?: Readonly<Record<string, object>>;
  /** The output folder. The default is `gen`. */
  readonly out?: string;
  /** Writes into `out` itself, not into `out/<target>`. There can be only one target. */
  readonly flat?: boolean;
  /** Names or patterns to generate, with all that they refer to. Everything, when absent. */
  readonly only?: readonly string[];
  /** New names for types, by `MODULE.NAME`, or by `NAME` where one module has it. */
  readonly names?: Readonly<Record<string, string>>;
  /** Modules that cannot load here: their specifiers, or a file to load for each specifier. */
  readonly stubs?: readonly string[] | Readonly<Record<string, string>>;
  /** Gives Zod 3's `.int()` the range of Zod 4's, ±(2^53 - 1), and so an integer type. */
  readonly safeIntegers?: boolean;
  /** Makes an error of each place where generated code may disagree with Zod. */
  readonly exact?: boolean;
  /** Warnings to accept, as `CODE` or `CODE:PATH`. They are not reported, and do not fail `exact`. */
  readonly allow?: readonly string[];
}

/** Gives the default export of `zodx.config.ts` its type. */
export function defineConfig(jobs: readonly Config[]): readonly Config[];
export function defineConfig(config: Config): Config;
export function defineConfig(config: Config | readonly Config[]): Config | readonly Config[] {
  return config;
}

/** The config's inputs, each in its long form. */
export function inputsOf({ inputs = [] }: Config): Input[] {
  return inputs.map((each) => (typeof each === "string" ? { path: each } : each));
}
