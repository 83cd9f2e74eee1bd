import type { Json } from "./json.js";

/** Why a value cannot be written. It is no `Error`, since trying a union's members makes many. */
export class Misfit {
  constructor(
    readonly path: readonly (string | number)[],
    readonly problem: string,
  ) {}
}

interface Attempt {
  readonly json: Json;
  readonly dropped: number;
  readonly refused: number;
}

/** The state of one `encode`. */
export class Walk {
  /** How many keys objects have left out so far. */
  dropped = 0;
  /** How many of those Zod would refuse rather than strip. */
  refused = 0;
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

  /**
   * Writes the value by one of a union's members. The first that loses no key is taken. A member
   * whose checks fail never keeps keys that one whose checks pass would drop, unless it comes first.
   * A strict member that has to drop a key counts as failing. When none fits, the one that got furthest says why.
   */
  choose<Member>(
    members: readonly Member[],
    write: (member: Member) => Json,
    passes: (member: Member, json: Json) => boolean,
  ): Json | undefined {
    let best: (Attempt & { member: Member }) | undefined;
    let furthest: Misfit | undefined;
    for (const member of members) {
      const result = this.#attempt(() => write(member));
      if (result instanceof Misfit) {
        if (result.path.length > (furthest?.path ?? this.#path).length) furthest = result;
      } else if (
        !best ||
        (result.dropped < best.dropped &&
          (best.refused > 0 || passes(member, result.json) || !passes(best.member, best.json)))
      ) {
        best = { ...result, member };
      }
      if (best?.dropped === 0) break;
    }
    if (!best && furthest) throw furthest;
    this.dropped += best?.dropped ?? 0;
    this.refused += best?.refused ?? 0;
    return best?.json;
  }

  #attempt(write: () => Json): Attempt | Misfit {
    const { dropped, refused } = this;
    try {
      const json = write();
      return { json, dropped: this.dropped - dropped, refused: this.refused - refused };
    } catch (thrown) {
      if (thrown instanceof Misfit) return thrown;
      throw thrown;
    } finally {
      this.dropped = dropped;
      this.refused = refused;
    }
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
