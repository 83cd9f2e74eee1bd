import { parse } from "node:path";
import {
  compareText,
  type Diagnostic,
  type InputModule,
  matchesName,
  type ReadResult,
  readZod,
} from "@x/core";
import { failIfAny, problem } from "../faults.js";
import { portablePath } from "../files.js";
import { showCycle } from "../loader/failure.js";
import { cycleThrough, reachedFrom } from "../loader/graph.js";
import type { Loaded } from "../loader/load.js";
import { groupBy, type Values } from "../values.js";
import { belongsToDrizzle, exportsDrizzle } from "./drizzle.js";
import type { InputFile } from "./expand.js";
import { exportsWhere, outline } from "./outline.js";
import type { Request } from "./source.js";

const NAMED_HINT =
  "Export a schema from it. Or give a folder or a quoted glob, which pass over such files.";

/**
 * Checks the loaded files, and gives a reader of those that hold schemas, if any does. With `only`,
 * a fault in something that is left out is none.
 */
export function zodReader(
  files: readonly InputFile[],
  { modules, graph }: Loaded,
  { only, safeIntegers }: Request,
  cwd: string,
): ((only?: readonly string[]) => ReadResult) | undefined {
  const outlines = new Map([...modules].map(([path, values]) => [path, outline(values, path)]));
  // A barrel may pass on a namespace that another file declares.
  const declared = {
    namespaces: [...new Set([...outlines.values()].flatMap((each) => each.namespaces))],
    variables: [...new Set([...outlines.values()].flatMap((each) => each.defines))],
  };
  const exportsOf = ({ path }: InputFile): Values => outlines.get(path)?.exports ?? {};
  const shown = ({ path }: InputFile): string => portablePath(cwd, path);
  const useful = files.filter((file) => {
    const probe = readZod([{ name: "probe", exports: exportsOf(file), ...declared }], { only: [] });
    return !probe.diagnostics.some(({ code }) => code === "no-schemas");
  });

  const isWanted = (name: string): boolean =>
    !only ||
    only.some((each) => [name, name.replace(/Schema$/, "")].some((it) => matchesName(each, it)));
  const leftUndefined = files.flatMap((file) =>
    exportsWhere(exportsOf(file), (value) => value === undefined).flatMap((name) => {
      const cycle = /^[A-Z]|Schema$/.test(name) && isWanted(name) && cycleThrough(graph, file.path);
      if (!cycle) return [];
      const message = `The export ${name} is undefined, because of the circular import ${showCycle(cycle, cwd)}.`;
      return [problem("circular-import", message, { file: shown(file) })];
    }),
  );
  failIfAny(leftUndefined);
  // A shell's glob names the helpers of the schema files too.
  const helpers = new Set([...graph.values()].flat());
  const isHelper = (file: InputFile): boolean =>
    helpers.has(file.path) || belongsToDrizzle(exportsOf(file)) || exportsDrizzle(exportsOf(file));
  const empty = files
    .filter((file) => file.named && !useful.includes(file) && !isHelper(file))
    .map((file) =>
      problem("no-schemas", `${shown(file)} exports no Zod schema.`, { hint: NAMED_HINT }),
    );
  const clashes = [...groupBy(useful, ({ name }) => name.toLowerCase())]
    .filter(([, twins]) => twins.length > 1)
    .map(([name, twins]) =>
      problem(
        "duplicate-module",
        `${twins.map(shown).join(" and ")} would share the module name "${name}".`,
      ),
    );
  if (!only) failIfAny([...empty, ...clashes]);
  if (useful.length === 0) return undefined;

  const names = new Map(useful.map(({ path, name }) => [path, name]));
  const inputs = useful.map(
    (file): InputModule => ({
      name: file.name,
      exports: exportsOf(file),
      defines: outlines.get(file.path)?.defines,
      ...declared,
      layer: file.layer,
      imports: graph.has(file.path)
        ? [...reachedFrom(graph, file.path).keys()].flatMap((path) =>
            path === file.path ? [] : (names.get(path) ?? []),
          )
        : undefined,
    }),
  );
  const imported = [...outlines]
    .filter(([path]) => !names.has(path))
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, { exports }]): InputModule => ({ name: parse(path).name, exports }));
  const withCycle = (diagnostic: Diagnostic): Diagnostic => {
    if (diagnostic.code !== "undefined-schema") return diagnostic;
    const cycle = [...graph.keys()].map((path) => cycleThrough(graph, path)).find(Boolean);
    if (!cycle) return diagnostic;
    return {
      ...diagnostic,
      message: `${diagnostic.message} There is a circular import: ${showCycle(cycle, cwd)}.`,
    };
  };
  return (own) => {
    const { model, diagnostics, exports } = readZod(inputs, { only: own, imported, safeIntegers });
    return { model, diagnostics: diagnostics.map(withCycle), exports };
  };
}
