import { fork } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CONFIG_NAMES } from "../config/load.js";
import { resolvePath, statOf } from "../files.js";
import { failure } from "../pipeline.js";
import { count, isRecord } from "../values.js";
import type { Flags } from "./arguments.js";
import { report } from "./generate.js";
import { interruption } from "./guard.js";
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
      // Without the dashes, Node would look for an --env-file itself, and exit if it is gone.
      execArgv: [...process.execArgv, "--"],
    });
    stop = () => void child.kill();
    const told: RunMessage = {};
    child.on("message", (message) => {
      const news = isRecord(message) ? message[WATCHED] : undefined;
      const { dependency } = Object.assign(told, news);
      if (dependency === undefined || seen.has(dependency)) return;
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
    if (child.signalCode && !told.reported) {
      const cause = `was running when ${child.signalCode} ended the run.`;
      const error = interruption(told.loading ?? undefined, cause, cwd);
      const session = { cwd, dependencies: new Set(seen.keys()), step(): void {} };
      await report(failure([error]), flags, session);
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
