import { enrol } from "@x/conformance/vitest";
import { runOn } from "../../../conformance/scripts/releases.js";
import zod from "./driver.js";

const { driver, suites } = await runOn("3.25", zod);

enrol(driver, { suites, scorecard: new URL("scorecard-zod-3.25.json", import.meta.url) });
