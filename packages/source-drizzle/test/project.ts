import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { generate } from "@x/core";
import { zod } from "@x/target-zod";
import { expect } from "vitest";
import { writeFiles } from "../../../targets/cpp/test/toolchain.js";
import { readDrizzle } from "../src/index.js";

/** Writes files into an empty folder where `zod` and `drizzle-orm` resolve. */
export function writeProject(name, files) {
  const directory = fileURLToPath(new URL(`../build/${name}`, import.meta.url));
  rmSync(directory, { recursive: true, force: true });
  writeFiles(directory, files);
  return directory;
}

export function modelOf(tables, options = {}) {
  const { model, diagnostics } = readDrizzle(tables, options);
  expect(diagnostics).toEqual([]);
  return model;
}

/** The exports of the Zod target's output for the default schema. */
export function zodSchemas(name, model) {
  const { files, diagnostics } = generate(model, [zod()]);
  expect(diagnostics).toEqual([]);
  return import(join(writeProject(name, files), "zod/schema.ts"));
}
