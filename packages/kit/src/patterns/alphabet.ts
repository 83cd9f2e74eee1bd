import { checkLimit } from "./limits.js";
import {
  type CharSet,
  CODE_POINTS,
  HIGH_SURROGATES,
  LOW_SURROGATES,
  rangesOf,
  SURROGATES_END,
  sortedUnique,
} from "./unicode.js";

/** The code points, in classes that no set of a pattern tells apart. */
export interface Alphabet {
  readonly starts: readonly number[];
  readonly classes: readonly number[];
  /** What the pattern sees of each class: one character, or two when it reads UTF-16 units. */
  readonly spellings: readonly (readonly Letter[])[];
}

/** A character, known by the sets that hold it. */
export interface Letter {
  readonly id: number;
  readonly sets: ReadonlySet<CharSet>;
}

interface Range {
  readonly start: number;
  readonly letter: Letter;
}

export function buildAlphabet(sets: readonly CharSet[], unicode: boolean): Alphabet {
  const ranges = partition(sets);
  const starts: number[] = [];
  const classes: number[] = [];
  const spellings: Letter[][] = [];
  const ids = new Map<string, number>();
  const add = (start: number, spelling: Letter[]): void => {
    const key = spelling.map(({ id }) => id).join();
    const id = ids.get(key) ?? spellings.push(spelling) - 1;
    ids.set(key, id);
    if (classes.at(-1) === id) return;
    starts.push(start);
    classes.push(id);
  };
  for (const { start, letter } of ranges) if (unicode || start < 0x10000) add(start, [letter]);
  if (unicode) return { starts, classes, spellings };

  const within = (from: number, to: number): Range[] =>
    ranges.filter(({ start }) => start >= from && start < to);
  const highs = within(HIGH_SURROGATES, LOW_SURROGATES);
  const lows = within(LOW_SURROGATES, SURROGATES_END);
  for (const [i, { start, letter }] of highs.entries()) {
    const end = lows.length === 1 ? start + 1 : (highs[i + 1]?.start ?? LOW_SURROGATES);
    for (let high = start; high < end; high++) {
      const base = 0x10000 + (high - HIGH_SURROGATES) * 0x400 - LOW_SURROGATES;
      for (const low of lows) add(base + low.start, [letter, low.letter]);
    }
  }
  return { starts, classes, spellings };
}

function partition(sets: readonly CharSet[]): Range[] {
  const edges = sortedUnique([0, HIGH_SURROGATES, LOW_SURROGATES, SURROGATES_END, ...sets.flat()]);
  const starts = edges.filter((edge) => edge < CODE_POINTS);
  const positions = new Map(starts.map((start, i) => [start, i]));
  const holders = starts.map((): number[] => []);
  let steps = 0;
  for (const [index, set] of sets.entries()) {
    for (const [first, last] of rangesOf(set)) {
      for (let i = positions.get(first) as number; (starts[i] ?? Infinity) <= last; i++, steps++) {
        holders[i]?.push(index);
      }
    }
    checkLimit("steps", steps);
  }
  const letters = new Map<string, Letter>();
  return holders.map((indices, i) => {
    const key = indices.join();
    const letter = letters.get(key) ?? {
      id: letters.size,
      sets: new Set(indices.map((index) => sets[index] as CharSet)),
    };
    letters.set(key, letter);
    return { start: starts[i] as number, letter };
  });
}
