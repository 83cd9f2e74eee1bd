import { describe, type Run, start } from "./internals.js";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** Converts between JSON and `T`. Pass it to `parse`, `serialize`, `decode` or `encode`. */
export interface Codec<T> {
  /** Both give `undefined` for a value that does not fit, and leave the reason in `run`. */
  read(json: unknown, run: Run): T | undefined;
  write(value: unknown, run: Run): Json | undefined;
}

export interface Options {
  /** How deep arrays and objects may nest. The default is 512. */
  readonly maxDepth?: number | undefined;
}

/** A document that the schema rejects, or a value that cannot be written. */
export class CodecError extends Error {
  override readonly name = "CodecError";
  /** The keys and indices that lead to the bad value in the JSON document. */
  readonly path: readonly (string | number)[];
  readonly expected: string;
  readonly found: string;

  constructor(path: readonly (string | number)[], expected: string, found: string) {
    const steps = path.map((step) =>
      /^[A-Za-z_$][\w$]*$/.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`,
    );
    const place = steps.join("").replace(/^\./, "");
    super(`${place && `${place}: `}expected ${expected}, found ${found}`);
    this.path = path;
    this.expected = expected;
    this.found = found;
  }
}

/** Reads and checks JSON text. Throws a `CodecError`. */
export function parse<T>(codec: Codec<T>, text: string, options?: Options): T {
  if (typeof text !== "string") throw new CodecError([], "JSON text", describe(text));
  let json: unknown;
  try {
    json = JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch (error) {
    throw new CodecError([], "JSON text", `a syntax error (${(error as Error).message})`);
  }
  return decode(codec, json, options);
}

/** Writes JSON text. Throws a `CodecError` if the value does not have the type's shape. */
export function serialize<T>(codec: Codec<T>, value: T, options?: Options): string {
  return JSON.stringify(encode(codec, value, options));
}

/** As `parse`, for what `JSON.parse` has already read. */
export function decode<T>(codec: Codec<T>, json: unknown, options?: Options): T {
  const run = start(options?.maxDepth);
  return orThrow(codec.read(json, run), run);
}

/** As `serialize`, but gives a value for `JSON.stringify`. */
export function encode<T>(codec: Codec<T>, value: T, options?: Options): Json {
  const run = start(options?.maxDepth);
  return orThrow(codec.write(value, run), run);
}

function orThrow<T>(result: T | undefined, run: Run): T {
  if (result !== undefined) return result;
  const path: (string | number)[] = [];
  for (let link = run.failure.path; link; link = link.rest) path.push(link.step);
  throw new CodecError(path, run.failure.expected, describe(run.failure.value));
}
