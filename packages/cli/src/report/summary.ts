import { portablePath } from "../files.js";
import { type FileChange, withLf } from "../output/plan.js";
import type { Outcome, TargetOutcome } from "../pipeline.js";
import { count, groupBy } from "../values.js";
import type { Paint } from "./paint.js";

const DIFF_LINES = 60;
/** Beyond this many changed lines, finding a diff takes long and reading it is no use. */
const DIFF_EDITS = 2000;

/** For each job, a line on each target's files, and then one on each target's types. */
export function summarise({ targets }: Outcome, check: boolean, cwd: string, paint: Paint): string {
  const width = Math.max(...targets.map(({ name }) => name.length));
  const line = ({ name }: TargetOutcome, text: string): string =>
    `${paint("green", name.padEnd(width))}  ${text}\n`;
  const onFiles = (target: TargetOutcome): string => {
    const { files, folder } = target;
    const having = (...statuses: FileChange["status"][]): number =>
      files.filter(({ status }) => statuses.includes(status)).length;
    const [written, removed] = [having("created", "updated"), having("removed")];
    const done = [written && `${written} written`, removed && `${removed} removed`].filter(Boolean);
    const news = check ? paint("red", `${written + removed} out of date`) : done.join(", ");
    const state = written + removed === 0 ? "up to date" : news;
    const total = count(files.length - removed, "file");
    return line(target, `${total} in ${portablePath(cwd, folder)} (${state})`);
  };
  const onTypes = (target: TargetOutcome): string => {
    const { types } = target;
    return line(
      target,
      `${types.filter(({ exact }) => exact).length} of ${types.length} types exact`,
    );
  };
  return [...groupBy(targets, ({ job }) => job).values()]
    .map((group) => [...group.map(onFiles), ...group.map(onTypes)].join(""))
    .join("\n");
}

/** A unified diff from the files on disk to what `generate` would write. */
export async function showDiffs(
  files: readonly FileChange[],
  verbose: boolean,
  cwd: string,
  paint: Paint,
): Promise<string> {
  const changed = files.filter(({ status }) => status !== "unchanged");
  if (changed.length === 0) return "";
  const { structuredPatch } = await import("diff");
  const diffs = changed.flatMap(({ path, before, after }) => {
    const name = portablePath(cwd, path);
    const patch = structuredPatch(name, name, withLf(before ?? ""), withLf(after ?? ""), "", "", {
      context: 3,
      maxEditLength: DIFF_EDITS,
    });
    const lines = patch?.hunks.flatMap((hunk) => [
      paint(
        "cyan",
        `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ),
      ...hunk.lines.map((line) =>
        /^[+-]/.test(line) ? paint(line[0] === "+" ? "green" : "red", line) : line,
      ),
    ]) ?? [`More than ${DIFF_EDITS} lines differ.`];
    const hidden = verbose ? [] : lines.splice(DIFF_LINES);
    return [
      paint("bold", `--- ${before === undefined ? "/dev/null" : name}`),
      paint("bold", `+++ ${after === undefined ? "/dev/null" : name}`),
      ...lines,
      ...(hidden.length > 0
        ? [`and ${count(hidden.length, "more line")} (--verbose shows them)`]
        : []),
    ];
  });
  return `${diffs.join("\n")}\n`;
}

/** An empty range names the line before it. */
function range(start: number, lines: number): string {
  return `${lines === 0 ? start - 1 : start},${lines}`;
}
