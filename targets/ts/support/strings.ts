import { type Check, describe, fail, host, rule } from "./internals.js";

/** A regular expression as a table, which runs in linear time. State 0 is dead and 1 the start. */
export interface Automaton {
  /** The first code point of each range, in order, and the class of each range. */
  readonly starts: readonly number[];
  readonly classes: readonly number[];
  readonly classCount: number;
  /** The next state, at `state * classCount + class`. */
  readonly transitions: readonly number[];
  readonly accepting: readonly number[];
}

/** Gives automata that must all accept. It is called when the pattern is first needed. */
export type Pattern = () => readonly Automaton[];

type Matcher = (text: string) => boolean;

function runnerOf({ starts, classes, classCount, transitions, accepting }: Automaton): Matcher {
  const search = (char: number): number => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= char) low = middle;
      else high = middle;
    }
    return classes[low] as number;
  };
  const ascii = Array.from({ length: 128 }, (_, char) => search(char));
  const ends = new Set(accepting);
  return (text) => {
    let state = 1;
    for (let i = 0; i < text.length && state !== 0; i++) {
      const char = text.codePointAt(i) as number;
      if (char > 0xffff) i++;
      const column = char < 128 ? (ascii[char] as number) : search(char);
      state = transitions[state * classCount + column] as number;
    }
    return ends.has(state);
  };
}

const runners = new WeakMap<Pattern, readonly Matcher[]>();

function test(pattern: Pattern, text: string): boolean {
  let all = runners.get(pattern);
  if (!all) {
    all = pattern().map(runnerOf);
    runners.set(pattern, all);
  }
  return all.every((accepts) => accepts(text));
}

export function matches(pattern: Pattern, expected: string): Check<string> {
  return rule(expected, (text) => test(pattern, text));
}

export function startsWith(part: string): Check<string> {
  return rule(`a string that starts with ${describe(part)}`, (text) => text.startsWith(part));
}

export function endsWith(part: string): Check<string> {
  return rule(`a string that ends with ${describe(part)}`, (text) => text.endsWith(part));
}

export function includes(part: string): Check<string> {
  return rule(`a string that includes ${describe(part)}`, (text) => text.includes(part));
}

export function trim(): Check<string> {
  return (text) => text.trim();
}

export function toLowerCase(): Check<string> {
  return (text) => text.toLowerCase();
}

export function toUpperCase(): Check<string> {
  return (text) => text.toUpperCase();
}

export function luhn(): Check<string> {
  return rule("a number with a valid check digit", (text) => {
    const digits = Array.from(text.replace(/\D/g, ""), Number).reverse();
    const doubled = digits.map((digit, i) =>
      i % 2 === 0 ? digit : 2 * digit - (digit > 4 ? 9 : 0),
    );
    return doubled.reduce((sum, digit) => sum + digit, 0) % 10 === 0;
  });
}

export function iban(): Check<string> {
  return rule("an IBAN with valid check digits", (text) => {
    let remainder = 0;
    for (const char of text.slice(4) + text.slice(0, 4)) {
      const value = Number.parseInt(char, 36);
      remainder = (remainder * (value > 9 ? 100 : 10) + value) % 97;
    }
    return remainder === 1;
  });
}

function unlessThrown<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

export interface JwtRules {
  /** The header is in base64url. */
  readonly urlSafe?: true;
  /** The header has a `typ`, of any value. */
  readonly needsType?: true;
}

export function jwt(algorithm?: string, { urlSafe, needsType }: JwtRules = {}): Check<string> {
  return rule(algorithm ? `a JWT for ${algorithm}` : "a JWT", (text) => {
    const [first = "", ...others] = text.split(".");
    const base64 = urlSafe ? first.replace(/-/g, "+").replace(/_/g, "/") : first;
    const header = unlessThrown(() => JSON.parse(host.atob(base64)));
    if (others.length !== 2 || !header?.alg) return false;
    const hasType = needsType ? !!header.typ : header.typ === undefined || header.typ === "JWT";
    return hasType && header.alg === (algorithm || header.alg);
  });
}

export interface UrlRules {
  readonly protocol?: Pattern;
  readonly hostname?: Pattern;
  /** The text must start with `http://` or `https://`, though the parser needs no slashes. */
  readonly slashes?: true;
  readonly normalize?: true;
  /** Tabs and line breaks stay in the text. With `all`, it is not trimmed either. */
  readonly keeps?: "breaks" | "all";
}

export function url({
  protocol,
  hostname,
  slashes,
  normalize,
  keeps,
}: UrlRules = {}): Check<string> {
  return (value, run) => {
    const text = keeps === "all" ? value : value.trim();
    const parsed = unlessThrown(() => new host.URL(text));
    if (!parsed) return fail(run, "a URL", value);
    if (slashes && !/^https?:\/\//i.test(text)) return fail(run, "an HTTP URL", value);
    if (protocol && !test(protocol, parsed.protocol.slice(0, -1))) {
      return fail(run, "a URL with an allowed protocol", value);
    }
    if (hostname && !test(hostname, parsed.hostname)) {
      return fail(run, "a URL with an allowed hostname", value);
    }
    if (normalize) return parsed.href;
    return keeps ? text : text.replace(/[\t\n\r]/g, "");
  };
}
