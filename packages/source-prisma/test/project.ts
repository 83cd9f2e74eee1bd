import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { generate } from "@x/core";
import { prisma } from "@x/source-prisma";
import { zod } from "@x/target-zod";
import { expect } from "vitest";

export const home = fileURLToPath(new URL("..", import.meta.url));

export function writeFiles(directory, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
}

let count = 0;

/** An empty folder from which Zod and the Prisma client resolve. */
export function newProject(files = {}, copyOf = undefined) {
  const directory = join(
    home,
    "build",
    `${basename(expect.getState().testPath, ".test.ts")}-${count++}`,
  );
  rmSync(directory, { recursive: true, force: true });
  mkdirSync(directory, { recursive: true });
  if (copyOf) cpSync(join(home, "test/schemas", copyOf), directory, { recursive: true });
  writeFiles(directory, files);
  return directory;
}

/** Reads the first file, or those in `inputs`, and writes the Zod target's output beside it. */
export async function build(files, options = {}, { inputs, context, target } = {}) {
  const directory = newProject(files);
  const paths = (inputs ?? Object.keys(files).slice(0, 1)).map((path) => join(directory, path));
  const read = await prisma(options).read(paths, { out: directory, dependsOn() {}, ...context });
  const result = generate(read.model, [zod(target)]);
  const written = Object.fromEntries(result.files.map(({ path, content }) => [path, content]));
  writeFiles(directory, written);
  const diagnostics = [...read.diagnostics, ...result.diagnostics].map((each) => ({
    ...each,
    file: each.file?.slice(directory.length + 1),
  }));
  const load = (name = "schema.ts") => import(join(directory, "zod", name));
  return { directory, model: read.model, diagnostics, written, load };
}

export const GENERATOR = `node ${join(home, "bin/zodx-prisma.js")}`;

export function prismaGenerate(cwd, schema, env = {}) {
  const cli = join(home, "node_modules/prisma/build/index.js");
  const { status, stdout, stderr } = spawnSync("node", [cli, "generate", "--schema", schema], {
    cwd,
    encoding: "utf8",
    // Generating needs no engine, and nothing from the network.
    env: {
      ...process.env,
      PRISMA_SCHEMA_ENGINE_BINARY: "/bin/false",
      CHECKPOINT_DISABLE: "1",
      ...env,
    },
  });
  return { status, output: stdout + stderr };
}

/** What strict TypeScript prints for these files. */
export function typeErrors(paths) {
  const flags = `--noEmit --strict --noUnusedLocals --skipLibCheck --allowImportingTsExtensions
    --target es2022 --lib es2023 --module nodenext --types node`;
  const tsc = join(home, "../../node_modules/typescript/bin/tsc");
  const run = spawnSync("node", [tsc, ...flags.split(/\s+/), ...paths], { encoding: "utf8" });
  return run.status === 0 ? "" : run.stdout + run.stderr || "tsc did not finish";
}

export const accepts = (schema, values) => values.map((value) => schema.safeParse(value).success);

export const messagesOf = (schema, value) =>
  schema.safeParse(value).error?.issues.map(({ message }) => message);
