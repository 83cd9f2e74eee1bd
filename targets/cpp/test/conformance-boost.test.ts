import { enrol } from "@x/conformance/vitest";
import { cppDriver } from "./driver.js";

const driver = cppDriver("cpp11-struct", {
  options: { standard: 11, namespace: "acme::shop" },
  compiler: "clang++",
});

enrol(driver, { scorecard: new URL("scorecard-boost.json", import.meta.url) });
