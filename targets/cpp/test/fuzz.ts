import { fuzz } from "../../../conformance/scripts/fuzz.js";
import { cppDriver } from "./driver.js";

const drivers = [
  cppDriver("cpp17-struct", { byHand: true }),
  cppDriver("cpp17-simdjson", {
    options: { parser: "simdjson" },
    compiler: "clang++",
    byHand: true,
  }),
];

await fuzz({ drivers, seeds: 2, schemasPerSeed: 40 });
