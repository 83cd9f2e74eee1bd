import { realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { failIfAny } from "../faults.js";
import { SCRIPT } from "../files.js";
import type { Session } from "../session.js";
import { isRecord, type Values } from "../values.js";
import { bundle } from "./bundle.js";
import { explainFailures, type Failure } from "./failure.js";
import type { ImportGraph } from "./graph.js";
import { AsyncPackage, startBundle } from "./host.js";
import type { Aliases } from "./packages.js";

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
  const first = await bundle(paths, session, aliases);
  const { graph } = first;
  // A bundle hands out the exports of its entries only, so imported files become entries too.
  const others = [...graph.keys()].filter((path) => SCRIPT.test(path) && !paths.includes(path));
  const entries = [...paths, ...others];
  const compiled = others.length > 0 ? await bundle(entries, session, aliases) : first;
  // Files that nothing imports go first, so that a cycle is entered where the program enters it.
  const imported = new Set([...graph.values()].flat());
  const order = [...paths].sort((a, b) => Number(imported.has(a)) - Number(imported.has(b)));
  const packages = new Map<string, unknown>();

  const attempt = async (): Promise<Loaded> => {
    const { loaders, begun } = startBundle(compiled, session, packages);
    const modules = new Map<string, Values>();
    const failures: Failure[] = [];
    for (const entry of [...order, ...others]) {
      if (!begun.has(entry) && others.includes(entry)) continue;
      session.loading?.(entry);
      try {
        modules.set(entry, namedExports((await loaders[entries.indexOf(entry)]?.()) ?? {}));
      } catch (thrown) {
        if (!(thrown instanceof AsyncPackage)) {
          failures.push({ entry, thrown });
          continue;
        }
        try {
          packages.set(thrown.path, await import(pathToFileURL(thrown.path).href));
        } catch (cause) {
          failures.push({ entry, thrown: cause });
          continue;
        }
        return attempt();
      }
    }
    // A file that is no entry fails only along with the entry that imports it, or is caught there.
    const ofEntries = failures.filter(({ entry }) => paths.includes(entry));
    failIfAny(explainFailures(ofEntries, compiled, session.cwd));
    return { modules, graph };
  };
  return attempt().finally(() => session.loading?.(undefined));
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
  const isSpread = isRecord(whole) && "_zod" in whole && exports._zod === whole._zod;
  return isSpread ? { default: whole } : exports;
}

/** Also of a CommonJS module that was compiled from an ES module. */
export function defaultExport({ default: value }: Values): unknown {
  return isRecord(value) && value.__esModule ? value.default : value;
}
