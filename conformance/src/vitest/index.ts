import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import type { Driver } from "../driver.js";
import { problemOf, type Report } from "../report.js";
import { type RunOptions, select } from "../run/options.js";
import { runSuites } from "../run/run.js";
import { scorecardOf, scorecardText } from "../scorecard.js";
import type { Suite } from "../suite.js";
import { corpus } from "../suites/corpus/index.js";

export interface EnrolOptions extends RunOptions {
  /** The default is the corpus. */
  readonly suites?: readonly Suite[];
  /**
   * A committed JSON file that the run's scorecard must equal, random schemas aside. With
   * `ZODX_UPDATE_SCORECARDS=1` in the environment, it is written instead.
   */
  readonly scorecard?: string | URL;
}

/** Building may take a compiler many minutes. The limit only stops a hang. */
const BUILD_TIMEOUT = 3_600_000;

/** Builds once, and adds a test for each feature. */
export function enrol(driver: Driver, options: EnrolOptions = {}): void {
  const { suites = [corpus], scorecard } = options;
  const cases = select(suites, options).flatMap((suite) => suite.cases);
  describe(`${driver.name} agrees with Zod`, () => {
    let report: Report;
    beforeAll(async () => {
      report = await runSuites(driver, suites, options);
    }, BUILD_TIMEOUT);

    test.each([...new Set(cases.map(({ feature }) => feature))])("on %s", (feature) => {
      fail(report.cases.filter((each) => each.feature === feature).map(problemOf));
    });
    test("and ends cleanly", () => {
      const ofCases = report.cases.map(problemOf);
      fail(report.problems.filter((problem) => !ofCases.includes(problem)));
    });
    if (scorecard) test("as its saved scorecard says", () => compare(scorecard, driver, report));
  });
}

function fail(problems: readonly (string | undefined)[]): void {
  const text = problems.filter((problem) => problem !== undefined).join("\n");
  if (text !== "") throw new Error(`\n${text}`);
}

function compare(file: string | URL, driver: Driver, { cases, leftOut }: Report): void {
  const actual = scorecardOf(driver, {
    cases: cases.filter(({ feature }) => feature !== "random"),
    leftOut,
  });
  if (process.env.ZODX_UPDATE_SCORECARDS === "1") {
    writeFileSync(file, scorecardText(actual));
  }
  const saved = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
  expect(actual, `${file} is stale. Run with ZODX_UPDATE_SCORECARDS=1 to write it`).toEqual(saved);
}
