import { pascalCase } from "../model/names.js";

export { pascalCase };

/** The type names that an export may get, best first. */
export function namesFor(exported: string): string[] {
  const best = nameFor(exported);
  return best === exported ? [best] : [best, capitalized(exported), exported];
}

/** The best of `namesFor`. */
export function nameFor(exported: string): string {
  return capitalized(exported).replace(/(?<=.)_?(?:Schema|SCHEMA)$/, "");
}

function capitalized(exported: string): string {
  return /^\p{Ll}/u.test(exported) ? pascalCase(exported) : exported;
}
