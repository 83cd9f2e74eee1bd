import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  createLookup,
  type Declaration,
  type Diagnostic,
  generate,
  hasErrors,
  type Model,
  readZod,
  type Target,
} from "@x/core";
import type { BuildJob, TestedType } from "../driver.js";
import { Excuses } from "../judge/excuses.js";
import { Places } from "../judge/places.js";
import type { Case, Schema, Suite } from "../suite.js";

export interface PreparedCase extends Case {
  readonly suite: string;
  readonly type: TestedType;
  readonly excuses: Excuses;
  /** The schema's own functions may throw. Such a document then has no verdict. */
  readonly mayThrow?: boolean;
}

/** Generates the suites' code into `directory`, as one model. */
export function prepare(
  target: Target,
  suites: readonly Suite[],
  directory: string,
): { readonly job: BuildJob; readonly cases: readonly PreparedCase[] } {
  const all = suites.flatMap((suite) =>
    suite.cases.map((each) => ({ ...each, suite: suite.name })),
  );
  const read = readZod(
    suites.flatMap(({ modules }) => modules),
    { only: all.map(({ exported }) => exported) },
  );
  refuseErrors("The suites cannot be read", read.diagnostics);
  // A target may rely on nothing that JSON loses.
  const whole: Model = JSON.parse(JSON.stringify(read.model));
  let model = whole;
  const { files, diagnostics } = generate(whole, [
    watch(target, (given) => {
      model = given;
    }),
  ]);
  refuseErrors(`The target ${target.name} generated nothing`, diagnostics);
  for (const { path, content } of files) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }

  const place = placer(whole, model, [...read.diagnostics, ...diagnostics]);
  const cases = all.map((each): PreparedCase => {
    const { module, schema, samples } = each;
    const { type, excuses } = place(module, declarationOf(each, whole).name, schema);
    return { ...each, type: { ...type, samples }, excuses };
  });
  const types = [...new Map(cases.map(({ type }) => [type.id, type])).values()];
  return { job: { directory, model, files, types }, cases };
}

/** Shows the model that the target is given. Core adapts it, and may rename and move declarations. */
export function watch(target: Target, see: (model: Model) => void): Target {
  return {
    name: target.name,
    apiVersion: target.apiVersion,
    supports: target.supports,
    generate(model, context) {
      see(model);
      return target.generate(model, context);
    },
  };
}

/** Finds a declaration of the model that was read in the model that the target was given. */
export function placer(
  read: Model,
  given: Model,
  diagnostics: readonly Diagnostic[],
): (module: string, name: string, schema: Schema) => Pick<PreparedCase, "type" | "excuses"> {
  // `Places` needs each type to be its own object.
  const model: Model = JSON.parse(JSON.stringify(given));
  const places = new Places(model, diagnostics);
  const lookup = createLookup(read);
  const named = model.modules.flatMap(({ name, declarations }) =>
    declarations.filter((each) => !each.anonymous).map((declaration) => ({ name, declaration })),
  );
  return (module, name, schema) => {
    const { path } = lookup.declaration({ module, name });
    const alike = named.filter(({ declaration }) => declaration.path === path);
    // Layers have namespaces, so two of them may have one path.
    const found = alike.find((each) => each.name === module) ?? alike[0];
    if (!found) throw new Error(`The target was not given the type ${path}.`);
    const { declaration } = found;
    return {
      type: { id: `${module}/${name}`, module: found.name, name: declaration.name, schema },
      excuses: new Excuses(places, declaration),
    };
  };
}

function declarationOf({ name, module, exported }: Case, model: Model): Declaration {
  const declarations = model.modules.find((each) => each.name === module)?.declarations ?? [];
  const [found] = [exported, exported.replace(/Schema$/, "")].flatMap((wanted) =>
    declarations.filter((each) => each.name === wanted && !each.anonymous),
  );
  if (found) return found;
  throw new Error(
    `The case ${name} needs a type ${exported} in the module ${module}. A schema with an id must be exported under it.`,
  );
}

function refuseErrors(what: string, diagnostics: readonly Diagnostic[]): void {
  if (!hasErrors(diagnostics)) return;
  const lines = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ code, path, message }) => `  ${code}${path ? ` at ${path}` : ""}: ${message}`);
  throw new Error([`${what}:`, ...lines].join("\n"));
}
