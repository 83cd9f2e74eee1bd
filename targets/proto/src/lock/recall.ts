import type { PreviousOutput } from "@x/core";
import type { Report } from "../diagnostics.js";
import { definitionsOf, type ProtoFile } from "../plan/types.js";
import { reportDrift } from "./drift.js";
import { History } from "./history.js";
import { followMethods } from "./methods.js";
import { findDefinitions } from "./proto-files.js";
import { LockError, readLock } from "./read.js";
import { EMPTY_LOCK, entryKey, LOCK_PATH, type Lock } from "./types.js";
import { waitingIn, withWaiting } from "./waiting.js";

interface Past {
  readonly lock: Lock;
  readonly history: History;
  /** Whether the .proto file at this path has numbers that no lock had. */
  hasNews(path: string): boolean;
}

/** What the output folder says of earlier numbers. Nothing, if its lock cannot be trusted. */
export function recall(
  files: readonly ProtoFile[],
  previous: PreviousOutput,
  report: Report,
): Past | undefined {
  const definitions = definitionsOf(files);
  const text = previous.read(LOCK_PATH);
  const isFirst = text === undefined;
  const lock = isFirst ? EMPTY_LOCK : trustedLock(text, report);
  if (!lock) return undefined;

  // With a lock, a file that does not parse is most likely ours, fresh from a merge conflict.
  const { types: inFiles, methods } = findDefinitions(previous, isFirst ? report : undefined);
  followMethods(files, methods);
  reportDrift(definitions, lock, inFiles, report);
  const waiting = waitingIn(lock);
  const onDisk = new Set(inFiles.map(entryKey));
  const found = [...inFiles, ...waiting.filter((each) => !onDisk.has(entryKey(each)))];
  const history = new History(definitions, lock, found);
  history.followRenames(definitions, isFirst ? history.unused(found) : lock.entries.values());
  const doubts = history.doubts.filter(({ definition }) => !history.startOf(definition));
  for (const { definition, candidates } of doubts) {
    const names = candidates.map(({ id, path }) => `${id.slice(1)} in ${path}`).join(" or ");
    const problem = `Its numbers could be adopted from ${names}, and they differ.`;
    report.add("proto-adopt", problem, { path: definition.path });
  }

  const unused = new Set(history.unused(found));
  if (isFirst && doubts.length === 0 && definitions.some((it) => !history.startOf(it))) {
    for (const { kind, id, path, assignments } of unused) {
      if (assignments.length === 0) continue;
      const problem = `No type has the name or the members of the ${kind} ${id.slice(1)}, so its numbers were not adopted.`;
      report.add("proto-not-adopted", problem, { file: `proto/${path}` });
    }
  }
  const hasNews = (path: string): boolean =>
    isFirst || found.some((each) => each.path === path && !unused.has(each));
  const left = history.unused(isFirst ? found : waiting);
  return { lock: withWaiting(lock, left, [...found, ...waiting], definitions), history, hasNews };
}

function trustedLock(text: string, report: Report): Lock | undefined {
  try {
    return readLock(text);
  } catch (thrown) {
    if (!(thrown instanceof LockError)) throw thrown;
    report.add("proto-lock", thrown.message, { file: `proto/${LOCK_PATH}:${thrown.line}` });
    return undefined;
  }
}
