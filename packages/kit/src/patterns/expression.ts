import type { AST } from "@eslint-community/regexpp";
import type { Pattern } from "@x/core";
import { type Atom, LINE_BREAKS, membersOf, wordSet } from "./characters.js";
import { checkLimit, UnsupportedPattern } from "./limits.js";
import { modified, parseTree } from "./syntax.js";
import { type CharSet, CODE_POINTS } from "./unicode.js";

export interface Look {
  readonly kind: "ahead" | "behind";
  readonly negate: boolean;
  readonly body: Expression;
}

/** A pattern without flags, groups or anchors: `^`, `$` and `\b` have become lookarounds. */
export type Expression =
  | { readonly kind: "char"; readonly set: CharSet }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Expression[] }
  | {
      readonly kind: "repeat";
      readonly body: Expression;
      readonly min: number;
      readonly max: number;
    }
  | Look;

const char = (set: CharSet): Expression => ({ kind: "char", set });
const look = (kind: Look["kind"], negate: boolean, body: Expression): Look => ({
  kind,
  negate,
  body,
});

const ANY = char([0, CODE_POINTS]);
const IN_LINE = char([0, ...LINE_BREAKS, CODE_POINTS]);
const START = look("behind", true, ANY);
const LINE_START = look("behind", true, IN_LINE);

function sequence(parts: readonly Expression[]): Expression {
  const items = parts.flatMap((part) => (part.kind === "sequence" ? part.items : [part]));
  return { kind: "sequence", items };
}

function choice(items: readonly Expression[]): Expression {
  return items.length === 1 ? (items[0] as Expression) : { kind: "choice", items };
}

/**
 * Expressions that must each match at the start of a string for the pattern to match anywhere in
 * it. The lookaheads of an anchored pattern stand alone, or their states would multiply.
 */
export function parseConjuncts(pattern: Pattern): Expression[] {
  const whole = parse(pattern);
  const items = whole.kind === "sequence" ? whole.items : [whole];
  const firstOther = items.findIndex((item) => !("negate" in item));
  const leading = firstOther < 0 ? items : items.slice(0, firstOther);
  if (!leading.includes(START)) {
    return [sequence([{ kind: "repeat", body: ANY, min: 0, max: Infinity }, whole])];
  }
  return [sequence(items.slice(leading.length)), ...leading.filter((item) => item !== START)];
}

function parse(pattern: Pattern): Expression {
  return new Translator().alternatives(parseTree(pattern).alternatives, pattern.flags);
}

class Translator {
  readonly #shared = new Map<string, Expression>();
  #depth = 0;

  alternatives(alternatives: readonly AST.Alternative[], flags: string): Expression {
    checkLimit("nesting", this.#depth++);
    const items = alternatives.map(({ elements }) =>
      sequence(elements.map((element) => this.#element(element, flags))),
    );
    this.#depth--;
    return choice(items);
  }

  #element(node: AST.Element, flags: string): Expression {
    switch (node.type) {
      case "Backreference":
        throw new UnsupportedPattern("has a backreference");
      case "CapturingGroup":
        return this.alternatives(node.alternatives, flags);
      case "Group":
        return this.alternatives(node.alternatives, modified(flags, node.modifiers));
      case "Quantifier": {
        const { min, max } = node;
        return { kind: "repeat", body: this.#element(node.element, flags), min, max };
      }
      case "Assertion":
        return this.#once(node, flags, () => this.#assertion(node, flags));
      default:
        return this.#atom(node, flags);
    }
  }

  #once(node: AST.Node, flags: string, translate: () => Expression): Expression {
    const key = `${flags}/${node.raw}`;
    const expression = this.#shared.get(key) ?? translate();
    this.#shared.set(key, expression);
    return expression;
  }

  #atom(node: Atom, flags: string): Expression {
    return this.#once(node, flags, () => {
      const { set, strings } = membersOf(node, flags);
      const spelt = strings.map(({ elements }) =>
        sequence(elements.map((element) => this.#atom(element, flags))),
      );
      return choice([char(set), ...spelt]);
    });
  }

  #assertion(node: AST.Assertion, flags: string): Expression {
    switch (node.kind) {
      case "start":
        return flags.includes("m") ? LINE_START : START;
      case "end":
        return look("ahead", true, flags.includes("m") ? IN_LINE : ANY);
      case "word": {
        const word = char(wordSet(flags));
        const side = (after: boolean): Expression =>
          sequence([look("behind", !after, word), look("ahead", after !== node.negate, word)]);
        return choice([side(true), side(false)]);
      }
      case "lookahead":
        return look("ahead", node.negate, this.alternatives(node.alternatives, flags));
      case "lookbehind":
        // This is how the reader writes the sticky flag.
        if (node.raw === "(?<![^])") return START;
        return look("behind", node.negate, this.alternatives(node.alternatives, flags));
    }
  }
}
