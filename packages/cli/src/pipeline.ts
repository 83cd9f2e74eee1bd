import { type Diagnostic, generate, hasErrors, type Model, type Target } from "@x/core";
import { type Config, inputsOf } from "./config/config.js";
import { diagnosticsOf, fail } from "./faults.js";
import { resolvePath } from "./files.js";
import { expandInputs } from "./inputs/expand.js";
import { readInputs } from "./inputs/read.js";
import { applyPlans } from "./output/apply.js";
import { OutputFolder } from "./output/folder.js";
import { type FileChange, planTarget } from "./output/plan.js";
import { OFFICIAL } from "./plugins/find.js";
import type { Setting } from "./plugins/options.js";
import { Plugins } from "./plugins/plugins.js";
import type { Session } from "./session.js";

export interface Job {
  readonly config: Config;
  readonly settings?: readonly Setting[];
  readonly check?: boolean;
  readonly model?: Model;
}

export interface Outcome {
  readonly targets: readonly {
    readonly name: string;
    readonly folder: string;
    readonly options: object;
  }[];
  readonly files: readonly FileChange[];
  readonly diagnostics: readonly Diagnostic[];
}

export function failure(diagnostics: readonly Diagnostic[]): Outcome {
  return { targets: [], files: [], diagnostics };
}

export function succeeded({ files, diagnostics }: Outcome, check = false): boolean {
  return !hasErrors(diagnostics) && !(check && files.some(({ status }) => status !== "unchanged"));
}

/** One run, from inputs to files. Nothing is written unless every step before it was clean. */
export async function execute(job: Job, session: Session): Promise<Outcome> {
  const { config, settings = [] } = job;
  const { cwd } = session;
  let diagnostics: readonly Diagnostic[] = [];
  try {
    refuseIncomplete(job);
    const plugins = new Plugins(session, config.options ?? {}, settings);
    const targets: Target[] = [];
    for (const wanted of config.targets ?? []) targets.push(await plugins.target(wanted));
    const names = targets.map(({ name }) => name);
    const output = new OutputFolder(
      resolvePath(cwd, config.out ?? "gen"),
      names,
      config.flat === true,
    );
    const places = names.map((name) => ({
      name,
      folder: output.folderOf(name),
      options: plugins.given()[name] ?? {},
    }));

    let { model } = job;
    if (model) {
      plugins.refuseUnclaimed();
    } else {
      const files = await expandInputs(
        inputsOf(config),
        [output.root, ...places.map(({ folder }) => folder)],
        session,
      );
      const { only, safeIntegers, stubs } = config;
      const request = { only, names: config.names, safeIntegers, targets: names, out: output.root };
      ({ model, diagnostics } = await readInputs(files, request, plugins, { ...session, stubs }));
      diagnostics = diagnostics.map((each) =>
        config.exact && each.inexact ? { ...each, severity: "error" } : each,
      );
      if (hasErrors(diagnostics)) return failure(diagnostics);
    }

    const announcing = targets.map((target) => announced(target, session));
    const generated = generate(model, announcing, { exact: config.exact, previous: output });
    diagnostics = [...diagnostics, ...generated.diagnostics];
    if (hasErrors(diagnostics)) return failure(diagnostics);

    session.step(job.check ? "Comparing the files" : "Writing the files");
    const plans = names.map((name) =>
      planTarget(
        name,
        generated.files.filter(({ path }) => path.startsWith(`${name}/`)),
        output,
        cwd,
      ),
    );
    diagnostics = [...diagnostics, ...plans.flatMap((plan) => plan.diagnostics)];
    if (hasErrors(diagnostics)) return failure(diagnostics);
    if (!job.check) diagnostics = [...diagnostics, ...applyPlans(plans, output, cwd)];
    return { targets: places, files: plans.flatMap(({ changes }) => changes), diagnostics };
  } catch (thrown) {
    return failure([...diagnostics, ...diagnosticsOf(thrown)]);
  }
}

function refuseIncomplete({ config: { inputs = [], targets = [], flat }, model }: Job): void {
  if (inputs.length === 0 && !model) {
    fail("usage", "There is no input.", {
      hint: "Name one, as in: zodx generate order.ts --target ts. Or write a config with zodx init.",
    });
  }
  if (targets.length === 0) {
    fail("usage", "There is no target.", {
      hint: `Choose with --target: ${OFFICIAL.target.join(", ")}.`,
    });
  }
  if (flat && targets.length > 1) fail("invalid-config", '"flat" allows only one target.');
}

function announced(target: Target, session: Session): Target {
  return {
    name: target.name,
    apiVersion: target.apiVersion,
    supports: target.supports,
    generate(model, context) {
      session.step(`Generating ${target.name}`);
      return target.generate(model, context);
    },
  };
}
