import type { TargetFactory } from "@x/core";
import { defineTarget } from "@x/kit";
import { generateCpp } from "./generate.js";
import { type CppOptions, optionSpecs } from "./options.js";

export type { CppOptions } from "./options.js";

/** C++ types, with JSON codecs that accept what Zod accepts. */
export const cpp: TargetFactory<CppOptions> = defineTarget<CppOptions, typeof optionSpecs>(
  "cpp",
  optionSpecs,
  generateCpp,
  { supports: ["zod-dialects"] },
);

export default cpp;
