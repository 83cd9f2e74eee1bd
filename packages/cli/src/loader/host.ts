import { createRequire } from "node:module";
import { basename, dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { codeOf } from "../faults.js";
import type { Values } from "../values.js";
import type { Placeholders, Unknown } from "./placeholders.js";
import { resolveImportSync } from "./resolve.js";

/** The variable through which a bundle reaches the `Host` that runs it. */
export const HOST = "__zodx";

/** The variable that stands for `import.meta` in each file. */
export const META = "__zodx_meta";

/** What a bundle needs from outside. `importer` and `path` are absolute paths. */
export interface Host {
  /** Hands over the function that runs each entry. */
  offer(loaders: readonly (() => Promise<Values>)[]): void;
  /** Loads an installed package's file, or a file that an earlier bundle has run. */
  require(path: string): unknown;
  missing(specifier: string, importer: string): never;
  placeholder(unknown: Unknown): unknown;
  /** Called as the body of a file starts to run. Gives its `import.meta`. */
  begin(path: string): object;
  end(path: string): void;
  /** The `import` and `require` of a file, for specifiers that it computes. */
  importFrom(importer: string): (specifier: unknown) => Promise<Values>;
  requireFrom(importer: string): NodeJS.Require;
}

/** What Nuxt and Nitro replace as they build. */
const BUILD_FLAGS = ["browser", "client", "dev", "nitro", "prerender", "server", "test"];

/** Whether a bundle's code may get a placeholder from `import.meta`. */
export function readsBuildValues(code: string): boolean {
  return new RegExp(`${META}\\d*\\??\\.(env|${BUILD_FLAGS.join("|")})\\b|\\} = ${META}`).test(code);
}

/** A file's `import.meta`, with what Node, Bun and the common bundlers put in it. */
export function importMeta(filename: string, placeholders: Placeholders): object {
  const url = pathToFileURL(filename);
  const resolve = (specifier: string): string => {
    if (/^[./]|^[a-z]+:/.test(specifier)) return new URL(specifier, url).href;
    try {
      return pathToFileURL(createRequire(url).resolve(specifier)).href;
    } catch (thrown) {
      const isImportOnly = codeOf(thrown) === "ERR_PACKAGE_PATH_NOT_EXPORTED";
      const path = isImportOnly && resolveImportSync(specifier, filename);
      if (!path) throw thrown;
      return pathToFileURL(path).href;
    }
  };
  const meta = {
    url: url.href,
    filename,
    dirname: dirname(filename),
    resolve,
    path: filename,
    dir: dirname(filename),
    file: basename(filename),
    get env(): object {
      return environment(placeholders);
    },
  };
  for (const flag of BUILD_FLAGS) {
    const unknown = { kind: "flag", name: `import.meta.${flag}` } as const;
    Object.defineProperty(meta, flag, { get: () => placeholders.create(unknown) });
  }
  return meta;
}

/** The process's variables. One that it lacks may well be set where the application is built. */
function environment(placeholders: Placeholders): object {
  const variables: Record<PropertyKey, unknown> = { ...process.env };
  return new Proxy(variables, {
    get(target, key): unknown {
      if (typeof key === "symbol" || key === "then") return undefined;
      if (!(key in target)) return placeholders.create({ kind: "variable", name: key });
      const value = target[key];
      return /^(DEV|PROD|SSR)$/.test(key) ? !/^(false|0|)$/.test(String(value)) : value;
    },
  });
}
