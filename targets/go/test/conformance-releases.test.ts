import { enrol } from "@x/conformance/vitest";
import { runOn } from "../../../conformance/scripts/releases.js";
import go from "./driver.js";

for (const release of ["3.25", "4.0", "4.3"] as const) {
  const { driver, suites } = await runOn(release, go, 20);
  enrol(driver, { suites, scorecard: new URL(`scorecard-zod-${release}.json`, import.meta.url) });
}
