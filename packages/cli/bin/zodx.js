#!/usr/bin/env node
// A file that exists before the build, so that package managers link the command in a fresh clone.
import { createRequire } from "node:module";

// No package manager installs core by itself, as it is on no registry.
try {
  createRequire(import.meta.url).resolve("@x/core/package.json");
} catch {
  console.error("zodx needs @x/core, which is not installed. Add its tarball, x-core-*.tgz.");
  process.exit(2);
}
await import("../dist/bin.js");
