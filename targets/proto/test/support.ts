import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { generate } from "@x/core";
import { expect, onTestFinished } from "vitest";
import { type ProtoOptions, proto } from "../src/index.js";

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

const require = createRequire(import.meta.url);
const launchers = {
  buf: require.resolve("@bufbuild/buf/bin/buf"),
  protoc: join(dirname(require.resolve("protoc/package.json")), "protoc.cjs"),
};

export function tool(name: keyof typeof launchers, args: string[], cwd: string) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [launchers[name], ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  return { status, output: stdout + stderr };
}

export const SILENT_SUCCESS = { status: 0, output: "" };

/** protoc compiles the files without a warning, into `descriptors.binpb` in the returned folder. */
export function expectCompiles(files: Files, ...args: string[]): string {
  const folder = folderWith(files);
  const protos = Object.keys(files).filter((path) => path.endsWith(".proto"));
  const output = ["--include_imports", "-odescriptors.binpb"];
  expect(tool("protoc", [...output, ...args, ...protos], folder)).toEqual(SILENT_SUCCESS);
  return folder;
}

export function expectClean(files: Files): void {
  const folder = expectCompiles({ ...files, "buf.yaml": "version: v2\n" });
  expect(tool("buf", ["lint"], folder)).toEqual(SILENT_SUCCESS);
}
