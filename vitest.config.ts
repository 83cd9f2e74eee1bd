import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

// Tests run against the sources, by the same paths as the type check.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path = ""]]) => ({
  find: new RegExp(`^${name.replace("*", "([^/]+)")}$`),
  replacement: fileURLToPath(new URL(path, import.meta.url)).replace("*", "$1"),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: [
      "{packages,targets,examples}/*/test/**/*.test.ts",
      "{conformance/,}test/**/*.test.ts",
    ],
    maxWorkers: "100%",
    // Many tests wait for a compiler. The limits only stop a hang.
    testTimeout: 600_000,
    hookTimeout: 1_200_000,
  },
});
