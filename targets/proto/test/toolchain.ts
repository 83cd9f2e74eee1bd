import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

import { createFileRegistry, fromBinary } from "@bufbuild/protobuf";
import { FileDescriptorSetSchema } from "@bufbuild/protobuf/wkt";

const require = createRequire(import.meta.url);
const launchers = {
  buf: require.resolve("@bufbuild/buf/bin/buf"),
  protoc: join(dirname(require.resolve("protoc/package.json")), "protoc.cjs"),
};

/** Throws unless the tool succeeds without a word, so a warning counts as a failure. */
export function runTool(name: keyof typeof launchers, args: string[], cwd: string): void {
  const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [launchers[name], ...args],
    options,
  );
  if (status !== 0 || stdout || stderr) throw new Error(`${name}: ${stdout}${stderr}`);
}

const DESCRIPTORS = "descriptors.binpb";

export function compile(folder: string, paths: string[], ...args: string[]): void {
  const protos = paths.filter((path) => path.endsWith(".proto"));
  runTool("protoc", ["--include_imports", `-o${DESCRIPTORS}`, ...args, ...protos], folder);
}

export function compileAndLint(folder: string, paths: string[]): void {
  compile(folder, paths);
  writeFileSync(join(folder, "buf.yaml"), "version: v2\n");
  runTool("buf", ["lint"], folder);
}

/** What protoc made of the files that were compiled in `folder`. */
export function registryIn(folder: string) {
  return createFileRegistry(
    fromBinary(FileDescriptorSetSchema, readFileSync(join(folder, DESCRIPTORS))),
  );
}
