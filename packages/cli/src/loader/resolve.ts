import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type * as esbuild from "esbuild";
import { conditionsOf, Tsconfigs } from "./tsconfigs.js";

/** Node's rules for finding a package's file, in place of a bundler's. */
export function nodeResolution(conditions: readonly string[] = []) {
  return {
    platform: "node",
    mainFields: ["main"],
    conditions: ["module-sync", ...conditions],
    logLevel: "silent",
    write: false,
  } satisfies esbuild.BuildOptions;
}

/** Loaded on first use, and by `require`, which spares Node a scan of its source for exports. */
export function compiler(): typeof esbuild {
  return createRequire(import.meta.url)("esbuild");
}

export interface Request {
  readonly specifier: string;
  readonly from: string;
}

/** The file of the first request that `import` or `require` would find from its folder. */
export async function resolveFirst(requests: readonly Request[]): Promise<string | undefined> {
  const projects = new Tsconfigs().around(requests[0]?.from ?? process.cwd());
  const conditions = projects.flatMap(conditionsOf);
  const preferred = conditions.length > 0 ? await resolveUnder(conditions, requests) : undefined;
  return preferred ?? resolveUnder([], requests);
}

export async function resolveUnder(
  conditions: readonly string[],
  requests: readonly Request[],
  kinds: readonly esbuild.ImportKind[] = ["import-statement", "require-call"],
): Promise<string | undefined> {
  let found: string | undefined;
  const search = async (build: esbuild.PluginBuild): Promise<void> => {
    for (const { specifier, from } of requests) {
      for (const kind of kinds) {
        const { path, external } = await build.resolve(specifier, { kind, resolveDir: from });
        if (!path || external) continue;
        found = path;
        return;
      }
    }
  };
  // Node can only resolve an import from the module that asks, so an empty build does it.
  await compiler().build({
    ...nodeResolution(conditions),
    absWorkingDir: requests[0]?.from,
    tsconfigRaw: {},
    plugins: [{ name: "search", setup: (build) => build.onStart(() => search(build)) }],
  });
  return found;
}

/** The file that `importer` would import. It is slower, as it starts a compiler of its own. */
export function resolveImportSync(specifier: string, importer: string): string | undefined {
  const folder = dirname(importer);
  const { metafile } = compiler().buildSync({
    ...nodeResolution(),
    stdin: { contents: `import ${JSON.stringify(specifier)};`, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    loader: { ".js": "empty", ".mjs": "empty" },
    metafile: true,
  });
  const path = metafile.inputs["<stdin>"]?.imports[0]?.path;
  return path && resolve(folder, path);
}
