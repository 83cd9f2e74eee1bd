import type {
  BigintCheck,
  BoundCheck,
  DateCheck,
  NumberCheck,
  SizeCheck,
  StringCheck,
} from "@x/core";
import type { Place } from "./context.js";
import { call, quote } from "./syntax.js";
import { casingTable, patternTable } from "./tables.js";

/** The arguments that a codec takes for its checks. */
export function checkList<Check extends { readonly message?: string }>(
  checks: readonly Check[],
  spell: (check: Check) => string,
): string[] {
  return checks.map(
    (check) => spell(check) + (check.message ? call(".saying", quote(check.message)) : ""),
  );
}

export function stringCheck(place: Place, check: StringCheck): string {
  switch (check.kind) {
    case "minSize":
      return call(check.unit ? "zxMinUnits" : "zxMinLength", String(check.value));
    case "maxSize":
      return call(check.unit ? "zxMaxUnits" : "zxMaxLength", String(check.value));
    case "pattern":
      return call("zxMatches", patternTable(place, check));
    case "startsWith":
      return call("zxStartsWith", quote(check.value));
    case "endsWith":
      return call("zxEndsWith", quote(check.value));
    case "includes":
      return call("zxIncludes", quote(check.value));
    case "checksum":
      return check.algorithm === "luhn" ? "zxLuhn()" : "zxIBAN()";
    case "trim":
      return "zxTrim()";
    case "toLowerCase":
    case "toUpperCase":
      return call("zxChangeCase", casingTable(place, check.kind));
    case "url":
      return "zxTidyURL()";
    case "jwt":
      return check.urlSafe
        ? call("zxURLSafeJWT", quote(check.algorithm ?? ""), String(check.needsType === true))
        : call("zxJWT", quote(check.algorithm ?? ""));
  }
}

export function sizeCheck({ kind, value }: SizeCheck): string {
  return call(kind === "minSize" ? "zxMinItems" : "zxMaxItems", String(value));
}

const limits: Readonly<Record<string, { readonly min: bigint; readonly max: bigint }>> = {
  int32: { min: -(2n ** 31n), max: 2n ** 31n - 1n },
  uint32: { min: 0n, max: 2n ** 32n - 1n },
  int64: { min: -(2n ** 63n), max: 2n ** 63n - 1n },
  uint64: { min: 0n, max: 2n ** 64n - 1n },
};

/** Leaves out the bounds that the Go type or another bound implies, unless they have a message. */
export function essentialChecks<Check extends NumberCheck | BigintCheck>(
  checks: readonly Check[],
  goType: string,
): Check[] {
  const kept = new Set<NumberCheck | BigintCheck>(checks);
  for (const check of kept) {
    if (check.kind === "multipleOf" || check.message) continue;
    const { kind } = check;
    const limit = limits[goType]?.[kind];
    const others = [...kept].filter((other) => other !== check && other.kind === kind);
    const bounds = others as BoundCheck<number | string>[];
    if (limit !== undefined) bounds.push({ kind, value: String(limit), inclusive: true });
    if (bounds.some((bound) => implies(bound, check))) kept.delete(check);
  }
  return checks.filter((check) => kept.has(check));
}

function implies(bound: BoundCheck<number | string>, other: BoundCheck<number | string>): boolean {
  const exact = ({ value }: typeof bound): number | bigint =>
    typeof value === "string" ? BigInt(value) : value;
  const [low, high] = bound.kind === "min" ? [other, bound] : [bound, other];
  return other.inclusive || !bound.inclusive ? exact(low) <= exact(high) : exact(low) < exact(high);
}

function relation({ kind, inclusive }: BoundCheck<unknown>): string {
  if (kind === "min") return inclusive ? "zxAtLeast" : "zxMoreThan";
  return inclusive ? "zxAtMost" : "zxLessThan";
}

export function numberCheck(check: NumberCheck): string {
  const value = String(check.value);
  if (check.kind !== "multipleOf") return call("zxBound", relation(check), value);
  const { tolerance, decimals } = check;
  if (tolerance === 0) return "zxWhole()";
  if (decimals !== undefined) return call("zxDecimalMultipleOf", value, String(decimals));
  return tolerance ? call("zxMultipleWithin", value, `${tolerance}`) : call("zxMultipleOf", value);
}

export function bigintCheck(check: BigintCheck): string {
  return check.kind === "multipleOf"
    ? call("zxBigintMultipleOf", quote(check.value))
    : call("zxBigintBound", relation(check), quote(check.value));
}

export function dateCheck(check: DateCheck): string {
  return call("zxDateBound", relation(check), String(check.value));
}
