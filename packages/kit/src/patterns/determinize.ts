import { buildAlphabet } from "./alphabet.js";
import type { Automaton } from "./automaton.js";
import { FALSE, valueWhenAllFalse } from "./formulas.js";
import { checkLimit } from "./limits.js";
import type { Nfa } from "./nfa.js";
import { type State, Stepper } from "./stepper.js";

/** Once the verdict is certain, the past no longer matters. */
function keyOf({ past, demand }: State): number {
  // The limit on steps keeps the ids of demands below the factor.
  return (demand.test ? past.id * 2 ** 20 : 0) + demand.id;
}

/** Without `unicode`, the NFA reads UTF-16 units, and takes two steps for some code points. */
export function determinize(nfa: Nfa, unicode: boolean): Automaton {
  const { starts, classes, spellings } = buildAlphabet(nfa.sets, unicode);
  const stepper = new Stepper(nfa);
  const start = stepper.start();
  const states: State[] = [{ ...start, demand: FALSE }, start];
  const numbers = new Map(states.map((state, i) => [keyOf(state), i] as const).reverse());
  const transitions: number[] = [];
  for (const state of states) {
    checkLimit("states", states.length);
    for (const spelling of spellings) {
      let next = state;
      for (const letter of spelling) next = stepper.step(next, letter);
      const key = keyOf(next);
      if (!numbers.has(key)) numbers.set(key, states.push(next) - 1);
      transitions.push(numbers.get(key) as number);
    }
  }
  // Where the string ends, no node can read another character.
  const accepting = states.map(({ demand }) => valueWhenAllFalse(demand));
  return { starts, classes, classCount: spellings.length, transitions, accepting };
}
