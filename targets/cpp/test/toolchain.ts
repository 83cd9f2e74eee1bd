import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export interface Build {
  readonly compiler?: "g++" | "clang++" | typeof MINGW;
  /** What to compile as, which may be later than what was generated for. */
  readonly standard?: 11 | 17 | 20;
  readonly libraries?: readonly ("nlohmann" | "boost" | "simdjson")[];
  readonly flags?: string;
}

export const MINGW = "x86_64-w64-mingw32-g++-posix";

export const SANITIZED = "-O0 -fsanitize=address,undefined -fno-sanitize-recover=all";

const here = fileURLToPath(new URL("..", import.meta.url));
const root = fileURLToPath(new URL("../../..", import.meta.url));
const cmakeJs = createRequire(import.meta.url).resolve("cmake-js/bin/cmake-js");

export function writeFiles(
  directory: string,
  files: readonly { readonly path: string; readonly content: string }[],
): void {
  for (const { path, content } of files) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
}

/** Files of the `native` folder. */
export function nativeFiles(...paths: string[]): { path: string; content: string }[] {
  const read = (path: string): string => readFileSync(join(here, "test/native", path), "utf8");
  return paths.map((path) => ({ path, content: read(path) }));
}

/** Gives what the command printed, or throws with that. */
export async function run(command: string, args: readonly string[] = []): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd: here, maxBuffer: 2 ** 28 })).stdout;
  } catch (thrown) {
    const { stdout = "", stderr = "", message } = thrown as Record<string, string>;
    const output = `${stdout}\n${stderr}`.trim() || message;
    throw new Error(
      `${command} failed:\n${output?.replace(/^(.{400}).+$/gm, "$1…").slice(0, 20_000)}`,
    );
  }
}

/** Builds every .cpp file under `directory` with the root CMakeLists.txt, and gives the program. */
export async function compile(directory: string, build: Build = {}): Promise<string> {
  const { compiler = "g++", standard = 17, libraries = ["nlohmann"], flags = "-O0" } = build;
  const out = join(directory, "out");
  const definitions = {
    ...(compiler === MINGW && { CMAKE_SYSTEM_NAME: "Windows" }),
    CMAKE_CXX_COMPILER: compiler,
    ZODX_SOURCES: directory,
    ZODX_STANDARD: standard,
    ZODX_LIBRARIES: libraries.join(),
    ZODX_FLAGS: flags,
  };
  await run(process.execPath, [
    cmakeJs,
    "compile",
    ...["--directory", root, "--out", out, "--generator", "Ninja", "--parallel", "2"],
    // A configuration that CMake has no flags for.
    ...["--config", "None", "--log-level", "error"],
    ...Object.entries(definitions).map(([name, value]) => `--CD${name}=${value}`),
  ]);
  return join(out, compiler === MINGW ? "program.exe" : "program");
}
