import { realpathSync } from "node:fs";
import { isAbsolute } from "node:path";
import { API_VERSION, messageOf, type ReadResult, type Source, type SourceContext } from "@x/core";
import type { Config } from "../config/config.js";
import { Fault, fail } from "../faults.js";
import { portablePath, resolvePath, SCRIPT } from "../files.js";
import { type Loaded, loadModule, loadModules } from "../loader/load.js";
import type { Aliases } from "../loader/packages.js";
import type { Session } from "../session.js";
import { isRecord } from "../values.js";
import type { InputFile } from "./expand.js";

/** Scripts that have run, by the JSON of the aliases that they ran with. */
export type Loads = Map<string, Promise<Loaded>>;

/** What a source is told about the run. */
export type Request = Pick<SourceContext, "only" | "targets" | "out"> &
  Pick<Config, "names" | "safeIntegers">;

export function absoluteAliases(given: unknown, cwd: string): Aliases {
  const entries = Object.entries(isRecord(given) ? given : {});
  return Object.fromEntries(entries.map(([name, path]) => [name, resolvePath(cwd, String(path))]));
}

export async function readSource(
  source: Source,
  files: readonly InputFile[],
  request: Request,
  loads: Loads,
  session: Session,
): Promise<ReadResult> {
  const { cwd } = session;
  const title = `The source "${source.name}"`;
  if (source.apiVersion !== API_VERSION) {
    fail(
      "source-api",
      `${title} was written for API version ${source.apiVersion}, and this zodx has ${API_VERSION}.`,
    );
  }
  const paths = files.map(({ path }) => path);
  const context: SourceContext = {
    ...request,
    dependsOn: (path) => void session.dependencies.add(resolvePath(cwd, path)),
    async importModule(path, options) {
      // The source's files load together, so that a table which two of them share is one object.
      const aliases = absoluteAliases(options?.alias, cwd);
      const key = JSON.stringify(aliases);
      const real = realpathSync(resolvePath(cwd, path));
      const scripts = paths.filter((each) => SCRIPT.test(each));
      if (!loads.has(key)) loads.set(key, loadModules(scripts, session, aliases));
      return (await loads.get(key))?.modules.get(real) ?? loadModule(real, session, aliases);
    },
  };
  let result: ReadResult;
  try {
    result = await source.read(paths, context);
  } catch (thrown) {
    if (thrown instanceof Fault) throw thrown;
    fail("source-crash", `${title} crashed: ${messageOf(thrown)}`);
  }
  if (!Array.isArray(result?.model?.modules) || !Array.isArray(result.diagnostics)) {
    fail("source-crash", `${title} did not return { model, diagnostics }.`);
  }
  const layer = files.find((file) => file.layer !== undefined)?.layer;
  const modules = result.model.modules.map((each) =>
    layer === undefined ? each : { ...each, layer },
  );
  return {
    model: { ...result.model, modules },
    exports: result.exports,
    diagnostics: result.diagnostics.map((each) =>
      each.file && isAbsolute(each.file) ? { ...each, file: portablePath(cwd, each.file) } : each,
    ),
  };
}
