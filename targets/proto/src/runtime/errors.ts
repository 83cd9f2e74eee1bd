import type { EncodeError } from "@x/wire";

/** Bytes are not a well-formed message of their type. A value that breaks the schema gives Zod's error. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  /** Where the value would have stood in the JSON form. */
  readonly path: readonly (string | number)[];

  constructor(path: readonly (string | number)[], problem: string) {
    const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
    super(`Cannot decode ${steps.join("").replace(/^\./, "") || "the message"}: ${problem}.`);
    this.path = path;
  }
}

/** Far more than other Protobuf libraries read by default, and well within the call stack. */
const MAX_DEPTH = 500;

/** Follows a walk through a value, so that an error can say where it happened. */
export class Trail {
  readonly #path: (string | number)[] = [];

  get path(): readonly (string | number)[] {
    return this.#path;
  }

  below<Result>(step: string | number | undefined, walk: () => Result): Result {
    if (step === undefined) return walk();
    if (this.#path.push(step) > MAX_DEPTH) {
      this.#path.length = 1;
      throw new Error(`it is nested more than ${MAX_DEPTH} deep`);
    }
    const result = walk();
    this.#path.pop();
    return result;
  }

  /** A step that throws is never left, so the path is still that of the fault. */
  static run<Result>(
    Failure: typeof DecodeError | typeof EncodeError,
    walk: (trail: Trail) => Result,
  ): Result {
    const trail = new Trail();
    try {
      return walk(trail);
    } catch (thrown) {
      throw Object.assign(new Failure(trail.#path, (thrown as Error).message), { cause: thrown });
    }
  }
}
