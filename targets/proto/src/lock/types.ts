import type { Reserved } from "../plan/types.js";

export const LOCK_PATH = "zodx.lock";

/** A number that a field or an enum value has, or once had. */
export interface Assignment {
  readonly number: number;
  readonly name: string;
  readonly key: string;
  /** A field's type: a scalar, a well-known type, or `@` and an id. */
  readonly type?: string;
  /** `repeated`, or `map<KEY>`. Whether a field is `optional` does not show in its bytes. */
  readonly label?: string;
  readonly removed?: boolean;
  /** In this run it has got another key, so `name` is out of date. */
  readonly isRenamed?: boolean;
}

/** A member's key, and one that it had before. */
export interface Rename {
  readonly key: string;
  readonly former: string;
}

/** Every number that a message or an enum has used. */
export interface Entry {
  readonly kind: "message" | "enum";
  readonly id: string;
  /** The message is a union's. */
  readonly oneof?: boolean;
  readonly assignments: readonly Assignment[];
  /** What an adopted file had reserved, for fields of which nothing more is known. */
  readonly reserved: Reserved;
  /** The renames of members that have been made, where the old key is in the entry as well. */
  readonly renames?: readonly Rename[];
  /** The same for the type: the ids that it had, and that the lock has another entry for. */
  readonly formerIds?: readonly string[];
}

export interface Lock {
  /** By `entryKey`. The entry of a type that is gone stays, in case it comes back. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** The full name of each service, by its id. */
  readonly services: ReadonlyMap<string, string>;
  readonly options: ReadonlyMap<string, unknown>;
}

export const EMPTY_LOCK: Lock = { entries: new Map(), services: new Map(), options: new Map() };

/** A type may be an enum at one time and a message at another. Each keeps its own numbers. */
export function entryKey({ kind, id }: Pick<Entry, "kind" | "id">): string {
  return `${kind} ${id}`;
}

/** The assignment that a key has, or else the last that it had. */
export function lastOf(assignments: readonly Assignment[], key: string): Assignment | undefined {
  const own = assignments.filter((each) => each.key === key);
  return own.find(({ removed }) => !removed) ?? own.at(-1);
}

const MAX_NUMBER = { message: 2 ** 29 - 1, enum: 2 ** 31 - 1 };

/** Says what is wrong with a number, to follow "is". */
export function numberProblem({ kind, reserved }: Entry, number: number): string | undefined {
  const [min, max] = [kind === "enum" ? -(2 ** 31) : 1, MAX_NUMBER[kind]];
  if (number < min || number > max) return `not between ${min} and ${max}`;
  if (reserved.ranges.some(([from, to]) => number >= from && number <= to)) return "reserved";
  const isProtobufs = kind === "message" && number >= 19000 && number <= 19999;
  return isProtobufs ? "among 19000 to 19999, which Protobuf keeps for itself" : undefined;
}

export function maxNumber(kind: Entry["kind"]): number {
  return MAX_NUMBER[kind];
}
