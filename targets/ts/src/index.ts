import type { Feature, TargetFactory } from "@x/core";
import { defineTarget } from "@x/kit";
import { generateFiles } from "./generate.js";
import { optionSpecs, type TsOptions, type TsSettings } from "./options.js";

export type { TsOptions };

/** Types may import each other. Codecs, classes and enums use their imports as the module loads. */
function featuresOf({ codecs, outType, enumType }: TsSettings): Feature[] {
  const hasValues = codecs || outType === "class" || enumType === "enum";
  return ["module-scoped-names", "zod-dialects", ...(hasValues ? [] : ["cyclic-modules" as const])];
}

export const ts: TargetFactory<TsOptions> = defineTarget<TsOptions, typeof optionSpecs>(
  "ts",
  optionSpecs,
  generateFiles,
  { supports: featuresOf },
);

export default ts;
