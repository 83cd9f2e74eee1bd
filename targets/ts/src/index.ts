import type { TargetFactory } from "@x/core";
import { defineTarget } from "@x/kit";
import { generateFiles } from "./generate.js";
import { optionSpecs, type TsOptions } from "./options.js";

export type { TsOptions };

export const ts: TargetFactory<TsOptions> = defineTarget<TsOptions, typeof optionSpecs>(
  "ts",
  optionSpecs,
  generateFiles,
  { supports: ["zod-dialects"] },
);

export default ts;
