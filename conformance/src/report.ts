export type Status = "exact" | "reported" | "failed";

export interface Failure {
  /** The text that was sent. */
  readonly document: string;
  readonly problem: string;
}

export interface CaseResult {
  readonly suite: string;
  readonly name: string;
  readonly feature: string;
  /** `reported` means that a warning covers a part of the schema, and nothing else disagrees. */
  readonly status: Status;
  /** How many documents were sent, and how many of those Zod accepts. */
  readonly documents: number;
  readonly valid: number;
  /** How many more were not sent, because Zod gives no verdict on them. */
  readonly noVerdict?: number;
  /** The codes of the warnings on the types that the case reaches. */
  readonly codes: readonly string[];
  /** The shortest few. */
  readonly failures: readonly Failure[];
  readonly source?: string;
  /** Why the case is expected to fail. */
  readonly knownFailure?: string;
}

export interface Report {
  readonly version: 1;
  readonly driver: string;
  /** The seed of the one-step changes. */
  readonly seed: number;
  readonly cases: readonly CaseResult[];
  /** What each case or part that the suites' Zod cannot express would need, by name. */
  readonly leftOut?: Readonly<Record<string, string>>;
  /** Everything that makes the run red, ready to print. */
  readonly problems: readonly string[];
}

const MAX_QUOTE = 400;

export function shorten(text: string): string {
  if (text.length <= MAX_QUOTE) return text;
  return `${text.slice(0, MAX_QUOTE)}… (${text.length} characters)`;
}

/** What is wrong with a case, if anything is. */
export function problemOf(result: CaseResult): string | undefined {
  const { suite, name, status, knownFailure, failures, source } = result;
  if (knownFailure !== undefined) {
    if (status === "failed") return undefined;
    return `${suite}: ${name} passes. Take it off the known failures ("${knownFailure}").`;
  }
  if (status !== "failed") return undefined;
  return [
    `${suite}: ${name} fails.`,
    ...(source === undefined ? [] : [`  ${source}`]),
    ...failures.flatMap(({ document, problem }) => [`  ${shorten(document)}`, `    ${problem}`]),
  ].join("\n");
}
