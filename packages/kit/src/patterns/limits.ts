/** A pattern that tables cannot run. The message follows the words "the pattern". */
export class UnsupportedPattern extends Error {}

/** Counts, never times, so that a pattern compiles on every machine or on none. */
const limits = {
  nesting: [200, "nests groups more than # deep"],
  nodes: [50_000, "has more than # parts once its repetitions are written out"],
  states: [20_000, "needs more than # states"],
  branches: [2_000, "follows more than # alternatives at once"],
  steps: [1_000_000, "takes more than # steps to compile"],
} as const;

export function checkLimit(name: keyof typeof limits, count: number): void {
  const [limit, reason] = limits[name];
  if (count > limit) throw new UnsupportedPattern(reason.replace("#", String(limit)));
}
