import { type Automaton, DEAD, START } from "./automaton.js";

/** The equivalent automaton with the fewest states, classes and ranges. */
export function minimize(automaton: Automaton): Automaton {
  return mergeClasses(mergeStates(automaton));
}

function mergeStates(automaton: Automaton): Automaton {
  const { classCount, transitions, accepting } = automaton;
  const blocks = equivalentStates(automaton);
  // The start keeps its own number even when nothing matches, and it is as good as dead.
  const kept = [DEAD, START];
  const numbers = new Map([START, DEAD].map((state) => [blocks[state], state]));
  const merged: number[] = [];
  for (const state of kept) {
    for (const target of transitions.slice(state * classCount, (state + 1) * classCount)) {
      const number = numbers.get(blocks[target]) ?? kept.push(target) - 1;
      numbers.set(blocks[target], number);
      merged.push(number);
    }
  }
  return {
    ...automaton,
    transitions: merged,
    accepting: kept.map((state) => accepting[state] === true),
  };
}

type Block = Set<number>;

/** Hopcroft's algorithm. Returns the block of each state. */
function equivalentStates({ classCount, transitions, accepting }: Automaton): Block[] {
  const incoming = accepting.map((): number[] => []);
  transitions.forEach((target, cell) => {
    incoming[target]?.push(cell);
  });
  const [accepted, rejected] = [new Set<number>(), new Set<number>()];
  const blocks = accepting.map((accepts, state) => (accepts ? accepted : rejected).add(state));
  const pending = new Set([accepted]);

  const split = (states: readonly number[]): void => {
    const parts = new Map<Block, number[]>();
    for (const state of states) append(parts, blocks[state] as Block, state);
    for (const [block, part] of parts) {
      if (part.length === block.size) continue;
      const moved = new Set(part);
      for (const state of part) {
        block.delete(state);
        blocks[state] = moved;
      }
      pending.add(pending.has(block) || moved.size <= block.size ? moved : block);
    }
  };
  for (const splitter of pending) {
    pending.delete(splitter);
    const sources = new Map<number, number[]>();
    for (const state of splitter) {
      for (const cell of incoming[state] ?? []) {
        append(sources, cell % classCount, Math.floor(cell / classCount));
      }
    }
    for (const states of sources.values()) split(states);
  }
  return blocks;
}

function append<Key>(lists: Map<Key, number[]>, key: Key, value: number): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

function mergeClasses(automaton: Automaton): Automaton {
  const { starts, classes, classCount, transitions, accepting } = automaton;
  const numbers = new Map<string, number>();
  const columns: number[][] = [];
  const renumbered = Array.from({ length: classCount }, (_, each) => {
    const column = accepting.map((_, state) => transitions[state * classCount + each] as number);
    const key = column.join();
    const number = numbers.get(key) ?? columns.push(column) - 1;
    numbers.set(key, number);
    return number;
  });
  const merged = classes.map((each) => renumbered[each] as number);
  const beginsRange = (_: number, i: number): boolean => merged[i] !== merged[i - 1];
  return {
    starts: starts.filter(beginsRange),
    classes: merged.filter(beginsRange),
    classCount: columns.length,
    transitions: accepting.flatMap((_, state) => columns.map((column) => column[state] as number)),
    accepting,
  };
}
