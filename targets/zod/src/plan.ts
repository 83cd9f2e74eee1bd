import {
  createLookup,
  type Declaration,
  isSecondName,
  type Lookup,
  type Model,
  type Module,
  type Type,
  visitType,
  visitTypes,
} from "@x/core";
import { metaOf } from "./meta.js";
import { type Exported, nameExports } from "./names.js";

/** What is settled for the whole model before any file is written. */
export interface Plan {
  readonly lookup: Lookup;
  /** The declarations that get a constant, each after those that it needs in order to load. */
  constantsOf(module: Module): readonly Declaration[];
  /** Absent for a declaration that is written out where it is used. */
  exported(declaration: Declaration): Exported | undefined;
  /**
   * Getters on objects break most cycles, and TypeScript infers their types. A cycle that can go
   * round without passing a field needs `z.lazy()`, and types that are spelt out.
   */
  isSpeltOut(declaration: Declaration): boolean;
  /**
   * TypeScript 7 gives up on inferring a cycle of several objects that keep unknown keys. There,
   * getters name the other members by types that are spelt out.
   */
  hasOpaqueGetters(declaration: Declaration): boolean;
  /** The constants that a type mentions, also by way of declarations that are written in place. */
  constantsIn(type: Type): Declaration[];
}

export function planModel(model: Model): Plan {
  const lookup = createLookup(model);
  const inlined = findInlined(model, lookup);
  const constantsIn = (type: Type): Declaration[] => {
    const found: Declaration[] = [];
    const visit = (inner: Type): void => {
      if (inner.kind !== "ref") return;
      const declaration = lookup.declaration(inner);
      if (inlined.has(declaration)) visitTypes(declaration, visit);
      else found.push(declaration);
    };
    visitType(type, "", visit);
    return found;
  };

  const spelt = new Set<Declaration>();
  const opaque = new Set<Declaration>();
  const constants = new Map<Module, Declaration[]>();
  const exports = new Map<Declaration, Exported>();
  for (const module of model.modules) {
    const own = module.declarations.filter((each) => !inlined.has(each));
    const { ordered, knots } = loadOrder(own, constantsIn);
    for (const each of own) if (knots.has(each.cycle)) spelt.add(each);
    const open = openCycles(module);
    for (const each of own) if (open.has(each.cycle) && !spelt.has(each)) opaque.add(each);
    constants.set(module, ordered);
    for (const [declaration, names] of nameExports(module, own)) exports.set(declaration, names);
  }
  return {
    lookup,
    constantsIn,
    constantsOf: (module) => constants.get(module) ?? [],
    exported: (declaration) => exports.get(declaration),
    isSpeltOut: (declaration) => spelt.has(declaration),
    hasOpaqueGetters: (declaration) => opaque.has(declaration),
  };
}

/** The cycles in which three objects or more keep unknown keys, and no type is stated. */
function openCycles({ declarations }: Module): Set<string | undefined> {
  const counts = new Map<string | undefined, number>();
  for (const each of declarations) {
    if (each.cycle === undefined) continue;
    const isOpen = each.kind === "object" && typeof each.unknownKeys !== "string";
    const weight = metaOf(each).type ? Number.NEGATIVE_INFINITY : Number(isOpen);
    counts.set(each.cycle, (counts.get(each.cycle) ?? 0) + weight);
  }
  return new Set([...counts.keys()].filter((cycle) => (counts.get(cycle) ?? 0) >= 3));
}

/** Unnamed types that are used once, and unnamed unions and aliases of named and scalar types. */
function findInlined(model: Model, lookup: Lookup): Set<Declaration> {
  const uses = new Map<Declaration, number>();
  const holdsUnnamed = new Set<object>();
  for (const { declarations, services } of model.modules) {
    for (const owner of [...declarations, ...services]) {
      if ("kind" in owner && isSecondName(owner)) continue;
      visitTypes(owner, (type) => {
        const used = type.kind === "ref" ? lookup.declaration(type) : undefined;
        if (!used?.anonymous) return;
        uses.set(used, (uses.get(used) ?? 0) + 1);
        holdsUnnamed.add(owner);
      });
    }
  }
  const isInlined = (each: Declaration): boolean => {
    if (!each.anonymous) return false;
    const count = uses.get(each) ?? 0;
    if (count === 0) return !isSecondName(each) || isInlined(lookup.declaration(each.type));
    // The reader writes small ones in place itself, and a run of large ones has no bound.
    if (each.kind === "alias" && each.cycle === undefined && holdsUnnamed.has(each)) return false;
    // A getter states its type, which would repeat the whole object.
    if (each.kind === "object") return count === 1 && each.cycle === undefined;
    return count === 1 || (each.kind !== "enum" && !holdsUnnamed.has(each));
  };
  return new Set(model.modules.flatMap(({ declarations }) => declarations.filter(isInlined)));
}

/** The types that are evaluated as the constant is, rather than in a getter or `z.lazy()`. */
function eagerTypes(declaration: Declaration): Type[] {
  if (declaration.cycle === undefined || metaOf(declaration).type) return [];
  switch (declaration.kind) {
    case "object":
      return typeof declaration.unknownKeys === "string" ? [] : [declaration.unknownKeys];
    case "union":
      return declaration.members.map(({ type }) => type);
    case "alias":
      return [declaration.type];
    case "enum":
      return [];
  }
}

/** The model's order holds except within cycles. `knots` are the cycles that no order can load. */
function loadOrder(
  declarations: readonly Declaration[],
  constantsIn: Plan["constantsIn"],
): { ordered: Declaration[]; knots: Set<string | undefined> } {
  const own = new Set(declarations);
  const ordered = new Set<Declaration>();
  const entered = new Set<Declaration>();
  const knots = new Set<string | undefined>();
  const place = (declaration: Declaration): void => {
    if (ordered.has(declaration) || !own.has(declaration)) return;
    if (entered.has(declaration)) {
      knots.add(declaration.cycle);
      return;
    }
    entered.add(declaration);
    for (const needed of eagerTypes(declaration).flatMap(constantsIn)) place(needed);
    ordered.add(declaration);
  };
  for (const declaration of declarations) place(declaration);
  return { ordered: [...ordered], knots };
}
