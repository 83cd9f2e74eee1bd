import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from "esbuild";
import { portablePath, SCRIPT } from "../files.js";
import type { Compilation } from "./bundle.js";
import { denoSpecifier } from "./deno.js";
import { rootOf } from "./globs.js";
import { HOST } from "./host.js";
import { isEsModule } from "./installed.js";
import type { Unknown } from "./placeholders.js";
import { resolveUnder } from "./resolve.js";
import { placeholderCode } from "./sources.js";
import type { Stub } from "./stubs.js";
import { placesOf } from "./tsconfigs.js";

export type Aliases = Readonly<Record<string, string>>;

/** An import of a file that is not compiled into the bundle. */
export interface External {
  readonly path: string;
  readonly importer: string;
  /** By `import()` or `require()`, which may never run. */
  readonly isLazy: boolean;
}

/** What the routing of one bundle's imports goes by, and what it finds. */
export interface Routing {
  readonly compilation: Compilation;
  /** The file that asks for the entries, if an input does. */
  readonly from?: string;
  readonly conditions: readonly string[];
  readonly externals: External[];
}

const OWN_PACKAGE = /^(@x\/|zodx($|\/))/;
const RESOLVING = Symbol("resolving");

/** Only a bundler's own config can find these: in a public folder, by an alias, or as a style. */
const ASSET =
  /\.(css|s[ac]ss|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|webm|wasm|pdf)(\?(?!raw).*)?$/i;

/** Whether Node loads the file as it is. The rest is the user's own code, which is compiled. */
export function isInstalled(path: string, specifier = ""): boolean {
  const inPackage = /[\\/]node_modules[\\/]/.test(path) || OWN_PACKAGE.test(specifier);
  return path.endsWith(".node") || (inPackage && /\.[cm]?js$/.test(path));
}

/**
 * Finds what each import stands for, and keeps installed packages out of a bundle. Each is found
 * from the file that imports it, and is loaded only when that file runs, so a failure is laid at
 * the right door.
 */
export function routeImports(routing: Routing): Plugin {
  const { stubs, shared } = routing.compilation;
  // Asking a plugin takes time, and otherwise esbuild gets relative imports right by itself.
  const filter = stubs.isEmpty && shared.size === 0 ? /^[^.]/ : /./;
  return {
    name: "packages",
    setup(build) {
      build.onResolve({ filter }, (request) => route(build, request, routing));
      build.onLoad({ filter: /./, namespace: "value" }, ({ pluginData }) => ({
        contents: `module.exports = ${pluginData};`,
      }));
      // Taken for CommonJS, an ES module would be its own default export.
      build.onLoad({ filter: /./, namespace: "module" }, ({ path }) => ({
        contents: `export * from ${JSON.stringify(path)};
          export default ${HOST}.require(${JSON.stringify(path)}).default;`,
      }));
    },
  };
}

