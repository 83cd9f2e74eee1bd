import { compareText, type Diagnostic, type ReadResult, type Source } from "@x/core";
import { fail, failIfAny, problem } from "../faults.js";
import { portablePath, SCRIPT } from "../files.js";
import { type Loaded, loadModules } from "../loader/load.js";
import type { Plugins } from "../plugins/plugins.js";
import type { Session } from "../session.js";
import { count, groupBy } from "../values.js";
import { exportsDrizzle } from "./drizzle.js";
import { type InputFile, PRISMA } from "./expand.js";
import { type Reader, readAll } from "./merge.js";
import { absoluteAliases, type Loads, type Request, readSource } from "./source.js";
import { zodReader } from "./zod.js";

/** Hands each file to the source that reads its kind, and merges what they make. */
export async function readInputs(
  files: readonly InputFile[],
  request: Request,
  plugins: Plugins,
  session: Session,
): Promise<ReadResult> {
  const { cwd } = session;
  const scripts = files.filter(
    ({ source, path }) => source === "zod" || (!source && !PRISMA.test(path)),
  );
  failIfAny(
    scripts
      .filter(({ path }) => !SCRIPT.test(path))
      .map(({ path }) => unknownKind(portablePath(cwd, path))),
  );
  failIfAny(
    scripts
      .filter(({ path }) => path.includes("*"))
      .map(({ path }) => starred(portablePath(cwd, path))),
  );
  session.step(`Loading ${count(files.length, "file")}`);
  // Only running a module shows that it holds Drizzle tables, and it may need these to run.
  const aliases = absoluteAliases(plugins.optionsFor("drizzle").packageResolvers, cwd);
  const loaded: Loaded =
    scripts.length > 0
      ? await loadModules(
          scripts.map(({ path }) => path),
          session,
          aliases,
        )
      : { modules: new Map(), graph: new Map() };

  const sourceOf = ({ source, path }: InputFile): string | Source => {
    const exports = loaded.modules.get(path);
    if (source || !exports) return source ?? "prisma";
    return exportsDrizzle(exports) ? "drizzle" : "zod";
  };
  // A module with tables may have Zod schemas too.
  const withTables = scripts.filter((file) => sourceOf(file) === "drizzle");
  const read = zodReader(scripts, loaded, request, cwd);
  const readers: Reader[] = read ? [{ source: "zod", read }] : [];
  for (const [wanted, group] of groupBy(files, sourceOf)) {
    if (wanted === "zod") continue;
    const source = await plugins.source(wanted);
    const loads: Loads = new Map();
    if (group.every(({ path }) => loaded.modules.has(path))) {
      loads.set(JSON.stringify(aliases), Promise.resolve(loaded));
    }
    readers.push({
      source: source.name,
      read: (only) => readSource(source, group, { ...request, only }, loads, session),
    });
  }
  plugins.refuseUnclaimed();
  if (readers.length === 0) {
    const names = files.slice(0, 5).map(({ path }) => portablePath(cwd, path));
    fail(
      "no-schemas",
      `No input exports a Zod schema: ${names.join(", ")}${files.length > 5 ? ", …" : "."}`,
    );
  }
  session.step("Reading the schemas");
  readers.sort((a, b) => compareText(a.source, b.source));
  return readAll(readers, request, new Set(withTables.map(({ name }) => name)));
}

function unknownKind(file: string): Diagnostic {
  return problem("missing-input", `${file} is not TypeScript, JavaScript, Prisma or ZModel.`, {
    hint: "Name the source that reads it with --source.",
  });
}

function starred(file: string): Diagnostic {
  return problem("load-failed", "The path has a *, which a bundler takes for a wildcard.", {
    file,
    hint: "Rename the file or its folder, or leave it out with --exclude.",
  });
}
