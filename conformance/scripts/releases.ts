import { createCorpus, type Driver, random, type Suite, type ZodOptions } from "@x/conformance";
import { ON_ZOD } from "./matrix.js";

/** The modules of each release that zodx supports: its Zod, and its Zod Mini. */
const MODULES = {
  "3.23": ["zod-3.23"],
  "3.24": ["zod-3.24"],
  "3.25": ["zod-3.25"],
  /** `zod/v3` inside Zod 4. */
  "4/v3": ["zod/v3"],
  /** `zod/v4` inside Zod 3.25. */
  "3.25/v4": ["zod-3.25/v4", "zod-3.25/v4-mini"],
  "4.0": ["zod-4.0", "zod-4.0/mini"],
  "4.1": ["zod-4.1", "zod-4.1/mini"],
  "4.2": ["zod-4.2", "zod-4.2/mini"],
  "4.3": ["zod-4.3", "zod-4.3/mini"],
  "4.4": ["zod-4.4", "zod-4.4/mini"],
  "4.5": ["zod-4.5", "zod-4.5/mini"],
  "4.6": ["zod", "zod/mini"],
} as const;

export type Release = keyof typeof MODULES;

export const RELEASES = Object.keys(MODULES) as Release[];

export async function loadRelease(release: Release): Promise<ZodOptions> {
  const [zod, mini] = await Promise.all(MODULES[release].map((name) => import(name)));
  return { zod, mini };
}

interface Run {
  readonly driver: Driver;
  readonly suites: readonly Suite[];
}

/** The corpus and `count` random schemas, made with a release, and the driver named after it. */
export async function runOn(release: Release, driver: Driver, count = 0): Promise<Run> {
  const options = await loadRelease(release);
  return {
    driver: { ...driver, name: driver.name + ON_ZOD + release },
    suites: [createCorpus(options), ...(count > 0 ? [random({ ...options, count })] : [])],
  };
}
