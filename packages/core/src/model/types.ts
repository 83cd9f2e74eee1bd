import type { BigintCheck, DateCheck, NumberCheck, SizeCheck, StringCheck } from "./checks.js";

export type Json = null | boolean | number | string | readonly Json[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: Json;
}

/** A rule of the schema that the model does not hold. The model accepts more in its place. */
export interface Unenforced {
  readonly code:
    | "refinement"
    | "transform"
    | "coercion"
    | "custom-type"
    | "dynamic-default"
    | "approximation";
  /** Names the rule, to follow the words "Not enforced:". */
  readonly rule: string;
  /** A target that keeps the rule after all, from `meta`. */
  readonly keptBy?: string;
}

/** What any type or declaration may carry. None of it changes how JSON is decoded. */
export interface Traits {
  readonly unenforced?: readonly Unenforced[];
  /** The schema author's own message for a value of the wrong type. */
  readonly message?: string;
  /** JavaScript only: the value is frozen. */
  readonly readonly?: true;
  /** JavaScript only: the value may be `undefined`, which JSON never is. */
  readonly orUndefined?: true;
}

/** One way to fill a place in a template literal: exact text, or any value of a type. */
export type TemplateChoice = string | { readonly any: "string" | "number" | "bigint" };

export interface StringType extends Traits {
  readonly kind: "string";
  readonly checks: readonly StringCheck[];
  /** The choices for each place of a template literal. Its pattern is among the checks. */
  readonly template?: readonly (readonly TemplateChoice[])[];
}

/** A finite 64-bit float. An `integer` has no fraction and lies within ±(2^53 - 1). */
export interface NumberType extends Traits {
  readonly kind: "number" | "integer";
  readonly checks: readonly NumberCheck[];
  /** The author named a width. It rounds nothing, and its range is among the checks. */
  readonly format?: "float32" | "float64";
}

/** An integer of any size. In JSON, a decimal string; a safe integer is read too. */
export interface BigintType extends Traits {
  readonly kind: "bigint";
  readonly checks: readonly BigintCheck[];
}

/** In JSON, an RFC 3339 string, written in UTC with milliseconds. */
export interface DateType extends Traits {
  readonly kind: "date";
  readonly checks: readonly DateCheck[];
}

/** In JSON, a base64 string. */
export interface BytesType extends Traits {
  readonly kind: "bytes";
  readonly jsType?: "Buffer";
}

export interface BooleanType extends Traits {
  readonly kind: "boolean";
}

export interface NullType extends Traits {
  readonly kind: "null";
}

/** Any JSON value. */
export interface UnknownType extends Traits {
  readonly kind: "unknown";
  /** `json` is made of records, so it drops the key `__proto__` at every level. */
  readonly jsType?: "any" | "json";
}

/** No JSON value. */
export interface NeverType extends Traits {
  readonly kind: "never";
  /** What JavaScript would accept here, though JSON cannot say it. */
  readonly jsType?: "undefined" | "void" | "symbol" | "nan" | "function" | "file";
}

export interface LiteralType extends Traits {
  readonly kind: "literal";
  readonly value: string | number | boolean;
  /** The value is the decimal string of a bigint, and is read as bigints are. */
  readonly bigint?: true;
  /** The enum that the author says this value belongs to. */
  readonly enum?: RefType;
}

/** A `set` is a JSON array whose equal scalars count once. Objects, dates and bytes never merge. */
export interface ArrayType extends Traits {
  readonly kind: "array" | "set";
  readonly item: Type;
  readonly checks: readonly SizeCheck[];
}

/**
 * A field or tuple item. A document must have it unless it is `optional` or has a `default`.
 * Whether it may be null is a fact about its type.
 */
export interface Slot {
  readonly type: Type;
  /** The decoded value's type lets it be missing. It still never is when there is a default. */
  readonly optional: boolean;
  /** What absence decodes to, as JSON. It has the type's shape, but need not pass its checks. */
  readonly default?: Json;
}

/** Required items come first, then those with defaults, then those that may stay absent. */
export interface TupleType extends Traits {
  readonly kind: "tuple";
  readonly items: readonly Slot[];
  readonly rest?: Type;
}

/**
 * A JSON object used as a dictionary. The key resolves to a string, an enum, a literal or a number.
 * A numeric key matches `-?\d+(\.\d+)?` and is written back in its shortest form.
 * The key `__proto__` is dropped, as Zod drops it.
 */
export interface RecordType extends Traits {
  readonly kind: "record";
  readonly key: Type;
  readonly value: Type;
  /** The key is an enum, and every one of its values must be there, spelt as `String(value)`. */
  readonly exhaustive?: true;
  /** Dialect: `__proto__` and its value must be valid before they are dropped. */
  readonly checksProto?: true;
  /** Dialect: the value of a key that is rewritten to `__proto__` must be valid before it is dropped. */
  readonly checksRewrittenProto?: true;
  /** Dialect: an object with the key `constructor` is rejected. */
  readonly refusesConstructor?: true;
}

export interface MapType extends Traits {
  readonly kind: "map";
  readonly key: Type;
  readonly value: Type;
  readonly checks: readonly SizeCheck[];
  /** A JSON object when all keys are strings, else an array of `[key, value]` arrays. */
  readonly form: "object" | "pairs";
}

export interface NullableType extends Traits {
  readonly kind: "nullable";
  readonly inner: Type;
}

/** Whatever `inner` rejects decodes to `value`, which has its shape but may fail its checks. */
export interface CatchType extends Traits {
  readonly kind: "catch";
  readonly inner: Type;
  readonly value: Json;
}

export interface RefType extends Traits {
  readonly kind: "ref";
  readonly module: string;
  readonly name: string;
  /** For a generic declaration, a type for each of its parameters, in their order. */
  readonly arguments?: Readonly<Record<string, Type>>;
}

/** Stands for a type argument inside a generic declaration. */
export interface ParameterType extends Traits {
  readonly kind: "parameter";
  readonly name: string;
}

/** Objects, enums and unions are always declarations, so a type holds them by `ref`. */
export type Type =
  | StringType
  | NumberType
  | BigintType
  | DateType
  | BytesType
  | BooleanType
  | NullType
  | UnknownType
  | NeverType
  | LiteralType
  | ArrayType
  | TupleType
  | RecordType
  | MapType
  | NullableType
  | CatchType
  | RefType
  | ParameterType;
