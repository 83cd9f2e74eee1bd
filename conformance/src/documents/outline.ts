import type * as Zod3 from "zod/v3";
import type { $ZodLazy, $ZodTypes } from "zod/v4/core";
import type { Schema } from "../suite.js";

/** As much of a schema as it takes to make documents for it, alike for Zod 3 and Zod 4. */
export type Outline =
  | { readonly kind: "object"; readonly shape: Record<string, Schema>; readonly rest?: Schema }
  | { readonly kind: "list"; readonly item: Schema; readonly least: number }
  | { readonly kind: "tuple"; readonly items: readonly Schema[]; readonly rest?: Schema }
  | {
      readonly kind: "record";
      readonly key: Schema;
      readonly value: Schema;
      /** The keys that have to be there. */
      readonly listed?: readonly unknown[];
    }
  | { readonly kind: "map"; readonly key: Schema; readonly value: Schema }
  | { readonly kind: "union"; readonly members: readonly Schema[] }
  | { readonly kind: "intersection" | "pipe"; readonly left: Schema; readonly right: Schema }
  | { readonly kind: "nullable" | "optional" | "lazy" | "wrapper"; readonly inner: Schema }
  | Scalar;

export type Scalar =
  | { readonly kind: "string"; readonly checks: readonly Check[] }
  | { readonly kind: "number" | "bigint" | "date"; readonly checks: readonly Check[] }
  | { readonly kind: "listed"; readonly values: readonly unknown[] }
  | { readonly kind: "open" };

/** The members of a check's definition, in either Zod, that suggest a value. */
export interface Check {
  readonly value?: unknown;
  readonly minimum?: number;
  readonly length?: number;
  readonly pattern?: RegExp;
  readonly regex?: RegExp;
  readonly prefix?: string;
  readonly suffix?: string;
  readonly includes?: string;
}

export function isSchema(value: unknown): boolean {
  const { _zod, _def, safeParse } = Object(value);
  return _zod?.def !== undefined || (_def?.typeName !== undefined && safeParse !== undefined);
}

export function outlineOf(schema: Schema): Outline {
  return schema._zod ? ofZod4(schema) : ofZod3(schema);
}

function ofZod4(schema: $ZodTypes): Outline {
  const { def, values, pattern } = schema._zod;
  // A format is its own first check.
  const checks = [def, ...(def.checks ?? []).map((check) => check._zod.def)] as Check[];
  const least = Math.max(...checks.map(({ minimum, length }) => minimum ?? length ?? 0));
  switch (def.type) {
    case "object": {
      const rest = def.catchall?._zod.def.type === "never" ? undefined : def.catchall;
      return { kind: "object", shape: def.shape, rest };
    }
    case "array":
      return { kind: "list", item: def.element, least };
    case "set":
      return { kind: "list", item: def.valueType, least };
    case "tuple":
      return { kind: "tuple", items: def.items, rest: def.rest };
    case "record": {
      const keys = "partial" in def && def.partial ? undefined : def.keyType._zod.values;
      return { kind: "record", key: def.keyType, value: def.valueType, listed: keys && [...keys] };
    }
    case "map":
      return { kind: "map", key: def.keyType, value: def.valueType };
    case "union":
      return { kind: "union", members: def.options };
    case "intersection":
      return { kind: "intersection", left: def.left, right: def.right };
    case "lazy":
      return { kind: "lazy", inner: (schema as $ZodLazy)._zod.innerType };
    case "pipe":
      if (def.in._zod.def.type === "transform") return { kind: "wrapper", inner: def.out };
      if (def.out._zod.def.type === "transform") return { kind: "wrapper", inner: def.in };
      return { kind: "pipe", left: def.in, right: def.out };
    case "nullable":
      return { kind: "nullable", inner: def.innerType };
    case "optional":
    case "default":
    case "prefault":
    case "catch":
      return { kind: "optional", inner: def.innerType };
    case "template_literal":
      return { kind: "string", checks: [{ pattern }] };
    case "string":
    case "number":
    case "bigint":
    case "date":
      return { kind: def.type, checks };
    case "boolean":
      return { kind: "listed", values: [true, false] };
    case "null":
    case "enum":
    case "literal":
      return { kind: "listed", values: [...(values ?? [])] };
    default:
      return "innerType" in def ? { kind: "wrapper", inner: def.innerType } : { kind: "open" };
  }
}

function ofZod3(schema: Zod3.ZodTypeAny): Outline {
  const def = schema._def;
  switch (def.typeName as `${Zod3.ZodFirstPartyTypeKind}`) {
    case "ZodObject": {
      const hasRest = def.catchall._def.typeName !== "ZodNever";
      return { kind: "object", shape: def.shape(), rest: hasRest ? def.catchall : undefined };
    }
    case "ZodArray":
      return {
        kind: "list",
        item: def.type,
        least: (def.exactLength ?? def.minLength)?.value ?? 0,
      };
    case "ZodSet":
      return { kind: "list", item: def.valueType, least: def.minSize?.value ?? 0 };
    case "ZodTuple":
      return { kind: "tuple", items: def.items, rest: def.rest };
    case "ZodRecord":
      return { kind: "record", key: def.keyType, value: def.valueType };
    case "ZodMap":
      return { kind: "map", key: def.keyType, value: def.valueType };
    case "ZodUnion":
    case "ZodDiscriminatedUnion":
      return { kind: "union", members: def.options };
    case "ZodIntersection":
      return { kind: "intersection", left: def.left, right: def.right };
    case "ZodLazy":
      return { kind: "lazy", inner: def.getter() };
    case "ZodPipeline":
      return { kind: "pipe", left: def.in, right: def.out };
    case "ZodNullable":
      return { kind: "nullable", inner: def.innerType };
    case "ZodOptional":
    case "ZodDefault":
    case "ZodCatch":
      return { kind: "optional", inner: def.innerType };
    case "ZodEffects":
    case "ZodBranded":
    case "ZodReadonly":
      return { kind: "wrapper", inner: def.schema ?? def.type ?? def.innerType };
    case "ZodString":
      return { kind: "string", checks: def.checks };
    case "ZodNumber":
      return { kind: "number", checks: def.checks };
    case "ZodBigInt":
      return { kind: "bigint", checks: def.checks };
    case "ZodDate":
      return { kind: "date", checks: def.checks };
    case "ZodBoolean":
      return { kind: "listed", values: [true, false] };
    case "ZodNull":
      return { kind: "listed", values: [null] };
    case "ZodLiteral":
      return { kind: "listed", values: [def.value] };
    case "ZodEnum":
    case "ZodNativeEnum":
      return { kind: "listed", values: Object.values(def.values) };
    default:
      return { kind: "open" };
  }
}
