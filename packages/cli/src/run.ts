import { realpathSync } from "node:fs";
import type { Diagnostic, Model } from "@x/core";
import type { Config } from "./config/config.js";
import { validateConfig } from "./config/validate.js";
import { diagnosticsOf } from "./faults.js";
import type { FileChange } from "./output/plan.js";
import { execute, failure, type Outcome, succeeded } from "./pipeline.js";
import type { TypeReport } from "./report/exactness.js";

export interface RunOptions {
  /** Where relative paths start and plugins are looked for. The default is the process's folder. */
  readonly cwd?: string;
  /** Writes nothing, as `zodx check` does. */
  readonly check?: boolean;
  /** A model to generate from, in place of the config's inputs. */
  readonly model?: Model;
}

export interface RunResult {
  /** No diagnostic is an error and, under `check`, every file is up to date. */
  readonly ok: boolean;
  /** Empty when a diagnostic is an error. */
  readonly files: readonly FileChange[];
  /** Each named type, for each target. There are some even where `exact` fails the run. */
  readonly types: readonly TypeReport[];
  /** Without the warnings that `allow` accepts. */
  readonly diagnostics: readonly Diagnostic[];
  /** The absolute paths of the files and folders that were read. */
  readonly dependencies: readonly string[];
}

/** Does what `zodx generate` does, and prints nothing. Faults are diagnostics, not exceptions. */
export async function run(
  config: Config | readonly Config[],
  { cwd = ".", check, model }: RunOptions = {},
): Promise<RunResult> {
  const dependencies = new Set<string>();
  let outcome: Outcome;
  try {
    const session = { cwd: realpathSync(cwd), dependencies, step(): void {} };
    const jobs = validateConfig(config).map((each) => ({ config: each }));
    outcome = await execute({ jobs, check, model }, session);
  } catch (thrown) {
    outcome = failure(diagnosticsOf(thrown));
  }
  const { files, types, diagnostics } = outcome;
  return {
    ok: succeeded(outcome, check),
    files,
    types,
    diagnostics,
    dependencies: [...dependencies].sort(),
  };
}
