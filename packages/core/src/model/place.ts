import type { Diagnostic } from "../diagnostics.js";
import type { Declaration, Model, Module, Service } from "./declarations.js";
import { append, compareText, components } from "./graph.js";
import { createLookup, type Lookup } from "./lookup.js";
import { freeName, pascalCase } from "./names.js";
import {
  type Address,
  type Addresses,
  addressesOf,
  isSecondName,
  namesOfChildren,
} from "./relocate.js";
import { typesIn } from "./search.js";
import type { JsonObject } from "./types.js";

export interface PlaceOptions {
  /** The target's name. A type that has `.meta({ TARGET: { name } })` is in no clash. */
  readonly target: string;
  /** Names must differ among the modules for which this gives the same text. */
  scopeOf(module: Module): string;
  /** Modules may not import each other. */
  readonly acyclic: boolean;
  /** Where some types are to stand before clashes and cycles are looked for. */
  readonly start?: ReadonlyMap<Declaration, Address>;
}

export interface Placement {
  /** A declaration that is absent is an alias whose name went to another. Nothing refers to it. */
  readonly addresses: ReadonlyMap<Declaration, Address>;
  readonly diagnostics: readonly Diagnostic[];
}

/** Gives each type a module and a name that a language can hold. Most keep those that they have. */
export function placeTypes(model: Model, options: PlaceOptions): Placement {
  const placer = new Placer(model, options);
  placer.qualifyClashes();
  if (options.acyclic) placer.breakCycles();
  return { addresses: placer.addresses, diagnostics: placer.diagnostics };
}

class Placer {
  readonly addresses: Addresses;
  readonly diagnostics: Diagnostic[] = [];
  readonly #model: Model;
  readonly #lookup: Lookup;
  readonly #options: PlaceOptions;
  readonly #scopes: ReadonlyMap<string, string>;
  /** The declarations that have each name, by `#keyOf`. */
  readonly #holders = new Map<string, Declaration[]>();
  #used?: ReadonlySet<Declaration>;

