import type { Driver } from "./driver.js";
import type { CaseResult, Report, Status } from "./report.js";

export type Counts = Readonly<Record<Status, number>>;

/** How many cases of each feature a driver gets exactly right, reports, and fails. */
export interface Scorecard {
  readonly version: 1;
  readonly driver: string;
  /** What the driver's answers were compared by. */
  readonly compared: string;
  readonly features: Readonly<Record<string, Counts>>;
  /** The diagnostic codes of each reported case. */
  readonly reported: Readonly<Record<string, string>>;
  /** The listed reason for each failed case, or else its first problem. */
  readonly failed: Readonly<Record<string, string>>;
  /** What each case or part that the run's Zod cannot express would need. */
  readonly leftOut?: Readonly<Record<string, string>>;
  /** For each case that has any, the number of documents that Zod gives no verdict on. */
  readonly noVerdict?: Readonly<Record<string, number>>;
}

type Abilities = Omit<Driver, "target" | "build">;

export function scorecardOf(
  driver: Abilities,
  { cases, leftOut = {} }: Pick<Report, "cases" | "leftOut">,
): Scorecard {
  const thrown = cases.flatMap(({ name, noVerdict }) => (noVerdict ? [[name, noVerdict]] : []));
  const features = [...new Set(cases.map(({ feature }) => feature))].map((feature) => [
    feature,
    count(cases.filter((each) => each.feature === feature)),
  ]);
  const byName = (status: Status, say: (result: CaseResult) => string): Record<string, string> =>
    Object.fromEntries(
      cases.filter((each) => each.status === status).map((each) => [each.name, say(each)]),
    );
  return {
    version: 1,
    driver: driver.name,
    compared: comparedBy(driver),
    features: Object.fromEntries(features),
    reported: byName("reported", ({ codes }) => codes.join(", ")),
    failed: byName("failed", (each) => each.knownFailure ?? each.failures[0]?.problem ?? ""),
    ...(Object.keys(leftOut).length > 0 && { leftOut }),
    ...(thrown.length > 0 && { noVerdict: Object.fromEntries(thrown) }),
  };
}

function comparedBy({ verdictsOnly, noPaths, validOnly }: Abilities): string {
  if (validOnly) return verdictsOnly ? "verdicts on valid documents" : "output of valid documents";
  if (verdictsOnly) return "verdicts";
  return noPaths ? "verdicts and output" : "verdicts, output and error paths";
}

function count(cases: readonly CaseResult[]): Counts {
  const of = (status: Status): number => cases.filter((each) => each.status === status).length;
  return { exact: of("exact"), reported: of("reported"), failed: of("failed") };
}

export function totalOf({ features }: Scorecard): Counts {
  const of = (status: Status): number =>
    Object.values(features).reduce((sum, counts) => sum + counts[status], 0);
  return { exact: of("exact"), reported: of("reported"), failed: of("failed") };
}

export function printScorecard(scorecard: Scorecard): string {
  const { driver, compared, features, leftOut = {}, noVerdict = {} } = scorecard;
  const statuses: readonly Status[] = ["exact", "reported", "failed"];
  const counted = [...Object.entries(features), ["total", totalOf(scorecard)] as const];
  const rows = [
    ["feature", ...statuses],
    ...counted.map(([name, counts]) => [name, ...statuses.map((status) => counts[status])]),
  ];
  const width = Math.max(...rows.map(([name]) => String(name).length));
  const lines = rows.map(
    ([name, ...cells]) =>
      String(name).padEnd(width) + cells.map((cell) => String(cell).padStart(10)).join(""),
  );
  const notes = [
    ...Object.entries(leftOut).map(([name, needs]) => `Left out: ${name} needs ${needs}.`),
    ...Object.entries(noVerdict).map(
      ([name, count]) => `No verdict: ${count} of the documents of ${name}.`,
    ),
  ];
  return [`${driver}, compared by ${compared}`, ...lines, ...notes].join("\n");
}

export function scorecardText(scorecard: Scorecard): string {
  return `${JSON.stringify(scorecard, null, 2)}\n`;
}
