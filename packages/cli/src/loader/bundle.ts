import { SourceMap } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import type { Diagnostic } from "@x/core";
import type { BuildFailure, Message, Metafile } from "esbuild";
import { Fault, problem } from "../faults.js";
import { portablePath, specifierOf } from "../files.js";
import type { Session } from "../session.js";
import type { ImportGraph } from "./graph.js";
import { HOST, readsBuildValues } from "./host.js";
import { instrument } from "./instrument.js";
import { type Aliases, type External, routeImports } from "./packages.js";
import { compiler, nodeResolution } from "./resolve.js";
import { ownLocation, readSources } from "./sources.js";
import type { Stubs } from "./stubs.js";
import { type Edit, type Node, type Printer, rewrite } from "./syntax.js";
import { conditionsOf, type Tsconfigs } from "./tsconfigs.js";

/** What the bundles of one load have in common. */
export interface Compilation {
  readonly session: Session;
  readonly aliases: Aliases;
  readonly stubs: Stubs;
  readonly tsconfigs: Tsconfigs;
  /** The user's files that earlier bundles hold, and that must not run again. */
  readonly shared: { has(path: string): boolean; readonly size: number };
}

export interface Position {
  readonly path: string;
  readonly line?: number;
}

export interface Bundle {
  /** A function body that offers its host one loader for each entry. */
  readonly code: string;
  readonly graph: ImportGraph;
  readonly externals: readonly External[];
  /** Where a place in the code is in the user's files. Lines and columns start at 1. */
  locate(line: number, column: number): Position | undefined;
}

/**
 * Compiles the entries and the user's files that they import into one script. Node's loader hooks
 * would do too, but they take as long to start as the rest of the command takes to finish.
 * Entries are absolute paths, or specifiers as the file `from` would write them.
 */
export async function bundle(
  entries: readonly string[],
  compilation: Compilation,
  from?: string,
): Promise<Bundle> {
  const { session, tsconfigs } = compilation;
  const { cwd } = session;
  const loaders = entries.map((path) => `() => import(${JSON.stringify(path)})`);
  // As in TypeScript, the conditions of a program also hold in the packages that it reaches.
  const roots = from ? [from] : entries.filter((each) => isAbsolute(each));
  const projects = await Promise.all(roots.map((each) => tsconfigs.of(each)));
  const conditions = [...new Set(projects.flatMap(conditionsOf))];
  const compile = async (marksEnds: boolean): Promise<Bundle> => {
    const externals: External[] = [];
    const { outputFiles, metafile } = await compiler().build({
      ...nodeResolution(conditions),
      stdin: {
        contents: `${HOST}.offer([${loaders.join(", ")}]);`,
        resolveDir: from ? dirname(from) : cwd,
      },
      absWorkingDir: cwd,
      outdir: cwd,
      bundle: true,
      // The only format that allows top-level await. The result has no import or export in it.
      format: "esm",
      target: `node${process.versions.node}`,
      jsx: "automatic",
      define: ownLocation,
      keepNames: true,
      treeShaking: false,
      ignoreAnnotations: true,
      sourcemap: "external",
      sourcesContent: false,
      metafile: true,
      plugins: [
        routeImports({ compilation, from, conditions, externals }),
        readSources(compilation, marksEnds),
      ],
    });
    const text = (extension: string): string =>
      outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
    const graph = graphOf(metafile, cwd);
    let map: SourceMap | undefined;
    const locate: Bundle["locate"] = (line, column) => {
      map ??= new SourceMap(JSON.parse(text(".map")));
      const found = map.findEntry(line - 1, column - 1);
      if (!("originalSource" in found) || !found.originalSource) return undefined;
      const path = resolve(cwd, decodeURIComponent(found.originalSource));
      return graph.has(path) ? { path, line: found.originalLine + 1 } : undefined;
    };
    return { code: text(".js"), graph, externals, locate };
  };
  try {
    // Without the call at its end, a file that stops short gets the error that its author expects.
    return await compile(true).catch(() => compile(false));
  } catch (thrown) {
    const { errors } = thrown as Partial<BuildFailure>;
    if (!errors) throw thrown;
    throw new Fault(errors.map((each) => explain(each, session)));
  }
}

export function hasPlaceholders({ code }: Bundle): boolean {
  return code.includes(`${HOST}.placeholder(`) || readsBuildValues(code);
}

/** Gives each computed `import()` and `require()` its own file to start from, and adds tracing. */
export async function link(
  { code, locate }: Bundle,
  isTraced: boolean,
  cwd: string,
): Promise<string> {
  if (!isTraced && !/\bimport\(|^var __require = /m.test(code)) return code;
  const edit: Edit = (node, printer) => {
    if (isHelper(node, printer)) return printer.source(node);
    const isRequire = node.type === "Identifier" && node.name === "__require";
    if (node.loc && (isRequire || node.type === "Import")) {
      const { line, column } = node.loc.start;
      const file = locate(line, column + 1)?.path ?? resolve(cwd, "index.js");
      return `${HOST}.${isRequire ? "require" : "import"}From(${JSON.stringify(file)})`;
    }
    return isTraced ? instrument(node, printer) : undefined;
  };
  return rewrite(code, edit);
}

/** The compiler's own functions. Those for decorators may also be in a file that it compiled before. */
function isHelper(node: Node, { ancestors, source }: Printer): boolean {
  if (!/^(VariableDeclarator|AssignmentExpression)$/.test(node.type)) return false;
  const isOutermost = ancestors.length === 3 && ancestors[1]?.type === "VariableDeclaration";
  return (isOutermost ? /^__\w+ = / : /^__decorate\w* = /).test(source(node));
}

function graphOf({ inputs }: Metafile, cwd: string): ImportGraph {
  const isFile = (path: string): boolean => !/^(value:|module:|<)/.test(path);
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
  if (absent) {
    const file = resolve(dirname(path), absent);
    // It may yet appear in its folder.
    dependencies.add(dirname(file));
    const hint = `Check the path. If a build makes the file and no schema needs it, add "${specifierOf(cwd, file)}" to stubs in the config.`;
    return problem("load-failed", message, { ...place, hint });
  }
  if (detail === "text-encoding") return problem(detail, message, place);
  // The compiler reads tsconfig.json and package.json by itself, and stumbles on the mark.
  if (/^Unexpected "\\xf[ef]"/.test(text)) {
    return problem("text-encoding", "This file is saved as UTF-16.", place);
  }
  if (/^(Could not|No )/.test(text)) return problem("load-failed", message, place);
  return problem("syntax-error", `Syntax error: ${message}`, place);
}
