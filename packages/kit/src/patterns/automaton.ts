/** A deterministic automaton over the code points of a whole string. */
export interface Automaton {
  /** The first code point of each range, in order. `starts[0]` is 0. */
  readonly starts: readonly number[];
  /** The class of each range. */
  readonly classes: readonly number[];
  readonly classCount: number;
  /** The next state, at `state * classCount + class`. State 0 is dead and state 1 is the start. */
  readonly transitions: readonly number[];
  /** For each state, whether a string may end there. There are fewer than 65,536 states. */
  readonly accepting: readonly boolean[];
}

export const DEAD = 0;
export const START = 1;

export function nextState(automaton: Automaton, state: number, char: number): number {
  const { starts, classes, classCount, transitions } = automaton;
  const range = starts.findLastIndex((start) => start <= char);
  return transitions[state * classCount + (classes[range] as number)] as number;
}

/** For a minimal automaton. */
export function acceptsEverything({ transitions, accepting }: Automaton): boolean {
  return transitions.length === 2 && transitions[START] === START && accepting[START] === true;
}
