import {
  approximate,
  createLookup,
  type Diagnostic,
  type GeneratedFile,
  type Model,
  type Module,
  someType,
  suggest,
  type TargetResult,
} from "@x/core";
import { bannerLines, expandGenerics, lowerChecks, NameScope } from "@x/kit";
import { checkMeta } from "./annotations.js";
import { declarationSchema } from "./declarations.js";
import type { JsonSchemaSettings } from "./options.js";
import { definitionsKeyword, fileOf, referTo, uriOf } from "./references.js";
import { extend, type Project, type Scope } from "./schema.js";
import { lostRules } from "./types.js";
import { outOfRangeDates } from "./years.js";

const DIALECTS = {
  "2020-12": "https://json-schema.org/draft/2020-12/schema",
  "07": "http://json-schema.org/draft-07/schema#",
};

export function generateFiles(source: Model, settings: JsonSchemaSettings): TargetResult {
  const lowered = lowerChecks(expandGenerics(source), { keep: ["pattern"] });
  const before = { settings, lookup: createLookup(lowered.model) };
  const { model, diagnostics } = approximate(lowered.model, (type) => {
    const rules = lostRules(type, before);
    return rules.length > 0 ? { type, rules } : undefined;
  });
  const lookup = createLookup(model);
  return {
    files: model.modules.map((each) => moduleFile(each, { settings, lookup })),
    diagnostics: [
      ...checkRoot(model, settings),
      ...checkMeta(model),
      ...lowered.diagnostics,
      ...diagnostics,
    ],
  };
}

function moduleFile({ name, description, declarations }: Module, project: Project): GeneratedFile {
  const { settings } = project;
  const reserved = new Set(declarations.map((each) => each.name));
  const outOfRangeName = new NameScope({ reserved }).claim("DateOutOfRange");
  const scope: Scope = { ...project, module: name, outOfRangeName };
  const path = fileOf(name);
  const root = declarations.find((each) => each.name === settings.root);
  const definitions = declarations.map((each) => [each.name, declarationSchema(each, scope)]);
  const hasDates = declarations.some((each) => someType(each, ({ kind }) => kind === "date"));
  if (hasDates) definitions.push([outOfRangeName, outOfRangeDates()]);
  const document = {
    $schema: DIALECTS[settings.draft],
    $id: settings.baseUri && `${settings.baseUri.replace(/\/$/, "")}/${uriOf(path)}`,
    $comment: bannerLines(settings).join("\n"),
    description: settings.includeComments ? description : undefined,
    ...extend(
      root ? referTo({ module: name, name: root.name }, scope) : {},
      { [definitionsKeyword(settings)]: Object.fromEntries(definitions) },
      scope,
    ),
  };
  return { path, content: `${JSON.stringify(document, undefined, settings.indent)}\n` };
}

function checkRoot({ modules }: Model, { root }: JsonSchemaSettings): Diagnostic[] {
  const names = modules.flatMap(({ declarations }) => declarations.map(({ name }) => name));
  if (root === undefined || names.includes(root)) return [];
  return [
    {
      code: "unknown-root",
      severity: "error",
      message: `The option root names "${root}", which is not among the types.${suggest(root, names)}`,
      hint: "Give the name of a generated type that is not generic.",
    },
  ];
}
