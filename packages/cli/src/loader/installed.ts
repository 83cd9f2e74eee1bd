import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import { codeOf } from "../faults.js";
import type { Values } from "../values.js";

/** Whether `require` refused an ES module: for its top-level await, or on Node 22 before 22.12. */
export function needsImport(thrown: unknown): boolean {
  return codeOf(thrown) === "ERR_REQUIRE_ASYNC_MODULE" || codeOf(thrown) === "ERR_REQUIRE_ESM";
}

/**
 * Loads a JavaScript file as `import` would. `require` goes first because it reads the files of an
 * ES module in one go, where `import` waits for another thread four times for each.
 */
export async function loadInstalled(path: string): Promise<Values> {
  try {
    const exports = createRequire(import.meta.url)(path);
    return types.isModuleNamespaceObject(exports) ? exports : { default: exports };
  } catch (thrown) {
    if (!needsImport(thrown)) throw thrown;
    return import(pathToFileURL(path).href);
  }
}
