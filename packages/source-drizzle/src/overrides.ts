import { type Diagnostic, suggest } from "@x/core";
import { diagnostic } from "./diagnostics.js";

/** A record option whose keys must each name something in the schema, so that a typo is heard of. */
export class Overrides<Value> {
  readonly #option: string;
  readonly #values: ReadonlyMap<string, Value>;
  readonly #asked = new Set<string>();

  constructor(option: string, values: Readonly<Record<string, Value>> = {}) {
    this.#option = option;
    this.#values = new Map(Object.entries(values));
  }

  /** The value under the first of `keys` that has one. */
  find(...keys: readonly string[]): Value | undefined {
    for (const key of keys) this.#asked.add(key);
    return keys.map((key) => this.#values.get(key)).find((value) => value !== undefined);
  }

  unmatched(): Diagnostic[] {
    return [...this.#values.keys()]
      .filter((key) => !this.#asked.has(key))
      .map((key) =>
        diagnostic(
          "drizzle-unknown-name",
          `drizzle.${this.#option} has "${key}", which is not in the schema.${suggest(key, this.#asked)}`,
        ),
      );
  }
}
