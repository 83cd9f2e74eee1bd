import type { Json } from "./json.js";

/** Why a value cannot be written. It is no `Error`, since trying a union's members makes many. */
export class Misfit {
  constructor(
    readonly path: readonly (string | number)[],
    readonly problem: string,
  ) {}
}

/** The state of one `encode`. */
export class Walk {
  /** How many keys objects have left out so far. */
  dropped = 0;
  readonly #path: (string | number)[] = [];
  readonly #ancestors = new Set<unknown>();

  /** Writes the part of `whole` that stands at `key`. */
  below<Written>(whole: unknown, key: string | number, write: () => Written): Written {
    if (this.#ancestors.has(whole)) this.refuse("it contains itself");
    this.#ancestors.add(whole);
    this.#path.push(key);
    try {
      return write();
    } finally {
      this.#path.pop();
      this.#ancestors.delete(whole);
    }
  }

  /** Tries a way of writing the value, which leaves no trace. */
  attempt(write: () => Json): { json: Json; dropped: number } | Misfit {
    const { dropped } = this;
    try {
      const json = write();
      return { json, dropped: this.dropped - dropped };
    } catch (thrown) {
      if (thrown instanceof Misfit) return thrown;
      throw thrown;
    } finally {
      this.dropped = dropped;
    }
  }

  /**
   * The first way that loses nothing, else the one that loses least. When none fits, the one that
   * got furthest says why.
   */
  best(ways: readonly (() => Json)[], value: unknown, expected: string): Json {
    let best: { json: Json; dropped: number } | undefined;
    let furthest: Misfit | undefined;
    for (const way of ways) {
      const result = this.attempt(way);
      if (result instanceof Misfit) {
        if (result.path.length > (furthest?.path ?? this.#path).length) furthest = result;
      } else if (!best || result.dropped < best.dropped) best = result;
      if (best?.dropped === 0) break;
    }
    if (!best && furthest) throw furthest;
    if (!best) this.expected(expected, value);
    this.dropped += best.dropped;
    return best.json;
  }

  expected(what: string, value: unknown): never {
    this.refuse(`expected ${what}, found ${describe(value)}`);
  }

  refuse(problem: string): never {
    throw new Misfit([...this.#path], problem);
  }
}

/** Names a value without quoting text, which may be private. */
function describe(value: unknown): string {
  if (value === null || ["undefined", "number", "boolean"].includes(typeof value)) {
    return String(value);
  }
  if (Array.isArray(value)) return "an array";
  if (typeof value !== "object") return `a ${typeof value}`;
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return name && name !== "Object" ? `an instance of ${name}` : "an object";
}
