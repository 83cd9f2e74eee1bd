import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Chance } from "../documents/chance.js";
import { changesOf } from "../documents/changes.js";
import { spellingsOf } from "../documents/spellings.js";
import type { BuildJob, Driver } from "../driver.js";
import { judge } from "../judge/judge.js";
import { askZod } from "../judge/oracle.js";
import { type CaseResult, type Failure, problemOf, type Report } from "../report.js";
import type { Suite } from "../suite.js";
import { connect } from "./connect.js";
import type { Connection } from "./connection.js";
import { leftOutOf, type RunOptions, select } from "./options.js";
import { type PreparedCase, prepare } from "./prepare.js";

const MAX_FAILURES = 3;

/** Throws when the code cannot be generated, built or started. All else is in the report. */
export async function runSuites(
  driver: Driver,
  suites: readonly Suite[],
  options: RunOptions = {},
): Promise<Report> {
  const { seed = 1 } = options;
  const selected = select(suites, options);
  const directory = resolve(options.directory ?? mkdtempSync(join(tmpdir(), "zodx-conformance-")));
  try {
    mkdirSync(directory, { recursive: true });
    const { job, cases } = prepare(driver.target, selected, directory);
    const { cases: results, problems } = await runCases(driver, job, cases, options);
    const leftOut = leftOutOf(suites, options);
    return { version: 1, driver: driver.name, seed, cases: results, leftOut, problems };
  } finally {
    if (options.directory === undefined) rmSync(directory, { recursive: true, force: true });
  }
}

/** Builds code that has been generated, and judges it. */
export async function runCases(
  driver: Driver,
  job: BuildJob,
  cases: readonly PreparedCase[],
  options: RunOptions,
): Promise<Pick<Report, "cases" | "problems">> {
  const { timeout = 60_000 } = options;
  const connection = connect(await driver.build(job), job.directory, timeout);
  const results: CaseResult[] = [];
  let ending: string | undefined;
  try {
    for (const each of cases) results.push(await runCase(driver, connection, each, options));
  } finally {
    ending = await connection.close();
  }
  const problems = [...results.map(problemOf), ending].filter((each) => each !== undefined);
  return { cases: results, problems };
}

async function runCase(
  driver: Driver,
  connection: Connection,
  { suite, name, feature, schema, samples, source, anyPath, mayThrow, type, excuses }: PreparedCase,
  { seed = 1, changes = 4, knownFailures = {} }: RunOptions,
): Promise<CaseResult> {
  const chance = new Chance(seed, name);
  const changed = samples.flatMap((sample) => changesOf(sample, changes, chance));
  const respelt = [
    ...samples.flatMap((sample) => spellingsOf(sample, Math.ceil(changes / 2), chance)),
    ...changed.flatMap((text) => spellingsOf(text, chance.oneIn(8) ? 1 : 0, chance)),
  ];
  const texts = new Set([...samples, ...changed, ...respelt]);
  const judged = [...texts].flatMap((text) => {
    const verdict = askZod(schema, text, mayThrow);
    return verdict ? [{ text, verdict }] : [];
  });
  const documents = judged.filter(
    ({ verdict }) => !driver.validOnly || verdict.kind === "accepted",
  );
  const { answers, breakdown } = await connection.ask(
    documents.map(({ text }) => ({ type: type.id, json: text })),
  );
  const failures = documents
    .slice(0, answers.length + 1)
    .flatMap(({ text, verdict }, i): Failure[] => {
      const answer = answers[i];
      const problem = answer
        ? judge({ driver, schema, excuses, anyPath, mayThrow }, verdict, answer)
        : breakdown;
      return problem === undefined ? [] : [{ document: text, problem }];
    });
  // A crash is the last of them, and must not be crowded out.
  const crash = breakdown === undefined ? [] : failures.splice(-1);
  failures.sort((a, b) => a.document.length - b.document.length);
  const worst = [...crash, ...failures].slice(0, MAX_FAILURES);
  return {
    suite,
    name,
    feature,
    status: worst.length > 0 ? "failed" : excuses.codes.length > 0 ? "reported" : "exact",
    documents: documents.length,
    valid: documents.filter(({ verdict }) => verdict.kind === "accepted").length,
    ...(judged.length < texts.size && { noVerdict: texts.size - judged.length }),
    codes: excuses.codes,
    failures: worst,
    ...(source !== undefined && { source }),
    ...(Object.hasOwn(knownFailures, name) && { knownFailure: knownFailures[name] }),
  };
}
