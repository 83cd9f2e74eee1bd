import { type Diagnostic, errorDiagnostic, hasErrors, messageOf } from "../diagnostics.js";
import { createModel, type ReadResult } from "../model/assemble.js";
import { type MergeOptions, mergeModels } from "../model/merge.js";
import type { RefType } from "../model/types.js";
import { matchesName } from "../select.js";
import { suggest } from "../suggest.js";
import {
  type Binding,
  Bindings,
  type ExportedService,
  type ExportFault,
  type InputModule,
  type ModuleHead,
} from "./bindings.js";
import { type Draft, Refusal } from "./drafts.js";
import { SchemaReader } from "./reader.js";
import { readService } from "./services.js";
import type { PlacedService } from "./settle/graph.js";
import { NOTHING, type Settled, settle } from "./settle/settle.js";

export interface ReadOptions extends MergeOptions {
  /**
   * The exports or types to generate, with all that they refer to: `Order`, `Order*` or
   * `billing.Status`. Everything, when absent.
   */
  readonly only?: readonly string[];
  /** Modules that the inputs import. They lend names to the schemas that the inputs use, no more. */
  readonly imported?: readonly InputModule[];
  /** Gives Zod 3's `.int()` the range of Zod 4's, ±(2^53 - 1), and so an integer type. */
  readonly safeIntegers?: boolean;
}

interface Selectable {
  readonly name: string;
  readonly exported?: string;
  readonly module?: ModuleHead;
}

export interface ZodReadResult extends ReadResult {
  /** Where a named schema or a service definition is in the model. */
  nameOf(value: unknown): Pick<RefType, "module" | "name"> | undefined;
}

/** Reads the schemas, layers and services that modules export. Faults in them are diagnostics. */
export function readZod(inputs: readonly InputModule[], options: ReadOptions = {}): ZodReadResult {
  const diagnostics: Diagnostic[] = [];
  let settled = NOTHING;
  try {
    settled = readModules(inputs, options, diagnostics);
  } catch (thrown) {
    diagnostics.push(explain(thrown));
  }
  const distinct = [
    ...new Map(diagnostics.map((each) => [`${each.path}\n${each.message}`, each])).values(),
  ];
  const failed = hasErrors(distinct);
  const linked = createModel(failed ? [] : settled.modules);
  const read = {
    model: linked.model,
    diagnostics: [...distinct, ...linked.diagnostics],
    exports: failed ? [] : settled.exports,
  };
  const renamed = mergeModels([read], options);
  return {
    ...renamed,
    // A name that `only` leaves out is not a mistake.
    diagnostics: renamed.diagnostics.filter(({ code }) => !options.only || code !== "unknown-name"),
    nameOf(value) {
      const at = renamed.exports?.[settled.schemas.get(value) ?? -1] ?? settled.services.get(value);
      return at && { module: at.module, name: at.name };
    },
  };
}

function explain(thrown: unknown): Diagnostic {
  if (thrown instanceof Refusal) return thrown.diagnostic;
  if (thrown instanceof RangeError && /call stack/i.test(thrown.message)) {
    return errorDiagnostic(
      "endless-schema",
      "A schema wraps others without end, or thousands of levels deep.",
    );
  }
  return errorDiagnostic("invalid-schema", `Reading the exports threw: ${messageOf(thrown)}`);
}

