// Builds the all-in-one package that `npm pack` and a git URL give: every package, as `zodx/NAME`.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "tsup";
import ts from "typescript";
import { embeddedEsbuild } from "../config/esbuild.js";
import { rawImports, ZOD_SUBPATHS_HEADER } from "../config/tsup.js";
import manifest from "../package.json" with { type: "json" };
import { bundledEntries } from "./bundled.js";

const entries = bundledEntries(".");

// @x/compat loads its optional peers by name as it runs, and here they have other names.
const peersByName: typeof rawImports = {
  name: "peers-by-name",
  setup(bundler) {
    bundler.onLoad({ filter: /compat[\\/]src[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/(?<!from |import\()(["`])@x\//g, "$1zodx/"),
      loader: "ts",
    }));
  },
};

// One format is enough, as every Node that zodx runs on can `require` an ES module.
await build({
  config: false,
  entry: {
    ...entries,
    bin: "packages/cli/src/bin.ts",
    main: "packages/cli/src/command/main.ts",
    "prisma-generator": "packages/source-prisma/src/generator/bin.ts",
  },
  format: "esm",
  target: "es2022",
  noExternal: [/^@x\//],
  external: Object.keys(manifest.peerDependenciesMeta),
  esbuildPlugins: [rawImports, peersByName, embeddedEsbuild],
  clean: true,
  silent: true,
});
cpSync("packages/cli/cmake", "dist/cmake", { recursive: true });

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

// Declarations file by file and unchecked take seconds. Rolled up, they would take a minute.
const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const program = ts.createProgram([...Object.values(entries), "config/raw.d.ts"], {
  ...options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: ".",
  outDir: "dist/types",
});
program.emit(undefined, (path, text) => {
  const header = /^import .* from "zod\/v[34]/m.test(text) ? `${ZOD_SUBPATHS_HEADER}\n` : "";
  write(path, header + text.replace(/(from |import\()"@x\//g, '$1"zodx/'));
});
for (const [name, source] of Object.entries(entries)) {
  const up = "../".repeat(name.split("/").length - 1) || "./";
  const from = JSON.stringify(`${up}types/${source.replace(/ts$/, "js")}`);
  const hasDefault = /^export default |^export \{[^}]*\bdefault\b/m.test(
    readFileSync(source, "utf8"),
  );
  write(
    `dist/${name}.d.ts`,
    `export * from ${from};\n${hasDefault ? `export { default } from ${from};\n` : ""}`,
  );
}
