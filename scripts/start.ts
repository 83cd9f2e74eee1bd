import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { run } from "./run.js";

const example = join("examples", "shop");
const out = join(example, "gen");

run("pnpm", ["--silent", "build"]);
run("pnpm", ["--silent", "generate"], example);

console.log(`\nFrom ${join(example, "order.ts")}, beside the support code that they need:\n`);
for (const path of readdirSync(out, { recursive: true, encoding: "utf8" }).sort()) {
  if (basename(path).startsWith("order.")) console.log(`  ${join(out, path)}`);
}
console.log(`\nChange the schema, then run "npx zodx generate" in ${example}.`);
