import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import { UnsupportedPattern } from "./limits.js";
import { type CharSet, caseSensitiveChars, probeSet, propertySet } from "./unicode.js";

export type Atom =
  AST.Character | AST.CharacterSet | AST.CharacterClass | AST.ExpressionCharacterClass;

/** What an atom matches: single characters and, under the `v` flag, the strings of `\q{…}`. */
export interface Members {
  readonly set: CharSet;
  readonly strings: readonly AST.StringAlternative[];
}

export const LINE_BREAKS: CharSet = [0x0a, 0x0b, 0x0d, 0x0e, 0x2028, 0x202a];

const WORD_EDGES = [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b];
const SPACE_EDGES = [
  0x09, 0x0e, 0x20, 0x21, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x200b, 0x2028, 0x202a, 0x202f,
  0x2030, 0x205f, 0x2060, 0x3000, 0x3001, 0xfeff, 0xff00,
];

/** All that ASCII letters fold to: each other, the long s and the Kelvin sign. */
const ASCII_CASES = [...Array.from({ length: 58 }, (_, i) => 0x41 + i), 0x17f, 0x212a];

export function isUnicodeMode(flags: string): boolean {
  return /[uv]/.test(flags);
}

/**
 * The syntax tree only says where membership can change. The engine is asked at each such place,
 * which leaves negation, set operations and case folding to it.
 */
export function membersOf(atom: Atom, flags: string): Members {
  if (atom.type === "Character" && !flags.includes("i")) {
    return { set: [atom.value, atom.value + 1], strings: [] };
  }
  const edges: number[] = [];
  const strings: AST.StringAlternative[] = [];
  visitRegExpAST(atom, {
    onCharacterEnter: ({ value }) => edges.push(value, value + 1),
    onCharacterSetEnter: (set) => edges.push(...edgesOf(set)),
    onStringAlternativeEnter: (string) => string.elements.length !== 1 && strings.push(string),
  });
  const source = atom.type === "Character" ? escapeChar(atom.value, flags) : atom.raw;
  const engine = engineFor(source, flags);
  return {
    set: askEngine(engine, edges),
    strings: strings.filter(({ elements }) =>
      engine.test(String.fromCodePoint(...elements.map(({ value }) => value))),
    ),
  };
}

/** What `\b` takes for part of a word. */
export function wordSet(flags: string): CharSet {
  return askEngine(engineFor("\\w", flags), WORD_EDGES);
}

function engineFor(source: string, flags: string): RegExp {
  return new RegExp(`^${source}$`, flags.replace(/[^isuv]/g, ""));
}

function askEngine(engine: RegExp, edges: readonly number[]): CharSet {
  const cased = !engine.ignoreCase
    ? []
    : edges.every((edge) => edge <= 0x80)
      ? ASCII_CASES
      : caseSensitiveChars();
  // Outside Unicode mode, characters past 0xffff are never looked up.
  return probeSet([...edges, ...cased.flatMap((char) => [char, char + 1])], (char) =>
    engine.test(String.fromCodePoint(char)),
  );
}

function edgesOf(set: AST.CharacterSet): readonly number[] {
  switch (set.kind) {
    case "any":
      return LINE_BREAKS;
    case "digit":
    case "word":
      return WORD_EDGES;
    case "space":
      return SPACE_EDGES;
    case "property":
      if (set.strings) throw new UnsupportedPattern(`uses ${set.raw}, a property of strings`);
      return propertySet(set.raw.replace("\\P", "\\p"));
  }
}

function escapeChar(char: number, flags: string): string {
  const hex = char.toString(16);
  return isUnicodeMode(flags) ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}
