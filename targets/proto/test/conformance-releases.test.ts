import { enrol } from "@x/conformance/vitest";
import { runOn } from "../../../conformance/scripts/releases.js";
import proto from "./driver.js";

const { driver, suites } = await runOn("3.25", proto);

enrol(driver, { suites, scorecard: new URL("scorecard-zod-3.25.json", import.meta.url) });
