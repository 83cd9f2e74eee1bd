import { abridged, conceal, describe, QUOTE_VALUES, type Run, start } from "./internals.js";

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
  /** Errors show up to 60 characters of a bad string. The default is the target's option. */
  readonly quoteValues?: boolean | undefined;
}

/** A document that the schema rejects, or a value that cannot be written. */
export class CodecError extends Error {
  override readonly name = "CodecError";
  /** The keys and indices that lead to the bad value in the JSON document. */
  readonly path: readonly (string | number)[];
  readonly expected: string;
  readonly found: string;

  constructor(path: readonly (string | number)[], expected: string, found: string) {
    const steps = path.map((step) => (typeof step === "string" ? abridged(step, 100) : step));
    const [place, wanted] = [printPath(steps), abridged(expected, 200)];
    super(abridged(`${place && `${place}: `}expected ${wanted}, found ${found}`, 1000));
    this.path = steps;
    this.expected = wanted;
    this.found = found;
  }
}

/** A long path loses its middle. */
function printPath(path: readonly (string | number)[]): string {
  const steps = path.map((step) =>
    /^[A-Za-z_$][\w$]*$/.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  const text = Array.from(steps.join("").replace(/^\./, ""));
  return (text.length > 400 ? [...text.slice(0, 200), "…", ...text.slice(-199)] : text).join("");
}

function isQuoting(options: Options | undefined): boolean {
  return options?.quoteValues ?? QUOTE_VALUES;
}

/** The engine's own words quote the document. */
function describeSyntaxError({ message }: Error, options: Options | undefined): string {
  if (isQuoting(options)) return `a syntax error (${abridged(message, 120)})`;
  const position = / in JSON( at position \d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
  return `a syntax error${position ?? ""}`;
}

/** Reads and checks JSON text. Throws a `CodecError`. */
export function parse<T>(codec: Codec<T>, text: string, options?: Options): T {
  if (typeof text !== "string") throw new CodecError([], "JSON text", conceal(text));
  let json: unknown;
  try {
    json = JSON.parse(text.charCodeAt(0) === 0xfeff ? text.slice(1) : text);
  } catch (error) {
    throw new CodecError([], "JSON text", describeSyntaxError(error as Error, options));
  }
  return decode(codec, json, options);
}

/** Writes JSON text. Throws a `CodecError` if the value does not have the type's shape. */
export function serialize<T>(codec: Codec<T>, value: T, options?: Options): string {
  return JSON.stringify(encode(codec, value, options));
}

/** As `parse`, for what `JSON.parse` has already read. */
export function decode<T>(codec: Codec<T>, json: unknown, options?: Options): T {
  return orThrow((run) => codec.read(json, run), options);
}

/** As `serialize`, but gives a value for `JSON.stringify`. */
export function encode<T>(codec: Codec<T>, value: T, options?: Options): Json {
  return orThrow((run) => codec.write(value, run), options);
}

function orThrow<T>(convert: (run: Run) => T | undefined, options: Options | undefined): T {
  const run = start(options?.maxDepth);
  let result: T | undefined;
  try {
    result = convert(run);
  } catch (error) {
    // Engines differ in the class of this error, and agree on little but these words.
    if (!/call stack|too much recursion/i.test(String(error))) throw error;
    throw new CodecError([], "less nesting", `${run.depth} levels, which fill the stack`);
  }
  if (result !== undefined) return result;
  const path: (string | number)[] = [];
  for (let link = run.failure.path; link; link = link.rest) path.push(link.step);
  const { expected, value } = run.failure;
  throw new CodecError(path, expected, isQuoting(options) ? describe(value) : conceal(value));
}
