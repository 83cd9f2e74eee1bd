import {
  type Diagnostic,
  type GeneratedFile,
  generate,
  hasErrors,
  type Model,
  type ReadResult,
  type Target,
} from "@x/core";
import { type Config, inputsOf } from "./config/config.js";
import { diagnosticsOf, Fault, fail } from "./faults.js";
import { resolvePath } from "./files.js";
import { type Exclusion, expandInputs } from "./inputs/expand.js";
import { readInputs } from "./inputs/read.js";
import { applyPlans } from "./output/apply.js";
import { OutputFolder } from "./output/folder.js";
import { type Delivery, type FileChange, planOutput } from "./output/plan.js";
import { OFFICIAL, shortName } from "./plugins/find.js";
import type { Setting } from "./plugins/options.js";
import { Plugins, refuseOptionsFor } from "./plugins/plugins.js";
import { AllowList, reportUnused } from "./report/allow.js";
import { Exactness, type TypeReport } from "./report/exactness.js";
import type { Session } from "./session.js";

/** One entry of the config, with the flags laid over it. */
export interface Job {
  readonly config: Config;
  /** Those of the flags, which do not start from the config's folder. */
  readonly exclusions?: readonly Exclusion[];
  /** The flags chose other jobs. Its files stay as they are. */
  readonly skipped?: boolean;
  /** The config's targets that the flags leave out. */
  readonly omitted?: Config["targets"];
  /** The flags leave out types that the config has. */
  readonly narrowed?: boolean;
}

export interface Work {
  readonly jobs: readonly Job[];
  readonly settings?: readonly Setting[];
  /** Replaces each job's own. A name need be in only one of the jobs. */
  readonly only?: readonly string[];
  readonly check?: boolean;
  readonly model?: Model;
}

export interface TargetOutcome {
  /** The index of its job. */
  readonly job: number;
  readonly name: string;
  readonly folder: string;
  readonly options: object;
  readonly files: readonly FileChange[];
  readonly types: readonly TypeReport[];
}

