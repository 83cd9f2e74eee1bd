import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { type Config, type Input, inputsOf } from "../config/config.js";
import { findConfig, loadConfig } from "../config/load.js";
import { fail } from "../faults.js";
import { isInside, portablePath, resolvePath, statOf } from "../files.js";
import { splitGlob } from "../inputs/expand.js";
import type { Job, Work } from "../pipeline.js";
import { isPath, shortName } from "../plugins/find.js";
import { parseSetting, splitList } from "../plugins/options.js";
import type { Session } from "../session.js";
import { type Arguments, splitPatterns } from "./arguments.js";

type Wanted = NonNullable<Config["targets"]>[number];

/** Lays the flags over the config. `base` is the folder that the jobs' paths start from. */
export async function prepareWork(
  { command, inputs, flags }: Arguments,
  session: Session,
): Promise<{ work: Work; base: string }> {
  const { cwd } = session;
  const settings = (flags.set ?? []).map(parseSetting);
  const file = flags["no-config"]
    ? undefined
    : flags.config
      ? resolvePath(cwd, flags.config)
      : findConfig(cwd);
  const configs = file ? await loadConfig(file, session) : [{}];
  const base = file ? realpathSync(dirname(file)) : cwd;
  // Paths in flags start from where they were typed. What is no path may be a package.
  const rebased = (text: string): string => {
    const isLocal = isPath(text) || text.includes("*") || statOf(resolvePath(cwd, text));
    return base !== cwd && isLocal ? `./${portablePath(base, resolvePath(cwd, text))}` : text;
  };
  const plugin = (name: string): string => (isPath(name) ? rebased(name) : name);

  const paths = inputs.map(rebased);
  const isList = configs.length > 1;
  const chosen = isList && paths.length > 0 ? jobsReading(paths, configs, base) : configs;
  const names = flags.target && [...new Set(flags.target.flatMap(splitList).map(plugin))];
  const only = flags.only?.flatMap(splitPatterns);
  const source = flags.source && { source: plugin(flags.source) };
  const exclusions = (flags.exclude ?? []).map((pattern) => ({ pattern, from: cwd }));

  const jobs = configs.map((config): Job => {
    const targets = names ? targetsFor(config, names, chosen, isList) : config.targets;
    const omitted = (config.targets ?? []).filter((each) => !targets?.includes(each));
    const leftOut = omitted.map((each) => shortName("target", each));
    const kept = (targets ?? []).map((each) => shortName("target", each));
    const replaced = !isList && paths.length > 0;
    const given = replaced ? withSettings(paths, config, base) : inputsOf(config);
    return {
      config: {
        ...config,
        inputs: given.map((each) => ({ ...each, ...source })),
        targets,
        options: Object.fromEntries(
          Object.entries(config.options ?? {}).filter(
            ([name]) => !leftOut.includes(name) || kept.includes(name),
          ),
        ),
        out: flags.out ? resolvePath(cwd, flags.out) : config.out,
        exact: !flags["no-exact"] && (flags.exact ?? config.exact),
        allow: [...(config.allow ?? []), ...(flags.allow ?? []).flatMap(splitPatterns)],
        safeIntegers: flags["safe-integers"] ?? config.safeIntegers,
      },
      exclusions,
      skipped: !chosen.includes(config) || (isList && names !== undefined && kept.length === 0),
      omitted,
      narrowed: Boolean(only || exclusions.length > 0 || (replaced && config.inputs)),
    };
  });
  return { work: { jobs, settings, only, check: command === "check" }, base };
}

/** An input that the config also lists keeps its settings. */
function withSettings(paths: readonly string[], config: Config, base: string): Input[] {
  const configured = inputsOf(config);
  return paths.map((path) => ({
    ...configured.find((each) => resolvePath(base, each.path) === resolvePath(base, path)),
    path,
  }));
}

/** The jobs with an input at, in or around one of the paths. */
function jobsReading(paths: readonly string[], configs: readonly Config[], base: string): Config[] {
  return paths.flatMap((path) => {
    const { root: wanted } = splitGlob(path, base);
    const found = configs.filter((config) =>
      inputsOf(config)
        .map((input) => splitGlob(input.path, base).root)
        .some((root) => isInside(root, wanted) || isInside(wanted, root)),
    );
    if (found.length > 0) return found;
    return fail("usage", `No job of the config reads ${path}.`, {
      hint: "With a list of jobs, inputs choose among them. Add a job, or pass --no-config.",
    });
  });
}

/** Of several jobs, a target goes to those that list it or list none. If none lists it, to all. */
function targetsFor(
  config: Config,
  names: readonly string[],
  jobs: readonly Config[],
  isList: boolean,
): Wanted[] {
  const listed = ({ targets = [] }: Config, name: string): Wanted | undefined =>
    targets.find((each) =>
      typeof each === "string"
        ? each === name || (isList && !isPath(name) && shortName("target", each) === name)
        : each.name === name,
    );
  return names.flatMap((name) => {
    const isOfOthers = config.targets?.length && jobs.some((job) => listed(job, name));
    return listed(config, name) ?? (isOfOthers ? [] : name);
  });
}
