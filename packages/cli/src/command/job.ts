import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { type Config, inputsOf } from "../config/config.js";
import { findConfig, loadConfig } from "../config/load.js";
import { portablePath, resolvePath, statOf } from "../files.js";
import type { Job } from "../pipeline.js";
import { isPath } from "../plugins/find.js";
import { parseSetting, splitList } from "../plugins/options.js";
import type { Session } from "../session.js";
import type { Arguments } from "./arguments.js";

const nameOf = (plugin: string | { name: string }): string =>
  typeof plugin === "string" ? plugin : plugin.name;

/** Lays the flags over the config. `base` is the folder that the job's paths start from. */
export async function prepareJob(
  { command, inputs, flags }: Arguments,
  session: Session,
): Promise<{ job: Job; base: string }> {
  const { cwd } = session;
  const settings = (flags.set ?? []).map(parseSetting);
  const file = flags["no-config"]
    ? undefined
    : flags.config
      ? resolvePath(cwd, flags.config)
      : findConfig(cwd);
  const config: Config = file ? await loadConfig(file, session) : {};
  const base = file ? realpathSync(dirname(file)) : cwd;
  // Paths in flags start from where they were typed. What is no path may be a package.
  const rebased = (text: string): string => {
    const isLocal = isPath(text) || text.includes("*") || statOf(resolvePath(cwd, text));
    return base !== cwd && isLocal ? `./${portablePath(base, resolvePath(cwd, text))}` : text;
  };
  const plugin = (name: string): string => (isPath(name) ? rebased(name) : name);

  const configured = inputsOf(config);
  const chosen = inputs.map(rebased).map((path) => ({
    ...configured.find((each) => resolvePath(base, each.path) === resolvePath(base, path)),
    path,
  }));
  const source = flags.source && { source: plugin(flags.source) };
  const names = flags.target && [...new Set(flags.target.flatMap(splitList))];
  const targets = names?.map(
    (name) => config.targets?.find((each) => nameOf(each) === name) ?? plugin(name),
  );
  const leftOut = (config.targets ?? [])
    .filter((each) => targets && !targets.includes(each))
    .map(nameOf);
  const merged: Config = {
    ...config,
    inputs: (chosen.length > 0 ? chosen : configured).map((each) => ({ ...each, ...source })),
    targets: targets ?? config.targets,
    options: Object.fromEntries(
      Object.entries(config.options ?? {}).filter(([name]) => !leftOut.includes(name)),
    ),
    out: flags.out ? resolvePath(cwd, flags.out) : config.out,
    only: flags.only?.flatMap(splitList) ?? config.only,
    exact: !flags["no-exact"] && (flags.exact ?? config.exact),
  };
  return { job: { config: merged, settings, check: command === "check" }, base };
}
