import type { IntegerRange } from "@x/kit";

const signed = (bits: bigint): Required<IntegerRange> => ({
  min: -(2n ** (bits - 1n)),
  max: 2n ** (bits - 1n) - 1n,
});
const unsigned = (bits: bigint): Required<IntegerRange> => ({ min: 0n, max: 2n ** bits - 1n });

export const INTEGER_RANGES = {
  int32: signed(32n),
  uint32: unsigned(32n),
  int64: signed(64n),
  uint64: unsigned(64n),
  sint32: signed(32n),
  sint64: signed(64n),
  fixed32: unsigned(32n),
  fixed64: unsigned(64n),
  sfixed32: signed(32n),
  sfixed64: signed(64n),
};

export type IntegerScalar = keyof typeof INTEGER_RANGES;

export function isIntegerScalar(type: string): type is IntegerScalar {
  return Object.hasOwn(INTEGER_RANGES, type);
}

export function holds(type: IntegerScalar, { min, max }: IntegerRange): boolean {
  const limits = INTEGER_RANGES[type];
  return min !== undefined && max !== undefined && min >= limits.min && max <= limits.max;
}

const WIDER: Partial<Record<IntegerScalar, readonly IntegerScalar[]>> = {
  int32: ["int64"],
  uint32: ["int64", "uint64"],
  sint32: ["sint64"],
};

/** The types that read every value of `type` from the same bytes, itself first. */
export function readersOf(type: IntegerScalar): IntegerScalar[] {
  return [type, ...(WIDER[type] ?? [])];
}
