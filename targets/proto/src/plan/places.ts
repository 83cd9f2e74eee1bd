import {
  type Address,
  createLookup,
  type Declaration,
  isSecondName,
  type Model,
  type Module,
  placeTypes,
  type RefType,
} from "@x/core";
import type { Report } from "../diagnostics.js";
import { idIn, idPart, scopedId, typeName, unscopedId } from "./names.js";
import type { ProtoFile } from "./types.js";

/** What the last run left, as far as it bears on names. */
export interface PastNames {
  /** Those of the lock's entries. */
  readonly ids: readonly string[];
  /** The names of the messages and enums that a file had, less the `typePrefix`. */
  typesIn(path: string): ReadonlySet<string>;
}

export const NO_PAST: PastNames = { ids: [], typesIn: () => new Set() };

/** A type as one file has it. */
export interface Placed {
  readonly declaration: Declaration;
  /** Where it is in the model. */
  readonly ref: RefType;
  readonly name: string;
  readonly id: string;
  readonly ancestors: readonly string[];
  /** The type itself is in another package, and this keeps its full name alive. */
  readonly isCopy?: boolean;
}

export interface Places {
  typesIn(module: Module): readonly Placed[];
  /** What the lock knows a type or service by. Clashes in a package and moves have no part in it. */
  idOf(module: Module, name: string): string;
}

interface Entry {
  readonly module: Module;
  readonly declaration: Declaration;
}

type Names = [own: Entry, ...second: Entry[]];

/** Decides each type's file and name. Files may not import each other, and a package has a name once. */
export function placeDefinitions(
  model: Model,
  files: ReadonlyMap<Module, ProtoFile>,
  past: PastNames,
  report: Report,
): Places {
  const lookup = createLookup(model);
  const fileOf = ({ name }: Pick<Module, "name">): ProtoFile =>
    files.get(lookup.module(name)) as ProtoFile;
  const scopeOf = (module: Pick<Module, "name">): string => fileOf(module).package;
  const names = namesOfTypes(model);
  const idOf = idsFor(
    model,
    [...names.values()].map(([first]) => first),
    past,
  );
  const wasPrinted = ({ module, declaration }: Entry): boolean =>
    past.typesIn(fileOf(module).path).has(typeName(declaration.name));
  const idAt = ({ module, declaration }: Entry): string => idOf(module, declaration.name);
  const ownIds = new Set([...names.values()].map(([first]) => idAt(first)));
  const kept = keptNames(names, idAt, past, wasPrinted);

  const start = new Map([...kept].map(([declaration, entry]) => [declaration, addressOf(entry)]));
  const modules = model.modules.map((module) => ({
    ...module,
    declarations: module.declarations.filter((each) => !isSecondName(each)),
  }));
  const options = { target: "proto", scopeOf, acyclic: true, start };
  const { addresses, diagnostics } = placeTypes({ ...model, modules }, options);
  for (const each of diagnostics) report.include(each);

  const placed = new Map<string, Placed[]>(model.modules.map(({ name }) => [name, []]));
  const fullName = (module: string, name: string): string =>
    `${scopeOf({ name: module })}.${typeName(name)}`;
  const fullNames = new Set([...addresses.values()].map((it) => fullName(it.module, it.name)));
  for (const [declaration, all] of names) {
    const address = addresses.get(declaration);
    if (!address) continue;
    const chosen = kept.get(declaration) ?? all[0];
    const id = idAt(chosen);
    const own = { declaration, ref: { kind: "ref", ...addressOf(all[0]) } } as const;
    const ancestors = [scopedId(chosen.module.name, unscopedId(id))];
    placed.get(address.module)?.push({ ...own, name: address.name, id, ancestors });

    for (const entry of all) {
      const {
        module,
        declaration: { name },
      } = entry;
      // In its own package, only a name that it has lost to a type of another is worth a copy.
      const isElsewhere = scopeOf(module) !== scopeOf({ name: address.module });
      const isLost = entry !== all[0] && ownIds.has(idAt(entry));
      if (!(isElsewhere || isLost) || fullNames.has(fullName(module.name, name))) continue;
      if (entry !== chosen && !wasPrinted(entry)) continue;
      fullNames.add(fullName(module.name, name));
      const copy = {
        id: `${idOf(module, name)}=${idPart(module.name)}`,
        ancestors: [id],
        isCopy: true,
      };
      placed.get(module.name)?.push({ ...own, name, ...copy });
    }
  }
  return { typesIn: ({ name }) => placed.get(name) ?? [], idOf };
}

/** Each type's own name, and then its second names. */
function namesOfTypes(model: Model): Map<Declaration, Names> {
  const lookup = createLookup(model);
  const entries = model.modules.flatMap((module) =>
    module.declarations.map((declaration) => ({ module, declaration })),
  );
  const names = new Map<Declaration, Names>();
  for (const entry of entries)
    if (!isSecondName(entry.declaration)) names.set(entry.declaration, [entry]);
  for (const { module, declaration } of entries) {
    if (isSecondName(declaration))
      names.get(lookup.declaration(declaration.type))?.push({ module, declaration });
  }
  return names;
}

function addressOf({ module, declaration }: Entry): Address {
  return { module: module.name, name: declaration.name };
}

/** A name that two modules have, or once had, is known together with its module. */
function idsFor(model: Model, types: readonly Entry[], past: PastNames): Places["idOf"] {
  const shared = new Set(
    past.ids
      .filter((id) => id !== unscopedId(id))
      .map((id) => unscopedId(id).replace(/[./=].*/, "")),
  );
  const owners = new Map<string, Module>();
  const note = (module: Module, name: string, kind: string): void => {
    const id = idIn(module.namespace, name);
    if ((owners.get(kind + id) ?? module) !== module) shared.add(id);
    owners.set(kind + id, module);
  };
  for (const { module, declaration } of types) note(module, declaration.name, "type ");
  for (const module of model.modules) {
    for (const { name } of module.services) note(module, name, "service ");
  }
  return (module, name) => {
    const id = idIn(module.namespace, name);
    return shared.has(id) ? scopedId(module.name, id) : id;
  };
}

/**
 * Protobuf has no aliases, so a type with several names has one message. It keeps the name that the
 * lock knows, and the file that it was in. The result has the second names that are to be used.
 */
function keptNames(
  types: ReadonlyMap<Declaration, Names>,
  idAt: (entry: Entry) => string,
  past: PastNames,
  wasPrinted: (entry: Entry) => boolean,
): Map<Declaration, Entry> {
  const kept = new Map<Declaration, Entry>();
  const locked = new Set(past.ids);
  const taken = new Set([...types.values()].map(([first]) => idAt(first)));
  for (const [declaration, names] of types) {
    const id = names.map(idAt).find((each, i) => locked.has(each) && (i === 0 || !taken.has(each)));
    const places = names.filter((each) => idAt(each) === id);
    const chosen = places.find(wasPrinted) ?? places[0];
    if (id === undefined || !chosen || chosen === names[0]) continue;
    taken.add(id);
    kept.set(declaration, chosen);
  }
  return kept;
}
