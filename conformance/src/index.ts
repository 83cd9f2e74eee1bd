export type { Answer, BuildJob, Driver, Program, Request, TestedType } from "./driver.js";
export type { CaseResult, Report } from "./report.js";
export type { RunOptions } from "./run/options.js";
export { runSuites } from "./run/run.js";
export { type Case, defineSuite, type Suite } from "./suite.js";
export { corpus, createCorpus } from "./suites/corpus/index.js";
export type { ZodOptions } from "./suites/dialect.js";
export { mcp } from "./suites/mcp.js";
export { type RandomOptions, random } from "./suites/random/index.js";
