import {
  type Diagnostic,
  hasErrors,
  isSecondName,
  type Module,
  mergeModels,
  type ReadResult,
} from "@x/core";
import { Fault, failIfAny, problem } from "../faults.js";
import { groupBy } from "../values.js";
import type { Request } from "./source.js";

/** The inputs of one source, ready to be read. */
export interface Reader {
  readonly source: string;
  read(only?: readonly string[]): ReadResult | Promise<ReadResult>;
}

interface Part extends ReadResult {
  readonly source: string;
}

/** Makes one model of what the sources read. `withTables` are the modules that export Drizzle tables. */
export async function readAll(
  readers: readonly Reader[],
  { only, names }: Request,
  withTables: ReadonlySet<string>,
): Promise<ReadResult> {
  const [first] = readers;
  const parts =
    first && readers.length === 1
      ? [await first.read(only)]
      : await readSeveral(readers, only, withTables);
  const { model, diagnostics } = mergeModels(parts, { names });
  // A name that `only` leaves out is not a mistake.
  return { model, diagnostics: diagnostics.filter(({ code }) => !only || code !== "unknown-name") };
}

async function readSeveral(
  readers: readonly Reader[],
  only: readonly string[] | undefined,
  withTables: ReadonlySet<string>,
): Promise<ReadResult[]> {
  const parts: Part[] = [];
  const refusals = new Map(only?.map((name): [string, Diagnostic[]] => [name, []]));
  for (const { source, read } of readers) {
    let result = await read(only);
    // A name that one source lacks may be another's.
    const own = only?.filter((name) => {
      const refusal = result.diagnostics.find(
        ({ code, message }) => code === "unknown-export" && /"(.*?)"/.exec(message)?.[1] === name,
      );
      if (refusal) refusals.get(name)?.push(refusal);
      return !refusal;
    });
    if (own?.length === 0) continue;
    if (own?.length !== only?.length) result = await read(own);
    parts.push({ ...result, source });
  }
  const unknown = [...refusals.values()]
    .filter((each) => each.length === readers.length)
    .flatMap((each) => each.toSorted((a, b) => b.message.length - a.message.length).slice(0, 1));
  const diagnostics = [...unknown, ...parts.flatMap((part) => part.diagnostics)];
  if (hasErrors(diagnostics)) throw new Fault(diagnostics);

  // Drizzle's module is named after no file, so Zod schemas in a schema.ts join it.
  const modules = parts.flatMap(({ model, source }) =>
    model.modules.map(({ name }) => ({ name, source })),
  );
  failIfAny(
    [...groupBy(modules, ({ name }) => name.toLowerCase())].flatMap(([name, twins]) => {
      const sources = [...new Set(twins.map(({ source }) => source))].join(" and ");
      const isJoined =
        sources === "drizzle and zod" && twins.every((each) => each.name === twins[0]?.name);
      if (twins.length === 1 || isJoined) return [];
      return problem("duplicate-module", `The ${sources} inputs each have "${name}" as a module.`);
    }),
  );
  const tables = parts.find(({ source }) => source === "drizzle")?.model.modules ?? [];
  return parts.map((part) =>
    part.source === "zod" ? besideTables(part, tables, withTables) : part,
  );
}

/** Zod schemas beside a table are often made from it and named like it. The table's types keep their names. */
function besideTables(
  part: ReadResult,
  tables: readonly Module[],
  withTables: ReadonlySet<string>,
): ReadResult {
  const namesIn = (modules: readonly Module[]): string[] =>
    modules.flatMap(({ declarations }) => declarations.map(({ name }) => name));
  const taken = new Set(namesIn(tables.filter(({ namespace }) => namespace === undefined)));
  const isBeside = ({ name }: Module): boolean =>
    withTables.has(name) || tables.some((each) => each.name === name);

  // Named types go first, and take most of their unnamed parts out of the way too.
  return [false, true].reduce((result, anonymous): ReadResult => {
    const used = new Set([...taken, ...namesIn(result.model.modules)]);
    const clashes = result.model.modules
      .filter(isBeside)
      .flatMap(({ name: module, declarations }) =>
        declarations
          .filter(
            (each) => taken.has(each.name) && !!each.anonymous === anonymous && !isSecondName(each),
          )
          .map(({ name, path }) => {
            let free = `${name}Schema`;
            for (let n = 2; used.has(free); n++) free = `${name}Schema${n}`;
            return { key: `${module}.${name}`, name, free, path };
          }),
      );
    const names = Object.fromEntries(clashes.map(({ key, free }) => [key, free]));
    const renamed = mergeModels([result], { names });
    const warnings = clashes.map(
      ({ key, name, free, path }): Diagnostic => ({
        code: "name-taken",
        severity: "warning",
        message: `This Zod schema is named ${free}, because ${name} is the name of a type from Drizzle.`,
        hint: `Choose its name with .meta({ id }), or in the config: names: { "${key.slice(0, -name.length)}${free}": "…" }.`,
        path: anonymous ? path : free,
      }),
    );
    return { ...renamed, diagnostics: [...renamed.diagnostics, ...warnings] };
  }, part);
}
