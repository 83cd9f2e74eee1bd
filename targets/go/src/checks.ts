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
      return `zxMinLength(${check.value})`;
    case "maxSize":
      return `zxMaxLength(${check.value})`;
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
      throw new Error("A jwt check was not lowered.");
  }
}

export function sizeCheck({ kind, value }: SizeCheck): string {
  return call(kind === "minSize" ? "zxMinItems" : "zxMaxItems", String(value));
}

function relation({ kind, inclusive }: BoundCheck<unknown>): string {
  if (kind === "min") return inclusive ? "zxAtLeast" : "zxMoreThan";
  return inclusive ? "zxAtMost" : "zxLessThan";
}

export function numberCheck(check: NumberCheck): string {
  return check.kind === "multipleOf"
    ? call("zxMultipleOf", String(check.value))
    : call("zxBound", relation(check), String(check.value));
}

export function bigintCheck(check: BigintCheck): string {
  return check.kind === "multipleOf"
    ? call("zxBigintMultipleOf", quote(check.value))
    : call("zxBigintBound", relation(check), quote(check.value));
}

export function dateCheck(check: DateCheck): string {
  return call("zxDateBound", relation(check), String(check.value));
}
