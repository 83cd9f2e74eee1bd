import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Embeds `import text from "./file?raw"`, which vitest understands without help. */
export const rawImports: Plugin = {
  name: "raw-imports",
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path,
      namespace: "raw",
      pluginData: resolve(resolveDir, path.slice(0, -"?raw".length)),
    }));
    build.onLoad({ filter: /./, namespace: "raw" }, async ({ pluginData }) => ({
      contents: await readFile(pluginData, "utf8"),
      loader: "text",
    }));
  },
};

/** For declarations that import `zod/v3` or `zod/v4`, which would be errors without `skipLibCheck`. */
export const ZOD_SUBPATHS_HEADER = "// @ts-nocheck Zod has these subpaths only from 3.25 on.";

/** The build that every package shares: ESM, CommonJS and declarations. */
export function packageBuild(overrides: Options = {}): Options {
  return {
    entry: ["src/index.ts"],
    format: ["esm", "cjs"],
    target: "es2022",
    dts: true,
    clean: true,
    ...overrides,
    esbuildPlugins: [rawImports, ...(overrides.esbuildPlugins ?? [])],
  };
}
