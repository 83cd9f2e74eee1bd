import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { getTsconfig, parseTsconfig } from "get-tsconfig";

/** How imports must end for the project's compiler, by the given tsconfig or the nearest one. */
export function importExtensionFor(folder: string, given: unknown): "js" | "ts" | "none" {
  const path = given === undefined ? undefined : resolve(String(given));
  if (path && !existsSync(path)) throw new Error(`tsConfigFilePath: there is no file ${path}.`);
  const config = path ? parseTsconfig(path) : getTsconfig(folder)?.config;
  if (!config) return "js";
  const { module, moduleResolution, rewriteRelativeImportExtensions } =
    config.compilerOptions ?? {};
  if (rewriteRelativeImportExtensions) return "ts";
  return /^node(?:1[68]|20|next)$/i.test(moduleResolution ?? module ?? "") ? "js" : "none";
}
