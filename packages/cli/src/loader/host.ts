import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { fail } from "../faults.js";
import { portablePath } from "../files.js";
import type { Session } from "../session.js";
import type { Values } from "../values.js";
import type { Bundle } from "./bundle.js";
import { restoreDeadZone } from "./dead-zone.js";
import { mustImport, needsImport } from "./installed.js";
import { HOST, type Host } from "./packages.js";

/** The bundle's name in stack traces. */
export const BUNDLE_NAME = "zodx-inputs";

/** A package that `require` cannot load, which has to be imported before the bundle can run. */
export class AsyncPackage extends Error {
  constructor(readonly path: string) {
    super(`${path} has to be imported.`);
  }
}

interface Started {
  /** The function that runs each entry. */
  readonly loaders: readonly (() => Promise<Values>)[];
  /** The files that have started to run. */
  readonly begun: ReadonlySet<string>;
}

/** `imported` holds packages that are loaded already. */
export function startBundle(
  bundle: Bundle,
  session: Session,
  imported: ReadonlyMap<string, unknown>,
): Started {
  const { cwd } = session;
  const require = createRequire(pathToFileURL(`${cwd}/`));
  let loaders: Started["loaders"] = [];
  const begun = new Set<string>();
  const host: Host = {
    offer(offered) {
      loaders = offered;
    },
    require(path) {
      if (!imported.has(path) && mustImport(path)) throw new AsyncPackage(path);
      try {
        return imported.get(path) ?? require(path);
      } catch (thrown) {
        throw needsImport(thrown) ? new AsyncPackage(path) : thrown;
      }
    },
    missing: (specifier, importer) =>
      fail("load-failed", `Cannot find the module "${specifier}".`, {
        file: portablePath(cwd, importer),
        hint: "Install the package, or check the spelling and the paths in tsconfig.json.",
      }),
    begin(path) {
      begun.add(path);
      session.loading?.(path);
      return importMeta(path);
    },
  };
  const { code, scopes } = restoreDeadZone(bundle, cwd, (path) => begun.has(path));
  const options = { filename: BUNDLE_NAME, contextExtensions: scopes };
  compileFunction(code, [HOST, "require"], options)(host, require);
  return { loaders, begun };
}

function importMeta(filename: string): object {
  const url = pathToFileURL(filename);
  const resolve = (specifier: string): URL =>
    specifier.startsWith(".")
      ? new URL(specifier, url)
      : pathToFileURL(createRequire(url).resolve(specifier));
  return {
    url: url.href,
    filename,
    dirname: dirname(filename),
    resolve: (specifier: string): string => resolve(specifier).href,
  };
}
