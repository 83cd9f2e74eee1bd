import { corpus, mcp, random } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import { driverFor } from "./driver.js";

for (const [i, draft] of ["2020-12", "07"].entries()) {
  enrol(driverFor(draft), {
    suites: [corpus, mcp(), random({ seed: i + 1, count: 60 })],
    scorecard: new URL(`scorecard-${draft}.json`, import.meta.url),
  });
}
