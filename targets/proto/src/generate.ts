import type { GeneratedFile, Model, PreviousOutput, TargetContext, TargetResult } from "@x/core";
import { bannerLines, expandGenerics } from "@x/kit";
import { Report } from "./diagnostics.js";
import { applyLock } from "./lock/apply.js";
import { reportLookalikes } from "./lock/lookalikes.js";
import { pastNames, recall, storedLock } from "./lock/recall.js";
import { EMPTY_LOCK, LOCK_PATH } from "./lock/types.js";
import { writeLock } from "./lock/write.js";
import { type ProtoSettings, wireOptions } from "./options.js";
import { planModel } from "./plan/plan.js";
import { definitionsOf } from "./plan/types.js";
import { printFile } from "./print/file.js";
import { escapeFiles } from "./stubs/files.js";
import { escapeMembers } from "./stubs/members.js";
import { escapeTypes } from "./stubs/types.js";

const NOTHING: PreviousOutput = { list: () => [], read: () => undefined };

export function generateProto(
  model: Model,
  settings: ProtoSettings,
  { previous }: TargetContext,
): TargetResult {
  const report = new Report();
  const folder = settings.fresh ? NOTHING : previous;
  const stored = storedLock(folder, report);
  const before = pastNames(stored ?? EMPTY_LOCK, folder, settings.typePrefix);
  const { files } = planModel(expandGenerics(model), settings, report, before);
  if (!stored) return { files: [], diagnostics: report.diagnostics };

  escapeTypes(files, settings, folder, report);
  escapeFiles(files, settings, folder, report);
  const past = recall(files, stored, folder, report);
  const { lock, history } = past;
  escapeMembers(files, settings, history, report);
  const next = applyLock(files, lock, { history, report, unspecified: settings.unspecified });
  reportLookalikes(definitionsOf(files), lock, history, report);
  const lacksBanner = (path: string): boolean =>
    previous.read(path)?.includes(bannerLines({}).join()) === false;
  const printed = files.map(
    (file): GeneratedFile => ({
      path: file.path,
      content: printFile(file, files, settings, report),
      ...(lacksBanner(file.path) && past.hasNews(file.path) && { adopts: true }),
    }),
  );
  const content = writeLock({ ...next, options: wireOptions(settings) });
  return {
    files: [{ path: LOCK_PATH, content, keep: true }, ...printed],
    diagnostics: report.diagnostics,
  };
}
