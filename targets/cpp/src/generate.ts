import type { Diagnostic, Model, TargetResult } from "@x/core";
import { lowerChecks } from "@x/kit";
import { bannerOf, headerOf, sourceOf } from "./files.js";
import type { CppSettings } from "./options.js";
import { planModel } from "./plan.js";
import { supportFolder } from "./support.js";

const simdjsonNeedsCpp17: Diagnostic = {
  code: "invalid-option",
  severity: "error",
  message: 'The parser "simdjson" needs C++17, but the standard is 11.',
  hint: "Set standard to 17, or leave the parser at nlohmann.",
};

export function generateCpp(model: Model, settings: CppSettings): TargetResult {
  if (settings.parser === "simdjson" && settings.standard === 11) {
    return { files: [], diagnostics: [simdjsonNeedsCpp17] };
  }
  // Without codecs nothing is checked, so there is nothing to approximate.
  const lowered = settings.skipSerialize ? { model, diagnostics: [] } : lowerChecks(model);
  const plan = planModel(lowered.model, settings);
  const files = plan.modules.flatMap((module) =>
    settings.split ? [headerOf(module, plan), sourceOf(module, plan)] : [headerOf(module, plan)],
  );
  const support = new Set(files.flatMap((file) => file.support));
  return {
    files: [
      ...files.map(({ path, content }) => ({ path, content })),
      ...supportFolder(support, bannerOf(settings)),
    ],
    diagnostics: [...lowered.diagnostics, ...plan.diagnostics],
  };
}
