import type { NumberCheck, NumberType } from "@x/core";
import { integerRange } from "@x/kit";
import { allOf, type Described, type Schema } from "./schema.js";

/** From here on, Zod's tolerance lets through whole numbers that are no multiples. */
const TOLERANT = 2 ** 49;

export function describeNumber(type: NumberType): Described {
  const isInteger = type.kind === "integer" || type.checks.some(isWholeCheck);
  const parts = [type.kind === "integer" ? integerBounds(type) : numberBounds(type, isInteger)];
  const rules: string[] = [];
  const { min = 0n, max = 0n } = isInteger ? integerRange(type) : {};
  for (const { kind, value } of type.checks.filter((check) => !isWholeCheck(check))) {
    if (kind !== "multipleOf") continue;
    const multipleOf = Math.abs(value);
    const isWhole = Number.isInteger(value) && multipleOf > 0 && multipleOf < TOLERANT;
    if (!isInteger || !isWhole) {
      // Validators divide exactly or round in their own ways, and would reject 0.07 as 7 * 0.01.
      rules.push(`a multiple of ${value}, within Zod's tolerance`);
      continue;
    }
    const beyond = [
      ...(max >= TOLERANT ? [{ minimum: TOLERANT }] : []),
      ...(min <= -TOLERANT ? [{ maximum: -TOLERANT }] : []),
    ];
    parts.push(beyond.length > 0 ? { anyOf: [{ multipleOf }, ...beyond] } : { multipleOf });
    if (beyond.length > 0) rules.push(`a multiple of ${value}, beyond ±2^49`);
  }
  return { schema: allOf(parts), rules };
}

function isWholeCheck(check: NumberCheck): boolean {
  return check.kind === "multipleOf" && check.tolerance === 0;
}

function integerBounds(type: NumberType): Schema {
  const { min, max } = integerRange(type);
  return { type: "integer", minimum: Number(min), maximum: Number(max) };
}

function numberBounds({ checks }: NumberType, isInteger: boolean): Schema {
  const tightest = (kind: "min" | "max", inclusive: boolean): number | undefined => {
    const values = checks.flatMap((check) =>
      check.kind === kind && check.inclusive === inclusive ? [check.value] : [],
    );
    return values.length > 0 ? Math[kind === "min" ? "max" : "min"](...values) : undefined;
  };
  return {
    type: isInteger ? "integer" : "number",
    minimum: tightest("min", true),
    exclusiveMinimum: tightest("min", false),
    maximum: tightest("max", true),
    exclusiveMaximum: tightest("max", false),
  };
}
