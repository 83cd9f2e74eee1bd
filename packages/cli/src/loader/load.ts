import { realpathSync } from "node:fs";
import { failIfAny } from "../faults.js";
import type { Session } from "../session.js";
import { isRecord, type Values } from "../values.js";
import { explainFailures, type Failure } from "./failure.js";
import type { ImportGraph } from "./graph.js";
import { inspectExports } from "./inspect.js";
import type { Aliases } from "./packages.js";
import { Program } from "./program.js";
import { isSchema } from "./shapes.js";

export interface Loaded {
  /** The exports of each entry, and of each file of the user's that the entries ran. */
  readonly modules: ReadonlyMap<string, Values>;
  readonly graph: ImportGraph;
}

/** Runs TypeScript or JavaScript files afresh, given their real paths. What they share runs once. */
export async function loadModules(
  paths: readonly string[],
  session: Session,
  aliases: Aliases = {},
): Promise<Loaded> {
  const program = new Program(session, aliases);
  try {
    const entries = new Map<string, Values>();
    const failures: Failure[] = [];
    for (const [entry, outcome] of await program.run(paths)) {
      if ("thrown" in outcome) failures.push({ entry, thrown: outcome.thrown });
      else if (program.tracer.placeholders.of(outcome.exports)) entries.set(entry, {});
      else entries.set(entry, namedExports(outcome.exports));
    }
    // A file that is no entry fails only along with the entry that imports it, or is caught there.
    failIfAny(explainFailures(failures, program, session.cwd));
    const inOrder = paths.map((path) => [path, entries.get(path) as Values] as const);
    failIfAny(inspectExports(new Map(inOrder), program, session));
    const modules = new Map(entries);
    for (const [path, exports] of await program.modules()) {
      if (!modules.has(path)) modules.set(path, namedExports(exports));
    }
    return { modules, graph: program.graph };
  } finally {
    session.loading?.(undefined);
  }
}

export async function loadModule(
  path: string,
  session: Session,
  aliases?: Aliases,
): Promise<Values> {
  const real = realpathSync(path);
  return (await loadModules([real], session, aliases)).modules.get(real) as Values;
}

/** `module.exports = schema` is one default export, not an export for each member of the schema. */
function namedExports(exports: Values): Values {
  const whole = exports.default;
  const key = isSchema(whole) && ("_zod" in whole ? "_zod" : "_def");
  return key && exports[key] === Reflect.get(whole, key) ? { default: whole } : exports;
}

/** Also of a CommonJS module that was compiled from an ES module. */
export function defaultExport({ default: value }: Values): unknown {
  return isRecord(value) && value.__esModule ? value.default : value;
}
