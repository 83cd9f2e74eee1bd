import type * as zod from "zod/v4/core";
import { adaptZod3 } from "./zod3/definitions.js";
import { isZod3Schema, type Zod3Schema } from "./zod3/schema.js";

export type Schema = zod.$ZodType | Zod3Schema;
export type Def = zod.$ZodTypes["_zod"]["def"];
export type DefOf<Kind extends Def["type"]> = Extract<Def, { type: Kind }>;

/** What the reader uses of Zod 4's `_zod`. A Zod 3 schema is described in the same terms. */
export interface Internals {
  readonly def: Def;
  readonly traits: ReadonlySet<string>;
  readonly bag: Readonly<Record<string, unknown>>;
  readonly parent?: Schema;
  readonly values?: ReadonlySet<unknown>;
  readonly innerType?: Schema;
  readonly optin?: string;
  readonly optout?: string;
}

/** A check's definition. Which members it has depends on `check`. */
export interface CheckDef {
  readonly check: string;
  readonly [member: string]: unknown;
}

// Schemas may come from another copy of Zod, so they are known by their shape.
export function isSchema(value: unknown): value is Schema {
  // Asked with `in` first, because some proxies throw when an unknown property is read.
  const hasMembers = (typeof value === "object" && value !== null) || typeof value === "function";
  if (!hasMembers) return false;
  if (!("_zod" in value)) return isZod3Schema(value);
  return typeof (value as Partial<zod.$ZodType>)._zod?.def?.type === "string";
}

export function internalsOf(schema: Schema): Internals {
  return "_zod" in schema ? (schema._zod as Internals) : adaptZod3(schema, internalsOf);
}

export function defOf(schema: Schema): Def {
  return internalsOf(schema).def;
}

export function hasTrait(schema: Schema, trait: string): boolean {
  return internalsOf(schema).traits.has(trait);
}

export function lazyInner(schema: Schema): Schema {
  return internalsOf(schema).innerType as Schema;
}

/** The schema that `.describe()`, `.meta()` or a check was applied to. */
export function parentOf(schema: Schema): Schema | undefined {
  return internalsOf(schema).parent;
}

export function rootOf(schema: Schema): Schema {
  const parent = parentOf(schema);
  return parent ? rootOf(parent) : schema;
}

/** A format such as `z.email()` is its own first check. Zod Mini's metadata checks are left out. */
export function checksOf(schema: Schema): zod.$ZodCheck[] {
  const def = defOf(schema);
  const own = "check" in def && def.type !== "custom" ? [schema as unknown as zod.$ZodCheck] : [];
  const isRule = ({ _zod }: zod.$ZodCheck): boolean => !/^(meta|describe)$/.test(_zod.def.check);
  return def.checks?.length ? own.concat(def.checks.filter(isRule)) : own;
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
  if (added.some(({ _zod }) => _zod.def.check !== "custom")) return undefined;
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
  if (!schema) return undefined;
  return (
    (internalsOf(schema).bag.Class as { name: string } | undefined) ?? classOf(parentOf(schema))
  );
}

export function isPreprocess(def: DefOf<"pipe">): boolean {
  return isSchema(def.in) && defOf(def.in).type === "transform";
}

/** A custom error message, when it is constant text. */
export function messageIn(def: object): { message?: string } {
  const { error } = def as { error?: unknown };
  if (typeof error !== "function" || error.length > 0) return {};
  try {
    const message: unknown = error();
    return typeof message === "string" ? { message } : {};
  } catch {
    // It needs the running application, such as its translations.
    return {};
  }
}
