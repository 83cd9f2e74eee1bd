import { buildAlphabet } from "./alphabet.js";
import type { Automaton } from "./automaton.js";
import { FALSE, valueWhenAllFalse } from "./formulas.js";
import { checkLimit } from "./limits.js";
import type { Nfa } from "./nfa.js";
import { type Demand, type Past, Stepper } from "./stepper.js";

type State = readonly [Past, Demand];

/** Once the verdict is certain, the past no longer matters. */
function keyOf([past, demand]: State): string {
  return `${demand.test ? past.id : ""},${demand.id}`;
}

/** Without `unicode`, the NFA reads UTF-16 units, and takes two steps for some code points. */
export function determinize(nfa: Nfa, unicode: boolean): Automaton {
  const { starts, classes, spellings } = buildAlphabet(nfa.sets, unicode);
  const stepper = new Stepper(nfa);
  const start = stepper.start();
  const states: State[] = [[start[0], FALSE], start];
  const numbers = new Map(states.map((state, i) => [keyOf(state), i] as const).reverse());
  const transitions: number[] = [];
  for (const state of states) {
    checkLimit("states", states.length);
    for (const spelling of spellings) {
      let next = state;
      for (const letter of spelling) next = stepper.step(next[0], next[1], letter);
      const key = keyOf(next);
      const number = numbers.get(key) ?? states.push(next) - 1;
      numbers.set(key, number);
      transitions.push(number);
    }
  }
  // Where the string ends, no node can read another character.
  const accepting = states.map(([, demand]) => valueWhenAllFalse(demand));
  return { starts, classes, classCount: spellings.length, transitions, accepting };
}
