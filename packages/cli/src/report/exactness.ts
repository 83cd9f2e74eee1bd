import {
  createLookup,
  type Declaration,
  type Diagnostic,
  type Lookup,
  type Model,
  type RefType,
  type Service,
  someType,
  type Traits,
  type Type,
  typesIn,
  visitTypes,
} from "@x/core";
import { append, groupBy } from "../values.js";

/** Where one named type stands in one target. */
export interface TypeReport {
  readonly target: string;
  readonly module: string;
  readonly name: string;
  /** No warning that generated code may disagree with Zod reaches it, not even an allowed one. */
  readonly exact: boolean;
}

/** A declaration, or the key of an instance of a generic one. */
type Node = Declaration | string;
type Owner = Declaration | Service;

/** A schema path and those that it lies under, longest first: `A.b[]`, `A.b`, `A`. */
export function enclosingPaths(path: string): string[] {
  const steps = [...path.matchAll(/\[(?:"(?:[^"\\]|\\.)*"\])?|\./g)];
  return [path, ...steps.map(({ index }) => path.slice(0, index)).reverse()];
}

/** Finds which types of a model the warnings reach, in time that is linear for each target. */
export class Exactness {
  readonly #lookup: Lookup;
  readonly #users = new Map<Node, Node[]>();
  /** For each generic, the instances that no alias names. */
  readonly #unnamed = new Map<Declaration, { instance: RefType; user: Declaration }[]>();
  /** The declarations with rules that the model does not hold, and the target that keeps each. */
  readonly #notes: { owner: Declaration; keptBy?: string }[] = [];
  /** The objects with a field that a source has described as not enforced, by the field's key. */
  readonly #described = new Map<string, Declaration[]>();
  /** The notes' codes and paths, and those of the services' notes. */
  readonly #noted = new Set<string>();
  #owners?: Map<string, Owner[]>;

  /** `isWhole` says that `only` has left nothing out of the model. */
  constructor(
    private readonly model: Model,
    private readonly isWhole: boolean,
  ) {
    this.#lookup = createLookup(model);
    for (const { declarations, services } of model.modules) {
      for (const declaration of declarations) this.#link(declaration);
      for (const owner of [...declarations, ...services]) this.#readNotes(owner);
    }
  }

  /** `read` are the diagnostics of the reader and the sources, and `generated` those of `generate`. */
  typesOf(
    target: string,
    read: readonly Diagnostic[],
    generated: readonly Diagnostic[],
  ): TypeReport[] {
    // Core warns once of a note for all targets. The note itself says which of them it concerns.
    const isOfNote = ({ target, code, path }: Diagnostic): boolean =>
      target === undefined && this.#noted.has(`${code} ${path}`);
    const concerns = (each: Diagnostic): boolean =>
      each.inexact === true && (each.target ?? target) === target;
    const warnings = generated.filter((each) => concerns(each) && !isOfNote(each));
    const inexact = new Set<Node>(
      this.#notes.filter(({ keptBy }) => keptBy !== target).map(({ owner }) => owner),
    );
    // A source warns once of a column, for all the types that it makes of the table, chosen or not.
    const keys = new Set<string>();
    for (const warning of read.filter(concerns)) {
      const { path } = warning;
      const key = path?.slice(path.indexOf(".") + 1) ?? "";
      keys.add(key);
      const isLeftOut =
        path !== undefined && !this.has(path) && (!this.isWhole || this.#described.has(key));
      if (!isLeftOut) warnings.push(warning);
    }
    for (const key of keys) for (const owner of this.#described.get(key) ?? []) inexact.add(owner);

    // A warning that cannot be placed may concern any type.
    let reachesAll = false;
    for (const [path, found] of groupBy(warnings, (each) => each.path)) {
      const owners = path === undefined ? undefined : this.#ownersOf(path);
      if (path === undefined || !owners) {
        reachesAll = true;
        break;
      }
      const isOfValue = found.every(({ code }) => code === "approximation");
      for (const owner of owners.filter((each) => "kind" in each)) {
        const users = isOfValue ? this.#giversOfArgument(owner, path) : [];
        for (const node of users.length > 0 ? users : this.#blamed(owner, path)) inexact.add(node);
      }
    }
    for (const node of inexact) for (const user of this.#users.get(node) ?? []) inexact.add(user);

    return this.model.modules
      .filter(({ targets }) => targets?.includes(target) ?? true)
      .flatMap(({ name: module, declarations }) =>
        declarations
          .filter(({ anonymous }) => !anonymous)
          .map((each) => ({
            target,
            module,
            name: each.name,
            exact: !reachesAll && !inexact.has(each),
          })),
      );
  }

  /** Whether the path lies in a type or service of the model. */
  has(path: string): boolean {
    return this.#ownersOf(path) !== undefined;
  }

  #link(user: Declaration): void {
    for (const type of typesIn(user)) {
      if (type.kind !== "ref") continue;
      append(this.#users, this.#lookup.declaration(type), user);
      if (!type.arguments) continue;
      if (user.kind !== "alias" || user.type !== type || user.parameters) {
        append(this.#unnamed, this.#lookup.declaration(type), { instance: type, user });
      }
      const isOpen = someType(type, ({ kind }) => kind === "parameter");
      append(this.#users, isOpen ? anyInstanceKey(type) : instanceKey(type), user);
    }
  }

  #readNotes(owner: Owner): void {
    const read = ({ unenforced = [] }: Traits, path: string): void => {
      for (const { code, keptBy } of unenforced) {
        this.#noted.add(`${code} ${path}`);
        if ("kind" in owner) this.#notes.push({ owner, keptBy });
      }
    };
    if ("kind" in owner) read(owner, owner.path);
    if ("fields" in owner) {
      for (const { key, description } of owner.fields) {
        if (description?.startsWith("Not enforced:")) append(this.#described, key, owner);
      }
    }
    if (someType(owner, ({ unenforced }) => unenforced !== undefined)) visitTypes(owner, read);
  }

  #ownersOf(path: string): Owner[] | undefined {
    this.#owners ??= ownersByPath(this.model);
    const owners = this.#owners;
    return owners.get(enclosingPaths(path).find((each) => owners.has(each)) ?? path);
  }

  /**
   * A target that expands generics warns of an unnamed instance at the generic's path. Where only a
   * parameter stands there, the cause is an argument that is written in place.
   */
  #giversOfArgument(generic: Declaration, path: string): Declaration[] {
    if (!generic.parameters || path === generic.path) return [];
    const places = enclosingPaths(path);
    const here: Type[] = [];
    visitTypes(generic, (type, at) => {
      const counts = type.kind === "parameter" ? places.includes(at) : at === path;
      if (counts && type.kind !== "nullable") here.push(type);
    });
    const [parameter] = here;
    if (parameter?.kind !== "parameter" || here.length > 1) return [];
    return (this.#unnamed.get(generic) ?? []).flatMap(({ instance, user }) => {
      const given = instance.arguments?.[parameter.name];
      return given && someType(given, ({ kind }) => kind !== "ref") ? user : [];
    });
  }

  /**
   * A target that expands generics prints `Page<User>` once, under the name of an alias if it has
   * one, and warns only there. That reaches every other use of the instance, and the generic too
   * unless an argument may be the cause.
   */
  #blamed(owner: Declaration, path: string): Node[] {
    if (owner.kind !== "alias" || owner.type.kind !== "ref" || !owner.type.arguments)
      return [owner];
    const generic = this.#lookup.declaration(owner.type);
    const place = generic.path + path.slice(owner.path.length);
    let isOfArgument = place === generic.path;
    visitTypes(generic, ({ kind }, at) => {
      if (kind !== "parameter") return;
      isOfArgument ||= enclosingPaths(at).includes(place) || enclosingPaths(place).includes(at);
    });
    return isOfArgument ? [instanceKey(owner.type), anyInstanceKey(owner.type), owner] : [generic];
  }
}

function instanceKey({ module, name, arguments: given }: RefType): string {
  return JSON.stringify([module, name, given]);
}

/** For a use inside another generic, which may come to be any instance. */
function anyInstanceKey({ module, name }: RefType): string {
  return JSON.stringify([module, name]);
}

/** Several can stand at one path, as a union and its unnamed members do. */
function ownersByPath({ modules }: Model): Map<string, Owner[]> {
  const owners = new Map<string, Owner[]>();
  const all = modules.flatMap(({ declarations, services }) => [...declarations, ...services]);
  for (const owner of all) {
    const paths = new Set(["path" in owner ? owner.path : owner.name]);
    visitTypes(owner, (_type, path) => paths.add(path));
    for (const path of paths) append(owners, path, owner);
  }
  // A target may start a path from a type's name.
  const byName = new Map<string, Owner[]>();
  for (const owner of all) if (!owners.has(owner.name)) append(byName, owner.name, owner);
  return new Map([...owners, ...byName]);
}
