// Usage: pnpm fuzz [first seed] [number of seeds]
import { random, runSuites } from "@x/conformance";
import driver, { tsDriver } from "./driver.js";

const SCHEMAS_PER_SEED = 200;
const [first = 100, seeds = 50] = process.argv.slice(2).map(Number);
const classes = tsDriver("ts-class", { outType: "class", enumType: "enum", keepKeys: false });

let failures = 0;
for (let seed = first; seed < first + seeds; seed++) {
  const suite = random({ seed, count: SCHEMAS_PER_SEED });
  const { problems } = await runSuites(seed % 2 === 0 ? driver : classes, [suite]).catch(
    (error) => ({ problems: [`Seed ${seed}: ${error.message}`] }),
  );
  for (const problem of problems) console.log(problem);
  failures += problems.length;
}
console.log(`${seeds * SCHEMAS_PER_SEED} random schemas, ${failures} failures`);
process.exitCode = failures > 0 ? 1 : 0;
