// For a target's `pnpm fuzz [options] [first seed] [number of seeds]`. See docs/conformance.md.
// Without arguments, it runs every release of Zod, and the seeds are new.

import { parseArgs } from "node:util";
import { createCorpus, type Driver, random, runSuites, type Suite } from "@x/conformance";
import { messageOf } from "@x/core";
import { Chance } from "../src/documents/chance.js";
import { examplesOf } from "../src/documents/examples.js";
import { ON_ZOD } from "./matrix.js";
import { loadRelease, RELEASES, type Release } from "./releases.js";

interface FuzzPlan {
  /** They take turns, by seed. */
  readonly drivers: readonly Driver[];
  /** For each release. */
  readonly seeds: number;
  readonly schemasPerSeed: number;
  /** Picks out the problems that the target's manual lists as a limit. They are shown and counted. */
  isKnownLimit?(problem: string): boolean;
}

interface Choice {
  readonly releases: readonly Release[];
  readonly withCorpus: boolean;
  /** Of the corpus. */
  readonly features?: string[];
  readonly first: number;
  readonly seeds?: number;
  readonly schemas?: number;
  /** Further valid documents to derive from each random schema, and then to change. */
  readonly samples: number;
  readonly changes?: number;
  readonly isVerbose?: boolean;
}

export async function fuzz(plan: FuzzPlan): Promise<void> {
  const { drivers, isKnownLimit = () => false } = plan;
  const choice = readChoice();
  const { releases, withCorpus, features, first, samples, changes, isVerbose } = choice;
  const { seeds = plan.seeds, schemas: count = plan.schemasPerSeed } = choice;
  for (const release of releases) {
    const options = await loadRelease(release);
    const all: string[] = [];
    let [documents, valid] = [0, 0];
    const run = async (seed: number, suite: () => Suite, only?: string[]): Promise<void> => {
      const driver = drivers[seed % drivers.length] as Driver;
      let problems: readonly string[];
      try {
        const report = await runSuites(driver, [suite()], { seed, changes, features: only });
        problems = report.problems;
        for (const each of report.cases) {
          documents += each.documents;
          valid += each.valid;
        }
      } catch (thrown) {
        problems = [`seed ${seed}: ${messageOf(thrown)}`];
      }
      for (const problem of problems) console.log(`${driver.name}${ON_ZOD}${release}, ${problem}`);
      all.push(...problems);
      if (isVerbose)
        console.log(
          `Zod ${release}, after seed ${seed}: ${documents} documents (${valid} valid), ${all.length} problems`,
        );
    };
    if (withCorpus) await run(first, () => createCorpus(options), features);
    for (let seed = first; seed < first + seeds; seed++) {
      await run(seed, () => withSamples(random({ ...options, seed, count }), samples, seed));
    }
    const known = all.filter(isKnownLimit).length;
    const limits = known > 0 ? `, and ${known} at a known limit` : "";
    const what = `${withCorpus ? "the corpus and " : ""}${seeds * count} random schemas`;
    console.log(
      `Zod ${release}, ${what} from seed ${first}, ${documents} documents (${valid} valid): ${all.length - known} failures${limits}`,
    );
    if (all.length > known) process.exitCode = 1;
  }
}

function withSamples(suite: Suite, count: number, seed: number): Suite {
  const cases = suite.cases.map((each) => {
    const more = examplesOf(each.schema, count, new Chance(seed, `more ${each.name}`));
    return { ...each, samples: [...new Set([...each.samples, ...more])] };
  });
  return { ...suite, cases };
}

function wholeNumber(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`--${option} needs a whole number, not "${text}".`);
}

/** `FUZZ_ZOD` does what `--zod` does, and reaches every target from the root's `pnpm fuzz`. */
function readChoice(): Choice {
  try {
    const { values, positionals } = parseArgs({
      options: {
        zod: { type: "string", multiple: true },
        feature: { type: "string", multiple: true },
        "no-corpus": { type: "boolean" },
        schemas: { type: "string" },
        samples: { type: "string" },
        changes: { type: "string" },
        verbose: { type: "boolean" },
      },
      allowPositionals: true,
    });
    const releases = (values.zod ?? process.env.FUZZ_ZOD?.split(",") ?? RELEASES) as Release[];
    const unknown = releases.find((release) => !RELEASES.includes(release));
    if (unknown !== undefined) {
      throw new Error(`There is no release "${unknown}". Choose from ${RELEASES.join(", ")}.`);
    }
    if (positionals.length > 2 || positionals.some((text) => !/^\d+$/.test(text))) {
      throw new Error(`Give a first seed and a number of seeds, not "${positionals.join(" ")}".`);
    }
    const [first = Date.now() % 1e9, seeds] = positionals.map(Number);
    return {
      releases,
      withCorpus: !values["no-corpus"],
      features: values.feature,
      first,
      seeds,
      schemas: wholeNumber("schemas", values.schemas),
      isVerbose: values.verbose,
      changes: wholeNumber("changes", values.changes),
      samples: wholeNumber("samples", values.samples) ?? 0,
    };
  } catch (thrown) {
    console.error(messageOf(thrown));
    process.exit(2);
  }
}
