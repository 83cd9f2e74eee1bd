import { type Diagnostic, errorDiagnostic, hasErrors, messageOf } from "../diagnostics.js";
import { createModel, type ReadResult } from "../model/assemble.js";
import type { RefType } from "../model/types.js";
import { suggest } from "../suggest.js";
import {
  type Binding,
  Bindings,
  type ExportedService,
  type InputModule,
  type ModuleHead,
} from "./bindings.js";
import { type Draft, Refusal } from "./drafts.js";
import { SchemaReader } from "./reader.js";
import { readService } from "./services.js";
import type { PlacedService } from "./settle/graph.js";
import { NOTHING, type Places, type Settled, settle } from "./settle/settle.js";

export interface ReadOptions {
  /** The exports or types to generate, with all that they refer to. Everything, when absent. */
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
  const { model, diagnostics: linking } = createModel(hasErrors(distinct) ? [] : settled.modules);
  let places: Places | undefined;
  return {
    model,
    diagnostics: [...distinct, ...linking],
    nameOf(value) {
      places ??= settled.places();
      return places.get(value);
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
  const namesOf = ({ name, exported, module }: Selectable): string[] => [
    name,
    ...(exported === undefined ? [] : [exported]),
    ...[...bindings.layerExports]
      .filter(([, heads]) => module && heads.includes(module))
      .map(([key]) => key),
  ];
  const isWanted = (each: Selectable): boolean =>
    !only || namesOf(each).some((name) => only.includes(name));

  let roots: Draft[] = [];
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
  // Reading may discover a layer, which adds to both lists.
  for (let types = 0, read = 0; types < bindings.all.length || read < bindings.services.length; ) {
    const found = bindings.all.slice(types);
    types += found.length;
    roots = roots.concat(found.filter(isWanted).map(readRoot));
    if (found.length === 0) addService(bindings.services[read++] as ExportedService);
  }

  const known = only ? [...bindings.all, ...bindings.services].flatMap(namesOf) : [];
  for (const name of only?.filter((each) => !known.includes(each)) ?? []) {
    diagnostics.push(
      errorDiagnostic("unknown-export", `No input exports "${name}".${suggest(name, known)}`),
    );
  }
  diagnostics.push(...bindings.diagnostics);
  if (bindings.all.length + bindings.services.length === 0 && !hasErrors(diagnostics)) {
    const names = inputs.map(({ name }) => name).join(", ");
    diagnostics.push(
      errorDiagnostic("no-schemas", `There is no Zod schema among the exports of ${names}.`),
    );
  }
  const settled = settle({ drafts: reader.drafts, roots, services });
  for (const each of reader.drafts.diagnostics) diagnostics.push(each);
  return settled;
}
