import type { Diagnostic, Field, Lookup, ObjectDeclaration, RefType } from "@x/core";
import { inheritanceOf } from "@x/kit";
import { assignNames, chosenName, memberName, type NameRequest } from "./names.js";
import type { CppSettings } from "./options.js";
import type { Entities, Entity } from "./plan.js";

export interface DataMember {
  readonly field: Field;
  readonly name: string;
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
  readonly members: ReadonlyMap<string, DataMember>;
  readonly ancestors: readonly Entity[];
  /** The names of the members and ancestors. */
  readonly taken: readonly string[];
  /** Those of them that would hide a type of the struct's namespace. */
  readonly hiding: readonly string[];
}

const NOTHING: Inherited = { bases: [], members: new Map(), ancestors: [], taken: [], hiding: [] };

export function layOut(entity: Entity, around: Surroundings): Layout | undefined {
  const { declaration } = entity;
  if (declaration.kind !== "object") return undefined;
  const { unknownKeys, path } = declaration;
  const { bases, members, ancestors, taken, hiding } = inherit(entity, declaration, around);
  const isDerived = bases.length > 0;
  const fields = isDerived
    ? declaration.fields.filter(({ key }) => !members.has(key))
    : declaration.fields;
  const { keepKeys, outType } = around.settings;

  const requests = fields.map(
    (field): NameRequest => ({
      text: field.key,
      wanted: memberName(field.key, keepKeys, outType === "class"),
      chosen: chosenName(field),
      path: `${path}.${field.key}`,
    }),
  );
  if (typeof unknownKeys !== "string") requests.push({ text: "\uffff", wanted: "extra", path });
  const names = assignNames(requests, [entity.name, ...taken], around.diagnostics);

  const own = fields.map((field, i) => ({ field, name: names[i] as string }));
  let next = 0;
  const all = isDerived
    ? declaration.fields.map(({ key }) => members.get(key) ?? (own[next++] as DataMember))
    : own;
  const layout = {
    bases,
    own,
    all,
    ancestors,
    names: new Set(isDerived ? names.concat(hiding) : names),
  };
  if (typeof unknownKeys === "string") return layout;
  const type = { kind: "record", key: { kind: "string", checks: [] }, value: unknownKeys } as const;
  const extra = { field: { key: "", type, optional: false }, name: names.at(-1) as string };
  return { extra, ...layout };
}

/** Inherits only where C++ then finds each member by its name, and finds it once. */
function inherit(entity: Entity, object: ObjectDeclaration, around: Surroundings): Inherited {
  const { bases } = object;
  if (!bases || entity.hasConstructors) return NOTHING;
  const { original, module } = around;
  const unhoisted = original.declaration({ module, name: object.name }) as ObjectDeclaration;
  if (inheritanceOf(unhoisted, original).bases.length === 0) return NOTHING;

  const chains = bases.map((base) => chainOf(base, around));
  const layouts = chains.map((chain) => chain.at(-1)?.layout);
  if (!layouts.every((each) => each !== undefined && !each.extra)) return NOTHING;
  if (bases.some((base) => entity.boxes?.has(around.entity(base)))) return NOTHING;
  const members = layouts.flatMap((each) => each?.all ?? []);
  const ancestors = [...chains.flat(), ...layouts.flatMap((each) => each?.ancestors ?? [])];
  const names = [...members, ...ancestors].map(({ name }) => name);
  if (new Set(names).size < names.length || members.some(({ name }) => name === entity.name)) {
    return NOTHING;
  }
  const foreign = ancestors.filter(({ namespace }) => namespace.name !== entity.namespace.name);
  return {
    bases,
    members: new Map(members.map((each) => [each.field.key, each])),
    ancestors,
    taken: names,
    hiding: [...members, ...foreign].map(({ name }) => name),
  };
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
