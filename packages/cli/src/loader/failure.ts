import { SourceMap } from "node:module";
import { resolve } from "node:path";
import { type Diagnostic, messageOf } from "@x/core";
import { Fault, problem } from "../faults.js";
import { portablePath } from "../files.js";
import type { Bundle } from "./bundle.js";
import { cycleThrough, type ImportGraph } from "./graph.js";
import { BUNDLE_NAME } from "./host.js";

/** What running an entry threw. */
export interface Failure {
  readonly entry: string;
  readonly thrown: unknown;
}

interface Origin {
  readonly path: string;
  readonly line?: number;
}

/** Says why entries threw, and where. A file that fails is listed once, however many import it. */
export function explainFailures(
  failures: readonly Failure[],
  bundle: Bundle,
  cwd: string,
): Diagnostic[] {
  if (failures.length === 0) return [];
  const map = new SourceMap(JSON.parse(bundle.sourceMap));
  const byCause = new Map<string, readonly Diagnostic[]>();
  for (const failure of failures) {
    const { entry, thrown } = failure;
    const origin = originOf(thrown, map, bundle.graph, cwd) ?? { path: entry };
    const found =
      thrown instanceof Fault ? thrown.diagnostics : [explain(failure, origin, bundle.graph, cwd)];
    const cause = `${found[0]?.file} ${messageOf(thrown)}`;
    if (!byCause.has(cause)) byCause.set(cause, found);
  }
  return [...byCause.values()].flat();
}

function explain(
  { entry, thrown }: Failure,
  { path, line }: Origin,
  graph: ImportGraph,
  cwd: string,
): Diagnostic {
  const message = messageOf(thrown);
  const place = { file: portablePath(cwd, path) + (line ? `:${line}` : "") };
  if (thrown instanceof RangeError && /call stack/i.test(message)) {
    return problem(
      "endless-schema",
      "A function calls itself without end as the module loads.",
      place,
    );
  }
  const cycle = cycleThrough(graph, path);
  if (cycle && /before initialization|undefined|is not a function/.test(message)) {
    const cause = `A value is used before its module has run, because of the circular import ${showCycle(cycle, cwd)}`;
    return problem("circular-import", `${cause}: ${message}`, place);
  }
  return problem("load-failed", `Loading ${portablePath(cwd, entry)} threw: ${message}`, place);
}

export function showCycle(cycle: readonly string[], cwd: string): string {
  return cycle.map((path) => portablePath(cwd, path)).join(" -> ");
}

function originOf(
  thrown: unknown,
  map: SourceMap,
  graph: ImportGraph,
  cwd: string,
): Origin | undefined {
  const stack = (thrown instanceof Error && thrown.stack) || "";
  for (const [, line, column] of stack.matchAll(new RegExp(`${BUNDLE_NAME}:(\\d+):(\\d+)`, "g"))) {
    const found = map.findEntry(Number(line) - 1, Number(column) - 1);
    if (!("originalSource" in found) || !found.originalSource) continue;
    const path = resolve(cwd, decodeURIComponent(found.originalSource));
    if (graph.has(path)) return { path, line: found.originalLine + 1 };
  }
  return undefined;
}
