import type { Schema } from "../schema.js";

export interface Zod3Schema {
  readonly _def: object;
  _parse(input: never): unknown;
}

export interface Zod3Check {
  readonly kind: string;
  readonly message?: unknown;
  readonly [member: string]: unknown;
}

interface Limit {
  readonly value: number;
  readonly message?: string;
}

/** The members of every kind's definition. Which of them one has depends on `typeName`. */
export interface Zod3Def {
  readonly typeName?: string;
  readonly description?: string;
  /** Zod 3 has no metadata, so extensions put theirs here. Derived schemas inherit the object. */
  readonly meta?: Readonly<Record<string, unknown>>;
  readonly errorMap?: (issue: object, context: object) => { message: string };
  readonly coerce?: boolean;
  readonly checks?: readonly Zod3Check[];
  readonly minLength?: Limit | null;
  readonly maxLength?: Limit | null;
  readonly exactLength?: Limit | null;
  readonly minSize?: Limit | null;
  readonly maxSize?: Limit | null;
  readonly value?: unknown;
  readonly values?: object;
  readonly shape?: () => Record<string, Schema>;
  readonly unknownKeys?: "strip" | "strict" | "passthrough";
  readonly catchall?: Schema;
  readonly type?: Schema;
  readonly innerType?: Schema;
  readonly keyType?: Schema;
  readonly valueType?: Schema;
  readonly items?: readonly Schema[];
  readonly rest?: Schema | null;
  readonly options?: readonly Schema[];
  readonly discriminator?: string;
  readonly optionsMap?: ReadonlyMap<unknown, Schema>;
  readonly left?: Schema;
  readonly right?: Schema;
  readonly in?: Schema;
  readonly out?: Schema;
  readonly schema?: Schema;
  readonly effect?: {
    readonly type: "refinement" | "transform" | "preprocess";
    readonly refinement?: (value: unknown, context: object) => unknown;
  };
  readonly getter?: () => Schema;
  readonly catchValue?: (context: object) => unknown;
  readonly args?: Zod3Schema;
  readonly returns?: Schema;
}

/** Those of `Zod3Def`, the default, which is run and not read, and what extensions note there. */
export const MEMBERS: ReadonlySet<string> = new Set(
  `typeName description meta errorMap coerce checks minLength maxLength exactLength minSize maxSize
  value values shape unknownKeys catchall type innerType keyType valueType items rest options
  discriminator optionsMap left right in out schema effect getter catchValue args returns
  defaultValue openapi zodOpenApi`.split(/\s+/),
);

export function isZod3Schema(value: object): value is Zod3Schema {
  if ("_zod" in value || !("_def" in value) || !("_parse" in value)) return false;
  return typeof value._parse === "function" && Object(value._def) === value._def;
}

export function copyOf(schema: Zod3Schema, changes: object): Zod3Schema {
  const Kind = schema.constructor as new (def: object) => Zod3Schema;
  return new Kind({ ...schema._def, ...changes });
}

/** The description and metadata, without what Zod 3 has copied from a schema inside this one. */
export function metaIn(schema: Zod3Schema): Readonly<Record<string, unknown>> {
  const def = schema._def as Zod3Def;
  const isAround = def.typeName === "ZodBranded" || def.typeName === "ZodPromise";
  const inner = def.innerType ?? def.schema ?? def.left ?? def.options?.[0];
  const source = (isAround ? def.type : inner) as Partial<Zod3Schema> | undefined;
  const isOwn = def.description !== (source?._def as Zod3Def | undefined)?.description;
  const { owner = schema, id, ...meta } = def.meta ?? {};
  return {
    ...(isOwn && def.description !== undefined && { description: def.description }),
    ...meta,
    ...(owner === schema && id !== undefined && { id }),
  };
}
