import type { ReadResult } from "./model/assemble.js";
import type { Model } from "./model/declarations.js";
import { withoutDialects } from "./model/dialects.js";
import type { Target } from "./target.js";

/** The model as one target gets it: its own modules, without the features that it does not list. */
export function adapt(whole: Model, { name, supports = [] }: Target): ReadResult {
  const modules = whole.modules.filter(({ targets }) => targets?.includes(name) ?? true);
  const model = { ...whole, modules };
  return supports.includes("zod-dialects") ? { model, diagnostics: [] } : withoutDialects(model);
}