export interface Outcome {
  readonly targets: readonly TargetOutcome[];
  readonly files: readonly FileChange[];
  readonly types: readonly TypeReport[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What a job has come to so far. A fault may end it at any step. */
interface JobState {
  readonly job: Job;
  readonly index: number;
  readonly plugins: Plugins;
  readonly allowed: AllowList;
  diagnostics: readonly Diagnostic[];
  /** For each name of `Work.only` that this job does not have, the error that says so. */
  readonly lacks: Map<string, Diagnostic>;
  products: readonly Product[];
}

interface Product extends Delivery {
  readonly options: object;
  readonly types: readonly TypeReport[];
}

export function failure(diagnostics: readonly Diagnostic[]): Outcome {
  return { targets: [], files: [], types: [], diagnostics };
}

export function succeeded({ files, diagnostics }: Outcome, check = false): boolean {
  return !hasErrors(diagnostics) && !(check && files.some(({ status }) => status !== "unchanged"));
}

/** One run, from inputs to files. Nothing is written unless every step of every job was clean. */
export async function execute(work: Work, session: Session): Promise<Outcome> {
  const { jobs, settings = [], check } = work;
  const { cwd } = session;
  const states = jobs.map(
    (job, index): JobState => ({
      job,
      index,
      plugins: new Plugins(session, job.config.options ?? {}, settings, jobs.length > 1),
      allowed: new AllowList(job.config.allow),
      diagnostics: [],
      lacks: new Map(),
      products: [],
    }),
  );
  for (const state of states.filter(({ job }) => !job.skipped)) {
    try {
      await runJob(state, work, session);
    } catch (thrown) {
      state.diagnostics = [...state.diagnostics, ...diagnosticsOf(thrown)];
    }
  }
  const products = states.flatMap((state) => state.products);
  const types = products.flatMap((product) => product.types);
  const unknown = (work.only ?? []).flatMap((name) => unknownToAll(name, states));
  const diagnostics = [...unknown, ...gather(states)];
  if (hasErrors(diagnostics)) return { ...failure(diagnostics), types };

  try {
    if (products.length === 0) refuseAllExcluded();
    refuseOptionsFor(
      settings.map(({ plugin }) => plugin),
      states.flatMap(({ plugins }) => plugins.names()),
    );
    session.step(check ? "Comparing the files" : "Writing the files");
    const deliveries = products.map((product) => ({
      ...product,
      partial: states.some((other) => hasFilesAtRest(other, product, cwd)),
    }));
    const { plans, changes } = planOutput(deliveries, cwd);
    const backups = check ? [] : applyPlans(plans, cwd);
    const lists = states.map(({ allowed }) => allowed);
    const news = lists.reduce((left, list) => list.filter(left), backups);
    return {
      targets: products.map(({ job, target, output, options, types }, i) => ({
        job,
        name: target,
        folder: output.folderOf(target),
        options,
        files: changes[i] ?? [],
        types,
      })),
      files: plans.flatMap((plan) => plan.changes),
      types,
      diagnostics: [...diagnostics, ...news, ...reportUnused(lists)],
    };
  } catch (thrown) {
    return { ...failure([...diagnostics, ...diagnosticsOf(thrown)]), types };
  }
}

/** Generates a job's files in memory. */
async function runJob(state: JobState, work: Work, session: Session): Promise<void> {
  const { job, plugins, allowed } = state;
  const { config } = job;
  const judge = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
    allowed
      .filter(diagnostics)
      .map((each) => (config.exact && each.inexact ? { ...each, severity: "error" } : each));

  refuseIncomplete(config, work);
  const targets: Target[] = [];
  for (const wanted of config.targets ?? []) targets.push(await plugins.target(wanted));
  const names = targets.map(({ name }) => name);
  const output = outputOf(config, names, session.cwd);

  if (work.model) plugins.refuseUnclaimed();
  const read = work.model
    ? { model: work.model, diagnostics: [] }
    : await readJob(state, output, work, session);
  if (!read) return;
  state.diagnostics = judge(read.diagnostics);
  if (hasErrors(read.diagnostics)) return;

  const announcing = targets.map((target) => announced(target, session));
  const generated = generate(read.model, announcing, { previous: output });
  state.diagnostics = [...state.diagnostics, ...judge(generated.diagnostics)];
  if (hasErrors(generated.diagnostics)) return;

  const exactness = new Exactness(read.model, !(work.only ?? config.only));
  allowed.hasSeenAll = (path) =>
    !job.omitted?.length && (!job.narrowed || (path !== undefined && exactness.has(path)));
  const filesOf = (name: string): GeneratedFile[] =>
    generated.files.filter(({ path }) => path.startsWith(`${name}/`));
  state.products = names.map((name) => ({
    job: state.index,
    target: name,
    output,
    files: filesOf(name),
    options: plugins.given()[name] ?? {},
    types: exactness.typesOf(name, read.diagnostics, generated.diagnostics),
  }));
}

/** Gives nothing if the flags leave the job nothing to read, as other jobs may have something. */
async function readJob(
  { job, plugins, lacks }: JobState,
  output: OutputFolder,
  { jobs, only }: Work,
  session: Session,
): Promise<ReadResult | undefined> {
  const { config, exclusions = [] } = job;
  const { cwd } = session;
  const outputs = [
    output.root,
    ...[output, ...jobs.map((each) => plannedOutput(each, cwd))].flatMap((each) =>
      each.targets.map((name) => each.folderOf(name)),
    ),
  ];
  const excluded = (config.exclude ?? []).map((pattern) => ({ pattern, from: cwd }));
  const files = await expandInputs(
    inputsOf(config),
    { outputs, exclusions: [...excluded, ...exclusions] },
    session,
  );
  if (files.length === 0) return exclusions.length > 0 ? undefined : refuseAllExcluded();

  const { names, safeIntegers, stubs } = config;
  const request = { names, safeIntegers, targets: output.targets, out: output.root };
  const read = (wanted?: readonly string[]): Promise<ReadResult> =>
    readInputs(files, { ...request, only: wanted }, plugins, { ...session, stubs, only: wanted });
  if (!only || jobs.length === 1) return read(only ?? config.only);

  const first = await read(only).catch((thrown: unknown) => new Fault(diagnosticsOf(thrown)));
  for (const refusal of first.diagnostics.filter(({ code }) => code === "unknown-export")) {
    const name = only.find((each) => each === /"(.*?)"/.exec(refusal.message)?.[1]);
    if (name !== undefined) lacks.set(name, refusal);
  }
  const own = only.filter((name) => !lacks.has(name));
  if (lacks.size > 0) return own.length > 0 ? read(own) : undefined;
  if (first instanceof Fault) throw first;
  return first;
}

function refuseIncomplete({ inputs = [], targets = [], flat }: Config, { model }: Work): void {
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

function refuseAllExcluded(): never {
  fail("missing-input", "Every file of the inputs is excluded.", {
    hint: "Narrow --exclude, or exclude in the config.",
  });
}

function outputOf({ out = "gen", flat }: Config, targets: string[], cwd: string): OutputFolder {
  return new OutputFolder(resolvePath(cwd, out), targets, flat === true);
}

/** Where a job writes, as far as can be told without loading its targets. */
function plannedOutput({ config, omitted = [] }: Job, cwd: string): OutputFolder {
  const names = [...(config.targets ?? []), ...omitted].map((each) => shortName("target", each));
  return outputOf(config, names, cwd);
}

/** Whether a job that has not generated for this target may have files in the product's record. */
function hasFilesAtRest(
  { job, index, products }: JobState,
  product: Product,
  cwd: string,
): boolean {
  if (index === product.job || plannedOutput(job, cwd).realRoot !== product.output.realRoot)
    return false;
  const { config, omitted = [] } = job;
  return [...omitted, ...(products.length === 0 ? (config.targets ?? []) : [])].some((each) => {
    const name = shortName("target", each);
    // The path or the package of a third party's target need not give its name away.
    return name === product.target || (typeof each === "string" && !OFFICIAL.target.includes(name));
  });
}

/** The error for a name that no job has. The longest is the one with a suggestion. */
function unknownToAll(name: string, states: readonly JobState[]): Diagnostic[] {
  const refusals = states.flatMap(({ lacks }) => lacks.get(name) ?? []);
  const mayHaveIt = ({ lacks, products, diagnostics }: JobState): boolean =>
    !lacks.has(name) && (products.length > 0 || hasErrors(diagnostics));
  if (states.some(mayHaveIt)) return [];
  return refusals.sort((a, b) => b.message.length - a.message.length).slice(0, 1);
}

/** What several jobs say alike is said once. An error that has no place names its job. */
function gather(states: readonly JobState[]): readonly Diagnostic[] {
  if (states.length === 1) return states.flatMap(({ diagnostics }) => diagnostics);
  const all = states.flatMap(({ diagnostics, index }) =>
    diagnostics.map((each) =>
      each.severity === "error" && !each.file && !each.path
        ? { ...each, message: `Job ${index + 1}: ${each.message}` }
        : each,
    ),
  );
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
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
