import { SourceMap } from "node:module";
import { resolve } from "node:path";
import { type Diagnostic, messageOf } from "@x/core";
import { Fault, problem } from "../faults.js";
import { portablePath } from "../files.js";
import type { Bundle } from "./bundle.js";
import { cycleThrough } from "./graph.js";
import { BUNDLE_NAME } from "./host.js";

/** Says why running `entry` threw, and where in the user's files. */
export function explainFailure(
  thrown: unknown,
  entry: string,
  bundle: Bundle,
  cwd: string,
): readonly Diagnostic[] {
  if (thrown instanceof Fault) return thrown.diagnostics;
  const message = messageOf(thrown);
  const { path, line } = originOf(thrown, bundle, cwd) ?? { path: entry };
  const place = { file: portablePath(cwd, path) + (line ? `:${line}` : "") };
  if (thrown instanceof RangeError && /call stack/i.test(message)) {
    return [
      problem("endless-schema", "A function calls itself without end as the module loads.", place),
    ];
  }
  const cycle = cycleThrough(bundle.graph, path);
  if (cycle && /before initialization|undefined|is not a function/.test(message)) {
    const cause = `A value is used before its module has run, because of the circular import ${showCycle(cycle, cwd)}`;
    return [problem("circular-import", `${cause}: ${message}`, place)];
  }
  return [problem("load-failed", `Loading ${portablePath(cwd, entry)} threw: ${message}`, place)];
}

export function showCycle(cycle: readonly string[], cwd: string): string {
  return cycle.map((path) => portablePath(cwd, path)).join(" -> ");
}

function originOf(
  thrown: unknown,
  { sourceMap, graph }: Bundle,
  cwd: string,
): { path: string; line?: number } | undefined {
  const stack = (thrown instanceof Error && thrown.stack) || "";
  const map = new SourceMap(JSON.parse(sourceMap));
  for (const [, line, column] of stack.matchAll(new RegExp(`${BUNDLE_NAME}:(\\d+):(\\d+)`, "g"))) {
    const found = map.findEntry(Number(line) - 1, Number(column) - 1);
    if (!("originalSource" in found) || !found.originalSource) continue;
    const path = resolve(cwd, decodeURIComponent(found.originalSource));
    if (graph.has(path)) return { path, line: found.originalLine + 1 };
  }
  return undefined;
}
