import type { Pattern } from "@x/core";
import { type Automaton, acceptsEverything } from "./automaton.js";
import { isUnicodeMode } from "./characters.js";
import { determinize } from "./determinize.js";
import { parseConjuncts } from "./expression.js";
import { UnsupportedPattern } from "./limits.js";
import { minimize } from "./minimize.js";
import { buildNfa } from "./nfa.js";

export type CompiledPattern =
  /** A string matches when every automaton accepts it. There is at least one. */
  | { readonly automata: readonly Automaton[] }
  /** The reason, to follow the words "the pattern": `has a backreference`. */
  | { readonly unsupported: string };

const compiled = new Map<string, CompiledPattern>();

/** Tables that give the verdict of `RegExp.prototype.test`. Equal patterns give the same object. */
export function compilePattern(pattern: Pattern): CompiledPattern {
  const key = `${pattern.flags}/${pattern.source}`;
  const result = compiled.get(key) ?? compile(pattern);
  compiled.set(key, result);
  return result;
}

function compile(pattern: Pattern): CompiledPattern {
  try {
    const unicode = isUnicodeMode(pattern.flags);
    const parts = parseConjuncts(pattern);
    const all = parts.map((part) => minimize(determinize(buildNfa(part), unicode)));
    const needed = all.filter((automaton) => !acceptsEverything(automaton));
    return { automata: needed.length > 0 ? needed : all.slice(0, 1) };
  } catch (error) {
    if (error instanceof UnsupportedPattern) return { unsupported: error.message };
    throw error;
  }
}
