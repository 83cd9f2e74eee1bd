import { type Diagnostic, messageOf } from "@x/core";
import { Fault, problem } from "../faults.js";
import { portablePath, specifierOf } from "../files.js";
import type { Position } from "./bundle.js";
import { cycleThrough, type ImportGraph } from "./graph.js";
import type { Program } from "./program.js";

/** What running an entry threw. */
export interface Failure {
  readonly entry: string;
  readonly thrown: unknown;
}

/** Says why entries threw, and where. A file that fails is listed once, however many import it. */
export function explainFailures(
  failures: readonly Failure[],
  program: Program,
  cwd: string,
): Diagnostic[] {
  const byCause = new Map<string, readonly Diagnostic[]>();
  for (const failure of failures) {
    const { entry, thrown } = failure;
    const origin = program.locate(thrown) ?? { path: entry };
    const found =
      thrown instanceof Fault ? thrown.diagnostics : [explain(failure, origin, program.graph, cwd)];
    const cause = `${found[0]?.file} ${messageOf(thrown)}`;
    if (!byCause.has(cause)) byCause.set(cause, found);
  }
  return [...byCause.values()].flat();
}

function explain(
  { entry, thrown }: Failure,
  origin: Position,
  graph: ImportGraph,
  cwd: string,
): Diagnostic {
  const message = messageOf(thrown);
  const { path } = origin;
  const place = { file: showPosition(origin, cwd) };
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
  const global = thrown instanceof ReferenceError && /^(\S+) is not defined$/.exec(message)?.[1];
  const culprit = global ? `globalThis.${global}` : path !== entry && specifierOf(cwd, path);
  return problem("load-failed", `Loading ${portablePath(cwd, entry)} threw: ${message}`, {
    ...place,
    ...(culprit && {
      hint: `If it checks environment variables, give them with --env-file. If no schema needs it, add "${culprit}" to stubs in the config.`,
    }),
  });
}

export function showPosition({ path, line }: Position, cwd: string): string {
  return portablePath(cwd, path) + (line ? `:${line}` : "");
}

export function showCycle(cycle: readonly string[], cwd: string): string {
  return cycle.map((path) => portablePath(cwd, path)).join(" -> ");
}
