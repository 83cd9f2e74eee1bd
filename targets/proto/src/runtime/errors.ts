import type { Json } from "@x/core";

// Errors end up in logs and responses, so they hold no text of a value and have a bounded length.
// The limits count code points.
const [MAX_QUOTE, MAX_KEY, MAX_PATH, MAX_MESSAGE] = [60, 100, 400, 1000];

/** Far more than other Protobuf libraries read by default, and well within the call stack. */
const MAX_DEPTH = 500;

type Path = readonly (string | number)[];

export interface ErrorOptions {
  /** Errors show up to 60 characters of a string. By default they give only its length. */
  readonly quoteValues?: boolean;
}

/** Bytes are not a well-formed message of their type. A value that breaks the schema gives Zod's error. */
export class DecodeError extends Error {
  override readonly name = "DecodeError";
  /** Where the value would have stood in the JSON form. */
  readonly path: Path;

  constructor(path: Path, problem: string) {
    super(cut(`Cannot decode ${printPath(path) || "the message"}: ${problem}.`, MAX_MESSAGE - 1));
    this.path = cutKeys(path);
  }
}

/** A problem that mentions a value. The `Trail` knows how much of it may be shown. */
export class BadValue {
  constructor(
    readonly value: Json,
    readonly problem: (found: string) => string,
  ) {}
}

/** Follows a walk through a value, so that an error can say where it happened. */
export class Trail {
  readonly #path: (string | number)[] = [];

  get path(): Path {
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
    failure: (path: Path, problem: string) => Error,
    options: ErrorOptions,
    walk: (trail: Trail) => Result,
  ): Result {
    const trail = new Trail();
    try {
      return walk(trail);
    } catch (thrown) {
      const cause =
        thrown instanceof BadValue
          ? new Error(thrown.problem(describe(thrown.value, options)))
          : (thrown as Error);
      const problem = isStackOverflow(cause) ? TOO_DEEP : cause.message;
      throw Object.assign(failure(trail.#path, problem), { cause });
    }
  }
}

export const TOO_DEEP = "it is nested too deep for the call stack";

export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof RangeError && /call stack/i.test(thrown.message);
}

/** What is used here of an issue of Zod 3 or 4. */
export interface Issue {
  readonly code?: string;
  readonly path: readonly PropertyKey[];
  readonly message: string;
  readonly keys?: readonly string[];
  readonly received?: unknown;
  readonly options?: readonly Json[];
}

export function issuesOf(thrown: unknown): readonly Issue[] | undefined {
  const { name, issues } = Object(thrown);
  return /^\$?ZodError$/.test(name) && Array.isArray(issues) ? issues : undefined;
}

/** Zod's issues on one line. `whole` is the word for an empty path. */
export function printIssues(
  issues: readonly Issue[],
  whole: string,
  options: ErrorOptions,
): string {
  let text = "";
  for (const issue of issues) {
    const steps = issue.path.map((step) => cut(String(step), MAX_KEY));
    const place = cutMiddle(steps.join("."), MAX_PATH) || whole;
    text += `${text && "; "}${place}: ${messageOf(issue, options)}`;
    if (text.length > 2 * MAX_MESSAGE) break;
  }
  return cut(text, MAX_MESSAGE - 1);
}

/** Two of Zod's own messages quote the input. A message of the author's may stand in their place. */
function messageOf(issue: Issue, options: ErrorOptions): string {
  const { code, message, keys = [], received } = issue;
  if (code === "unrecognized_keys" && message.includes(keys[0] ?? "")) {
    const listed = keys.slice(0, 5).map((key) => describe(key, options));
    if (keys.length > listed.length) listed.push(`and ${keys.length - listed.length} more`);
    return `Unrecognized key${keys.length > 1 ? "s" : ""}: ${listed.join(", ")}`;
  }
  if (code === "invalid_enum_value" && typeof received === "string" && message.includes(received)) {
    const expected = issue.options?.map((option) => JSON.stringify(option)).join(" | ");
    return `Invalid enum value. Expected ${expected}, received ${describe(received, options)}`;
  }
  return message;
}

function describe(value: Json, { quoteValues }: ErrorOptions): string {
  if (Array.isArray(value)) return "an array";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return cut(String(value), MAX_QUOTE);
  if (quoteValues) return JSON.stringify(cut(value, MAX_QUOTE));
  let length = 0;
  for (const _ of value) length++;
  return `a string of ${length} character${length === 1 ? "" : "s"}`;
}

function cutKeys(path: Path): Path {
  return path.map((step) => (typeof step === "string" ? cut(step, MAX_KEY) : step));
}

function printPath(path: Path): string {
  const steps = cutKeys(path).map((step) =>
    /^[A-Za-z_$][\w$]*$/.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`,
  );
  return cutMiddle(steps.join("").replace(/^\./, ""), MAX_PATH);
}

/** The first `limit` code points, with "…" for any more. */
export function cut(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const start = [...text.slice(0, 2 * limit)].slice(0, limit).join("");
  return start.length < text.length ? `${start}…` : text;
}

function cutMiddle(text: string, limit: number): string {
  const points = [...text];
  if (points.length <= limit) return text;
  return [...points.slice(0, limit / 2), "…", ...points.slice(1 - limit / 2)].join("");
}
