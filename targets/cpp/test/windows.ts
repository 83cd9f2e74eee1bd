// Builds the corpus with MinGW after <windows.h>, and holds its answers under Wine to Zod's.
// On Debian: apt-get install g++-mingw-w64-x86-64-posix lld wine wine64
import { execFileSync } from "node:child_process";
import { corpus, type Driver, defineSuite, runSuites } from "@x/conformance";
import * as z from "zod";
import { cppDriver } from "./driver.js";
import { MINGW, run } from "./toolchain.js";

const headers = ["-includewinsock2.h", "-includewindows.h"];

const defined = execFileSync(MINGW, [...headers, "-dM", "-E", "-xc++", "-"], {
  input: "",
  encoding: "utf8",
  maxBuffer: 2 ** 28,
});
const macros = (name: string): string[] =>
  defined.match(new RegExp(`(?<=^#define )${name}(?=[ (])`, "gm")) ?? [];
const keys = macros("[a-z][a-z\\d_]*");
const values = macros("[A-Z][a-z]+");

const names = defineSuite("macros", {
  Members: [
    z.object(Object.fromEntries(keys.map((key) => [key, z.int().optional()]))),
    Object.fromEntries(keys.map((key, i) => [key, i])),
  ],
  Enumerators: [z.enum(values), ...values],
  Yield: [z.array(z.int()).max(1), [1]],
});

const built = cppDriver("cpp17-mingw", {
  compiler: MINGW,
  flags: `-O0 -Wa,-mbig-obj ${headers.join(" ")}`,
});
const env = { WINEDEBUG: "-all" };
const driver: Driver = {
  ...built,
  async build(job) {
    const { command } = (await built.build(job)) as { command: string };
    return { command: "wine", args: [command], env };
  },
};

// The first start of Wine sets up its folder, which takes longer than an answer may.
await run("wine", ["cmd", "/c", "exit"]);
// The names of the whole corpus overflow the string table of one object file.
const PARTS = 3;
const suites = [corpus, names];
const all = [...new Set(suites.flatMap(({ cases }) => cases.map(({ feature }) => feature)))];
const reports = await Promise.all(
  Array.from({ length: PARTS }, (_, part) =>
    runSuites(driver, suites, { features: all.filter((_, i) => i % PARTS === part) }),
  ),
);
const cases = reports.flatMap((report) => report.cases);
const problems = reports.flatMap((report) => report.problems);
const documents = cases.reduce((sum, each) => sum + each.documents, 0);
for (const problem of problems) console.error(problem);
console.log(`${cases.length} schemas, ${documents} documents, ${problems.length} problems`);
process.exitCode = problems.length > 0 ? 1 : 0;
