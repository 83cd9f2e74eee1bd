import type { TargetFactory } from "@x/core";
import { defineTarget, expandGenerics } from "@x/kit";
import { dropUnspeltDialects } from "./dialects.js";
import { writeModule } from "./module.js";
import { optionSpecs, type ZodOptions } from "./options.js";
import { planModel } from "./plan.js";

export type { ZodMeta, ZodModuleMeta } from "./meta.js";
export type { ZodOptions };

/** Zod 4 source, with a type for each schema. */
export const zod: TargetFactory<ZodOptions> = defineTarget<ZodOptions, typeof optionSpecs>(
  "zod",
  optionSpecs,
  (generic, settings) => {
    const { model, diagnostics } = dropUnspeltDialects(expandGenerics(generic));
    const plan = planModel(model);
    const files = model.modules.flatMap((module) => writeModule(module, plan, settings));
    return { files, diagnostics };
  },
  { supports: ["module-scoped-names", "zod-dialects"] },
);

export default zod;
