import type { BigintType } from "@x/core";
import { type IntegerRange, integerRange } from "@x/kit";
import { anyOf, type Described, NOTHING, type Schema } from "./schema.js";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function describeBigint(type: BigintType): Described {
  const rules = type.checks.flatMap(({ kind, value }) =>
    kind === "multipleOf" ? [`a multiple of ${value}`] : [],
  );
  return { schema: bigintSchema(integerRange(type)), rules };
}

/** A decimal string or a safe integer, within the range. */
export function bigintSchema({ min, max }: IntegerRange): Schema {
  if (min !== undefined && max !== undefined && min > max) return NOTHING;
  const minimum = min === undefined || min < -SAFE ? -SAFE : min;
  const maximum = max === undefined || max > SAFE ? SAFE : max;
  const integer = { type: "integer", minimum: Number(minimum), maximum: Number(maximum) };
  const positive = magnitudes(min, max);
  const negative = magnitudes(negated(max), negated(min));
  const forms = positive === negative ? [`-?${positive}`] : [positive, negative && `-${negative}`];
  const [first, second] = forms.filter(Boolean);
  const pattern = second ? `^(?:${first}|${second})$` : `^${first}$`;
  return anyOf([{ type: "string", pattern }, ...(minimum <= maximum ? [integer] : [])]);
}

function negated(value: bigint | undefined): bigint | undefined {
  return value === undefined ? undefined : -value;
}

/** A pattern for the unsigned numbers of a range, which may have zeros in front. */
function magnitudes(min = 0n, max?: bigint): string | undefined {
  if (max !== undefined && max < 0n) return undefined;
  if (min === max) return `0*${min}`;
  return (min > 0n ? `(?!${upTo(min - 1n)}$)` : "") + (max === undefined ? "\\d+" : upTo(max));
}

function upTo(max: bigint): string {
  const digits = [...String(max)];
  const sameLength = digits.reduceRight((rest, digit, i) => {
    const left = digits.length - i - 1;
    if (left === 0) return between0And(Number(digit));
    const lower = `${between0And(Number(digit) - 1)}\\d{${left}}`;
    return digit === "0" ? `0${rest}` : `(?:${lower}|${digit}${rest})`;
  }, "");
  return digits.length > 1 ? `0*(?:\\d{1,${digits.length - 1}}|${sameLength})` : `0*${sameLength}`;
}

function between0And(digit: number): string {
  return digit === 0 ? "0" : `[0-${digit}]`;
}
