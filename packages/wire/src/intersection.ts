import type { Outcome, Schema } from "./definition.js";
import { isPlainObject } from "./json.js";
import { withParser, withParts } from "./schema.js";

/**
 * Where one side revives a value that the other only passes through, as a loose object does, Zod
 * would find a date beside a string and refuse to merge them. Such a side runs again, on what the
 * other revived. Zod then merges the two results.
 */
export function readingIntersection(schema: Schema, left: Schema, right: Schema): Schema {
  const replay = (side: 0 | 1): Schema =>
    withParser(schema, (sides, parse) => parse.keep((sides as [Outcome, Outcome])[side]));
  const merging = withParts(schema, { left: replay(0), right: replay(1) });
  return withParser(schema, (input, { run, keep }) => {
    const catchUp = (side: Schema, own: Outcome, other: Outcome): Outcome =>
      own.issues.length > 0 || adoptRevived(own.value, other.value) === own.value
        ? own
        : run(side, adoptRevived(input, other.value));
    const second = run(right, input);
    const first = catchUp(left, run(left, input), second);
    return keep(run(merging, [first, catchUp(right, second, first)]));
  });
}

/** `own` with the values that only `other` has revived. It is not copied when there are none. */
function adoptRevived(own: unknown, other: unknown): unknown {
  if (own === other) return own;
  // Zod merges equal dates and bigints, but bytes only when they are one object.
  if (isRevived(other)) return isRevived(own) && !(own instanceof Uint8Array) ? own : other;
  if (![own, other].every(Array.isArray) && ![own, other].every(isPlainObject)) return own;
  const entries = Object.entries(own as object);
  const items = entries.map(([key, item]) => adoptRevived(item, Reflect.get(other as object, key)));
  if (entries.every(([, item], i) => Object.is(item, items[i]))) return own;
  return Array.isArray(own)
    ? items
    : Object.fromEntries(entries.map(([key], i) => [key, items[i]]));
}

function isRevived(value: unknown): boolean {
  const classes = [Date, Uint8Array, Set, Map];
  return typeof value === "bigint" || classes.some((each) => value instanceof each);
}
