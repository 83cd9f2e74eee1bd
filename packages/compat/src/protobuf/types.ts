import type { BigintType, NumberType, Type } from "@x/core";

export const INT32: NumberType = {
  kind: "integer",
  checks: [
    { kind: "min", value: -(2 ** 31), inclusive: true },
    { kind: "max", value: 2 ** 31 - 1, inclusive: true },
  ],
};

function bigints(min: bigint, max: bigint): BigintType {
  return {
    kind: "bigint",
    checks: [
      { kind: "min", value: String(min), inclusive: true },
      { kind: "max", value: String(max), inclusive: true },
    ],
  };
}

export const INT64 = bigints(-(2n ** 63n), 2n ** 63n - 1n);
export const UINT64 = bigints(0n, 2n ** 64n - 1n);

/** Neither tool wraps an item or a map's value that may be null. */
export function withPlainItems(type: Type): Type {
  const plain = (item: Type): Type => (item.kind === "nullable" ? item.inner : item);
  if (type.kind === "array" || type.kind === "set") return { ...type, item: plain(type.item) };
  return type.kind === "record" || type.kind === "map"
    ? { ...type, value: plain(type.value) }
    : type;
}
