import type { Pattern } from "@x/core";

/** `atob` skips ASCII white space, and does not take the URL-safe alphabet. */
const SPACE = "[\\t\\n\\f\\r ]*";
const DIGIT = `(?:[A-Za-z\\d+/]${SPACE})`;
const PAD = `=${SPACE}`;

/** In base64: a brace and then a quote or white space, or else white space. */
const OPENINGS = [
  ["e", "y", "[A-DI-L]"],
  ["e", "w", "[k-r0-3]"],
  ["I", "[A-P]", DIGIT],
  ["C", "[Q-Za-v]", DIGIT],
  ["D", "[Q-Za-f]", DIGIT],
].map((digits) => digits.join(SPACE) + SPACE);

/** The shortest header, `{"alg":1}`, has twelve digits. */
const HEADER =
  `${SPACE}(?:${OPENINGS.join("|")})${DIGIT}(?:${DIGIT}{4}){2,}` +
  `(?:${DIGIT}{2}(?:${PAD}${PAD})?|${DIGIT}{3}(?:${PAD})?)?`;

/** Three parts, of which the first is base64 that could hold a JSON object. */
export const JWT_PATTERN: Pattern = { source: `^${HEADER}\\.[^.]*\\.[^.]*$`, flags: "u" };