  constructor(model: Model, options: PlaceOptions) {
    this.#model = model;
    this.#options = options;
    this.#lookup = createLookup(model);
    this.#scopes = new Map(model.modules.map((each) => [each.name, options.scopeOf(each)]));
    this.addresses = new Map([...addressesOf(model), ...(options.start ?? [])]);
    for (const [each, address] of this.addresses) append(this.#holders, this.#keyOf(address), each);
  }

  /** Puts the module's name in front of each name that a scope has twice. */
  qualifyClashes(): void {
    const renamed = new Map<Declaration, string>();
    for (const clash of this.#clashes()) {
      const named = clash.filter(({ anonymous }) => !anonymous);
      const open = named.filter((each) => !this.#isPinned(each));
      const keeper = open.length > 1 ? undefined : (open[0] ?? named[0]);
      for (const each of named) if (each !== keeper) renamed.set(each, this.#qualify(each));
      if (open.length > 1) this.#warn(open, open);
    }
    if (renamed.size > 0) {
      for (const [child, name] of namesOfChildren(this.#model, renamed)) {
        if (!this.addresses.has(child) || this.#options.start?.has(child)) continue;
        const { module } = this.#at(child);
        // A second name that is taken goes below, with the others of its kind.
        const isTaken = (each: string): boolean =>
          !isSecondName(child) &&
          (this.#holders.get(this.#keyOf({ module, name: each })) ?? []).some(
            (holder) => !this.#isUnusedAliasOf(holder, child),
          );
        this.#move(child, { module, name: freeName([name], isTaken) });
      }
    }
    // What is left are names that zodx made, which give way to the author's.
    const rank = (each: Declaration): number =>
      Number(!!each.anonymous) + Number(this.#isSpare(each));
    for (const clash of this.#clashes()) {
      const [keeper, ...others] = clash.sort((a, b) => rank(a) - rank(b));
      const kept = others.filter((each) => !this.#isSpare(each));
      for (const each of others) {
        if (kept.includes(each)) this.#qualify(each);
        else this.#move(each, undefined);
      }
      if (kept.length > 0) this.#warn([keeper as Declaration, ...kept], kept);
    }
  }

  /**
   * Orders the modules of each cycle, and moves a type to the first of them that needs it. The next
   * module is always the one that needs the fewest types of those still to come.
   */
  breakCycles(): void {
    if (!this.#options.start?.size && isInOrder(this.#model)) return;
    const owned = new Map<string, (Declaration | Service)[]>(
      this.#model.modules.map(({ name, services }) => [name, [...services]]),
    );
    for (const [each, { module }] of this.addresses) append(owned, module, each);
    const needs = new Map([...owned.values()].flat().map((each) => [each, this.#needsOf(each)]));
    const ownedBy = (module: string): (Declaration | Service)[] =>
      (owned.get(module) ?? []).filter(
        (each) => !("kind" in each) || this.#at(each).module === module,
      );
    const importsOf = (module: string): Set<string> =>
      new Set(
        ownedBy(module)
          .flatMap((each) => needs.get(each) ?? [])
          .map((each) => this.#at(each).module),
      );
    const borrowedBy = (module: string, group: ReadonlySet<string>): Declaration[] => {
      const borrowed = new Set<Declaration>();
      const users = ownedBy(module);
      for (const user of users) {
        for (const each of needs.get(user) ?? []) {
          const home = this.#at(each).module;
          if (home === module || !group.has(home) || borrowed.has(each)) continue;
          borrowed.add(each);
          users.push(each);
        }
      }
      return [...borrowed];
    };

    const pending = [new Set(owned.keys())];
    for (const among of pending) {
      const inside = (module: string): string[] =>
        [...importsOf(module)].filter((each) => among.has(each));
      for (const cycle of components(among, inside).filter(({ length }) => length > 1)) {
        const group = new Set(cycle.sort(compareText));
        const { module, borrowed } = cycle
          .map((each) => ({ module: each, borrowed: borrowedBy(each, group) }))
          .reduce((best, each) => (each.borrowed.length < best.borrowed.length ? each : best));
        for (const each of borrowed) {
          const from = this.#at(each);
          const isClash = this.#holders
            .get(this.#keyOf({ ...from, module }))
            ?.some((it) => it !== each);
          const name = isClash ? this.#free(module, pascalCase(from.module), from.name) : from.name;
          this.#move(each, { module, name });
        }
        group.delete(module);
        pending.push(group);
      }
    }
  }

  #qualify(declaration: Declaration): string {
    const { module, name } = this.#at(declaration);
    const prefix = pascalCase(module);
    // A barrel may export the type under this very name already.
    const [holder, ...others] =
      this.#holders.get(this.#keyOf({ module, name: prefix + name })) ?? [];
    if (holder && others.length === 0 && this.#isUnusedAliasOf(holder, declaration)) {
      this.#move(holder, undefined);
    }
    const qualified = this.#free(module, prefix, name);
    this.#move(declaration, { module, name: qualified });
    return qualified;
  }

  #warn(clash: readonly Declaration[], qualified: readonly Declaration[]): void {
    const first = qualified[0] as Declaration;
    const modules = clash.map((each) => this.#at(each).module).sort(compareText);
    const names = qualified.map((each) => this.#at(each).name).sort(compareText);
    const outcome = names.length > 1 ? "They are" : `That of ${this.#at(first).module} is`;
    const key = JSON.stringify(`${this.#at(first).module}.${first.name}`);
    this.diagnostics.push({
      code: "name-qualified",
      severity: "warning",
      message: `The modules ${listOf(modules)} each have a type named ${first.name}, and share one namespace here. ${outcome} named ${listOf(names)}.`,
      hint: `Choose a name in the config, with names: { ${key}: "…" }, or with .meta({ id }) on the schema.`,
      path: first.path,
    });
  }

  #clashes(): Declaration[][] {
    return [...this.#holders.values()].filter(({ length }) => length > 1).map((each) => [...each]);
  }

  #free(module: string, prefix: string, rest: string): string {
    return freeName([prefix + rest, `${prefix}_${rest}`], (name) =>
      this.#isTaken({ module, name }),
    );
  }

  #isTaken(address: Address): boolean {
    return Boolean(this.#holders.get(this.#keyOf(address))?.length);
  }

  #move(declaration: Declaration, to: Address | undefined): void {
    const holders = this.#holders.get(this.#keyOf(this.#at(declaration))) as Declaration[];
    holders.splice(holders.indexOf(declaration), 1);
    if (to) {
      this.addresses.set(declaration, to);
      append(this.#holders, this.#keyOf(to), declaration);
    } else this.addresses.delete(declaration);
  }

  #at(declaration: Declaration): Address {
    return this.addresses.get(declaration) as Address;
  }

  #keyOf({ module, name }: Address): string {
    return `${this.#scopes.get(module)}\n${name}`;
  }

  #needsOf(owner: Declaration | Service): Declaration[] {
    return typesIn(owner).flatMap((type) =>
      type.kind === "ref" ? this.#lookup.declaration(type) : [],
    );
  }

  #isPinned({ meta }: Declaration): boolean {
    return (
      typeof (meta?.[this.#options.target] as JsonObject | null | undefined)?.name === "string"
    );
  }

  #isSpare(declaration: Declaration): boolean {
    return isSecondName(declaration) && !this.#isUsed(declaration);
  }

  #isUnusedAliasOf(alias: Declaration, original: Declaration): boolean {
    if (alias.kind !== "alias" || alias.type.kind !== "ref" || this.#isUsed(alias)) return false;
    const { kind: _kind, module: _module, name: _name, ...traits } = alias.type;
    return this.#lookup.declaration(alias.type) === original && Object.keys(traits).length === 0;
  }

  #isUsed(declaration: Declaration): boolean {
    this.#used ??= new Set(
      this.#model.modules
        .flatMap(({ declarations, services }) => [...declarations, ...services])
        .flatMap((owner) => this.#needsOf(owner)),
    );
    return this.#used.has(declaration);
  }
}

/** Whether each module comes after all that it imports, which those of a cycle cannot. */
function isInOrder({ modules }: Model): boolean {
  const seen = new Set<string>();
  return modules.every(
    ({ name, imports }) => imports.every((each) => seen.has(each)) && seen.add(name),
  );
}

function listOf(items: readonly string[]): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(" and ");
}
