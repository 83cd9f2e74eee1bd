import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { protobufRequirements } from "./protobuf-requirements.js";
import { succeeds } from "./run.js";

export type Manager = "apt-get" | "dnf" | "pacman" | "brew";

export interface Requirement {
  readonly name: string;
  /** A C++ library that vcpkg.json lists. */
  readonly inVcpkg?: true;
  readonly packages: Readonly<Record<Manager, string>>;
  isPresent(): boolean;
}

const compiler = process.env.CXX ?? "c++";

function hasHeader(header: string): () => boolean {
  // Homebrew's folder is not among the compiler's own on Apple silicon.
  const flags = ["-std=c++17", "-I/opt/homebrew/include", "-E", "-x", "c++", "-"];
  return () =>
    succeeds(compiler, flags, `#if !__has_include(<${header}>)\n#error missing\n#endif\n`);
}

function clangLinksSanitizers(): boolean {
  const folder = mkdtempSync(join(tmpdir(), "zodx-probe-"));
  try {
    const flags = ["-fsanitize=address,undefined", "-x", "c++", "-", "-o", join(folder, "probe")];
    return succeeds("clang++", flags, "int main() {}\n");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function everywhere(name: string): Requirement["packages"] {
  return { "apt-get": name, dnf: name, pacman: name, brew: name };
}

/** What the tests need besides Node. */
export const requirements: readonly Requirement[] = [
  {
    name: "g++",
    packages: { "apt-get": "g++", dnf: "gcc-c++ libasan libubsan", pacman: "gcc", brew: "gcc" },
    isPresent: () => succeeds("g++", ["--version"]),
  },
  {
    name: "clang with its sanitizers",
    packages: {
      "apt-get": "clang libclang-rt-dev",
      dnf: "clang compiler-rt",
      pacman: "clang compiler-rt",
      brew: "llvm",
    },
    isPresent: clangLinksSanitizers,
  },
  {
    name: "CMake",
    packages: everywhere("cmake"),
    isPresent: () => succeeds("cmake", ["--version"]),
  },
  {
    name: "Ninja",
    packages: { "apt-get": "ninja-build", dnf: "ninja-build", pacman: "ninja", brew: "ninja" },
    isPresent: () => succeeds("ninja", ["--version"]),
  },
  {
    name: "Go",
    packages: { "apt-get": "golang-go", dnf: "golang", pacman: "go", brew: "go" },
    isPresent: () => succeeds("go", ["version"]),
  },
  {
    name: "Python",
    packages: { "apt-get": "python3", dnf: "python3", pacman: "python", brew: "python" },
    isPresent: () => succeeds("python3", ["--version"]),
  },
  { name: "git", packages: everywhere("git"), isPresent: () => succeeds("git", ["--version"]) },
  {
    name: "nlohmann/json",
    inVcpkg: true,
    packages: {
      "apt-get": "nlohmann-json3-dev",
      dnf: "json-devel",
      pacman: "nlohmann-json",
      brew: "nlohmann-json",
    },
    isPresent: hasHeader("nlohmann/json.hpp"),
  },
  {
    name: "Boost",
    inVcpkg: true,
    packages: { "apt-get": "libboost-dev", dnf: "boost-devel", pacman: "boost", brew: "boost" },
    isPresent: hasHeader("boost/variant.hpp"),
  },
  {
    name: "simdjson",
    inVcpkg: true,
    packages: {
      "apt-get": "libsimdjson-dev",
      dnf: "simdjson-devel",
      pacman: "simdjson",
      brew: "simdjson",
    },
    isPresent: hasHeader("simdjson.h"),
  },
  ...protobufRequirements,
];
