import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { generate } from "@x/core";
import { ts } from "@x/target-ts";
import { buildSync } from "esbuild";

const build = fileURLToPath(new URL("../build", import.meta.url));

/** The generated files by path, for schemas or a model. Throws on an error diagnostic. */
export function generated(input, options?): Record<string, string> {
  const { files, diagnostics } = generate(input, [ts(options)]);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
  return Object.fromEntries(files.map(({ path, content }) => [path.slice("ts/".length), content]));
}

/** Writes files to a new folder from which zod can be imported. */
export function writeProject(files: Record<string, string>): string {
  mkdirSync(build, { recursive: true });
  const directory = mkdtempSync(join(build, "project-"));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
  return directory;
}

/** Compiles and loads generated modules, which share one copy of the support code. */
export function load(directory: string, modules: readonly string[]) {
  const outfile = join(directory, "bundle.cjs");
  const contents = modules
    .map((name, i) => `export * as m${i} from ${JSON.stringify(`./${name}.ts`)};`)
    .join("\n");
  buildSync({
    stdin: { contents, resolveDir: directory },
    bundle: true,
    format: "cjs",
    target: "es2022",
    tsconfigRaw: {},
    outfile,
  });
  const bundle = createRequire(import.meta.url)(outfile);
  return modules.map((_, i) => bundle[`m${i}`]);
}
