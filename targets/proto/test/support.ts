import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

import { generate } from "@x/core";
import { expect, onTestFinished } from "vitest";
import { type ProtoOptions, proto } from "../src/index.js";
import { createBridge } from "../src/runtime/index.js";
import { compile, compileAndLint, registryIn } from "./toolchain.js";

export type Files = Record<string, string>;

/** Generates into an imaginary folder that holds `before`. Paths are relative to `proto/`. */
export function run(input, options: ProtoOptions = {}, before: Files = {}) {
  const previous = {
    list: () => Object.keys(before).map((path) => `proto/${path}`),
    read: (path) => before[path.slice("proto/".length)],
  };
  const result = generate(input, [proto(options)], { module: "shop", previous });
  const files: Files = Object.fromEntries(
    result.files.map(({ path, content }) => [path.slice("proto/".length), content]),
  );
  const protos = Object.keys(files).filter((path) => path.endsWith(".proto"));
  return {
    files,
    generated: result.files,
    lock: files["zodx.lock"],
    text: protos.map((path) => files[path]).join("\n"),
    diagnostics: result.diagnostics,
    problems: result.diagnostics.map(({ code, path, file }) => `${code} ${path ?? file}`),
  };
}

/** Generates each version on top of the one before, and returns the last result. */
export function evolve(versions, options: ProtoOptions = {}) {
  return versions.reduce((last, input) => run(input, options, last?.files), undefined);
}

/** The lines of a top-level message, enum or service, without indentation or empty lines. */
export function body(text: string, name: string): string[] {
  const block = new RegExp(`^\\w+ ${name} \\{(?:\\}|\\n([^]*?)\\n\\})$`, "m").exec(text);
  if (!block) throw new Error(`There is no ${name} in:\n${text}`);
  return (block[1] ?? "")
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/** A folder with these files, which goes when the test ends. */
export function folderWith(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "zodx-proto-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** protoc's own view of the files, for reading and writing messages without our runtime. */
export function expectCompiles(files: Files, ...args: string[]) {
  const folder = folderWith(files);
  expect(() => compile(folder, Object.keys(files), ...args)).not.toThrow();
  return registryIn(folder);
}

export function expectClean(files: Files): void {
  expect(() => compileAndLint(folderWith(files), Object.keys(files))).not.toThrow();
}

/** Generates the files, and makes the runtime for them. */
export function bridged(schemas, options: ProtoOptions = {}, before: Files = {}) {
  const result = run(schemas, options, before);
  return { ...result, bridge: createBridge(schemas, { lock: result.lock }) };
}

/** The message for google/type/date.proto, which protoc does not bring along. */
export const GOOGLE_DATE: Files = {
  "google/type/date.proto":
    'syntax = "proto3"; package google.type; message Date { int32 year = 1; int32 month = 2; int32 day = 3; }',
};
