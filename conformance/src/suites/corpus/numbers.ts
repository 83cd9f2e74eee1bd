import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { builders, feature, raw } from "./build.js";

const SAFE = Number.MAX_SAFE_INTEGER;

export function numbers(dialect: Dialect): Suite {
  const { z, packed } = builders(dialect);
  return feature("numbers", {
    NumberFormats: packed({
      any: [
        z.number(),
        0.1,
        1 / 3,
        16777217,
        1e21,
        5e-324,
        Number.MAX_VALUE,
        -Number.MAX_VALUE,
        "1",
        true,
      ],
      int: [z.int(), SAFE, -SAFE, SAFE + 1, -SAFE - 1, 0.5],
      method: [z.number().int(), 3, 3.25],
      int32: [z.int32(), 2 ** 31 - 1, 2 ** 31, -(2 ** 31), -(2 ** 31) - 1],
      uint32: [z.uint32(), 0, -1, 2.5, 2 ** 32 - 1, 2 ** 32],
      float32: [z.float32(), 0.1, 3.4028234663852886e38, 3.5e38, -3.5e38],
      float64: [z.float64(), 0.1, 1e308],
    }),
    NumberBounds: packed({
      open: [z.number().gt(-1.5).lt(1.5), -1.5, -1.4999999999999998, 1.5, 1.4999999999999998],
      closed: [z.number().min(-1.5).max(1.5), -1.5, 1.5, 1.5000000000000002],
      positive: [z.number().positive(), 0, 5e-324],
      negative: [z.number().negative(), 0, -1],
      nonnegative: [z.int().nonnegative(), 0, -1, SAFE],
      nonpositive: [z.int().nonpositive(), 0, 1],
      byte: [z.int().min(0).max(255), 0, 255, 256, -1],
      fractional: [z.int().gt(0.5).lt(3.5), 0, 1, 3, 4],
      wide: [
        z
          .int()
          .min(-1)
          .max(2 ** 32 - 1),
        -1,
        2 ** 32 - 1,
        2 ** 32,
      ],
      huge: [z.int().min(-1e30).max(1e30), SAFE, 1e29],
      twice: [z.number().min(1).min(5).max(9).max(20), 4, 5, 9, 10],
      impossible: [z.int().min(2).max(1), 1, 2],
      endless: [z.number().min(-Infinity).max(Infinity), 0, 1e308],
    }),
    NumberSteps: packed({
      five: [z.int().multipleOf(5), 0, -15, 12, 9007199254740990],
      cents: [z.number().multipleOf(0.01), 19.99, 0.07, 1.005, 1234567.89],
      tiny: [z.number().multipleOf(1e-7), 3e-7, 3.5e-7],
      halves: [z.int().multipleOf(1.5), 3, 4],
      negative: [z.number().multipleOf(-2), 4, 5, 1e300],
    }),
    NumberLiterals: packed({
      zero: [z.literal(0), 0, false, "0", ...raw("-0", "0.0")],
      fraction: [z.literal(-0.25), -0.25, 0.25],
      large: [z.literal(1e21), 1e21, 1e20],
      several: [z.literal([1, 2.5, -3]), 1, 2.5, -3, 2, ...raw("1.0")],
    }),
    NamedPort: [z.int().min(1).max(65535), 1, 65535, 0, 65536, null],
  });
}
