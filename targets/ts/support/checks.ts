import { type Check, codePointsIn, describe, rule } from "./internals.js";

type Ordered = number | bigint | Date;
type Sized = string | readonly unknown[] | { readonly size: number };

export function gte<T extends Ordered>(limit: Ordered): Check<T> {
  return rule(`at least ${describe(limit)}`, (value) => value >= limit);
}

export function gt<T extends Ordered>(limit: Ordered): Check<T> {
  return rule(`more than ${describe(limit)}`, (value) => value > limit);
}

export function lte<T extends Ordered>(limit: Ordered): Check<T> {
  return rule(`at most ${describe(limit)}`, (value) => value <= limit);
}

export function lt<T extends Ordered>(limit: Ordered): Check<T> {
  return rule(`less than ${describe(limit)}`, (value) => value < limit);
}

export function multipleOf<T extends number | bigint>(
  step: number | bigint,
  tolerance = 4,
): Check<T> {
  return rule(`a multiple of ${step}`, (value) => {
    if (typeof step === "bigint") return step !== 0n && (value as bigint) % step === 0n;
    // Zod's tolerance, by which 0.3 is a multiple of 0.1.
    const ratio = (value as number) / step;
    return (
      Math.abs(ratio - Math.round(ratio)) <
      tolerance * Number.EPSILON * Math.max(Math.abs(ratio), 1)
    );
  });
}

/** Divides the digits, as Zod does up to 4.3. `decimals` is how many the step has. */
export function decimalMultipleOf(step: number, decimals: number): Check<number> {
  return rule(`a multiple of ${step}`, (value) => {
    const places = Math.max(decimals, String(value).split(".")[1]?.length ?? 0);
    const digits = (of: number): number => Number.parseInt(of.toFixed(places).replace(".", ""), 10);
    return digits(value) % digits(step) === 0;
  });
}

/** An integer of any size. */
export function whole(): Check<number> {
  return rule<number>("an integer", Number.isInteger);
}

/** A string's size is its number of code points. */
function sizeOf(value: Sized): number {
  if (typeof value === "string") return codePointsIn(value);
  return "size" in value ? value.size : value.length;
}

export function minSize<T extends Sized>(limit: number): Check<T> {
  return rule(`a length of at least ${limit}`, (value) => sizeOf(value) >= limit);
}

export function maxSize<T extends Sized>(limit: number): Check<T> {
  const check = rule<T>(`a length of at most ${limit}`, (value) => sizeOf(value) <= limit);
  return Object.assign(check, { most: limit });
}

export function minUnits(limit: number): Check<string> {
  return rule(`a length of at least ${limit}`, (text) => text.length >= limit);
}

export function maxUnits(limit: number): Check<string> {
  return rule(`a length of at most ${limit}`, (text) => text.length <= limit);
}
