import { execFile } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { onTestFinished } from "vitest";
import { scratchFolder, userEnv, writeFiles } from "../pack.js";
import { commandFolder, managers } from "./managers.js";
import { isOurs, startRegistry } from "./registry.js";

/** What each manager prints when a package has an install script, whether it runs it or not. */
export const ABOUT_SCRIPTS = /install.scripts|build scripts|must be built/i;

/** An empty ESM project outside the repository, whose only registry is a stand-in of its own. */
export async function createProject(managerName, files = {}, variables = {}) {
  const manager = managers[managerName];
  const PATH = commandFolder(manager) + delimiter + userEnv.PATH;
  const registry = await startRegistry();
  const folder = scratchFolder();
  // In the environment, so that they also hold for the clone that a git URL is built in.
  const env = {
    ...userEnv,
    ...variables,
    PATH,
    NO_COLOR: "1",
    // In CI, some managers refuse to write a lockfile.
    CI: undefined,
    GITHUB_ACTIONS: undefined,
    npm_config_registry: registry.url,
    pnpm_config_registry: registry.url,
    ...manager.env?.(registry.url, folder),
  };

  /** Unlike those of pack.ts, this leaves the process free to answer as the registry. */
  const attempt = (command, ...args) =>
    new Promise((resolve) => {
      execFile(command, args, { cwd: folder, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? error?.signal ?? 0, output: stdout + stderr }),
      ).stdin.end();
    });
  const exec = async (...words) => {
    const { status, output } = await attempt(...words);
    if (status !== 0) throw new Error(`${words.join(" ")} gave ${status}:\n${output}`);
    return output;
  };
  const project = {
    folder,
    attempt,
    exec,
    /** Installs packages, and gives what the manager printed. */
    async add(...args) {
      const output = await exec(manager.command, ...manager.add, ...args);
      const ours = [...registry.asked].filter(isOurs);
      if (ours.length > 0) throw new Error(`${managerName} asked the registry for ${ours}.`);
      return output;
    },
    /** The words that run an installed command, as `npx` does. */
    bin: (name) => [manager.command, ...manager.exec, name],
    /** The words that run Node where it finds the project's packages. */
    node: manager.command === "yarn" ? ["yarn", "node"] : ["node"],
    zodx: (...args) => exec(...project.bin("zodx"), ...args),
    asked: registry.asked,
    write: (more) => writeFiles(folder, more),
    read: (path) => readFileSync(join(folder, path), "utf8"),
    remove() {
      registry.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };

  const manifest = { name: "shop", private: true, type: "module" };
  project.write({ "package.json": JSON.stringify(manifest), ...manager.files, ...files });
  const used = await exec(manager.command, "config", "get", manager.registryKey ?? "registry");
  if (!used.includes(registry.url.slice(0, -1))) {
    project.remove();
    throw new Error(`${managerName} would go round the stand-in, to ${used}`);
  }
  return project;
}

/** The same, for the length of one test. */
export async function projectForTest(...args) {
  const project = await createProject(...args);
  onTestFinished(project.remove);
  return project;
}
