import {
  createLookup,
  type Declaration,
  type Diagnostic,
  type Model,
  type Module,
  type RefType,
} from "@x/core";
import { pascalCase } from "@x/kit";
import { announcedAmong } from "./announce.js";
import { type Group, groupsOf } from "./cycles.js";
import { hoistTypes } from "./hoist.js";
import { integerWidths } from "./integers.js";
import { type Layout, layOut } from "./layout.js";
import { spareName } from "./macros.js";
import {
  assignNames,
  enumeratorName,
  type Namespace,
  namespaceOf,
  settingsOf,
  typeName,
} from "./names.js";
import type { CppSettings } from "./options.js";
import type { Shapes } from "./shapes.js";

/** A declaration with everything that has been decided about its C++ form. */
export interface Entity<D extends Declaration = Declaration> {
  readonly declaration: D;
  readonly namespace: Namespace;
  name: string;
  /** For programs in which the name is a macro. */
  spare?: string;
  /** The name of each template parameter, by its name in the model. */
  parameters?: ReadonlyMap<string, string>;
  /** An enum's, in the order of its values. */
  enumerators?: readonly string[];
  layout?: Layout;
  /** What it must hold in a box, to have a finite size. */
  boxes?: ReadonlySet<Entity>;
  /** In a cycle whose defaults hold the cycle's own types, which only constructors can say. */
  hasConstructors?: boolean;
}

export interface Entities extends Shapes {
  entity(ref: Pick<RefType, "module" | "name">): Entity;
}

export interface Plan extends Entities {
  readonly settings: CppSettings;
  readonly modules: readonly PlannedModule[];
  /** Outermost namespaces whose name something else has too. */
  readonly hiddenNamespaces: ReadonlySet<string>;
  readonly diagnostics: readonly Diagnostic[];
}

export interface PlannedModule {
  readonly module: Module;
  readonly namespace: Namespace;
  /** In the order in which C++ must see them. */
  readonly groups: readonly Group[];
  /** Those of all groups. */
  readonly entities: readonly Entity[];
  /** What nlohmann must know to be generated before any type is defined. */
  readonly announced: readonly Entity[];
}

export function planModel(given: Model, settings: CppSettings): Plan {
  const original = createLookup(given);
  const widthOf = integerWidths(given, original);
  const model = hoistTypes(given, { lookup: original, widthOf }, settings);
  const lookup = model === given ? original : createLookup(model);
  const diagnostics: Diagnostic[] = [];

  const byDeclaration = new Map<Declaration, Entity>();
  const entities: Entities = {
    lookup,
    widthOf,
    entity: (ref) => byDeclaration.get(lookup.declaration(ref)) as Entity,
  };
  const placed = model.modules.map((hoisted) => {
    // A header also includes the one that a type of its own has moved to.
    const module = { ...hoisted, imports: original.module(hoisted.name).imports };
    const namespace = namespaceOf(module, settings.namespace);
    const own = module.declarations.map((declaration) => ({ declaration, namespace, name: "" }));
    own.forEach((entity) => {
      byDeclaration.set(entity.declaration, entity);
    });
    return { module, namespace, own };
  });
  const namespaces = placed.map(({ namespace }) => namespace);
  const all = [...byDeclaration.values()];
  nameTypes(all, namespaces, diagnostics);

  const announcedIn = settings.skipSerialize ? () => [] : announcedAmong(all, entities);
  const modules = placed.map(({ module, namespace, own }) => {
    const groups = groupsOf(own, entities);
    const around = { settings, diagnostics, original, module: module.name, ...entities };
    const ordered = groups.flatMap((group) => group.entities);
    ordered.forEach((entity) => {
      entity.layout = layOut(entity, around);
      nameInside(entity, diagnostics);
    });
    return { module, namespace, groups, entities: ordered, announced: announcedIn(own) };
  });
  const isHidden = (root: string): boolean =>
    isZodxName(root) ||
    namespaces.some(({ levels }) => levels.includes(root, 1)) ||
    all.some(({ name }) => name === root);
  const hiddenNamespaces = new Set(
    [...new Set(namespaces.map(({ root }) => root))].filter(isHidden),
  );
  return { settings, modules, hiddenNamespaces, diagnostics, ...entities };
}

/** Codecs stand in `zodx::codec`, whose types and namespaces would be found first. */
function isZodxName(name: string): boolean {
  return /^(?:[A-Z][a-z]|[A-Z]\d*$|(?:codec|calendar)$)/.test(name);
}

function nameTypes(
  entities: readonly Entity[],
  namespaces: readonly Namespace[],
  diagnostics: Diagnostic[],
): void {
  const scopes = new Map<string, Entity[]>(namespaces.map((each) => [each.name, []]));
  entities.forEach((entity) => {
    scopes.get(entity.namespace.name)?.push(entity);
  });
  for (const [scope, members] of scopes) {
    const nested = namespaces.flatMap(({ levels }) =>
      levels.filter((_, i) => levels.slice(0, i).join("::") === scope),
    );
    const requests = members.map(({ declaration }) => ({
      // A made-up name yields to the author's.
      text: declaration.anonymous ? `~${declaration.name}` : declaration.name,
      wanted: typeName(declaration.name),
      settings: settingsOf(declaration),
      path: declaration.path,
    }));
    const names = assignNames(requests, nested, diagnostics);
    const taken = new Set([...names, ...nested]);
    names.forEach((name, i) => {
      const entity = members[i] as Entity;
      entity.name = name;
      entity.spare = spareName(name, (each) => taken.has(each), true);
    });
  }
}

/** What a generic codec refers to, and a template parameter would hide. */
const codecNames =
  "Absent Choice Codec Fields ObjectCodec Quoting RuleCodec Self Simdjson Nlohmann Visit";

function nameInside(entity: Entity, diagnostics: Diagnostic[]): void {
  const { declaration, layout, name } = entity;
  const { path, parameters } = declaration;
  if (declaration.kind === "enum") {
    const requests = declaration.values.map((each) => ({
      text: each.name ?? String(each.value),
      wanted: enumeratorName(each),
      settings: settingsOf(each),
      path,
    }));
    entity.enumerators = assignNames(requests, [], diagnostics);
  }
  if (!parameters) return;
  const taken = [name, ...codecNames.split(" "), ...(layout?.names ?? [])];
  const requests = parameters.map((text) => ({ text, wanted: typeName(pascalCase(text)), path }));
  const names = assignNames(requests, taken, diagnostics);
  entity.parameters = new Map(parameters.map((text, i) => [text, names[i] as string]));
}
