export { type Config, defineConfig, type Input } from "./config/config.js";
export type { FileChange } from "./output/plan.js";
export { formatDiagnostics } from "./report/diagnostics.js";
export type { TypeReport } from "./report/exactness.js";
export { type RunOptions, type RunResult, run } from "./run.js";
