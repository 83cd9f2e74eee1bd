import { corpus, mcp, random } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import driver from "./driver.js";

enrol(driver, {
  suites: [corpus, mcp(), random({ seed: 1, count: 60 })],
  scorecard: new URL("scorecard.json", import.meta.url),
});
