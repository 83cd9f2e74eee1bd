import type { Letter } from "./alphabet.js";
import { FALSE, type Formula, Formulas, TRUE } from "./formulas.js";
import { checkLimit } from "./limits.js";
import { type CharNode, MATCH, type Nfa, type Node } from "./nfa.js";

/**
 * A demand on the rest of the string. Each variable says "the next character suits this node, and
 * what follows it matches from there on". A lookahead is then an AND, and a negative one an AND NOT.
 */
type Demand = Formula<CharNode>;

/** The nodes that the text so far leads to, each with the demand that is made on the way. */
type Threads = ReadonlyMap<Node, Demand>;

/** What the lookbehinds remember of the text so far. Each runs forwards, from every position. */
interface Past {
  readonly id: number;
  readonly threads: readonly Threads[];
  readonly view: View;
  readonly after: Past[];
}

/** The lookbehinds' verdicts at a position, with all that is worked out from those alone. */
interface View {
  readonly verdicts: Map<Node, Demand>;
  readonly demands: Map<Node, Demand>;
  /** By the letter that led to the position. */
  readonly derived: Map<Demand, Demand>[];
}

export interface State {
  readonly past: Past;
  readonly demand: Demand;
}

/** Runs an NFA with lookarounds over letters, all of its paths at once. */
export class Stepper {
  readonly #nfa: Nfa;
  readonly #formulas = new Formulas<CharNode>();
  readonly #pasts = new Map<string, Past>();
  readonly #views = new Map<string, View>();

  constructor(nfa: Nfa) {
    this.#nfa = nfa;
  }

  start(): State {
    const past = this.#nextPast();
    return { past, demand: this.#demandOf(this.#nfa.start, past.view) };
  }

  step({ past, demand }: State, letter: Letter): State {
    this.#formulas.spend(1);
    const next = past.after[letter.id] ?? this.#nextPast({ past, letter });
    past.after[letter.id] = next;
    return { past: next, demand: this.#derive(demand, letter, next.view) };
  }

  /** What is left of a demand once `letter` is read. */
  #derive(demand: Demand, letter: Letter, view: View, depth = 0): Demand {
    if (!demand.test) return demand;
    const cache = view.derived[letter.id] ?? new Map<Demand, Demand>();
    view.derived[letter.id] = cache;
    const known = cache.get(demand);
    if (known) return known;
    this.#formulas.spend(1);
    checkLimit("branches", depth);
    const { variable, yes, no } = demand.test;
    const otherwise = this.#derive(no, letter, view, depth + 1);
    const result = letter.sets.has(variable.set)
      ? this.#formulas.select(
          this.#demandOf(variable.next, view),
          this.#derive(yes, letter, view, depth + 1),
          otherwise,
        )
      : otherwise;
    cache.set(demand, result);
    return result;
  }

  /** What the rest of the string must be for a match to start at `node`. */
  #demandOf(node: Node, view: View): Demand {
    const known = view.demands.get(node);
    if (known) return known;
    const formulas = this.#formulas;
    const options = [...this.#spread([[node, TRUE]], view)].map(([end, demand]) =>
      end.kind === "char" ? formulas.and(demand, formulas.variable(end)) : demand,
    );
    // In this order each option goes on top of the diagram, and none is copied.
    options.sort((a, b) => a.rank - b.rank);
    const demand = options.reduce((all, option) => formulas.or(all, option), FALSE);
    view.demands.set(node, demand);
    return demand;
  }

  /** Follows every edge that reads no character, and keeps the nodes that read one or match. */
  #spread(pending: [Node, Demand][], view: View): Threads {
    const formulas = this.#formulas;
    const reached = new Map<Node, Demand>();
    for (const [node, arriving] of pending) {
      formulas.spend(3);
      const before = reached.get(node) ?? FALSE;
      const demand = formulas.or(before, arriving);
      if (demand === before) continue;
      reached.set(node, demand);
      if (node.kind === "fork") {
        for (const option of node.options) pending.push([option, demand]);
      } else if ("body" in node) {
        const holds =
          node.kind === "ahead"
            ? this.#demandOf(node.body, view)
            : (view.verdicts.get(node.body) as Demand);
        pending.push([node.next, formulas.and(demand, node.negate ? formulas.not(holds) : holds)]);
      }
    }
    return new Map([...reached].filter(([node]) => node.kind === "char" || node === MATCH));
  }

  #nextPast(from?: { readonly past: Past; readonly letter: Letter }): Past {
    // An inner lookbehind comes first, so its verdict is there when an outer one asks.
    const draft: View = { verdicts: new Map(), demands: new Map(), derived: [] };
    const threads = this.#nfa.behinds.map((body, i) => {
      const pending: [Node, Demand][] = [[body, TRUE]];
      for (const [node, demand] of from?.past.threads[i] ?? []) {
        if (node.kind === "char" && from?.letter.sets.has(node.set)) {
          pending.push([node.next, this.#derive(demand, from.letter, draft)]);
        }
      }
      const reached = this.#spread(pending, draft);
      draft.verdicts.set(body, reached.get(MATCH) ?? FALSE);
      return reached;
    });
    const key = threads.map(describe).join(";");
    const known = this.#pasts.get(key);
    if (known) return known;
    const viewKey = [...draft.verdicts.values()].map(({ id }) => id).join();
    const view = this.#views.get(viewKey) ?? draft;
    this.#views.set(viewKey, view);
    const past: Past = { id: this.#pasts.size, threads, view, after: [] };
    this.#pasts.set(key, past);
    return past;
  }
}

function describe(threads: Threads): string {
  const parts = [...threads].map(([node, { id }]) => `${"id" in node ? node.id : ""}:${id}`);
  return parts.sort().join();
}
