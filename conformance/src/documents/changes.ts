import type { Json } from "@x/wire";
import type { Path } from "../driver.js";
import { isObject, parseJson, partsOf } from "../json.js";
import type { Chance } from "./chance.js";

export const STRANGERS: readonly Json[] = [
  null,
  true,
  false,
  0,
  1,
  -1,
  1.5,
  "",
  "x",
  "1",
  [],
  {},
  [null],
];
const CHARACTERS = [..."aZ09 -_.:/=+@\n\t\0é😀"];
/** Longer than a key in an error's path may be. */
const LONG_KEY = "k😀".repeat(51);
/** Samples with more values than this are not changed in proportion to their size. */
const MAX_VALUES = 40;

/** Documents that differ from the sample in one step, about `perValue` for each value in it. */
export function changesOf(sample: string, perValue: number, chance: Chance): string[] {
  const root = parseJson(sample);
  if (root === undefined) return [];
  const values = valuesIn(root, []);
  const visited =
    values.length <= MAX_VALUES
      ? values
      : Array.from({ length: MAX_VALUES }, () => chance.pick(values));
  return visited.flatMap(([path, value]) =>
    Array.from({ length: perValue }, () => {
      const changed = chance.oneIn(3) ? chance.pick(STRANGERS) : nudge(value, chance);
      return JSON.stringify(replaceAt(root, path, changed));
    }),
  );
}

function valuesIn(value: Json, path: Path): [Path, Json][] {
  return [
    [path, value],
    ...partsOf(value).flatMap(([key, part]) => valuesIn(part, [...path, key])),
  ];
}

function replaceAt(root: Json, [step, ...rest]: Path, value: Json): Json {
  if (step === undefined) return value;
  const parts = partsOf(root).map(
    ([key, part]) => [key, key === step ? replaceAt(part, rest, value) : part] as const,
  );
  return Array.isArray(root) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
}

/** A neighbour of the same JSON type. */
function nudge(value: Json, chance: Chance): Json {
  if (typeof value === "boolean") return !value;
  if (typeof value === "number") {
    const near = [value + 1, value - 1, value + 0.5, -value, value * 2, value * 1.000000001];
    return chance.pick([...near.filter(Number.isFinite), 2 ** 31, 2 ** 53, String(value)]);
  }
  if (typeof value === "string") return nudgeText(value, chance);
  if (Array.isArray(value)) return edit(value, chance.pick([...value, ...STRANGERS]), chance);
  if (!isObject(value)) return chance.pick(STRANGERS);
  const entries = Object.entries(value);
  const [key, item] = chance.pick(entries) ?? ["key", 1];
  const added = chance.pick(["extra", key.toUpperCase(), `${key} `, "0", "__proto__", LONG_KEY]);
  return Object.fromEntries(edit(entries, [added, chance.pick([item, ...STRANGERS])], chance));
}

function nudgeText(text: string, chance: Chance): string {
  // By code point, since a lone surrogate is outside the promise.
  const characters = [...text];
  if (chance.oneIn(4)) {
    return chance.pick([text.toUpperCase(), text.toLowerCase(), ` ${text}`, `${text}\n`]);
  }
  return edit(characters, chance.pick(CHARACTERS), chance).join("");
}

/** Removes, replaces, inserts or appends one item. */
function edit<Item>(items: readonly Item[], added: Item, chance: Chance): Item[] {
  const at = chance.below(items.length);
  const [head, tail] = [items.slice(0, at), items.slice(at + 1)];
  return chance.pick([
    () => [...head, ...tail],
    () => [...head, ...tail],
    () => [...head, added, ...tail],
    () => [...head, added, ...items.slice(at)],
    () => [...items, added],
  ])();
}
