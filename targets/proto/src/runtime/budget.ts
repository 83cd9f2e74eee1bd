import type { Json, Lookup, SizeCheck } from "@x/core";
import type { Element } from "../plan/types.js";
import type { Issue } from "./errors.js";
import { Fits } from "./fits.js";

/** Zod reports every bad value, and two bytes can stand for an object with dozens of them. */
const MAX_FAULTS = 1000;

/** A message up to this size cannot hold enough bad values to matter. */
const SMALL_MESSAGE = 4096;

/**
 * Stops the reading of a message that Zod is going to refuse: one with a collection that is too
 * large, or with a great many bad values. Zod then sees what was read, and gives its own error.
 */
export class Budget {
  readonly #factor: number;
  readonly #fits: Fits | undefined;
  #faults = 0;
  #stoppedBy: "size" | "faults" | undefined;

  /** `factor` multiplies the limits. */
  constructor(lookup: Lookup, bytes: Uint8Array, factor: number) {
    this.#factor = factor;
    this.#fits = bytes.length > SMALL_MESSAGE ? new Fits(lookup) : undefined;
  }

  /** Whether anything was left unread. */
  get isSpent(): boolean {
    return this.#stoppedBy !== undefined;
  }

  /** Notes a value that its field needs. `undefined` is one that is missing. */
  note(element: Element, value: Json | undefined): void {
    if (!this.#fits) return;
    const source = element.kind === "leaf" ? element.source : undefined;
    const isChecked = source && "checks" in source && source.checks.length > 0;
    if (value === undefined || Number.isNaN(value)) this.#faults++;
    else if (isChecked && !this.#fits.test("accepts", source, value)) this.#faults++;
  }

  /** Whether to leave the rest of a collection unread, when it has `size` distinct items. */
  stops(sizes: readonly SizeCheck[], size: number): boolean {
    const isPast = ({ kind, value }: SizeCheck): boolean =>
      kind === "maxSize" && size >= (Math.max(value, 0) + 1) * this.#factor;
    if (this.#faults > MAX_FAULTS * this.#factor) this.#stoppedBy = "faults";
    else if (sizes.some(isPast)) this.#stoppedBy ??= "size";
    else return false;
    return true;
  }

  /** Whether Zod's issues with what was read are also a verdict on the whole message. */
  confirms(issues: readonly Issue[]): boolean {
    if (this.#stoppedBy === "size") return issues.some(({ code }) => code !== "too_small");
    if (this.#stoppedBy === undefined || issues.length > MAX_FAULTS / 10) return true;
    return issues.some(({ code }) => code === "invalid_union");
  }
}
