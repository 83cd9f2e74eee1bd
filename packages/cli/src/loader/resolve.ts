import { createRequire } from "node:module";
import type * as esbuild from "esbuild";

/** Node's rules for finding a package's file, in place of a bundler's. */
export const nodeResolution = {
  platform: "node",
  mainFields: ["main"],
  conditions: ["module-sync"],
  logLevel: "silent",
  write: false,
} satisfies esbuild.BuildOptions;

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
  let found: string | undefined;
  const search = async (build: esbuild.PluginBuild): Promise<void> => {
    for (const { specifier, from } of requests) {
      for (const kind of ["import-statement", "require-call"] as const) {
        const { path, external } = await build.resolve(specifier, { kind, resolveDir: from });
        if (!path || external) continue;
        found = path;
        return;
      }
    }
  };
  // Node can only resolve an import from the module that asks, so an empty build does it.
  await compiler().build({
    ...nodeResolution,
    tsconfigRaw: {},
    plugins: [{ name: "search", setup: (build) => build.onStart(() => search(build)) }],
  });
  return found;
}
