import type { BigintType, NumberType } from "@x/core";

/** Both ends are included. An end is absent only for a bigint that has no bound there. */
export interface IntegerRange {
  readonly min?: bigint;
  readonly max?: bigint;
}

export type IntegerWidth = "int32" | "uint32" | "int64" | "uint64";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

const widths: readonly (readonly [IntegerWidth, bigint, bigint])[] = [
  ["int32", -(2n ** 31n), 2n ** 31n - 1n],
  ["uint32", 0n, 2n ** 32n - 1n],
  ["int64", -(2n ** 63n), 2n ** 63n - 1n],
  ["uint64", 0n, 2n ** 64n - 1n],
];

/** The whole numbers that the bounds of an `integer` or `bigint` allow. `min` may exceed `max`. */
export function integerRange(type: NumberType | BigintType): IntegerRange {
  let [min, max] = type.kind === "bigint" ? [] : [-SAFE, SAFE];
  for (const check of type.checks) {
    if (check.kind === "multipleOf") continue;
    const { value, inclusive } = check;
    const whole = (round: (value: number) => number): bigint =>
      BigInt(typeof value === "string" ? value : round(value));
    if (check.kind === "min") {
      const bound = inclusive ? whole(Math.ceil) : whole(Math.floor) + 1n;
      if (min === undefined || bound > min) min = bound;
    } else {
      const bound = inclusive ? whole(Math.floor) : whole(Math.ceil) - 1n;
      if (max === undefined || bound < max) max = bound;
    }
  }
  return { min, max };
}

/** The narrowest machine integer that holds the range, signed before unsigned. */
export function integerWidth({ min, max }: IntegerRange): IntegerWidth | undefined {
  if (min === undefined || max === undefined) return undefined;
  return widths.find(([, lowest, highest]) => min >= lowest && max <= highest)?.[0];
}
