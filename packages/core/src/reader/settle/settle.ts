import { hasErrors } from "../../diagnostics.js";
import { copyWith } from "../../model/copy.js";
import type { Declaration, Module } from "../../model/declarations.js";
import { relaxExclusiveUnions } from "../../model/exclusive.js";
import { append, compareText } from "../../model/graph.js";
import { someType } from "../../model/search.js";
import { mapTypes } from "../../model/traverse.js";
import type { RefType, Type } from "../../model/types.js";
import { visitTypes } from "../../model/visit.js";
import type { ModuleHead } from "../bindings.js";
import type { Draft } from "../drafts.js";
import { definitionOf, nameAnonymous, type SecondName } from "./anonymous.js";
import { settleBodyDefaults, settleTypeDefaults } from "./defaults.js";
import { type Graph, reachable } from "./graph.js";
import { inlineAliases } from "./inline.js";
import { settleKey, settleKeys } from "./keys.js";
import { labelMembers } from "./labels.js";
import { type Name, type Names, nameBindings } from "./names.js";
import { settleParameters } from "./parameters.js";
import { type Placement, place } from "./placement.js";
import { reportSelfReferences } from "./self-reference.js";
import { settleTag } from "./tags.js";

type Unlinked = Omit<Module, "imports">;

/** Where each named schema and each service definition ended up. */
export type Places = ReadonlyMap<unknown, Pick<RefType, "module" | "name">>;

export interface Settled {
  readonly modules: readonly Unlinked[];
  places(): Places;
}

export const NOTHING: Settled = { modules: [], places: () => new Map() };

/** Turns what was read into modules. There are none when that fails. */
export function settle(graph: Graph): Settled {
  const { drafts } = graph;
  reportSelfReferences(drafts);
  if (hasErrors(drafts.diagnostics)) return NOTHING;
  settleMeaning(graph);

  const live = reachable(graph);
  const placement = place(graph, live);
  const names = nameBindings(graph, placement);
  if (hasErrors(drafts.diagnostics)) return NOTHING;
  live.forEach((draft) => {
    if (draft.body.kind === "union") {
      draft.body = labelMembers(drafts, draft.body, (each) => names.given.get(each)?.name);
    }
  });
  const modules = declare(graph, placement, names, nameAnonymous(graph, placement, names));
  for (const { declarations } of modules) {
    declarations.forEach((declaration) => {
      warnOfNonJson(graph, declaration);
    });
  }
  return { modules, places: () => placesOf(graph, placement, names) };
}

function placesOf({ drafts, services }: Graph, { homes }: Placement, names: Names): Places {
  const places = new Map<unknown, Pick<RefType, "module" | "name">>();
  for (const [draft, module] of homes) {
    const isSecondExport = definitionOf(drafts, draft) !== draft.body;
    if (!draft.binding || isSecondExport) continue;
    places.set(draft.binding.schema, {
      module: module.name,
      name: (names.given.get(draft) as Name).name,
    });
  }
  for (const { definition, module, service } of services) {
    places.set(definition, { module: module.name, name: service.name });
  }
  return places;
}

function settleMeaning(graph: Graph): void {
  const live = inlineAliases(graph);
  settleParameters(graph, live);
  live.forEach((draft) => {
    settleKeys(graph, draft);
  });
  live.forEach((draft) => {
    draft.body = settleBodyDefaults(graph, draft);
  });
  for (const placed of graph.services) {
    placed.service = mapTypes(placed.service, (type) =>
      settleTypeDefaults(graph, settleKey(graph, type)),
    );
  }
  live.forEach((draft) => {
    if (draft.body.kind === "union") draft.body = settleTag(graph, draft, draft.body);
  });
  const relaxed = relaxExclusiveUnions(
    live,
    ({ body }) => body,
    (ref) => graph.drafts.of(ref),
  );
  for (const [draft, body] of relaxed) draft.body = body;
}

function declare(
  graph: Graph,
  { modules, homes }: Placement,
  names: Names,
  seconds: readonly SecondName[],
): Unlinked[] {
  const refTo = (draft: Draft): RefType => ({
    kind: "ref",
    module: (homes.get(draft) as ModuleHead).name,
    name: (names.given.get(draft) as Name).name,
  });
  const named = (type: Type): Type =>
    type.kind === "ref" ? copyWith(type, refTo(graph.drafts.of(type))) : type;

  const declarations = new Map<ModuleHead, Declaration[]>();
  homes.forEach((module, draft) => {
    const { binding, parameters, annotations, body } = draft;
    const { name, path } = names.given.get(draft) as Name;
    append(declarations, module, {
      name,
      path,
      ...(!binding && { anonymous: true }),
      ...(parameters && { parameters }),
      ...annotations,
      ...mapTypes(body, named),
    });
  });
  for (const { module, draft, ...name } of seconds) {
    append(declarations, module, { ...name, anonymous: true, kind: "alias", type: refTo(draft) });
  }
  return modules.map((module) => {
    const own = declarations.get(module) ?? [];
    const services = graph.services
      .filter((placed) => placed.module === module)
      .map(({ service }) => mapTypes(service, named));
    // A layer keeps its author's order. The order of a module's exports is not known.
    if (module.namespace === undefined) {
      own.sort((a, b) => compareText(a.name, b.name));
      services.sort((a, b) => compareText(a.name, b.name));
    }
    return { ...module, declarations: own, services };
  });
}

function warnOfNonJson({ drafts }: Graph, declaration: Declaration): void {
  if (!someType(declaration, ({ kind }) => kind === "never")) return;
  visitTypes(declaration, (type, path) => {
    if (
      type.kind !== "never" ||
      !type.jsType ||
      type.jsType === "undefined" ||
      type.jsType === "void"
    ) {
      return;
    }
    drafts.diagnostics.push({
      code: "no-json-form",
      severity: "warning",
      message: `No JSON value is a z.${type.jsType}(), so generated code rejects every value here.`,
      hint: "Leave it out of the schema with .omit(), or use a type that JSON can hold.",
      path,
    });
  });
}
