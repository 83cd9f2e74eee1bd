import type { Schema } from "./definition.js";
import type { Json } from "./json.js";

/** Why a value cannot be written. It is no `Error`, since trying a union's members makes many. */
export class Misfit {
  constructor(
    readonly path: readonly (string | number)[],
    readonly problem: string,
  ) {}
}

/** The member that a union took for a part of the value. */
export interface UnionChoice {
  /** Where that part stands in the JSON form. */
  readonly path: readonly (string | number)[];
  /** The union's schemas. */
  readonly options: readonly object[];
  readonly index: number;
}

interface Attempt {
  readonly json: Json;
  readonly choices: readonly UnionChoice[];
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
  readonly #choices: UnionChoice[] | undefined;

  /** Each union adds its choice to `choices`. */
  constructor(choices?: UnionChoice[]) {
    this.#choices = choices;
  }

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
   * With `mustPass`, or when choices are recorded, it always gives way to one whose checks pass.
   * A strict member that has to drop a key counts as failing. When none fits, the one that got furthest says why.
   */
  choose(
    options: readonly Schema[],
    candidates: readonly Schema[],
    write: (member: Schema) => Json,
    passes: (member: Schema, json: Json) => boolean,
    mustPass: boolean,
  ): Json | undefined {
    const asksZod = (mustPass || this.#choices !== undefined) && candidates.length > 1;
    let best: (Attempt & { member: Schema; isValid: boolean }) | undefined;
    let furthest: Misfit | undefined;
    for (const member of candidates) {
      const result = this.#attempt(() => write(member));
      if (result instanceof Misfit) {
        if (result.path.length > (furthest?.path ?? this.#path).length) furthest = result;
        continue;
      }
      const isOnlyFit = !best && member === candidates.at(-1);
      const isValid =
        !asksZod ||
        isOnlyFit ||
        (result.refused === 0 && unlessThrown(() => passes(member, result.json)));
      const isBetter =
        !best ||
        (isValid === best.isValid
          ? result.dropped < best.dropped &&
            (asksZod ||
              best.refused > 0 ||
              passes(member, result.json) ||
              !passes(best.member, best.json))
          : isValid);
      if (isBetter) best = { ...result, member, isValid };
      if (best?.dropped === 0 && best.isValid) break;
    }
    if (!best && furthest) throw furthest;
    if (!best) return undefined;
    this.dropped += best.dropped;
    this.refused += best.refused;
    this.#choices?.push({ path: [...this.#path], options, index: options.indexOf(best.member) });
    for (const inner of best.choices) this.#choices?.push(inner);
    return best.json;
  }

  #attempt(write: () => Json): Attempt | Misfit {
    const { dropped, refused } = this;
    const made = this.#choices?.length ?? 0;
    try {
      return {
        json: write(),
        dropped: this.dropped - dropped,
        refused: this.refused - refused,
        choices: this.#choices?.slice(made) ?? [],
      };
    } catch (thrown) {
      if (thrown instanceof Misfit) return thrown;
      throw thrown;
    } finally {
      this.dropped = dropped;
      this.refused = refused;
      this.#choices?.splice(made);
    }
  }

  expected(what: string, value: unknown): never {
    this.refuse(`expected ${what}, found ${describe(value)}`);
  }

  refuse(problem: string): never {
    throw new Misfit([...this.#path], problem);
  }
}

/** Zod tries no later member after a check that throws or is asynchronous. */
function unlessThrown(passes: () => boolean): boolean {
  try {
    return passes();
  } catch {
    return true;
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
