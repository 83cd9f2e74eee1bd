import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Target } from "@x/core";
import { cpp } from "@x/target-cpp";
import { jsonSchema } from "@x/target-json-schema";
import { proto } from "@x/target-proto";
import { ts } from "@x/target-ts";
import { zod } from "@x/target-zod";
import { compile } from "../../../targets/proto/test/toolchain.js";

interface Build {
  readonly target: Target;
  /** Throws unless the language's own tool accepts the files in the folder. */
  build(folder: string): void | Promise<void>;
}

const require = createRequire(import.meta.url);
const MAX_OUTPUT = 4000;

function filesIn(folder: string, extension: string): string[] {
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = all.filter((path) => path.endsWith(extension) && !/(^|[\\/])\./.test(path));
  if (files.length === 0) throw new Error(`There is no ${extension} file in ${folder}.`);
  return files;
}

function runIn(cwd: string, command: string, args: readonly string[]): void {
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { error, status, signal, stdout, stderr } = spawnSync(command, args, options);
  if (error) throw new Error(`Cannot run ${command}: ${error.message}`);
  const end = `${command} ended with ${signal ?? `status ${status}`}.`;
  if (status !== 0) throw new Error(`${end}\n${(stdout + stderr).slice(0, MAX_OUTPUT)}`);
}

function typeCheck(folder: string): void {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    // The Zod target writes for the newest Zod, whichever the schemas were made with.
    paths: { zod: [join(dirname(require.resolve("zod/package.json")), "index.d.ts")] },
  };
  const project = join(dirname(folder), "tsconfig.json");
  const files = filesIn(folder, ".ts").map((path) => join(folder, path));
  writeFileSync(project, JSON.stringify({ compilerOptions, files }));
  const tsc = require.resolve("typescript/bin/tsc");
  runIn(folder, process.execPath, [tsc, "-p", project]);
}

function compileHeaders(folder: string): void {
  const source = join(dirname(folder), "headers.cpp");
  const includes = filesIn(folder, ".hpp").map((path) => `#include "${path}"\n`);
  writeFileSync(source, includes.join(""));
  runIn(folder, "g++", ["-std=c++17", "-fsyntax-only", "-Wall", "-Werror", "-I.", source]);
}

async function compileSchemas(folder: string): Promise<void> {
  // The target's tests set Ajv up, and have no types.
  const driver = new URL("../../../targets/json-schema/test/driver.ts", import.meta.url);
  const { load } = await import(driver.href);
  const files = filesIn(folder, ".json").map((path) => ({
    module: path.slice(0, -".json".length),
    path: `json-schema/${path}`,
    content: readFileSync(join(folder, path), "utf8"),
  }));
  const validator = load(files);
  for (const { module, content } of files) {
    for (const name of Object.keys(JSON.parse(content).$defs ?? {})) {
      if (!validator(module, name)) throw new Error(`Ajv does not find ${name} in ${module}.`);
    }
  }
}

/** The targets other than Go. */
export const BUILDS: readonly Build[] = [
  { target: ts({ codecs: true }), build: typeCheck },
  { target: cpp(), build: compileHeaders },
  { target: proto(), build: (folder) => compile(folder, filesIn(folder, ".proto")) },
  { target: jsonSchema(), build: compileSchemas },
  { target: zod(), build: typeCheck },
];
