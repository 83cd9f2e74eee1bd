// Usage: pnpm fuzz [first seed] [number of seeds]
import { random, runSuites } from "@x/conformance";
import driver from "./driver.js";

const SCHEMAS_PER_SEED = 100;
const [first = 100, seeds = 15] = process.argv.slice(2).map(Number);

/** @x/wire refused what Zod returned, so nothing reached Protobuf. See Limits in the manual. */
function isUnsendable(problem: string): boolean {
  const reasons = problem.split("\n").filter((line) => line.startsWith("    "));
  return reasons.length > 0 && reasons.every((line) => line.includes("(Cannot encode "));
}

const all: string[] = [];
for (let seed = first; seed < first + seeds; seed++) {
  const { problems } = await runSuites(driver, [random({ seed, count: SCHEMAS_PER_SEED })]);
  for (const problem of problems) console.log(problem);
  all.push(...problems);
}
const unsendable = all.filter(isUnsendable).length;
const failures = all.length - unsendable;
console.log(
  `${seeds * SCHEMAS_PER_SEED} random schemas, ${failures} failures, and ${unsendable} with values that @x/wire refuses`,
);
process.exitCode = failures > 0 ? 1 : 0;
