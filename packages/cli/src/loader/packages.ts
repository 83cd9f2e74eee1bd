import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join } from "node:path";
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from "esbuild";
import { SCRIPT } from "../files.js";
import { isEsModule } from "./installed.js";

export type Aliases = Readonly<Record<string, string>>;

/** The variable through which a bundle reaches the `Host` that runs it. */
export const HOST = "__zodx";

export interface Host {
  offer(loaders: readonly (() => Promise<Record<string, unknown>>)[]): void;
  require(path: string): unknown;
  missing(specifier: string, importer: string): never;
  /** Called as the body of a file starts to run. Gives its `import.meta`. */
  begin(path: string): object;
}

const OWN_PACKAGE = /^(@x\/|zodx($|\/))/;
const RESOLVING = Symbol("resolving");

/** Whether Node loads the file as it is. The rest is the user's own code, which is compiled. */
export function isInstalled(path: string, specifier = ""): boolean {
  const inPackage = /[\\/]node_modules[\\/]/.test(path) || OWN_PACKAGE.test(specifier);
  return path.endsWith(".node") || (inPackage && /\.[cm]?js$/.test(path));
}

/**
 * Keeps installed packages out of a bundle. Each is found from the file that imports it, and is
 * loaded only when that file runs, so a failure is laid at the right door.
 */
export function leavePackagesToNode(aliases: Aliases): Plugin {
  return {
    name: "packages",
    setup(build) {
      // A mark for the bundlers of React frameworks, which throws anywhere else.
      build.onResolve({ filter: /^server-only$/ }, ({ path }) => ({ path, namespace: "mark" }));
      build.onLoad({ filter: /./, namespace: "mark" }, () => ({ contents: "" }));
      build.onResolve({ filter: /^[^.]/ }, (request) => route(build, request, aliases));
      build.onLoad({ filter: /./, namespace: "commonjs" }, ({ pluginData }) => ({
        contents: `module.exports = ${HOST}.require(${JSON.stringify(pluginData)});`,
      }));
      // Taken for CommonJS, an ES module would be its own default export.
      build.onLoad({ filter: /./, namespace: "module" }, ({ path }) => ({
        contents: `export * from ${JSON.stringify(path)};
          export default ${HOST}.require(${JSON.stringify(path)}).default;`,
      }));
      build.onLoad({ filter: /./, namespace: "missing" }, ({ pluginData }) => ({
        contents: `module.exports = ${HOST}.missing(...${JSON.stringify(pluginData)});`,
      }));
    },
  };
}

async function route(
  build: PluginBuild,
  { path: written, importer, kind, namespace, resolveDir, pluginData }: OnResolveArgs,
  aliases: Aliases,
): Promise<OnResolveResult | undefined> {
  if (pluginData === RESOLVING) return undefined;
  if (namespace === "module" || isBuiltin(written)) return required(written);
  const specifier = applyAliases(written, aliases);
  const { path } = await build.resolve(specifier, { kind, resolveDir, pluginData: RESOLVING });
  if (!isAbsolute(path)) {
    return {
      path: `${written} ${importer}`,
      namespace: "missing",
      pluginData: [written, importer],
    };
  }
  if (isInstalled(path, specifier)) {
    return kind !== "require-call" && isEsModule(path)
      ? { path, namespace: "module" }
      : required(path);
  }
  // A file that esbuild finds by itself gets the settings of its tsconfig.json and package.json.
  return specifier === written ? undefined : { path };
}

/** The stand-in needs an extension of its own, as esbuild takes any `.mjs` for an ES module. */
function required(path: string): OnResolveResult {
  return { path: `${path}.cjs`, namespace: "commonjs", pluginData: path };
}

function applyAliases(specifier: string, aliases: Aliases): string {
  const [name] = Object.keys(aliases)
    .filter((each) => `${specifier}/`.startsWith(`${each}/`))
    .sort((a, b) => b.length - a.length);
  if (name === undefined) return specifier;
  const path = aliases[name] as string;
  if (name === specifier) return path;
  // An alias to a package's entry file also leads to the files beside it.
  return join(SCRIPT.test(path) ? dirname(path) : path, specifier.slice(name.length));
}
