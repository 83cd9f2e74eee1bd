import type { TargetFactory } from "@x/core";
import { defineTarget } from "@x/kit";
import { generateFiles } from "./generate.js";
import { type JsonSchemaOptions, optionSpecs, TARGET } from "./options.js";

export type { JsonSchemaOptions };

export const jsonSchema: TargetFactory<JsonSchemaOptions> = defineTarget<
  JsonSchemaOptions,
  typeof optionSpecs
>(TARGET, optionSpecs, generateFiles, {
  supports: ["cyclic-modules", "module-scoped-names", "zod-dialects"],
});

export default jsonSchema;
