import { execFileSync } from "node:child_process";
import type { Measurement } from "./measure.js";

/** Each row gets two rounds of this many runs. V8 does most of its compiling during the first. */
const RUNS = 7;

const rows: readonly (readonly [title: string, generator: string, model: string, size: number])[] =
  [
    ["1,000 types", "zodx", "records", 1000],
    ["10,000 types", "zodx", "records", 10_000],
    ["200 types", "zodx", "records", 200],
    ["200 types, quicktype", "quicktype", "records", 200],
    ["A chain of 5,000 types", "zodx", "chain", 5000],
    ["An enum of 10,000 values", "zodx", "enumeration", 10_000],
    ["One part shared 2^30 times", "zodx", "sharing", 30],
  ];

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

console.log(
  `\n| Generating C++ | First run, ms | Median of the first ${RUNS}, ms | Against 1,000 types | Median of the next ${RUNS}, ms | Peak MB |\n|---|--:|--:|--:|--:|--:|`,
);
let baseline: number | undefined;
for (const [title, ...job] of rows) {
  const args = [...process.execArgv, "measure.ts", ...job.map(String), String(2 * RUNS)];
  const { times, megabytes }: Measurement = JSON.parse(
    execFileSync(process.execPath, args, { encoding: "utf8" }),
  );
  const time = median(times.slice(0, RUNS));
  baseline ??= time;
  const cells = [
    title,
    times[0]?.toFixed(0),
    time.toFixed(0),
    `${(time / baseline).toFixed(2)}x`,
    median(times.slice(RUNS)).toFixed(0),
    megabytes.toFixed(0),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
