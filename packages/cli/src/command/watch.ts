import { fork } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CONFIG_NAMES } from "../config/load.js";
import { resolvePath, statOf } from "../files.js";
import { count } from "../values.js";
import type { Flags } from "./arguments.js";
import { type RunMessage, WATCHED } from "./watched.js";

const POLL_MS = 150;

/**
 * Runs the command again whenever what it read changes. Each run is a process of its own, so that
 * no module is stale and an input that hangs or exits cannot end the watch. Polling sees through
 * editors' renames, folders that come and go, and network mounts alike.
 */
export async function watch(argv: readonly string[], flags: Flags, cwd: string): Promise<number> {
  const seen = new Map<string, string>();
  const hasChanged = (): boolean => [...seen].some(([path, state]) => stateOf(path) !== state);
  let stop = (): void => {};
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      stop();
      process.kill(process.pid, signal);
    });
  }
  for (const name of CONFIG_NAMES) seen.set(join(cwd, name), "");

  for (let isFirst = true; ; isFirst = false) {
    for (const path of seen.keys()) seen.set(path, stateOf(path));
    const started = Date.now();
    const child = fork(process.argv[1] as string, argv, {
      env: { ...process.env, [WATCHED]: "1" },
    });
    stop = () => void child.kill();
    child.on("message", ({ dependency }: RunMessage) => {
      if (seen.has(dependency)) return;
      // A file that changed after the run began may have been read before the change.
      seen.set(dependency, changedSince(dependency, started) ? "" : stateOf(dependency));
    });
    let running = true;
    const ended = new Promise<void>((resolve) => {
      child.on("close", () => {
        running = false;
        resolve();
      });
    });
    while (running && !hasChanged()) await Promise.race([ended, sleep(POLL_MS)]);
    if (running) {
      stop();
      await ended;
      continue;
    }
    // An edit can mend a config, but not a wrong command line.
    if (isFirst && child.exitCode === 2 && !hasConfig(flags, cwd)) return 2;
    const present = [...seen.values()].filter((state) => state !== "absent");
    process.stderr.write(
      `Watching ${count(present.length, "path")} for changes. Press Ctrl+C to stop.\n`,
    );
    do await sleep(POLL_MS);
    while (!hasChanged());
  }
}

function hasConfig({ config, "no-config": isOff }: Flags, cwd: string): boolean {
  const names = config ? [config] : CONFIG_NAMES;
  return !isOff && names.some((name) => statOf(resolvePath(cwd, name)));
}

function stateOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
    // Editors keep hidden files beside the one being edited.
    return `/${readdirSync(path)
      .filter((name) => !/^\.|~$/.test(name))
      .join("/")}`;
  } catch {
    return "absent";
  }
}

function changedSince(path: string, time: number): boolean {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.ctimeMs > time;
  } catch {
    return false;
  }
}
