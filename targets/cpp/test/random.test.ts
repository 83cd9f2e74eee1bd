import { random } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import { awkward, importing } from "./awkward.js";
import { type Configuration, cppDriver } from "./driver.js";
import { SANITIZED } from "./toolchain.js";

// FUZZ is a number of rounds through every configuration, and FUZZ_SEED is the first seed.
const rounds = Number(process.env.FUZZ ?? 0);
const firstSeed = Number(process.env.FUZZ_SEED ?? (rounds > 0 ? 100 : 1));

const configurations: Configuration[] = [
  { options: { standard: 11, outType: "class" }, compiler: "g++" },
  { options: { split: true }, compiler: "clang++" },
  { options: { parser: "simdjson", outType: "class" }, compiler: "g++", standard: 20 },
  { options: { standard: 11, split: true }, compiler: "clang++" },
  // Only the optimiser heeds the support code's hints, and it has warnings of its own.
  { options: { parser: "simdjson" }, compiler: "g++", flags: "-O2" },
];
const chosen = rounds > 0 ? Array(rounds).fill(configurations).flat() : configurations.slice(0, 2);

for (const [i, configuration] of chosen.entries()) {
  const seed = firstSeed + i;
  const name = `seed ${seed} with ${JSON.stringify(configuration)}`;
  const driver = cppDriver(name, {
    flags: SANITIZED,
    ...configuration,
    thorough: true,
    byHand: true,
  });
  const suites =
    rounds > 0 ? [random({ seed, count: 40 })] : [random({ seed, count: 10 }), awkward, importing];
  const scorecard =
    rounds > 0 ? undefined : new URL(`awkward-scorecard-${i + 1}.json`, import.meta.url);
  enrol(driver, { suites, seed, scorecard });
}
