import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { PROTOBUF_JAR } from "../../../scripts/protobuf-requirements.js";
import { type Files, folderWith } from "./support.js";

const CACHE = fileURLToPath(new URL("../../../node_modules/.cache/stubs", import.meta.url));

// The system's protoc, which matches the system's libraries, and not npm's.
const PATH = process.env.PATH.split(delimiter)
  .filter((each) => !each.includes("node_modules"))
  .join(delimiter);

async function run(cwd: string, command: string, args: string[], env = {}): Promise<string> {
  const options = { cwd, env: { ...process.env, PATH, ...env }, maxBuffer: 2 ** 28 };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    const output = `${error.stdout ?? ""}${error.stderr || error.message}`;
    throw new Error(`${command} failed:\n${output.slice(0, 6000)}`);
  }
}

function filesIn(folder: string, ending: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(ending),
  );
}

async function javaLibrary(folder: string): Promise<string> {
  if (existsSync(PROTOBUF_JAR)) return PROTOBUF_JAR;
  const [, release] = /(\d+\.\d+)\s*$/.exec(await run(folder, "protoc", ["--version"]));
  const version = `${Number.parseInt(release, 10) < 26 ? 3 : 4}.${release}`;
  const artifact = `-Dartifact=com.google.protobuf:protobuf-java:${version}`;
  await run(folder, "mvn", ["-q", "dependency:copy", artifact, `-DoutputDirectory=${CACHE}`]);
  return join(CACHE, `protobuf-java-${version}.jar`);
}

/** Most of the time for a file goes to Protobuf's own headers. */
async function precompiled(out: string, flags: string[], protos: string[]): Promise<string[]> {
  if (protos.length < 4) return [];
  const headers = ["struct.pb.h", "timestamp.pb.h", "wire_format.h"];
  const text = headers.map((name) => `#include <google/protobuf/${name}>\n`).join("");
  writeFileSync(join(out, "common.hpp"), text);
  await run(out, "g++", [...flags, "common.hpp"]);
  return ["-include", "common.hpp"];
}

const compilers = {
  async cpp(folder, out, protos) {
    await run(folder, "protoc", [`--cpp_out=${out}`, ...protos]);
    const flags = ["-std=gnu++17", "-I.", "-I/opt/homebrew/include"];
    await run(out, "g++", [
      ...flags,
      ...(await precompiled(out, flags, protos)),
      "-fsyntax-only",
      ...filesIn(out, ".pb.cc"),
    ]);
  },
  async java(folder, out, protos) {
    await run(folder, "protoc", [`--java_out=${out}`, ...protos]);
    // A short run is faster without the optimising compiler.
    const flags = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-encoding", "UTF-8"];
    await run(out, "javac", [...flags, "-cp", await javaLibrary(folder), ...filesIn(out, ".java")]);
  },
  async go(folder, out, protos) {
    const library = "google.golang.org/protobuf";
    writeFileSync(join(out, "go.mod"), `module stubs\n\ngo 1.19\n\nrequire ${library} v1.33.0\n`);
    const env = { GOWORK: "off", GOFLAGS: "-mod=mod -buildvcs=false" };
    const plugin = join(folder, "protoc-gen-go");
    await run(out, "go", ["build", "-o", plugin, `${library}/cmd/protoc-gen-go`], env);
    const packages = protos.map(
      (path) => `--go_opt=M${path}=stubs/${path.replace(/\/[^/]*$/, "")}`,
    );
    const flags = [`--plugin=${plugin}`, `--go_out=${out}`, "--go_opt=module=stubs", ...packages];
    await run(folder, "protoc", [...flags, ...protos]);
    await run(out, "go", ["build", "./..."], env);
  },
  async python(folder, out, protos) {
    const library = join(CACHE, "python");
    if (!existsSync(join(library, "google"))) {
      await run(folder, "python3", ["-m", "pip", "install", "--target", library, "protobuf"]);
    }
    await run(folder, "protoc", [`--python_out=${out}`, ...protos]);
    const script = "import runpy, sys\nfor path in sys.argv[1:]: runpy.run_path(path)";
    await run(out, "python3", ["-c", script, ...filesIn(out, ".py")], { PYTHONPATH: library });
  },
};

/** Has protoc make stubs from `files`, and compiles them. Python's are run. */
export async function compileStubs(language: keyof typeof compilers, files: Files): Promise<void> {
  const folder = folderWith(files);
  const protos = filesIn(folder, ".proto");
  const out = join(folder, "stubs.out");
  mkdirSync(out);
  await compilers[language](folder, out, protos);
}
