import type { PreviousOutput } from "@x/core";
import type { Report } from "../diagnostics.js";
import type { PastNames } from "../plan/places.js";
import { definitionsOf, fullName, type ProtoFile } from "../plan/types.js";
import type { Found } from "./adopt.js";
import { reportDrift } from "./drift.js";
import { History } from "./history.js";
import { followMethods } from "./methods.js";
import { findDefinitions } from "./proto-files.js";
import { LockError, readLock } from "./read.js";
import { withRenamedTypes } from "./renames.js";
import { withScopedIds } from "./scopes.js";
import { EMPTY_LOCK, entryKey, LOCK_PATH, type Lock } from "./types.js";
import { waitingIn, withWaiting } from "./waiting.js";

interface Past {
  readonly lock: Lock;
  readonly history: History;
  /** Whether the .proto file at this path has numbers that no lock had. */
  hasNews(path: string): boolean;
}

/** What the output folder says of earlier numbers. */
export function recall(
  files: readonly ProtoFile[],
  stored: Lock,
  previous: PreviousOutput,
  report: Report,
): Past {
  const definitions = definitionsOf(files);
  const isFirst = stored === EMPTY_LOCK;
  const scoped = withScopedIds(stored, definitions);
  const { lock, renamed } = withRenamedTypes(scoped, definitions, report);

  // With a lock, a file that does not parse is most likely ours, fresh from a merge conflict.
  const { types: inFiles, methods } = findDefinitions(previous, isFirst ? report : undefined);
  followMethods(files, methods);
  reportDrift(definitions, scoped, inFiles, report);
  const waiting = waitingIn(lock);
  const onDisk = new Set(inFiles.map(entryKey));
  // What the files have under the name of a renamed type is another type.
  const isOutdated = ({ id }: Found): boolean =>
    renamed.some((each) => `${id}.`.startsWith(`~${fullName(each)}.`));
  const found = [
    ...inFiles.filter((each) => !isOutdated(each)),
    ...waiting.filter((each) => !onDisk.has(entryKey(each))),
  ];
  const history = new History(definitions, lock, found);
  history.followRenames(definitions, isFirst ? history.unused(found) : lock.entries.values());
  history.reportRenames(report);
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

/** Nothing, if the folder has a lock that cannot be trusted. */
export function storedLock(previous: PreviousOutput, report: Report): Lock | undefined {
  const text = previous.read(LOCK_PATH);
  try {
    return text === undefined ? EMPTY_LOCK : readLock(text);
  } catch (thrown) {
    if (!(thrown instanceof LockError)) throw thrown;
    report.add("proto-lock", thrown.message, { file: `proto/${LOCK_PATH}:${thrown.line}` });
    return undefined;
  }
}

export function pastNames(lock: Lock, previous: PreviousOutput, typePrefix: string): PastNames {
  const files = new Map<string, Set<string>>();
  const read = (path: string): Set<string> => {
    const heads = (previous.read(path) ?? "").matchAll(/^(?:message|enum) (\w+) \{/gm);
    return new Set(Array.from(heads, ([, name = ""]) => name.slice(typePrefix.length)));
  };
  return {
    ids: [...lock.entries.values()].map(({ id }) => id),
    typesIn(path) {
      if (!files.has(path)) files.set(path, read(path));
      return files.get(path) as Set<string>;
    },
  };
}
