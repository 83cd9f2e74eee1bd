import { corpus, mcp, random } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import driver, { tsDriver } from "./driver.js";

enrol(driver, {
  suites: [corpus, mcp(), random({ seed: 1, count: 100 })],
  scorecard: new URL("scorecard.json", import.meta.url),
});

enrol(tsDriver("ts-class", { outType: "class", enumType: "enum", keepKeys: false }), {
  suites: [corpus, mcp(), random({ seed: 2, count: 100 })],
  scorecard: new URL("scorecard-class.json", import.meta.url),
});
