import { type CharSet, CODE_POINTS, rangesOf } from "./unicode.js";

/** A character class for Unicode mode, negated where that is shorter. */
export function printClass(set: CharSet): string {
  if (set[0] !== 0 || set.at(-1) !== CODE_POINTS) return `[${printRanges(set)}]`;
  return set.length === 2 ? "[\\s\\S]" : `[^${printRanges(set.slice(1, -1))}]`;
}

function printRanges(set: CharSet): string {
  const parts = rangesOf(set).map(([first, last]) =>
    first === last
      ? printChar(first)
      : `${printChar(first)}${last > first + 1 ? "-" : ""}${printChar(last)}`,
  );
  return parts.join("");
}

function printChar(char: number): string {
  const hex = char.toString(16);
  // Two four-digit escapes of surrogates would read as one pair.
  if (char > 0xffff || (char >= 0xd800 && char < 0xe000)) return `\\u{${hex}}`;
  if (char < 0x20 || char > 0x7e) return `\\u${hex.padStart(4, "0")}`;
  return String.fromCharCode(char).replace(/[[\\\]^-]/, "\\$&");
}
