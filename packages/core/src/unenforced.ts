import type { Diagnostic } from "./diagnostics.js";
import type { Model } from "./model/declarations.js";
import { someType } from "./model/search.js";
import type { Traits, Unenforced } from "./model/types.js";
import { visitTypes } from "./model/visit.js";

const hints: Record<Unenforced["code"], string> = {
  refinement: "Say it with Zod's built-in checks, or repeat the rule where the value is used.",
  transform: "Generated code reads and writes the input side. Convert the value where it is used.",
  coercion: "Send the value in the form of the inner type, which is all that generated code reads.",
  "custom-type": "Describe the value with Zod's own types, or check it where it is used.",
  "dynamic-default": "Use a constant that fits the type, or supply the value where it is used.",
  approximation: "Simplify the schema, or repeat the rule where the value is used.",
};

/** One warning for each rule that the model lacks, unless every target keeps it anyway. */
export function reportUnenforced(model: Model, running: readonly string[]): Diagnostic[] {
  const found = new Map<string, Diagnostic>();
  let targets = running;
  const report = ({ unenforced = [] }: Traits, path: string): void => {
    for (const { code, rule, keptBy } of unenforced) {
      if (keptBy !== undefined && targets.every((name) => name === keptBy)) continue;
      const message = `Not enforced: ${rule}.`;
      const warning = { code, message, hint: hints[code], path };
      found.set(`${path}\n${rule}`, { ...warning, severity: "warning", inexact: true });
    }
  };
  for (const { declarations, services, targets: only } of model.modules) {
    targets = running.filter((name) => only?.includes(name) ?? true);
    if (targets.length === 0 && running.length > 0) continue;
    declarations.forEach((declaration) => {
      report(declaration, declaration.path);
      if (someType(declaration, (type) => type.unenforced !== undefined))
        visitTypes(declaration, report);
    });
    for (const service of services) visitTypes(service, report);
  }
  return [...found.values()];
}
