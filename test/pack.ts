import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { root } from "./docs/project.js";

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(resolve(root, folder, "package.json"), "utf8"));

/** A new folder outside the repository, with a space and an accent in its name. The caller removes it. */
export const scratchFolder = () => realpathSync(mkdtempSync(join(tmpdir(), "zodx install é ")));

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

// What the test run's own package manager put in the environment would lead back to the repository.
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(NODE_PATH$|npm_(package|lifecycle)_|npm_config_(local_prefix|user_agent))/.test(name),
    ),
  ),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** Runs a command as a user in `cwd` would, and gives its status and all that it printed. */
export function attempt(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: userEnv,
    encoding: "utf8",
  });
  if (error) throw error;
  return { status, output: stdout + stderr };
}

/** The same, but throws if the command fails. Gives what it printed. */
export function exec(cwd, command, ...args) {
  const { status, output } = attempt(cwd, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} gave ${status}:\n${output}`);
  return output;
}

/** Throws if the files have a type error, given the declarations that the project has installed. */
export function typeCheck(project, ...files) {
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext"];
  exec(project, join(root, "node_modules/.bin/tsc"), ...flags, ...files);
}

/** Packs a built package, such as "packages/core", into `destination`. Gives the tarball's path. */
export function pack(folder, destination) {
  const pnpm = join(root, "node_modules/.bin/pnpm");
  const tarball = join(
    destination,
    `${manifestOf(folder).name.replace("@", "").replace("/", "-")}.tgz`,
  );
  exec(resolve(root, folder), pnpm, "pack", "--out", tarball);
  return tarball;
}
