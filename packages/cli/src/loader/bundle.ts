import { dirname, resolve } from "node:path";
import type { Diagnostic } from "@x/core";
import type { BuildFailure, Message, Metafile } from "esbuild";
import { Fault, problem } from "../faults.js";
import { portablePath } from "../files.js";
import type { Session } from "../session.js";
import type { ImportGraph } from "./graph.js";
import { type Aliases, HOST, leavePackagesToNode } from "./packages.js";
import { compiler, nodeResolution } from "./resolve.js";
import { ownLocation, readSources } from "./sources.js";

export interface Bundle {
  /** A function body that offers its host one loader for each entry. */
  readonly code: string;
  /** Its sources are relative to the session's folder. */
  readonly sourceMap: string;
  readonly graph: ImportGraph;
}

/**
 * Compiles the entries and the user's files that they import into one script. Node's loader hooks
 * would do too, but they take as long to start as the rest of the command takes to finish.
 */
export async function bundle(
  entries: readonly string[],
  session: Session,
  aliases: Aliases,
): Promise<Bundle> {
  const { cwd } = session;
  const loaders = entries.map((path) => `() => import(${JSON.stringify(path)})`);
  try {
    const { outputFiles, metafile } = await compiler().build({
      ...nodeResolution,
      stdin: { contents: `${HOST}.offer([${loaders.join(", ")}]);`, resolveDir: cwd },
      absWorkingDir: cwd,
      outdir: cwd,
      bundle: true,
      // The only format that allows top-level await. The result has no import or export in it.
      format: "esm",
      target: `node${process.versions.node}`,
      supported: { "dynamic-import": false },
      define: ownLocation,
      keepNames: true,
      treeShaking: false,
      ignoreAnnotations: true,
      sourcemap: "external",
      sourcesContent: false,
      metafile: true,
      plugins: [leavePackagesToNode(aliases), readSources(session)],
    });
    const text = (extension: string): string =>
      outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
    return { code: text(".js"), sourceMap: text(".map"), graph: graphOf(metafile, cwd) };
  } catch (thrown) {
    const { errors } = thrown as Partial<BuildFailure>;
    if (!errors) throw thrown;
    throw new Fault(errors.map((each) => explain(each, session)));
  }
}

function graphOf({ inputs }: Metafile, cwd: string): ImportGraph {
  const isFile = (path: string): boolean => !/^(commonjs:|module:|missing:|mark:|<)/.test(path);
  return new Map(
    Object.entries(inputs)
      .filter(([path]) => isFile(path))
      .map(([path, { imports }]) => [
        resolve(cwd, path),
        imports
          .filter((each) => !each.external && each.kind !== "dynamic-import" && isFile(each.path))
          .map((each) => resolve(cwd, each.path)),
      ]),
  );
}

function explain({ detail, text, location }: Message, { cwd, dependencies }: Session): Diagnostic {
  const message = text.replace(/\.?$/, ".");
  if (!location) return problem("load-failed", message);
  const path = resolve(cwd, location.file);
  const place = { file: `${portablePath(cwd, path)}:${location.line}` };
  dependencies.add(path);
  const absent = /^Could not resolve "(.*)"/.exec(text)?.[1];
  // The file may yet appear in its folder.
  if (absent) dependencies.add(dirname(resolve(dirname(path), absent)));
  if (detail === "text-encoding") return problem(detail, message, place);
  // The compiler reads tsconfig.json and package.json by itself, and stumbles on the mark.
  if (/^Unexpected "\\xf[ef]"/.test(text)) {
    return problem("text-encoding", "This file is saved as UTF-16.", place);
  }
  if (/^(Could not|No )/.test(text)) return problem("load-failed", message, place);
  return problem("syntax-error", `Syntax error: ${message}`, place);
}
