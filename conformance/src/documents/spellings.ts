import type { Json } from "@x/wire";
import { isObject, parseJson } from "../json.js";
import type { Chance } from "./chance.js";
import { STRANGERS } from "./changes.js";

/** Longer samples are there for their size or depth. */
const MAX_SAMPLE = 2000;
/** The last is more digits than common number parsers keep. */
const PADDINGS = [1, 1, 3, 20, 20, 810];

/**
 * The sample as `JSON.stringify` would never write it: with repeated keys, `__proto__`, long
 * numbers, escapes and white space. Most spellings mean the same, and Zod judges each anew.
 */
export function spellingsOf(sample: string, count: number, chance: Chance): string[] {
  const root = count > 0 && sample.length <= MAX_SAMPLE ? parseJson(sample) : undefined;
  return root === undefined ? [] : Array.from({ length: count }, () => spell(root, chance));
}

function spell(value: Json, chance: Chance): string {
  const space = chance.oneIn(8) ? chance.pick([" ", "\n", "\t", "\r\n"]) : "";
  return space + spellValue(value, chance) + space;
}

function spellValue(value: Json, chance: Chance): string {
  if (typeof value === "number" && Number.isFinite(value)) return spellNumber(value, chance);
  if (typeof value === "string") return spellString(value, chance);
  if (Array.isArray(value)) return `[${value.map((item) => spell(item, chance)).join(",")}]`;
  if (!isObject(value)) return JSON.stringify(value);
  const members = withRepeats(Object.entries(value), chance).map(
    ([key, item]) => `${spellString(key, chance)}:${spell(item, chance)}`,
  );
  return `{${members.join(",")}}`;
}

type Member = readonly [key: string, value: Json];

/** A repeated key has the place of its first mention and the value of its last. */
function withRepeats(members: readonly Member[], chance: Chance): Member[] {
  const all = [...members];
  const values = members.map(([, value]) => value);
  const insert = (key: string, before: number): void => {
    const value = chance.pick(values.length > 0 && chance.oneIn(2) ? values : STRANGERS);
    all.splice(chance.below(before + 1), 0, [key, value]);
  };
  for (const member of members) {
    const [key] = member;
    if (chance.oneIn(4)) insert(key, all.indexOf(member));
    // A rewrite of the keys may make this one the same.
    if (chance.oneIn(12)) insert(chance.pick([key.toUpperCase(), ` ${key}`]), all.length);
  }
  if (chance.oneIn(8)) insert("__proto__", all.length);
  return all;
}

function spellNumber(value: number, chance: Chance): string {
  const [mantissa = "", power] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const exponent = Number(power) + 1;
  const zeros = "0".repeat(chance.pick(PADDINGS));
  const sign = value < 0 || (value === 0 && chance.oneIn(2)) ? "-" : "";
  const whole = value === 0 ? "0" : digits + zeros;
  return (
    sign +
    chance.pick([
      String(Math.abs(value)),
      `${whole}e${exponent - whole.length}`,
      `0.${zeros}${digits}E${exponent + zeros.length}`,
      `0.${digits}${zeros}e${exponent < 0 ? "-" : "+"}0${Math.abs(exponent)}`,
      `0.${digits}${zeros}1e${exponent}`,
    ])
  );
}

function spellString(text: string, chance: Chance): string {
  if (!chance.oneIn(4)) return JSON.stringify(text);
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const characters = [...text].map((character) =>
    chance.oneIn(2)
      ? character.split("").map(escaped).join("")
      : JSON.stringify(character).slice(1, -1).replace("/", "\\/"),
  );
  return `"${characters.join("")}"`;
}
