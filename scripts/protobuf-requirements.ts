import { existsSync } from "node:fs";
import type { Requirement } from "./requirements.js";
import { succeeds } from "./run.js";

/** Where Debian and Ubuntu have Protobuf's Java library. Elsewhere the tests ask Maven for it. */
export const PROTOBUF_JAR = "/usr/share/java/protobuf.jar";

/** What it takes to compile the stubs that protoc makes. npm's protoc comes without libraries. */
export const protobufRequirements: readonly Requirement[] = [
  {
    name: "protoc with its C++ headers",
    packages: {
      "apt-get": "protobuf-compiler libprotobuf-dev",
      dnf: "protobuf-compiler protobuf-devel",
      pacman: "protobuf",
      brew: "protobuf",
    },
    isPresent: () =>
      succeeds("protoc", ["--version"]) &&
      succeeds(
        "g++",
        ["-std=gnu++17", "-I/opt/homebrew/include", "-E", "-x", "c++", "-"],
        "#include <google/protobuf/message.h>\n",
      ),
  },
  {
    name: "a JDK",
    packages: {
      "apt-get": "default-jdk-headless",
      dnf: "java-devel",
      pacman: "jdk-openjdk",
      brew: "openjdk",
    },
    isPresent: () => succeeds("javac", ["-version"]),
  },
  {
    name: "Protobuf for Java",
    packages: { "apt-get": "libprotobuf-java", dnf: "maven", pacman: "maven", brew: "maven" },
    isPresent: () =>
      existsSync(PROTOBUF_JAR) ||
      (!succeeds("apt-get", ["--version"]) && succeeds("mvn", ["--version"])),
  },
  {
    name: "pip",
    packages: {
      "apt-get": "python3-pip",
      dnf: "python3-pip",
      pacman: "python-pip",
      brew: "python",
    },
    isPresent: () => succeeds("python3", ["-m", "pip", "--version"]),
  },
];
