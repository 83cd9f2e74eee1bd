import { enrol } from "@x/conformance/vitest";
import driver from "./driver.js";

enrol(driver, { scorecard: new URL("scorecard.json", import.meta.url) });
