import type { TargetFactory } from "@x/core";
import { defineTarget } from "@x/kit";
import { generatePackage } from "./files.js";
import { type GoOptions, optionSpecs } from "./options.js";

export type { GoOptions };

/** Go types whose `UnmarshalJSON` and `MarshalJSON` give Zod's verdict and output. */
export const go: TargetFactory<GoOptions> = defineTarget<GoOptions, typeof optionSpecs>(
  "go",
  optionSpecs,
  generatePackage,
  { supports: ["cyclic-modules", "zod-dialects"] },
);

export default go;
