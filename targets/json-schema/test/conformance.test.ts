import { corpus, mcp, random } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import { driverFor, knownFailures } from "./driver.js";

/** `pnpm fuzz` sets the number of random schemas, and every run then has a new seed. */
const count = Number(process.env.FUZZ ?? 0);

for (const [i, draft] of ["2020-12", "07"].entries()) {
  const schemas = count ? { seed: Date.now() % 1e9, count } : { seed: i + 1, count: 60 };
  enrol(driverFor(draft), {
    suites: [corpus, mcp(), random(schemas)],
    knownFailures,
    scorecard: new URL(`scorecard-${draft}.json`, import.meta.url),
  });
}
