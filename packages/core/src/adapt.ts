import type { ReadResult } from "./model/assemble.js";
import type { Model } from "./model/declarations.js";
import type { Target } from "./target.js";

/** The model as one target gets it. */
export function adapt(whole: Model, { name }: Target): ReadResult {
  const modules = whole.modules.filter(({ targets }) => targets?.includes(name) ?? true);
  return { model: { ...whole, modules }, diagnostics: [] };
}
