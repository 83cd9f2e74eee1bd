import { fuzz } from "../../../conformance/scripts/fuzz.js";
import driver from "./driver.js";

/** @x/wire refused what Zod returned, so nothing reached Protobuf. See Limits in the manual. */
function isUnsendable(problem: string): boolean {
  const reasons = problem.split("\n").filter((line) => line.startsWith("    "));
  return reasons.length > 0 && reasons.every((line) => line.includes("(Cannot encode "));
}

await fuzz({ drivers: [driver], seeds: 2, schemasPerSeed: 100, isKnownLimit: isUnsendable });
