import { run } from "./run.js";
import { ensureToolchain } from "./toolchain.js";

ensureToolchain();
for (const script of ["lint", "typecheck", "build"]) run("pnpm", ["--silent", script]);
run("vitest", ["run", ...process.argv.slice(2)]);
