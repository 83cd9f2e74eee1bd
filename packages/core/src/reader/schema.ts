import type * as zod from "zod/v4/core";

export type Schema = zod.$ZodType;
export type Def = zod.$ZodTypes["_zod"]["def"];
export type DefOf<Kind extends Def["type"]> = Extract<Def, { type: Kind }>;

/** A check's definition. Which members it has depends on `check`. */
export interface CheckDef {
  readonly check: string;
  readonly [member: string]: unknown;
}

// Schemas may come from another copy of Zod, so they are known by their shape.
export function isSchema(value: unknown): value is Schema {
  // Asked with `in` first, because some proxies throw when an unknown property is read.
  const hasMembers = (typeof value === "object" && value !== null) || typeof value === "function";
  return (
    hasMembers && "_zod" in value && typeof (value as Partial<Schema>)._zod?.def?.type === "string"
  );
}

export function isZod3Schema(value: unknown): boolean {
  const def = (value as { _def?: { typeName?: unknown } } | null | undefined)?._def;
  return typeof def?.typeName === "string" && !isSchema(value);
}

export function defOf(schema: Schema): Def {
  return schema._zod.def as Def;
}

export function hasTrait(schema: Schema, trait: string): boolean {
  return schema._zod.traits.has(trait);
}

export function lazyInner(schema: Schema): Schema {
  return (schema as zod.$ZodLazy)._zod.innerType;
}

/** The schema that `.describe()`, `.meta()` or a check was applied to. */
export function parentOf(schema: Schema): Schema | undefined {
  return schema._zod.parent;
}

export function rootOf(schema: Schema): Schema {
  const parent = parentOf(schema);
  return parent ? rootOf(parent) : schema;
}

/** A format such as `z.email()` is its own first check. Zod Mini's metadata checks are left out. */
export function checksOf(schema: Schema): CheckDef[] {
  const { def } = schema._zod;
  const found = "check" in def && def.type !== "custom" ? [def as unknown as CheckDef] : [];
  def.checks?.forEach(({ _zod }) => {
    const each = _zod.def as unknown as CheckDef;
    if (each.check !== "meta" && each.check !== "describe") found.push(each);
  });
  return found;
}

export interface Copied {
  readonly original: Schema;
  readonly refined: boolean;
}

/** The schema that this one only describes or refines. */
export function originalOf(schema: Schema): Copied | undefined {
  const original = parentOf(schema);
  if (!original) return undefined;
  const added = checksOf(schema).slice(checksOf(original).length);
  if (added.some(({ check }) => check !== "custom")) return undefined;
  return { original, refined: added.length > 0 };
}

/** The schema inside a wrapper that leaves its identity as a type alone. */
export function wrappedBy(schema: Schema): Schema | undefined {
  const def = defOf(schema);
  if (def.type === "lazy") return lazyInner(schema);
  if (def.type === "pipe") return isPreprocess(def) ? def.out : def.in;
  return "innerType" in def ? def.innerType : undefined;
}

/** The class of a `z.instanceof()`. Zod leaves it on the first schema only, not on its copies. */
export function classOf(schema: Schema | undefined): { readonly name: string } | undefined {
  return (
    schema && ((schema._zod.bag.Class as { name: string } | undefined) ?? classOf(parentOf(schema)))
  );
}

export function isPreprocess(def: DefOf<"pipe">): boolean {
  return isSchema(def.in) && defOf(def.in).type === "transform";
}

/** A custom error message, when it is constant text. */
export function messageIn(def: object): { message?: string } {
  const { error } = def as { error?: unknown };
  if (typeof error !== "function" || error.length > 0) return {};
  const message: unknown = error();
  return typeof message === "string" ? { message } : {};
}
