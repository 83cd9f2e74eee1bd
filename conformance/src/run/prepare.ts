import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  type Declaration,
  type Diagnostic,
  type GenerateResult,
  generate,
  hasErrors,
  type Model,
  readZod,
  type Target,
} from "@x/core";
import type { BuildJob, TestedType } from "../driver.js";
import { Excuses } from "../judge/excuses.js";
import { Places } from "../judge/places.js";
import type { Case, Suite } from "../suite.js";

export interface PreparedCase extends Case {
  readonly suite: string;
  readonly type: TestedType;
  readonly excuses: Excuses;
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
  const { files, diagnostics, model } = generateWith(target, whole);
  refuseErrors(`The target ${target.name} generated nothing`, diagnostics);
  for (const { path, content } of files) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }

  // `Places` needs each type to be its own object.
  const copy: Model = JSON.parse(JSON.stringify(model));
  const places = new Places(copy, [...read.diagnostics, ...diagnostics]);
  const declared = copy.modules.flatMap(({ name, declarations }) =>
    declarations.map((declaration) => ({ module: name, declaration })),
  );
  const cases = all.map((each): PreparedCase => {
    const { name, path } = declarationOf(each, whole);
    const alike = declared.filter(({ declaration }) => declaration.path === path);
    const found = alike.find(({ module }) => module === each.module) ?? alike[0];
    if (!found) throw new Error(`The target ${target.name} was not given the type ${path}.`);
    const { module, declaration } = found;
    const id = `${each.module}/${name}`;
    const type = { id, module, name: declaration.name, schema: each.schema };
    return { ...each, type, excuses: new Excuses(places, declaration) };
  });
  const types = [...new Map(cases.map(({ type }) => [type.id, type])).values()];
  return { job: { directory, model, files, types }, cases };
}

/** Core adapts the model to what a target supports, which may rename and move declarations. */
function generateWith(target: Target, whole: Model): GenerateResult & { readonly model: Model } {
  let model = whole;
  const watched: Target = {
    name: target.name,
    apiVersion: target.apiVersion,
    supports: target.supports,
    generate(given, context) {
      model = given;
      return target.generate(given, context);
    },
  };
  const result = generate(whole, [watched]);
  return { ...result, model };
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
