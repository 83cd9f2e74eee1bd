import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "@x/core";
import { runSuites } from "../run/run.js";
import { printScorecard, scorecardOf, scorecardText } from "../scorecard.js";
import { type Invocation, readArguments, USAGE, UsageError } from "./arguments.js";
import { loadDriver } from "./load-driver.js";

/** Runs `zodx-conformance`, and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(USAGE);
    return 0;
  }
  try {
    return (await score(readArguments(args))) ? 0 : 1;
  } catch (thrown) {
    console.error(messageOf(thrown));
    if (!(thrown instanceof UsageError)) return 1;
    console.error("See zodx-conformance --help.");
    return 2;
  }
}

async function score({ driver: file, suites, json, ...options }: Invocation): Promise<boolean> {
  const { driver, knownFailures: listed } = await loadDriver(file);
  // The list may cover suites that this run leaves out.
  const names = new Set(suites.flatMap(({ cases }) => cases.map(({ name }) => name)));
  const knownFailures = Object.fromEntries(
    Object.entries(listed).filter(([name]) => names.has(name)),
  );
  const report = await runSuites(driver, suites, { ...options, knownFailures });
  const scorecard = scorecardOf(driver, report);
  for (const problem of report.problems) console.error(problem);
  console.log(printScorecard(scorecard));
  if (json !== undefined) {
    mkdirSync(dirname(json), { recursive: true });
    writeFileSync(json, scorecardText(scorecard));
  }
  return report.problems.length === 0;
}
