import type { OptionSpecs, Settings } from "@x/kit";

export interface PrismaOptions {
  /** Whether each model gets a schema. Enums always do. */
  readonly createModelTypes?: boolean;
  /** Whether the Zod target gets the schemas of Prisma's operations. */
  readonly createInputTypes?: boolean;
  /** Adds a variant of each model in which a field with a default may be left out. */
  readonly createOptionalDefaultValuesTypes?: boolean;
  /** Whether a field's validators also apply to the data of `create` and `update`. */
  readonly addInputTypeValidation?: boolean;
  /** Whether an `Int` must be whole, and a generated id must have its generator's format. */
  readonly useDefaultValidators?: boolean;
  /** Takes only `Prisma.Decimal` for a decimal, so the model schemas load the Prisma client. */
  readonly useInstanceOfForDecimal?: boolean;
  /** Lets a required `Json` column hold JSON's null, as it does after a write of `JsonNull`. */
  readonly allowJsonNull?: boolean;
  /** Import statements for the code in annotations. */
  readonly imports?: string;
  /** The models to generate, with all that they refer to. */
  readonly generateModels?: readonly string[];
  /** ZenStack's name for `createInputTypes: false`. */
  readonly modelOnly?: boolean;
  /** Leaves out Prisma's `Unchecked` inputs, which set foreign keys directly. */
  readonly noUncheckedInput?: boolean;
  /** Where generated code imports `Prisma` from. By default the schema's client generator says. */
  readonly prismaClientPath?: string;
  /** The name of the module with the models. The default is the file's name, or `schema`. */
  readonly module?: string;
  /** Gives the Zod target an `index` module that exports everything. */
  readonly index?: boolean;
}

function flag(
  description: string,
  value: boolean,
): { type: "boolean"; description: string; default: boolean } {
  return { type: "boolean", description, default: value };
}

export const optionSpecs = {
  createModelTypes: flag("Generate a schema for each model", true),
  createInputTypes: flag("Give the Zod target the schemas of Prisma's operations", true),
  createOptionalDefaultValuesTypes: flag("Add variants where defaults may be left out", false),
  addInputTypeValidation: flag("Apply validators to the data of create and update", true),
  useDefaultValidators: flag("Check that an Int is whole and an id has its format", true),
  useInstanceOfForDecimal: flag("Take only Prisma.Decimal for a decimal", false),
  allowJsonNull: flag("Let a required Json column hold JSON's null", false),
  imports: { type: "string", description: "Import statements for the code in annotations" },
  generateModels: { type: "list", description: "Models to generate, with all they refer to" },
  modelOnly: flag("The same as createInputTypes=false", false),
  noUncheckedInput: flag("Leave out Prisma's Unchecked inputs", false),
  prismaClientPath: { type: "string", description: "Where generated code imports Prisma from" },
  module: { type: "string", description: "The name of the module with the models" },
  index: flag("Give the Zod target an index module that exports everything", false),
} as const satisfies OptionSpecs<PrismaOptions>;

export type PrismaSettings = Settings<PrismaOptions, typeof optionSpecs>;
