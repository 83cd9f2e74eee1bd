import type { GeneratedFile, Model, TargetContext, TargetResult } from "@x/core";
import { bannerLines, expandGenerics } from "@x/kit";
import { Report } from "./diagnostics.js";
import { applyLock } from "./lock/apply.js";
import { History } from "./lock/history.js";
import { findTypes } from "./lock/parse.js";
import { LockError, readLock } from "./lock/read.js";
import { EMPTY_LOCK, LOCK_PATH, type Lock } from "./lock/types.js";
import { writeLock } from "./lock/write.js";
import { type ProtoSettings, wireOptions } from "./options.js";
import { planModel } from "./plan/plan.js";
import { definitionsOf } from "./plan/types.js";
import { printFile } from "./print/file.js";

export function generateProto(
  model: Model,
  settings: ProtoSettings,
  { previous }: TargetContext,
): TargetResult {
  const report = new Report();
  const { files } = planModel(expandGenerics(model), settings, report);
  const lockText = settings.fresh ? undefined : previous.read(LOCK_PATH);
  const lock = lockText === undefined ? EMPTY_LOCK : trustedLock(lockText, report);
  if (!lock) return { files: [], diagnostics: report.diagnostics };

  // With a lock, a file that does not parse is most likely ours, fresh from a merge conflict.
  const found = settings.fresh
    ? []
    : findTypes(previous, lockText === undefined ? report : undefined);
  const definitions = definitionsOf(files);
  const history = new History(definitions, lock, found);
  for (const { definition, candidates } of history.doubts) {
    const names = candidates.map(({ id, path }) => `${id.slice(1)} in ${path}`).join(" or ");
    const problem = `Its numbers could be adopted from ${names}, and they differ.`;
    report.add("proto-adopt", problem, { path: definition.path });
  }
  history.followRenames(definitions);
  const next = applyLock(files, lock, { history, report, unspecified: settings.unspecified });

  const adoptedIds = new Set(definitions.map((each) => history.startOf(each)?.id));
  const isAdopted = (path: string): boolean => {
    const isForeign = previous.read(path)?.includes(bannerLines({}).join()) === false;
    const wasRead = found.some((each) => each.path === path && adoptedIds.has(each.id));
    return isForeign && (lockText === undefined || wasRead);
  };
  const printed = files.map(
    (file): GeneratedFile => ({
      path: file.path,
      content: printFile(file, files, settings, report),
      ...(isAdopted(file.path) && { adopts: true }),
    }),
  );
  const content = writeLock({ ...next, options: wireOptions(settings) });
  return {
    files: [{ path: LOCK_PATH, content, keep: true }, ...printed],
    diagnostics: report.diagnostics,
  };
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