function readModules(
  inputs: readonly InputModule[],
  { only, imported = [], safeIntegers }: ReadOptions,
  diagnostics: Diagnostic[],
): Settled {
  const bindings = new Bindings(inputs, imported);
  const reader = new SchemaReader(bindings, safeIntegers);
  const namesOf = ({ name, exported = name, module }: Selectable): string[] => [
    name,
    exported,
    // A namespace or a layer stands for all that it holds.
    ...Array.from(exported.matchAll(/\./g), ({ index }) => exported.slice(0, index)),
    ...[...bindings.layerExports]
      .filter(([, heads]) => module && heads.includes(module))
      .map(([key]) => key),
  ];
  const selects = (pattern: string, each: Selectable): boolean =>
    namesOf(each).some(
      (name) =>
        matchesName(pattern, name) ||
        (pattern.includes(".") && matchesName(pattern, `${each.module?.name}.${name}`)),
    );
  const isWanted = (each: Selectable): boolean =>
    !only || only.some((pattern) => selects(pattern, each));

  const services: PlacedService[] = [];
  const readRoot = (binding: Binding): Draft => {
    const draft = reader.declare(binding);
    reader.drafts.readAll();
    return draft;
  };
  const addService = (service: ExportedService): void => {
    if (!isWanted(service)) return;
    const { module, definition, name } = service;
    if (services.some((each) => each.module === module && each.service.name === name)) {
      const message = `Two services in ${module.name} are named "${name}".`;
      reader.drafts.report("duplicate-name", message, { path: name });
    }
    services.push({ module, definition, service: readService(reader, service) });
    reader.drafts.readAll();
  };
  let [types, read] = [0, 0];
  /** Reading may discover a layer, which adds to both lists. */
  const readNew = (): Draft[] => {
    let roots: Draft[] = [];
    while (types < bindings.all.length || read < bindings.services.length) {
      const found = bindings.all.slice(types);
      types += found.length;
      roots = roots.concat(found.filter(isWanted).map(readRoot));
      if (found.length === 0) addService(bindings.services[read++] as ExportedService);
    }
    return roots;
  };
  const roots = readNew();
  bindings.bindMembers();
  const members = readNew();

  const selectable = [...bindings.members, ...bindings.all, ...bindings.services];
  const unmatched = only?.filter((pattern) => !selectable.some((each) => selects(pattern, each)));
  const meansFault = (pattern: string, { names }: ExportFault): boolean =>
    names.some((name) => matchesName(pattern, name));
  for (const fault of bindings.faults) {
    // A name that was not found may be inside a layer that could not be read.
    const matters = !only || unmatched?.length || only.some((each) => meansFault(each, fault));
    if (matters) diagnostics.push(fault.diagnostic);
  }
  for (const pattern of unmatched ?? []) {
    if (bindings.faults.some((fault) => meansFault(pattern, fault))) continue;
    const nearest = suggest(pattern, selectable.flatMap(namesOf));
    diagnostics.push(errorDiagnostic("unknown-export", `No input exports "${pattern}".${nearest}`));
  }
  const isBroken = bindings.faults.some(({ diagnostic }) => diagnostic.severity === "error");
  if (selectable.length === 0 && !isBroken && !hasErrors(diagnostics)) {
    const names = inputs.map(({ name }) => name).join(", ");
    diagnostics.push(
      errorDiagnostic("no-schemas", `There is no Zod schema among the exports of ${names}.`),
    );
  }
  const inUse = [...reader.drafts.all.map(({ binding }) => binding), ...services];
  const used = new Set(inUse.map((each) => each?.module));
  diagnostics.push(...sharedFiles(bindings.modules.filter((each) => !only || used.has(each))));
  const settled = settle({ drafts: reader.drafts, roots, services }, members);
  for (const each of reader.drafts.diagnostics) diagnostics.push(each);
  return settled;
}

/** Names that differ only in case are one file on Windows and macOS. */
function sharedFiles(modules: readonly ModuleHead[]): Diagnostic[] {
  const title = ({ name, namespace }: ModuleHead): string =>
    namespace ? `the layer ${namespace}` : `the input ${name}`;
  const owners = new Map<string, ModuleHead>();
  return modules.flatMap((module) => {
    const owner = owners.get(module.name.toLowerCase());
    owners.set(module.name.toLowerCase(), owner ?? module);
    if (!owner) return [];
    const message = `Both ${title(owner)} and ${title(module)} would be written to the file "${module.name}".`;
    return [errorDiagnostic("duplicate-module", message)];
  });
}
