import type { Diagnostic, Field, Lookup, ObjectDeclaration, RefType } from "@x/core";
import { inheritanceOf } from "@x/kit";
import { spareName } from "./macros.js";
import { assignNames, memberName, type NameRequest, settingsOf } from "./names.js";
import type { CppSettings } from "./options.js";
import type { Entities, Entity } from "./plan.js";

export interface DataMember {
  readonly field: Field;
  readonly name: string;
  /** Of a function that gives the member, for programs in which its name is a macro. */
  readonly spare?: string;
}

/** How an object's fields become the members and bases of a struct. */
export interface Layout {
  readonly bases: readonly RefType[];
  readonly own: readonly DataMember[];
  /** With those of the bases, in the schema's order. */
  readonly all: readonly DataMember[];
  /** The map of the keys that no field has, as a field. */
  readonly extra?: DataMember;
  /** The bases and theirs, at any depth. */
  readonly ancestors: readonly Entity[];
  /** The names in the struct's scope that would hide a type of its namespace. */
  readonly names: ReadonlySet<string>;
}

interface Surroundings extends Entities {
  readonly settings: CppSettings;
  readonly diagnostics: Diagnostic[];
  /** The model before types were hoisted, where a base's fields still equal the object's. */
  readonly original: Lookup;
  /** The name of the module being laid out. */
  readonly module: string;
}

interface Inherited {
  readonly bases: readonly RefType[];
  readonly members: readonly DataMember[];
  readonly ancestors: readonly Entity[];
}

export function layOut(entity: Entity, around: Surroundings): Layout | undefined {
  const { declaration } = entity;
  if (declaration.kind !== "object") return undefined;
  const inherited = inherit(entity, declaration, around);
  if (!inherited) return layOutOwn(declaration, declaration.fields, [entity.name], around);

  const { bases, members, ancestors } = inherited;
  const byKey = new Map(members.map((each) => [each.field.key, each]));
  const fields = declaration.fields.filter(({ key }) => !byKey.has(key));
  const taken = [entity, ...members, ...ancestors].map(({ name }) => name);
  const layout = layOutOwn(declaration, fields, taken, around);
  for (const member of layout.own) byKey.set(member.field.key, member);
  const foreign = ancestors.filter(({ namespace }) => namespace.name !== entity.namespace.name);
  return {
    ...layout,
    bases,
    all: declaration.fields.map(({ key }) => byKey.get(key) as DataMember),
    ancestors,
    names: new Set([
      ...layout.names,
      ...[...members, ...foreign].map(({ name }) => name),
      ...members.flatMap(({ spare }) => spare ?? []),
    ]),
  };
}

/** The layout of a struct that has these fields and no base. */
function layOutOwn(
  { unknownKeys, path }: ObjectDeclaration,
  fields: readonly Field[],
  taken: readonly string[],
  { settings, diagnostics }: Surroundings,
): Layout {
  const requests = fields.map(
    (field): NameRequest => ({
      text: field.key,
      wanted: memberName(field.key, settings.keepKeys, settings.outType === "class"),
      settings: settingsOf(field),
      path: `${path}.${field.key}`,
    }),
  );
  if (typeof unknownKeys !== "string") requests.push({ text: "\uffff", wanted: "extra", path });
  const names = assignNames(requests, taken, diagnostics);
  const used = new Set(names);
  const isTaken = (name: string): boolean => used.has(name) || taken.includes(name);
  const own = fields.map((field, i) => {
    const name = names[i] as string;
    const spare = settings.outType === "struct" ? spareName(name, isTaken) : undefined;
    if (spare) used.add(spare);
    return { field, name, spare };
  });
  const layout = { bases: [], own, all: own, ancestors: [], names: used };
  if (typeof unknownKeys === "string") return layout;
  const type = { kind: "record", key: { kind: "string", checks: [] }, value: unknownKeys } as const;
  const extra = { field: { key: "", type, optional: false }, name: names.at(-1) as string };
  return { extra, ...layout };
}

/** Inherits only where C++ then finds each member by its name, and finds it once. */
function inherit(
  entity: Entity,
  object: ObjectDeclaration,
  around: Surroundings,
): Inherited | undefined {
  const { bases } = object;
  if (!bases || entity.hasConstructors) return undefined;
  const { original, module } = around;
  const unhoisted = original.declaration({ module, name: object.name }) as ObjectDeclaration;
  if (inheritanceOf(unhoisted, original).bases.length === 0) return undefined;

  const chains = bases.map((base) => chainOf(base, around));
  const layouts = chains.map((chain) => chain.at(-1)?.layout);
  if (!layouts.every((each) => each !== undefined && !each.extra)) return undefined;
  if (bases.some((base) => entity.boxes?.has(around.entity(base)))) return undefined;
  const members = layouts.flatMap((each) => each?.all ?? []);
  const ancestors = [...chains.flat(), ...layouts.flatMap((each) => each?.ancestors ?? [])];
  const names = [...members, ...ancestors].map(({ name }) => name);
  if (new Set(names).size < names.length || members.some(({ name }) => name === entity.name)) {
    return undefined;
  }
  return { bases, members, ancestors };
}

/** The aliases that a reference leads through, and then what they name. */
export function chainOf(ref: RefType, plan: Entities): Entity[] {
  const chain = [plan.entity(ref)];
  for (const { declaration } of chain) {
    if (declaration.kind === "alias" && declaration.type.kind === "ref") {
      chain.push(plan.entity(declaration.type));
    }
  }
  return chain;
}
