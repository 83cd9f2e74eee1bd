import { checkLimit } from "./limits.js";

/** A boolean function of variables. Equal functions are the same object. */
export interface Formula<Variable> {
  readonly id: number;
  /** Later variables rank higher and are tested first. The two constants rank 0. */
  readonly rank: number;
  readonly test?: {
    readonly variable: Variable;
    readonly yes: Formula<Variable>;
    readonly no: Formula<Variable>;
  };
}

export const FALSE: Formula<never> = { id: 0, rank: 0 };
export const TRUE: Formula<never> = { id: 1, rank: 0 };

/** Reduced, ordered binary decision diagrams. */
export class Formulas<Variable> {
  readonly #variables = new Map<Variable, Formula<Variable>>();
  readonly #nodes = new Map<string, Formula<Variable>>();
  readonly #results = new Map<string, Formula<Variable>>();
  #steps = 0;

  /** Counts work towards the limit. */
  spend(steps: number): void {
    this.#steps += steps;
    checkLimit("steps", this.#steps);
  }

  variable(variable: Variable): Formula<Variable> {
    const formula =
      this.#variables.get(variable) ?? this.#node(this.#variables.size + 1, variable, TRUE, FALSE);
    this.#variables.set(variable, formula);
    return formula;
  }

  and(a: Formula<Variable>, b: Formula<Variable>): Formula<Variable> {
    return this.select(a, b, FALSE);
  }

  or(a: Formula<Variable>, b: Formula<Variable>): Formula<Variable> {
    return this.select(a, TRUE, b);
  }

  not(a: Formula<Variable>): Formula<Variable> {
    return this.select(a, FALSE, TRUE);
  }

  /** `condition ? yes : no` */
  select(
    condition: Formula<Variable>,
    yes: Formula<Variable>,
    no: Formula<Variable>,
    depth = 0,
  ): Formula<Variable> {
    if (condition === TRUE || yes === no) return yes;
    if (condition === FALSE) return no;
    if (yes === TRUE && no === FALSE) return condition;
    const key = `${condition.id},${yes.id},${no.id}`;
    const known = this.#results.get(key);
    if (known) return known;
    this.spend(4);
    checkLimit("branches", depth);
    const { rank, test } = [yes, no].reduce((a, b) => (b.rank > a.rank ? b : a), condition);
    const branch = (side: "yes" | "no"): Formula<Variable> => {
      const given = (each: Formula<Variable>): Formula<Variable> =>
        each.rank === rank && each.test ? each.test[side] : each;
      return this.select(given(condition), given(yes), given(no), depth + 1);
    };
    const result = this.#node(rank, test?.variable as Variable, branch("yes"), branch("no"));
    this.#results.set(key, result);
    return result;
  }

  #node(
    rank: number,
    variable: Variable,
    yes: Formula<Variable>,
    no: Formula<Variable>,
  ): Formula<Variable> {
    if (yes === no) return yes;
    const key = `${rank},${yes.id},${no.id}`;
    const node = this.#nodes.get(key) ?? {
      id: this.#nodes.size + 2,
      rank,
      test: { variable, yes, no },
    };
    this.#nodes.set(key, node);
    return node;
  }
}

/** The value of a formula when every variable is false. */
export function valueWhenAllFalse(formula: Formula<unknown>): boolean {
  let rest = formula;
  while (rest.test) rest = rest.test.no;
  return rest === TRUE;
}
