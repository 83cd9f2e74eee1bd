import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import { codeOf } from "../faults.js";
import { ancestorsOf, readText } from "../files.js";
import type { Values } from "../values.js";

/** Whether `require` refused an ES module: for its top-level await, or on Node 22 before 22.12. */
export function needsImport(thrown: unknown): boolean {
  return codeOf(thrown) === "ERR_REQUIRE_ASYNC_MODULE" || codeOf(thrown) === "ERR_REQUIRE_ESM";
}

/** Yarn's Plug'n'Play finds the imports of an ES module with loader hooks, which `require` skips. */
export function mustImport(path: string): boolean {
  return "pnp" in process.versions && isEsModule(path);
}

export function isEsModule(path: string): boolean {
  if (!path.endsWith(".js")) return path.endsWith(".mjs");
  for (const folder of ancestorsOf(dirname(path))) {
    const manifest = readText(join(folder, "package.json"));
    if (manifest !== undefined) return JSON.parse(manifest).type === "module";
  }
  return false;
}

/**
 * Loads a JavaScript file as `import` would. `require` goes first because it reads the files of an
 * ES module in one go, where `import` waits for another thread four times for each.
 */
export async function loadInstalled(path: string): Promise<Values> {
  try {
    if (!mustImport(path)) {
      const exports = createRequire(import.meta.url)(path);
      return types.isModuleNamespaceObject(exports) ? exports : { default: exports };
    }
  } catch (thrown) {
    if (!needsImport(thrown)) throw thrown;
  }
  return import(pathToFileURL(path).href);
}

/** A package that `require` cannot load, which has to be imported before the bundle can run. */
export class AsyncPackage extends Error {
  constructor(readonly path: string) {
    super(`${path} has to be imported.`);
  }
}

export interface Package {
  readonly name: string;
  readonly version?: string;
  readonly folder: string;
}

/** The package that a folder is part of. A manifest without a name only sets the module format. */
export function packageOf(inner: string): Package | undefined {
  for (const folder of ancestorsOf(inner)) {
    const { name, version } = JSON.parse(readText(join(folder, "package.json")) ?? "{}");
    if (name) return { name, version, folder };
  }
  return undefined;
}
