import { type Diagnostic, type Model, type TargetResult, type Type, visitTypes } from "@x/core";
import { lowerChecks } from "@x/kit";
import { bannerOf, headerOf, sourceOf } from "./files.js";
import type { CppSettings } from "./options.js";
import { type Plan, planModel } from "./plan.js";
import { isPlain, isSynonym, needsRule } from "./shapes.js";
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
    diagnostics: [...lowered.diagnostics, ...plan.diagnostics, ...keptProtoKeys(plan)],
  };
}

/** `z.json()` and `z.unknown()` are one C++ type, and here no rule can tell them apart. */
function keptProtoKeys(plan: Plan): Diagnostic[] {
  if (plan.settings.skipSerialize) return [];
  const found: Diagnostic[] = [];
  const report = (type: Type, path: string, where: string): void => {
    if (!isPlain(type, plan) || !needsRule(type, plan)) return;
    found.push({
      code: "approximation",
      severity: "warning",
      inexact: true,
      message: `In C++, z.json() keeps the key "__proto__" ${where}, though Zod drops it.`,
      hint: "It is dropped where z.json() is the type of a field or an item.",
      path,
    });
  };
  for (const { declaration } of plan.modules.flatMap(({ entities }) => entities)) {
    if (isSynonym(declaration, plan) && declaration.type.kind === "unknown") {
      report(declaration.type, declaration.path, "when it is parsed on its own");
    }
    visitTypes(declaration, (type, path) => {
      const given = type.kind === "ref" ? Object.values(type.arguments ?? {}) : [];
      for (const each of given) report(each, path, "as a template's argument");
    });
  }
  return found;
}
