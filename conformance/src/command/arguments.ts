import { parseArgs } from "node:util";
import { messageOf, suggest } from "@x/core";
import { type RunOptions, select } from "../run/options.js";
import type { Suite } from "../suite.js";
import { corpus } from "../suites/corpus/index.js";
import { mcp } from "../suites/mcp.js";
import { type RandomOptions, random } from "../suites/random/index.js";

export const USAGE = `Usage: zodx-conformance <driver> [options]

Scores a target against Zod. <driver> is a .ts or .js module whose default export is a driver.
It may also export knownFailures: reasons by case name.

  --suite NAME      corpus (the default), mcp or random; may be repeated
  --feature NAME    only the cases of this feature; may be repeated
  --seed N          seeds the random schemas and the one-step changes (default 1)
  --count N         how many random schemas (default 20)
  --changes N       one-step changes for each value in a sample (default 4)
  --directory DIR   generate and build here, and keep the files
  --json FILE       write the scorecard as JSON
  --help            show this text

Exit status: 0 the target agrees with Zod, 1 it does not or it broke, 2 wrong usage.`;

export class UsageError extends Error {}

export interface Invocation extends RunOptions {
  readonly driver: string;
  readonly suites: readonly Suite[];
  readonly json?: string;
}

const SUITES = new Map<string, (options: RandomOptions) => Suite>([
  ["corpus", () => corpus],
  ["mcp", mcp],
  ["random", random],
]);

const FLAGS = {
  suite: { type: "string", multiple: true },
  feature: { type: "string", multiple: true },
  seed: { type: "string" },
  count: { type: "string" },
  changes: { type: "string" },
  directory: { type: "string" },
  json: { type: "string" },
} as const;

export function readArguments(args: readonly string[]): Invocation {
  const { values, positionals } = asUsage(() =>
    parseArgs({ args: [...args], options: FLAGS, allowPositionals: true }),
  );
  const [driver] = positionals;
  if (driver === undefined || positionals.length > 1) {
    throw new UsageError(`Give one driver module, not ${positionals.length}.`);
  }
  const whole = (flag: "seed" | "count" | "changes", least: number): number | undefined => {
    const text = values[flag];
    if (text === undefined) return undefined;
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new UsageError(`--${flag} takes a whole number from ${least}, not "${text}".`);
  };
  const [seed, count, changes] = [whole("seed", 0), whole("count", 1), whole("changes", 0)];
  const suites = [...new Set(values.suite ?? ["corpus"])].map((name) => {
    const make = SUITES.get(name);
    if (make) return make({ seed, count });
    throw new UsageError(`There is no suite "${name}".${suggest(name, SUITES.keys())}`);
  });
  const { feature: features, directory, json } = values;
  asUsage(() => select(suites, { features }));
  return { driver, suites, features, seed, changes, directory, json };
}

function asUsage<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (thrown) {
    throw new UsageError(messageOf(thrown));
  }
}
