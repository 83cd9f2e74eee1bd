// For a target's `pnpm fuzz [first seed] [number of seeds]`. Without arguments, the seeds are new.

import { type Driver, random, runSuites } from "@x/conformance";

interface FuzzPlan {
  /** They take turns, by seed. */
  readonly drivers: readonly Driver[];
  readonly seeds: number;
  readonly schemasPerSeed: number;
  /** Picks out the problems that the target's manual lists as a limit. They are shown and counted. */
  isKnownLimit?(problem: string): boolean;
}

export async function fuzz(plan: FuzzPlan): Promise<void> {
  const { drivers, schemasPerSeed: count, isKnownLimit = () => false } = plan;
  const [first = Date.now() % 1e9, seeds = plan.seeds] = process.argv.slice(2).map(Number);
  const all: string[] = [];
  for (let seed = first; seed < first + seeds; seed++) {
    const driver = drivers[seed % drivers.length] as Driver;
    const { problems } = await runSuites(driver, [random({ seed, count })], { seed }).catch(
      (error: Error) => ({ problems: [`Seed ${seed}: ${error.message}`] }),
    );
    for (const problem of problems) console.log(`${driver.name}, ${problem}`);
    all.push(...problems);
  }
  const known = all.filter(isKnownLimit).length;
  const limits = known > 0 ? `, and ${known} at a known limit` : "";
  console.log(
    `${seeds * count} random schemas from seed ${first}: ${all.length - known} failures${limits}`,
  );
  process.exitCode = all.length > known ? 1 : 0;
}
