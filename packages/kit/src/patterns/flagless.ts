import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import type { Pattern } from "@x/core";
import { type Automaton, DEAD } from "./automaton.js";
import { type Atom, isUnicodeMode, membersOf, wordSet } from "./characters.js";
import { compilePattern } from "./compile.js";
import { checkLimit, UnsupportedPattern } from "./limits.js";
import { printClass } from "./print.js";
import { modified, parseTree } from "./syntax.js";
import {
  type CharSet,
  CODE_POINTS,
  contains,
  HIGH_SURROGATES,
  probeSet,
  SURROGATES_END,
} from "./unicode.js";

export type FlaglessPattern =
  | {
      readonly source: string;
      /** The original counts UTF-16 units: the two agree only on text with nothing past U+FFFF. */
      readonly basicPlaneOnly?: true;
    }
  /** The reason, to follow the words "the pattern". */
  | { readonly unsupported: string };

const IN_LINE = "[^\\n\\r\\u2028\\u2029]";
const ASTRAL = 0x10000;

const rewritten = new Map<string, FlaglessPattern>();

/** The same pattern for an engine that is always in Unicode mode and takes no other flag. */
export function flaglessPattern(pattern: Pattern): FlaglessPattern {
  const key = `${pattern.flags}/${pattern.source}`;
  const result = rewritten.get(key) ?? rewrite(pattern);
  rewritten.set(key, result);
  return result;
}

function rewrite(pattern: Pattern): FlaglessPattern {
  try {
    const tree = parseTree(pattern);
    const source = printAll(tree.alternatives, pattern.flags, 0);
    const flagless = { source, flags: "u" };
    parseTree(flagless);
    const isExact =
      isUnicodeMode(pattern.flags) ||
      !maySplitPairs(tree, pattern.flags) ||
      agree(pattern, flagless);
    return isExact ? { source } : { source, basicPlaneOnly: true };
  } catch (error) {
    if (error instanceof UnsupportedPattern) return { unsupported: error.message };
    throw error;
  }
}

function printAll(alternatives: readonly AST.Alternative[], flags: string, depth: number): string {
  checkLimit("nesting", depth);
  const printed = alternatives.map(({ elements }) =>
    elements.map((element) => print(element, flags, depth + 1)).join(""),
  );
  return printed.join("|");
}

function print(node: AST.Element, flags: string, depth: number): string {
  switch (node.type) {
    case "Backreference":
      if (flags.includes("i")) {
        throw new UnsupportedPattern("has a backreference that ignores case");
      }
      return node.raw;
    case "CapturingGroup":
      return `(${node.name ? `?<${node.name}>` : ""}${printAll(node.alternatives, flags, depth)})`;
    case "Group":
      return `(?:${printAll(node.alternatives, modified(flags, node.modifiers), depth)})`;
    case "Quantifier": {
      // Left bare, the second half of a pair would join the first, and both would repeat.
      const body = isSurrogate(node.element)
        ? printClass([node.element.value, node.element.value + 1])
        : print(node.element, flags, depth);
      const times = node.raw.slice(node.element.raw.length);
      return node.element.type === "Assertion" ? `(?:${body})${times}` : body + times;
    }
    case "Assertion":
      return printAssertion(node, flags, depth);
    default:
      return printAtom(node, flags);
  }
}

function printAssertion(node: AST.Assertion, flags: string, depth: number): string {
  switch (node.kind) {
    case "start":
      return flags.includes("m") ? `(?<!${IN_LINE})` : "^";
    case "end":
      return flags.includes("m") ? `(?!${IN_LINE})` : "$";
    case "word": {
      if (!flags.includes("i") || !isUnicodeMode(flags)) return node.raw;
      const word = printClass(wordSet(flags));
      const [afterWord, afterOther] = node.negate ? ["=", "!"] : ["!", "="];
      return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
    }
    default: {
      if (node.raw === "(?<![^])") return "^";
      const kind = (node.kind === "lookbehind" ? "<" : "") + (node.negate ? "!" : "=");
      return `(?${kind}${printAll(node.alternatives, flags, depth)})`;
    }
  }
}

