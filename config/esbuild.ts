import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Plugin } from "esbuild";

const manifestIn = (folder: string): Record<string, unknown> =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/**
 * Copies esbuild's JavaScript API into the command's build, and has the command load that copy.
 * The esbuild package has an install script, which npm warns of and pnpm stops at. The script only
 * checks the binary, so the command depends on the binaries' packages instead, which have none.
 */
export const embeddedEsbuild: Plugin = {
  name: "embedded-esbuild",
  setup(build) {
    const installed = "node_modules/esbuild";
    const { version, optionalDependencies } = manifestIn(installed);
    if (!isDeepStrictEqual(optionalDependencies, manifestIn(".").optionalDependencies)) {
      throw new Error(`optionalDependencies must be those of the installed esbuild, ${version}.`);
    }
    build.onLoad({ filter: /cli[\\/]src[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll('("esbuild")', '("./esbuild/lib/main.js")'),
      loader: "ts",
    }));
    build.onEnd(() => {
      const api = readFileSync(join(installed, "lib/main.js"), "utf8");
      // The API refuses to run from a file of any other name, and finds itself by its package's.
      mkdirSync("dist/esbuild/lib", { recursive: true });
      writeFileSync(
        "dist/esbuild/lib/main.js",
        api.replaceAll('require.resolve("esbuild")', "__filename"),
      );
      writeFileSync("dist/esbuild/package.json", '{ "type": "commonjs" }\n');
      // pnpm leaves our own licence out of a tarball that has any file called LICENSE.
      cpSync(join(installed, "LICENSE.md"), "dist/esbuild/NOTICE.md");
    });
  },
};
