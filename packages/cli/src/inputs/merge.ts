import { createModel, type Diagnostic, hasErrors, type ReadResult } from "@x/core";
import { Fault, failIfAny, problem } from "../faults.js";
import { groupBy } from "../values.js";

/** The inputs of one source, ready to be read. */
export interface Reader {
  readonly source: string;
  read(only?: readonly string[]): ReadResult | Promise<ReadResult>;
}

/** Makes one model of what several sources read. */
export async function readAll(
  readers: readonly Reader[],
  only?: readonly string[],
): Promise<ReadResult> {
  const [first] = readers;
  if (first && readers.length === 1) return first.read(only);

  const parts: (ReadResult & { source: string })[] = [];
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

  const modules = parts.flatMap(({ model, source }) =>
    model.modules.map((module) => ({ module, source })),
  );
  failIfAny([
    ...clashes(
      modules.map(({ module, source }) => ({ source, name: module.name.toLowerCase() })),
    ).map((text) => problem("duplicate-module", `${text} as a module.`)),
    ...clashes(
      modules.flatMap(({ module: { namespace, declarations }, source }) =>
        declarations.map(({ name }) => ({
          source,
          name: namespace ? `${namespace}.${name}` : name,
        })),
      ),
    ).map((text) => problem("duplicate-name", `${text} as a type.`)),
  ]);
  const merged = createModel(modules.map(({ module }) => module));
  return { model: merged.model, diagnostics: [...diagnostics, ...merged.diagnostics] };
}

function clashes(items: readonly { source: string; name: string }[]): string[] {
  return [...groupBy(items, ({ name }) => name)].flatMap(([name, twins]) => {
    const sources = [...new Set(twins.map(({ source }) => source))];
    return sources.length > 1 ? [`The ${sources.join(" and ")} inputs each have "${name}"`] : [];
  });
}