/** Keeps the author's spelling wherever it still means the same. */
function printAtom(atom: Atom, flags: string): string {
  if (/^[ms]*u$/.test(flags) && atom.raw !== ".") return atom.raw;
  const { set, strings } = membersOf(atom, flags);
  const wanted = isUnicodeMode(flags) ? set : overCodePoints(set);
  const single = wanted.join() === reread(atom)?.join() ? atom.raw : printClass(wanted);
  const spelt = strings.map(({ elements }) => elements.map((c) => printAtom(c, flags)).join(""));
  return spelt.length > 0 ? `(?:${[...spelt, single].join("|")})` : single;
}

/** A set with every surrogate in it gains the code points that pairs of them stand for. */
function overCodePoints(units: CharSet): CharSet {
  const hasPairs = contains(units, HIGH_SURROGATES) && !dividesSurrogates(units);
  return probeSet([...units, ASTRAL], (char) => (char < ASTRAL ? contains(units, char) : hasPairs));
}

function dividesSurrogates(set: CharSet): boolean {
  return set.some((edge) => edge > HIGH_SURROGATES && edge < SURROGATES_END);
}

/** What the text of an atom means in Unicode mode, if it is valid there. */
function reread({ raw }: Atom): CharSet | undefined {
  try {
    const [atom] = parseTree({ source: raw, flags: "u" }).alternatives[0]?.elements ?? [];
    return atom?.raw === raw && isAtom(atom) ? membersOf(atom, "u").set : undefined;
  } catch (error) {
    if (error instanceof UnsupportedPattern) return undefined;
    throw error;
  }
}

function isSurrogate(node: AST.Element): node is AST.Character {
  return node.type === "Character" && contains([HIGH_SURROGATES, SURROGATES_END], node.value);
}

function isAtom(node: AST.Element): node is Atom {
  return node.type.includes("Character");
}

/** Whether part of the pattern could match half of a surrogate pair, or between the halves. */
function maySplitPairs(tree: AST.Pattern, flags: string): boolean {
  let found = false;
  const inspect = (atom: Atom): void => {
    if (atom.parent.type !== "Alternative" && atom.parent.type !== "Quantifier") return;
    if (isHalfOfLiteralPair(atom)) return;
    const { set } = membersOf(atom, flags.replace("i", ""));
    found ||= contains(set, HIGH_SURROGATES) || dividesSurrogates(set);
  };
  visitRegExpAST(tree, {
    onCharacterEnter: inspect,
    onCharacterSetEnter: inspect,
    onCharacterClassEnter: inspect,
    onAssertionEnter: (node) => {
      found ||= "negate" in node && node.negate;
    },
  });
  return found;
}

/** An emoji that is written out, with no quantifier on its second half, is matched whole. */
function isHalfOfLiteralPair(atom: Atom): boolean {
  if (atom.parent.type !== "Alternative" || atom.raw.length > 1) return false;
  const { elements } = atom.parent;
  const at = elements.indexOf(atom);
  return [at - 1, at].some((i) =>
    /^[^\0-\uffff]$/u.test(`${elements[i]?.raw}${elements[i + 1]?.raw}`),
  );
}

/** Whether two patterns that agree up to U+FFFF do so on all text. Minimal tables are unique. */
function agree(...patterns: [Pattern, Pattern]): boolean {
  const tables = patterns.map((pattern) => {
    const compiled = compilePattern(pattern);
    return "automata" in compiled ? compiled.automata : undefined;
  });
  if (tables.every((automata) => automata?.some(rejectsAstral))) return true;
  return tables[0] !== undefined && JSON.stringify(tables[0]) === JSON.stringify(tables[1]);
}

function rejectsAstral({ starts, classes, classCount, transitions }: Automaton): boolean {
  const astral = new Set(classes.filter((_, i) => (starts[i + 1] ?? CODE_POINTS) > ASTRAL));
  return transitions.every((target, cell) => target === DEAD || !astral.has(cell % classCount));
}
