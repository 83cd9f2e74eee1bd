import type { Schema } from "./schema.js";

// An offset can move a time on the first or last day out of the years 0000 to 9999. That takes a
// comparison of two numbers, which these patterns spell out so that they need no lookaround.

/** A part of `hh:mm`: how far into the time and into its offset it starts, and its highest value. */
interface Part {
  readonly skipped: string;
  readonly last: number;
}

const HOUR: Part = { skipped: "", last: 23 };
const TENS: Part = { skipped: "...", last: 5 };
const UNITS: Part = { skipped: "....", last: 9 };

/** The highest value that a part of the offset may have, given that part of the time. */
type Room = (value: number, part: Part) => number;

/** Matches the well-formed dates whose year in UTC has no four digits. */
export function outOfRangeDates(): Schema {
  return {
    $comment: "A time whose offset moves it out of the years 0000 to 9999.",
    type: "string",
    anyOf: [
      overflow("^0000-01-01.*\\+", (value) => value),
      overflow("^9999-12-31.*-", (value, { last }) => last - value),
    ],
  };
}

function overflow(day: string, room: Room): Schema {
  const over = (part: Part): Schema => offsetReaches(part, (value) => room(value, part) + 1);
  const overOrTied = (part: Part, next: Schema): Schema => ({
    anyOf: [over(part), { allOf: [offsetReaches(part, (value) => room(value, part)), next] }],
  });
  return { pattern: day, ...overOrTied(HOUR, overOrTied(TENS, over(UNITS))) };
}

function offsetReaches({ skipped, last }: Part, least: (value: number) => number): Schema {
  const spell = (value: number): string => String(value).padStart(String(last).length, "0");
  const cases = Array.from({ length: last + 1 }, (_, value) => value)
    .filter((value) => least(value) <= last)
    .map((value) => `${spell(value)}.*[+-]${skipped}${atLeast(spell(least(value)))}`);
  return { pattern: `^.{11}${skipped}(?:${cases.join("|")})` };
}

/** `digits` are one or two. */
function atLeast(digits: string): string {
  const [first, second = "0"] = digits;
  return second === "0" ? `[${first}-9]` : `(?:${first}[${second}-9]|[${Number(first) + 1}-9])`;
}
