import type { JsonObject, RefType, Slot, Traits, Type } from "./types.js";

export interface Annotations {
  readonly description?: string;
  /** The reason, if one was given. */
  readonly deprecated?: true | string;
  /** The rest of `.meta()`. A target finds its own settings under its name. */
  readonly meta?: JsonObject;
}

export interface Field extends Slot, Annotations {
  /** The JSON key. */
  readonly key: string;
  /** A value that the type rejects counts as absent. The field is optional. */
  readonly dropInvalid?: true;
  /** JavaScript only: though the field is optional in JSON, Zod's output always has the key. */
  readonly alwaysInOutput?: true;
}

export interface ObjectBody extends Traits {
  readonly kind: "object";
  readonly fields: readonly Field[];
  /** Keys that no field has are dropped, refused, or kept as values of a type (less `__proto__`). */
  readonly unknownKeys: "strip" | "reject" | Type;
  /** Dialect: the value of `__proto__` must suit `unknownKeys` before it is dropped. */
  readonly checksProto?: true;
  /** Dialect: though unknown keys are refused, `__proto__` is dropped. */
  readonly dropsProto?: true;
  /** The named objects that an intersection merged. `fields` already holds theirs. */
  readonly bases?: readonly RefType[];
}

export interface EnumValue extends Annotations {
  readonly value: string | number;
  /** The author's name for the value, where that is not the value itself. */
  readonly name?: string;
}

/** Has at least one value. Strings and numbers may mix. */
export interface EnumBody extends Traits {
  readonly kind: "enum";
  readonly values: readonly EnumValue[];
}

export type TagValue = string | number | boolean | null;

export interface Member extends Annotations {
  /**
   * Unique in the union, in PascalCase, and taken from the member's content. Where members compete
   * for a label the earlier one gets it, so appending a member changes no other.
   */
  readonly label: string;
  readonly type: Type;
  /** In a tagged union, the values of the tag that select this member. */
  readonly tagValues?: readonly TagValue[];
  /** In a tagged union, a document without the tag selects this member. */
  readonly whenTagAbsent?: true;
}

/** The first member that matches wins. */
export interface UnionBody extends Traits {
  readonly kind: "union";
  readonly members: readonly Member[];
  /** Every member is an object or a tagged union, and the value at this key says which. */
  readonly tag?: string;
  /**
   * Dialect: in an object, the value at this key selects a member as `tag` would, and that member's
   * verdict is final. If it selects none, the first member that matches wins.
   */
  readonly fallbackTag?: string;
  /** Exactly one member may match. */
  readonly exclusive?: true;
}

export interface AliasBody extends Traits {
  readonly kind: "alias";
  readonly type: Type;
  /** `type` refers to an object, and the author asks for a type that inherits from it. */
  readonly subtype?: true;
}

export type Body = ObjectBody | EnumBody | UnionBody | AliasBody;

export interface DeclarationHead extends Annotations {
  /** Unique in its namespace, or with "module-scoped-names" in its module. Maybe no identifier. */
  readonly name: string;
  /** Where the schema stands, for diagnostics: `Order`, `Order.items[]`, or `shop.Order` on a clash. */
  readonly path: string;
  /** The name was made from the parent's name and the key. */
  readonly anonymous?: true;
  /** The names of a generic declaration's parameters. */
  readonly parameters?: readonly string[];
  /** Set on declarations that can contain themselves. Those of one cycle share the value. */
  readonly cycle?: string;
}

export type ObjectDeclaration = DeclarationHead & ObjectBody;
export type EnumDeclaration = DeclarationHead & EnumBody;
export type UnionDeclaration = DeclarationHead & UnionBody;
export type AliasDeclaration = DeclarationHead & AliasBody;
export type Declaration = ObjectDeclaration | EnumDeclaration | UnionDeclaration | AliasDeclaration;

export interface Method extends Annotations {
  readonly name: string;
  /** Absent when the method takes nothing. Several arguments make a tuple. */
  readonly input?: Type;
  /** Absent when the method returns nothing. */
  readonly output?: Type;
  readonly streaming?: "client" | "server" | "bidirectional";
}

export interface Service extends Annotations {
  readonly name: string;
  readonly methods: readonly Method[];
}

export interface Module extends Annotations {
  /** The output file's path without an extension: `order`, or `billing/invoice`. */
  readonly name: string;
  /** Names are unique within it. Modules without one share a namespace. */
  readonly namespace?: string;
  /** A module may use those of its own layer index or a lower one. */
  readonly layer?: number;
  /** The only targets that get this module. All do, when absent. */
  readonly targets?: readonly string[];
  /** The modules that this one refers to. */
  readonly imports: readonly string[];
  /** Each comes after those it refers to, except that the members of a cycle stand together. */
  readonly declarations: readonly Declaration[];
  readonly services: readonly Service[];
}

/** Plain, JSON-serialisable data. Each module comes after those it imports, "cyclic-modules" aside. */
export interface Model {
  readonly kind: "model";
  readonly modules: readonly Module[];
}
