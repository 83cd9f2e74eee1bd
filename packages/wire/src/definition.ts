// What the walkers know of a schema. Each major version of Zod has an adapter that provides it.

/** A schema of either major version. Only its adapter looks inside. */
export type Schema = object;

/** Zod 4's definitions, as far as they matter here. Zod 3's are translated into these. */
export type Def =
  | { readonly type: Leaf }
  | { readonly type: Wrapper; readonly innerType: Schema }
  | { readonly type: "array"; readonly element: Schema }
  | { readonly type: "set"; readonly valueType: Schema }
  | { readonly type: "map"; readonly keyType: Schema; readonly valueType: Schema }
  | { readonly type: "intersection"; readonly left: Schema; readonly right: Schema }
  | { readonly type: "union"; readonly options: readonly Schema[]; readonly discriminator?: string }
  | { readonly type: "lazy" }
  | {
      readonly type: "object";
      readonly shape: Readonly<Record<string, Schema>>;
      readonly catchall?: Schema;
    }
  | {
      readonly type: "tuple";
      readonly items: readonly Schema[];
      readonly rest: Schema | null;
      /** Zod 3 wants every item, even one that is optional. */
      readonly needsAll?: boolean;
    }
  | {
      readonly type: "record";
      readonly keyType: Schema;
      readonly valueType: Schema;
      readonly mode?: string;
      readonly partial?: boolean;
    }
  | {
      readonly type: "pipe";
      readonly in: Schema;
      readonly out: Schema;
      reverseTransform?(value: unknown, payload: Outcome): unknown;
    };

type Leaf =
  | ("string" | "template_literal" | "number" | "bigint" | "boolean" | "null" | "date")
  | ("enum" | "literal" | "custom" | "unknown" | "any" | "transform")
  | ("never" | "undefined" | "void" | "nan" | "symbol" | "function");

/** `refined` stands for Zod 3's refinements and brands, which are no wrappers in Zod 4. */
type Wrapper = "optional" | "nullable" | "prefault" | "catch" | "readonly" | "promise" | "refined";

export type DefOf<Kind extends Def["type"]> = Extract<Def, { type: Kind }>;

/** The class of a `z.instanceof`. */
export interface Class {
  readonly name: string;
  from?(bytes: Uint8Array): Uint8Array;
}

/** Of the classes that have a JSON form, the one that a check takes while it refuses the parent. */
export function findClass(takes: (prototype: object) => boolean | undefined): Class | undefined {
  const { Buffer } = globalThis as { Buffer?: Class & { prototype: object } };
  return [Date, Uint8Array, ...(Buffer ? [Buffer] : [])].find(
    ({ prototype }) => takes(prototype) && takes(Object.getPrototypeOf(prototype)) === false,
  );
}

/** What a schema made of a value. The issues are in the form of the schema's Zod. */
export interface Outcome {
  readonly value: unknown;
  readonly issues: readonly unknown[];
}

/** A parse that Zod has under way. */
export interface Parse {
  /** Parses the value, or the part of it at `key`. Nothing is reported yet. */
  run(schema: Schema, value: unknown, key?: string | number): Outcome;
  /** Reports the outcome's issues, and returns its value. */
  keep(outcome: Outcome): unknown;
}

export type Parser = (value: unknown, parse: Parse) => unknown;

export type SafeResult = { success: true; data: unknown } | { success: false; error: Error };

/** Every schema that an adapter makes comes from the Zod that made the one it was given. */
export interface Adapter {
  defOf(schema: Schema): Def;
  lazyInner(schema: Schema): Schema;
  classOf(schema: Schema): Class | undefined;
  /** All the values that the schema takes, if it lists them. */
  valuesOf(schema: Schema): ReadonlySet<unknown> | undefined;
  /** The values of a tag that lead to this member of a discriminated union. */
  tagsOf(member: Schema, discriminator: string): ReadonlySet<unknown> | undefined;
  mayBeAbsent(schema: Schema): boolean;
  accepts(schema: Schema, value: unknown): boolean;
  safeParse(schema: Schema, value: unknown): SafeResult;
  /** A copy with other parts, which go by their names in `Def`. */
  withParts(schema: Schema, parts: object): Schema;
  /** A stand-in that parses with `parser`, and is as optional as the schema. */
  withParser(schema: Schema, parser: Parser): Schema;
  /** A schema for an array of any two items. */
  anyPair(relative: Schema): Schema;
}

// Placeholders in definitions. They are described, but never run.
export const ANYTHING: Schema = { _zod: { def: { type: "unknown" } } };
export const TRANSFORM: Schema = { _zod: { def: { type: "transform" } } };
