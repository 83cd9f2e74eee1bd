import { enrol } from "@x/conformance/vitest";
import { cppDriver } from "./driver.js";
import { SANITIZED } from "./toolchain.js";

const driver = cppDriver("cpp17-simdjson", {
  options: { parser: "simdjson", outType: "class", keepKeys: true },
  compiler: "clang++",
  standard: 20,
  flags: SANITIZED,
});

enrol(driver, { scorecard: new URL("scorecard-simdjson.json", import.meta.url) });
