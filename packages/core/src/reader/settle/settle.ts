import { hasErrors } from "../../diagnostics.js";
import type { ExportedType } from "../../model/assemble.js";
import { copyWith } from "../../model/copy.js";
import type { Declaration, Module, UnionBody } from "../../model/declarations.js";
import { relaxExclusiveUnions } from "../../model/exclusive.js";
import { append, compareText } from "../../model/graph.js";
import type { Address } from "../../model/relocate.js";
import { someType } from "../../model/search.js";
import { mapTypes } from "../../model/traverse.js";
import type { RefType, Type } from "../../model/types.js";
import { visitTypes } from "../../model/visit.js";
import type { Binding, ModuleHead } from "../bindings.js";
import type { Draft } from "../drafts.js";
import { definitionOf, nameAnonymous } from "./anonymous.js";
import { settleBodyDefaults, settleTypeDefaults } from "./defaults.js";
import { type Graph, reachable } from "./graph.js";
import { inlineAliases } from "./inline.js";
import { settleKey, settleKeys } from "./keys.js";
import { labelMembers } from "./labels.js";
import { type Name, Names, nameBindings } from "./names.js";
import { settleParameters } from "./parameters.js";
import { type Placement, place } from "./placement.js";
import { reportSelfReferences } from "./self-reference.js";
import { settleTag } from "./tags.js";

type Unlinked = Omit<Module, "imports">;

export interface Settled {
  readonly modules: readonly Unlinked[];
  readonly exports: readonly ExportedType[];
  /** For each named schema, its index in `exports`. */
  readonly schemas: ReadonlyMap<unknown, number>;
  /** Where each service definition ended up. */
  readonly services: ReadonlyMap<unknown, Address>;
}

export const NOTHING: Settled = {
  modules: [],
  exports: [],
  schemas: new Map(),
  services: new Map(),
};

/**
 * Turns what was read into modules. There are none when that fails. `members` are the drafts that
 * only namespaces name. They are placed and named last, and so take nothing from the others.
 */
export function settle(main: Graph, members: readonly Draft[]): Settled {
  const { drafts } = main;
  reportSelfReferences(drafts);
  if (hasErrors(drafts.diagnostics)) return NOTHING;
  const { roots, adopted } = adoptMembers(main, members);
  const graph = { ...main, roots: [...main.roots, ...roots] };
  settleMeaning(graph);

  const names = new Names();
  const live = reachable(main);
  let placement = place(main, live);
  nameAll(main, live, placement, names);
  if (members.length > 0 && !hasErrors(drafts.diagnostics)) {
    const known = new Set(live);
    for (const [draft, binding] of adopted) draft.binding = binding;
    const added = reachable(graph).filter((draft) => !known.has(draft) || adopted.has(draft));
    placement = place({ ...graph, services: [] }, added, placement);
    nameAll({ ...graph, services: [] }, added, placement, names);
  }
  if (hasErrors(drafts.diagnostics)) return NOTHING;
  const modules = declare(graph, placement, names);
  for (const { declarations } of modules) {
    declarations.forEach((declaration) => {
      warnOfNonJson(graph, declaration);
    });
  }
  return { modules, ...addressesOf(graph, placement, names) };
}

/**
 * A member that another export uses has been read twice: as an unnamed part, and under its name.
 * The part stands for both, and gets the member's binding once it has had its name as a part.
 */
function adoptMembers(
  main: Graph,
  members: readonly Draft[],
): { roots: Draft[]; adopted: Map<Draft, Binding> } {
  const unnamed = (members.length > 0 ? reachable(main) : []).filter(
    ({ binding, body }) => !binding && body.kind !== "alias",
  );
  const parts = new Map(unnamed.map((draft) => [draft.body, draft]));
  const adopted = new Map<Draft, Binding>();
  const roots = members.map((member) => {
    const part = parts.get(member.body);
    if (!part || adopted.has(part)) return member;
    adopted.set(part, member.binding as Binding);
    part.annotations = { ...part.annotations, ...member.annotations };
    member.binding = undefined;
    member.body = { kind: "alias", type: part.ref };
    return part;
  });
  return { roots, adopted };
}

function nameAll(graph: Graph, added: readonly Draft[], placement: Placement, names: Names): void {
  const { drafts } = graph;
  const unions = added.filter((draft) => draft.body.kind === "union" && !names.given.has(draft));
  nameBindings(drafts, added, placement, names);
  if (hasErrors(drafts.diagnostics)) return;
  for (const draft of unions) {
    draft.body = labelMembers(
      drafts,
      draft.body as UnionBody,
      (each) => names.given.get(each)?.name,
    );
  }
  nameAnonymous(graph, added, placement, names);
}

function addressesOf(
  { drafts, services }: Graph,
  { homes }: Placement,
  names: Names,
): Omit<Settled, "modules"> {
  const exports: ExportedType[] = [];
  const schemas = new Map<unknown, number>();
  homes.forEach((module, draft) => {
    if (!draft.binding) return;
    const { name } = names.given.get(draft) as Name;
    const isDefinition = definitionOf(drafts, draft) === draft.body;
    if (isDefinition) schemas.set(draft.binding.schema, exports.length);
    exports.push({ module: module.name, name, exported: draft.binding.exported ?? name });
  });
  const entries = services.map(
    ({ definition, module, service }) =>
      [definition, { module: module.name, name: service.name }] as const,
  );
  return { exports, schemas, services: new Map(entries) };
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

function declare(graph: Graph, { modules, homes }: Placement, names: Names): Unlinked[] {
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
  for (const { module, draft, ...name } of names.seconds()) {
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