async function route(
  build: PluginBuild,
  request: OnResolveArgs,
  routing: Routing,
): Promise<OnResolveResult | undefined> {
  const { path: written, kind, namespace, resolveDir, pluginData } = request;
  if (pluginData === RESOLVING) return undefined;
  if (namespace === "module") return required(written);
  const { session, aliases, stubs, shared } = routing.compilation;
  const importer =
    namespace === "file" && isAbsolute(request.importer) ? request.importer : routing.from;
  const find = async (specifier: string): Promise<Found | undefined> => {
    const found = await build.resolve(specifier, { kind, resolveDir, pluginData: RESOLVING });
    return isAbsolute(found.path) && !found.external ? found : undefined;
  };
  const deliver = ({ path, suffix }: Found, specifier = ""): OnResolveResult => {
    if (suffix || !(shared.has(path) || isInstalled(path, specifier))) return { path, suffix };
    routing.externals.push({
      path,
      importer: importer ?? path,
      isLazy: kind !== "import-statement",
    });
    const isModule = kind !== "require-call" && (shared.has(path) || isEsModule(path));
    return isModule ? { path, namespace: "module" } : required(path);
  };
  const replace = async (stub: Stub, name: string): Promise<OnResolveResult | undefined> => {
    if (!stub.replacement) return placeholder({ kind: "stub", name });
    const found = await find(stub.replacement);
    // A replacement may import the module that it replaces.
    if (found) return found.path === importer ? undefined : deliver(found);
    session.dependencies.add(dirname(stub.replacement));
    const file = portablePath(session.cwd, stub.replacement);
    return { errors: [{ text: `Could not find ${file}, which "stubs" gives for "${name}"` }] };
  };

  const stub = stubs.ofSpecifier(written);
  const stubbed = stub && (await replace(stub, written));
  if (stubbed) return stubbed;
  if (isBuiltin(written)) return required(written);
  // A mark for the bundlers of React frameworks, which throws anywhere else.
  if (written === "server-only") return value(written, "{}");
  if (written.startsWith("data:")) return undefined;

  const specifier = written.startsWith("file:")
    ? fileURLToPath(written)
    : applyAliases(written, aliases);
  const isRelative = specifier.startsWith(".");
  let found: Found | undefined;
  let isDirect = false;
  for await (const candidate of candidatesFor(specifier, importer, routing.compilation)) {
    found = await find(candidate);
    if (!found && routing.conditions.length > 0 && !isRelative) {
      // A published package may name sources that it does not ship.
      const path = await resolveUnder([], [{ specifier: candidate, from: resolveDir }], [kind]);
      if (path) found = { path, suffix: "" };
    } else {
      isDirect = candidate === written;
    }
    if (found) break;
  }

  const file = found ? found.path + found.suffix : isRelative && resolve(resolveDir, specifier);
  const fileStub = file && !isInstalled(file) && stubs.ofFile(file);
  const replaced = fileStub && (await replace(fileStub, portablePath(session.cwd, file)));
  if (replaced) return replaced;
  if (found) {
    const result = deliver(found, specifier);
    // A file that esbuild finds by itself gets the settings of its tsconfig.json and package.json.
    return isDirect && !result.namespace ? undefined : result;
  }
  if (isRelative && importer !== routing.from) return undefined;
  if (ASSET.test(written)) return placeholder({ kind: "asset", name: written });
  // The compiler adds this import, and the framework may have no such runtime.
  if (/\/jsx-(dev-)?runtime$/.test(written)) return placeholder({ kind: "stub", name: written });
  const missing = JSON.stringify([written, importer ?? session.cwd]);
  return value(`${written} ${importer}`, `${HOST}.missing(...${missing})`);
}

interface Found {
  readonly path: string;
  readonly suffix: string;
}

/** The specifiers to try for one that a file has written, in order. */
async function* candidatesFor(
  specifier: string,
  importer: string | undefined,
  { tsconfigs }: Compilation,
): AsyncIterable<string> {
  if (!importer || specifier.startsWith(".")) {
    yield specifier;
    return;
  }
  const folder = dirname(importer);
  if (isAbsolute(specifier)) {
    yield* [specifier, join(rootOf(folder), specifier)];
    return;
  }
  // esbuild knows the nearest tsconfig.json, and none that it refers to.
  const [nearest, ...referred] = tsconfigs.around(folder);
  const own = await tsconfigs.of(importer);
  if (own && own !== nearest) yield* placesOf(specifier, own);
  yield specifier;
  if (own === nearest) yield* referred.flatMap((project) => placesOf(specifier, project));
  const installed = await denoSpecifier(specifier, folder);
  if (installed) yield installed;
}

/** A CommonJS module that exports an expression. esbuild would take any `.mjs` for an ES module. */
function value(name: string, expression: string): OnResolveResult {
  return { path: `${name}.cjs`, namespace: "value", pluginData: expression };
}

function required(path: string): OnResolveResult {
  return value(path, `${HOST}.require(${JSON.stringify(path)})`);
}

function placeholder(unknown: Unknown): OnResolveResult {
  return value(`${unknown.kind} ${unknown.name}`, placeholderCode(unknown));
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
