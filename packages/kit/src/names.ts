/**
 * The ASCII words of any text: `userID`, `user_id` and `User-ID` all have two. Accents are dropped,
 * and a letter with no ASCII form becomes a word such as `u540d`, so that it still tells names apart.
 */
export function words(text: string): string[] {
  const ascii = /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .replace(/[^\0-\x7f]/gu, (char) =>
          /[\p{P}\p{Z}]/u.test(char) ? " " : ` u${char.codePointAt(0)?.toString(16)} `,
        );
  return ascii.match(/[A-Z]{2,}s(?![a-z])|[A-Z]+\d*(?![a-z])|[A-Z]?[a-z\d]+/g) ?? [];
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

// Each of these may come out empty or start with a digit. What to do then is the language's choice.

/** Keeps the case inside words, so `HTTPServer` stays as it is, unless the text is all capitals. */
export function pascalCase(text: string): string {
  const isShouted = !/[a-z]/.test(text) && /[A-Z][^A-Z\d]+[A-Z]|[A-Z]{4}/.test(text);
  return words(isShouted ? text.toLowerCase() : text)
    .map(capitalize)
    .join("");
}

export function camelCase(text: string): string {
  const [first = "", ...rest] = words(/[a-z]/.test(text) ? text : text.toLowerCase());
  return first.toLowerCase() + rest.map(capitalize).join("");
}

export function snakeCase(text: string): string {
  // Most keys are one word, and splitting them is the slow part of naming a field.
  return /^[a-z\d]+$/.test(text) ? text : words(text).join("_").toLowerCase();
}

export function constantCase(text: string): string {
  return words(text).join("_").toUpperCase();
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_][A-Za-z\d_]*$/.test(text);
}

export interface ScopeRules {
  /** Keywords, and other names that are not to be had. */
  readonly reserved?: ReadonlySet<string>;
  /** The name for the second, third and later claim on `name`. The default is `name_2`. */
  readonly numbered?: (name: string, n: number) => string;
  /** What the language compares when it looks for a clash. The default is the name itself. */
  readonly fold?: (name: string) => string;
}

/** Hands out distinct identifiers. A reserved name gets a trailing underscore, a taken one a number. */
export class NameScope {
  readonly #rules: ScopeRules;
  readonly #taken = new Set<string>();
  readonly #lastNumber = new Map<string, number>();

  constructor(rules: ScopeRules = {}) {
    this.#rules = rules;
  }

  claim(wanted: string): string {
    const { reserved, numbered = (name, n) => `${name.replace(/_$/, "")}_${n}` } = this.#rules;
    let name = reserved?.has(wanted) ? `${wanted}_` : wanted;
    for (let n = this.#lastNumber.get(wanted) ?? 2; !this.#isFree(name); n++) {
      name = numbered(wanted, n);
      this.#lastNumber.set(wanted, n);
    }
    this.#taken.add(this.#fold(name));
    return name;
  }

  /**
   * Names several things at once, whatever their order. Text that needed no change goes first, so
   * the key `user_id` keeps its name when `userId` is added beside it.
   */
  claimAll(requests: readonly { readonly text: string; readonly wanted: string }[]): string[] {
    const changed = ({ text, wanted }: (typeof requests)[number]): number =>
      Number(text !== wanted);
    const names: string[] = [];
    const pending = [...requests.entries()].sort(
      ([, a], [, b]) => changed(a) - changed(b) || (a.text < b.text ? -1 : Number(a.text > b.text)),
    );
    // A numbered name must not take the one that something else asked for.
    for (const [i, { wanted }] of pending) if (this.#isFree(wanted)) names[i] = this.claim(wanted);
    for (const [i, { wanted }] of pending) names[i] ??= this.claim(wanted);
    return names;
  }

  #isFree(name: string): boolean {
    return !this.#rules.reserved?.has(name) && !this.#taken.has(this.#fold(name));
  }

  #fold(name: string): string {
    return this.#rules.fold?.(name) ?? name;
  }
}
