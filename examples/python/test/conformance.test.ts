import { corpus, random } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import driver from "./driver.js";

enrol(driver, {
  suites: [corpus, random({ seed: 1, count: 20 })],
  scorecard: new URL("scorecard.json", import.meta.url),
});
