import type { Annotations, Module } from "@x/core";

/** `meta.zod` of a declaration, field or union member. Code is printed as it is given. */
export type ZodMeta = {
  /** An expression that stands for the schema. Null, absence and a default are added to it. */
  readonly code?: string;
  /** Calls that follow the schema, such as `.refine(isEven)`. */
  readonly chain?: string;
  /** The name of a function that the schema is passed through. */
  readonly wrap?: string;
  /** The TypeScript type of the values. It is asserted, not checked. */
  readonly type?: string;
  /** Keys that an object leaves out on purpose, for a comment. */
  readonly omitted?: readonly string[];
};

/** `meta.zod` of a module. */
export type ZodModuleMeta = {
  /** Import statements. Those that start with `import type` stay out of JavaScript. */
  readonly imports?: readonly string[];
  /** Modules of the model whose exports this one passes on. */
  readonly reexports?: readonly string[];
  /** Exported functions that add `chain` to any schema whose values have `type`. */
  readonly refiners?: readonly {
    readonly name: string;
    readonly description?: string;
    readonly type: string;
    readonly chain: string;
  }[];
};

const NONE = {};

export function metaOf({ meta }: Annotations): ZodMeta {
  return (meta?.zod ?? NONE) as ZodMeta;
}

export function moduleMetaOf({ meta }: Module): ZodModuleMeta {
  return (meta?.zod ?? NONE) as ZodModuleMeta;
}
