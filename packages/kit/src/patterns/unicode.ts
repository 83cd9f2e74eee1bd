// Unicode data is read from the running engine, so that it is the data that Zod judges by.

/** Sorted characters at which a set begins and ends in turn: `[48, 58]` holds the digits. */
export type CharSet = readonly number[];

export const CODE_POINTS = 0x110000;
export const HIGH_SURROGATES = 0xd800;
export const LOW_SURROGATES = 0xdc00;
export const SURROGATES_END = 0xe000;

const PLANE = 0x10000;

/** Elsewhere lie only surrogates, private use, and planes with nothing assigned. */
const ASSIGNED: readonly (readonly [number, number])[] = [
  [0, HIGH_SURROGATES],
  [SURROGATES_END, PLANE],
  [PLANE, 4 * PLANE],
  [14 * PLANE, 15 * PLANE],
];

/** Each plane ends in two noncharacters. */
const UNASSIGNED_EDGES = Array.from({ length: 17 }, (_, i) => [i * PLANE, (i + 1) * PLANE - 2]);

let assignedTexts: readonly string[] | undefined;
const properties = new Map<string, CharSet>();

function textOf([from, to]: readonly [number, number]): string {
  const chunks: string[] = [];
  for (let start = from; start < to; start += 0x800) {
    const chunk: number[] = [];
    for (let char = start; char < start + 0x800; char++) chunk.push(char);
    chunks.push(String.fromCodePoint(...chunk));
  }
  return chunks.join("");
}

export function sortedUnique(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** The characters that pass `has`, given every character whose answer may differ from the last. */
export function probeSet(edges: readonly number[], has: (char: number) => boolean): CharSet {
  const set: number[] = [];
  for (const edge of sortedUnique([0, ...edges])) {
    if (edge < CODE_POINTS && has(edge) !== (set.length % 2 === 1)) set.push(edge);
  }
  return set.length % 2 === 1 ? [...set, CODE_POINTS] : set;
}

/** The code points that match a property escape such as `\p{L}`. */
export function propertySet(property: string): CharSet {
  const known = properties.get(property);
  if (known) return known;
  assignedTexts ??= ASSIGNED.map(textOf);
  const edges = [...ASSIGNED.flat(), ...UNASSIGNED_EDGES.flat()];
  const runs = new RegExp(`${property}+`, "gu");
  for (const text of assignedTexts) {
    for (const [run] of text.matchAll(runs)) {
      const first = run.codePointAt(0) as number;
      edges.push(first, first + run.length / (first < PLANE ? 1 : 2));
    }
  }
  const member = new RegExp(property, "u");
  const set = probeSet(edges, (char) => member.test(String.fromCodePoint(char)));
  properties.set(property, set);
  return set;
}

/** The first and last character of each range. */
export function rangesOf(set: CharSet): [number, number][] {
  return set.flatMap((first, i) => (i % 2 === 0 ? [[first, (set[i + 1] as number) - 1]] : []));
}

export function contains(set: CharSet, char: number): boolean {
  return set.findLastIndex((edge) => edge <= char) % 2 === 0;
}

/** Every code point that a change of case, or case folding, touches. */
export function caseSensitiveChars(): number[] {
  return rangesOf(propertySet("[\\p{CWCM}\\p{CWCF}]")).flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i),
  );
}
