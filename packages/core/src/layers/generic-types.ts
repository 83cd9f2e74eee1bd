import type * as installed from "zod";
import type * as z3 from "zod/v3";
import type * as z from "zod/v4";
import type { Schema as AnySchema } from "../reader/schema.js";

declare const parameterName: unique symbol;

/** What a type parameter infers as, until an argument takes its place. */
export interface Placeholder<Name extends string> {
  readonly [parameterName]: Name;
}

/** Before 3.25 there is no `zod/v3`, so the types of a project on Zod 3 come from `zod` itself. */
type InstalledIsZod4 = "_zod" extends keyof installed.ZodUnknown ? true : false;

type Zod3Type<Output, Input = Output> = InstalledIsZod4 extends true
  ? z3.ZodType<Output, z3.ZodTypeDef, Input>
  : // biome-ignore lint/suspicious/noExplicitAny: Zod 3 and 4 give these arguments different bounds.
    installed.ZodType<Output, any, any>;

/** A parameter of the Zod whose `unknown()` gives `Unknown`. */
export type ParameterOf<Unknown, Name extends string> = "_zod" extends keyof Unknown
  ? z.ZodType<Placeholder<Name>, Placeholder<Name>>
  : Zod3Type<Placeholder<Name>>;

export type GenericParameter<Name extends string> = ParameterOf<installed.ZodUnknown, Name>;

export type Arguments = Readonly<Record<string, AnySchema>>;

type ValueOf<Schema, Side extends "input" | "output"> = Schema extends { _zod: unknown }
  ? Schema["_zod"][Side & keyof Schema["_zod"]]
  : Schema[`_${Side}` & keyof Schema];

type NameIn<Value> = 0 extends 1 & Value
  ? never
  : [Value] extends [Placeholder<infer Name>]
    ? string extends Name
      ? never
      : Name
    : never;

type NameOf<Schema> = NameIn<ValueOf<Schema, "output">>;

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : Value;

/** The parameter that a property is, or is an optional, a nullable or an array of. */
type HeldBy<Schema> = NameIn<ItemOf<NonNullable<ValueOf<Schema, "output">>>>;

/** Arguments given by property, renamed to the parameters that those properties hold. */
type ByParameter<Generic, Given> = Generic extends
  | { _zod: { def: { shape: infer Shape } } }
  | { _def: { shape(): infer Shape } }
  ? {
      [Key in keyof Given as Key extends keyof Shape
        ? [HeldBy<Shape[Key]>] extends [never]
          ? Key
          : HeldBy<Shape[Key]>
        : Key]: Given[Key];
    }
  : Given;

type Opaque =
  string | number | bigint | boolean | Date | Uint8Array | ((...given: never) => unknown);

type FillValue<Value, Given, Side extends "input" | "output"> = 0 extends 1 & Value
  ? Value
  : Value extends Placeholder<infer Name>
    ? Name extends keyof Given
      ? ValueOf<Given[Name], Side>
      : Value
    : Value extends Opaque
      ? Value
      : Value extends Map<infer Key, infer Item>
        ? Map<FillValue<Key, Given, Side>, FillValue<Item, Given, Side>>
        : Value extends Set<infer Item>
          ? Set<FillValue<Item, Given, Side>>
          : Value extends (infer Item)[]
            ? Item[] extends Value
              ? FillValue<Item, Given, Side>[]
              : { [Index in keyof Value]: FillValue<Value[Index], Given, Side> }
            : Value extends object
              ? { [Key in keyof Value]: FillValue<Value[Key], Given, Side> }
              : Value;

type Same<A, B> = [A] extends [B] ? ([B] extends [A] ? true : false) : false;

/** A field keeps its own schema class unless a parameter is somewhere inside it. */
type FillField<Schema, Given> = Schema extends z.core.$ZodType
  ? [NameOf<Schema>] extends [never]
    ? Same<z.output<Schema>, FillValue<z.output<Schema>, Given, "output">> extends true
      ? Schema
      : Rebuilt<Schema, Given>
    : NameOf<Schema> extends keyof Given
      ? Given[NameOf<Schema>]
      : Schema
  : Schema;

type Filled<Schema extends z.core.$ZodType, Given> = z.ZodType<
  FillValue<z.output<Schema>, Given, "output">,
  FillValue<z.input<Schema>, Given, "input">
> & { _zod: Pick<Schema["_zod"], "optin" | "optout"> };

/** The common containers keep their class, and so their methods. */
type Rebuilt<Schema extends z.core.$ZodType, Given> =
  Schema extends z.core.$ZodObject<infer Shape, infer Config>
    ? z.ZodObject<{ [Key in keyof Shape]: FillField<Shape[Key], Given> }, Config>
    : Schema extends z.core.$ZodArray<infer Item>
      ? z.ZodArray<Extract<FillField<Item, Given>, z.core.SomeType>>
      : Schema extends z.core.$ZodDiscriminatedUnion<infer Members, infer Tag>
        ? z.ZodDiscriminatedUnion<
            Extract<
              { [Index in keyof Members]: FillField<Members[Index], Given> },
              readonly z.core.SomeType[]
            >,
            Tag
          >
        : Filled<Schema, Given>;

/** In Zod 3, only an object keeps its class. */
type RebuiltZod3<Schema, Given> = InstalledIsZod4 extends true
  ? Schema extends z3.ZodObject<infer Shape, infer Keys, infer Rest>
    ? z3.ZodObject<{ [Key in keyof Shape]: FilledZod3<Shape[Key], Given> }, Keys, Rest>
    : FilledZod3<Schema, Given>
  : Schema extends { _def: { shape(): infer Shape } }
    ? installed.ZodObject<
        Extract<{ [Key in keyof Shape]: FilledZod3<Shape[Key], Given> }, installed.ZodRawShape>
      >
    : FilledZod3<Schema, Given>;

type FilledZod3<Schema, Given> = Zod3Type<
  FillValue<ValueOf<Schema, "output">, Given, "output">,
  FillValue<ValueOf<Schema, "input">, Given, "input">
>;

/** The schema type of `Generic` with the arguments in place. */
export type Instance<Generic extends AnySchema, Given> = Generic extends { _zod: unknown }
  ? Rebuilt<Extract<Generic, z.core.$ZodType>, ByParameter<Generic, Given>>
  : RebuiltZod3<Generic, ByParameter<Generic, Given>>;
