import { suggest } from "@x/core";
import type { Suite } from "../suite.js";

export interface RunOptions {
  /** Runs only the cases of these features. */
  readonly features?: readonly string[];
  /** Reasons by case name. A listed case that passes is a problem. */
  readonly knownFailures?: Readonly<Record<string, string>>;
  /** Seeds the one-step changes. The default is 1. */
  readonly seed?: number;
  /** One-step changes for each value in a sample. The default is 4, and 0 sends samples only. */
  readonly changes?: number;
  /** Milliseconds to wait for one answer. The default is 60,000. */
  readonly timeout?: number;
  /** Where to generate and build. By default a temporary folder, which is removed afterwards. */
  readonly directory?: string;
}

/** The suites with only the cases that are asked for. Names that match nothing are refused. */
export function select(suites: readonly Suite[], options: RunOptions): Suite[] {
  const { features, knownFailures = {} } = options;
  for (const name of ["seed", "changes", "timeout"] as const) {
    const value = options[name] ?? 0;
    if (Number.isSafeInteger(value) && value >= 0) continue;
    throw new RangeError(`The option ${name} must be a whole number from 0, not ${value}.`);
  }
  const all = suites.flatMap(({ cases }) => cases);
  const names = all.map(({ name }) => name);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice !== undefined) throw new Error(`Two cases are named ${twice}.`);
  const empty = all.find(({ samples }) => samples.length === 0);
  if (empty) throw new Error(`The case ${empty.name} has no samples, so it would test nothing.`);
  // One list of known failures, or of features, may serve several releases of Zod.
  const known = [...all, ...suites.flatMap(({ leftOut = [] }) => leftOut)];
  refuseUnknown(
    "case",
    Object.keys(knownFailures),
    known.map(({ name }) => name),
  );
  refuseUnknown(
    "feature",
    features ?? [],
    known.map(({ feature }) => feature),
  );
  const selected = suites
    .map((suite) => ({
      ...suite,
      cases: suite.cases.filter(({ feature }) => features?.includes(feature) ?? true),
    }))
    .filter(({ cases }) => cases.length > 0);
  if (selected.length === 0) throw new Error("There is no case to run.");
  return selected;
}

/** What each case of the chosen features that was left out would need. */
export function leftOutOf(
  suites: readonly Suite[],
  { features }: RunOptions,
): Record<string, string> {
  return Object.fromEntries(
    suites
      .flatMap(({ leftOut = [] }) => leftOut)
      .filter(({ feature }) => features?.includes(feature) ?? true)
      .map(({ name, needs }) => [name, needs]),
  );
}

function refuseUnknown(kind: string, asked: readonly string[], known: readonly string[]): void {
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new Error(`The suites have no ${kind} "${unknown}".${suggest(unknown, known)}`);
}
