import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type { Pattern } from "@x/core";

/** An RE2 expression that a string must match, or must not. */
interface Condition {
  readonly expression: string;
  readonly negated: boolean;
}

class Untranslatable extends Error {}

const SPACES = String.raw`\t-\r \x{a0}\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}`;
const MAX_REPEAT = 1000;

/**
 * The conditions that a JavaScript pattern comes to. RE2 has no lookahead, but one that follows the
 * opening `^` is a condition of its own. `undefined` stands for a part that RE2 would read otherwise.
 */
export function toRe2({ source, flags }: Pattern): (Condition | undefined)[] {
  if (/[mvy]/.test(flags) || (flags.includes("i") && flags.includes("u"))) return [undefined];
  const { alternatives } = new RegExpParser().parsePattern(source, 0, source.length, {
    unicode: flags.includes("u"),
  });
  const attempt = (negated: boolean, translate: () => string): Condition | undefined => {
    try {
      return { expression: translate(), negated };
    } catch (thrown) {
      if (thrown instanceof Untranslatable) return undefined;
      throw thrown;
    }
  };
  const [first, ...rest] = alternatives.length === 1 ? (alternatives[0]?.elements ?? []) : [];
  if (first?.raw !== "^") return [attempt(false, () => choice(alternatives, flags))];
  const lookaheads: AST.LookaheadAssertion[] = [];
  while (rest[0]?.type === "Assertion" && rest[0].kind === "lookahead") {
    lookaheads.push(rest.shift() as AST.LookaheadAssertion);
  }
  return [
    attempt(false, () => `^${sequence(rest, flags)}`),
    ...lookaheads.map((each) =>
      attempt(each.negate, () => `^(?:${choice(each.alternatives, flags)})`),
    ),
  ];
}

function refuse(): never {
  throw new Untranslatable();
}

function choice(alternatives: readonly AST.Alternative[], flags: string): string {
  return alternatives.map(({ elements }) => sequence(elements, flags)).join("|");
}

function sequence(elements: readonly AST.Element[], flags: string): string {
  return elements.map((each) => element(each, flags)).join("");
}

function element(node: AST.Element, flags: string): string {
  switch (node.type) {
    case "Assertion":
      return "alternatives" in node ? refuse() : node.raw;
    case "Group":
    case "CapturingGroup":
      return "modifiers" in node && node.modifiers
        ? refuse()
        : `(?:${choice(node.alternatives, flags)})`;
    case "Quantifier":
      return repeats(node) > MAX_REPEAT
        ? refuse()
        : element(node.element, flags) + node.raw.slice(node.element.raw.length);
    case "Character": {
      const text = range(node.value, node.value, flags);
      return /^[a-z]{2}$/i.test(text) ? `[${text}]` : text.replace("\\-", "-");
    }
    case "CharacterSet":
      if (node.kind === "any") {
        return wide(
          node,
          flags,
          flags.includes("s") ? "(?s:.)" : String.raw`[^\n\r\x{2028}\x{2029}]`,
        );
      }
      if (node.kind === "property") return refuse();
      if (node.kind !== "space") return node.negate ? wide(node, flags, node.raw) : node.raw;
      return node.negate ? wide(node, flags, `[^${SPACES}]`) : `[${SPACES}]`;
    case "CharacterClass": {
      const inside = node.elements.map((each) => classMember(each, flags)).join("") || refuse();
      return node.negate ? wide(node, flags, `[^${inside}]`) : `[${inside}]`;
    }
    default:
      return refuse();
  }
}

/** RE2 limits the product of nested counts. */
function repeats(node: AST.Node | null): number {
  if (!node) return 1;
  const count = node.type === "Quantifier" ? (Number.isFinite(node.max) ? node.max : node.min) : 1;
  return Math.max(count, 1) * repeats(node.parent);
}

/** Without the u flag an emoji is two characters, which only matters where they are counted. */
function wide({ parent }: AST.Element, flags: string, text: string): string {
  const isUncounted = parent.type === "Quantifier" && parent.min <= 1 && parent.max === Infinity;
  return flags.includes("u") || isUncounted ? text : refuse();
}

function classMember(node: AST.CharacterClassElement, flags: string): string {
  if (node.type === "Character") return range(node.value, node.value, flags);
  if (node.type === "CharacterClassRange") return range(node.min.value, node.max.value, flags);
  if (node.type !== "CharacterSet" || node.kind === "property" || node.negate) return refuse();
  return node.kind === "space" ? SPACES : node.raw;
}

/** With the i flag, both cases are written out, because RE2 folds more letters than JavaScript. */
function range(from: number, to: number, flags: string): string {
  const ignoresCase = flags.includes("i");
  const hasSurrogates = to >= 0xd800 && from <= 0xdfff;
  if (hasSurrogates || (ignoresCase && to > 0x7f)) refuse();
  const otherCase = [
    [Math.max(from, 0x41) + 0x20, Math.min(to, 0x5a) + 0x20],
    [Math.max(from, 0x61) - 0x20, Math.min(to, 0x7a) - 0x20],
  ] as const;
  return [[from, to] as const, ...(ignoresCase ? otherCase : [])]
    .filter(([low, high]) => low <= high)
    .map(([low, high]) => (low === high ? character(low) : `${character(low)}-${character(high)}`))
    .join("");
}

function character(code: number): string {
  if (code < 0x20 || code > 0x7e) return `\\x{${code.toString(16)}}`;
  return String.fromCharCode(code).replace(/[$()*+\-.?[\\\]^{|}]/, "\\$&");
}
