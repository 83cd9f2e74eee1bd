import { isPlainObject } from "./json.js";
import type { Schema } from "./schema.js";
import { before, type Payload, run, step, withParts } from "./steps.js";

/**
 * Where one side revives a value that the other only passes through, as a loose object does, Zod
 * would find a date beside a string and refuse to merge them. Such a side runs again, on what the
 * other revived. Zod then merges the two results.
 */
export function readingIntersection(schema: Schema, left: Schema, right: Schema): Schema {
  const replay = (side: 0 | 1): Schema =>
    step((payload) => {
      const { value, issues } = (payload.value as [Payload, Payload])[side];
      payload.value = value;
      for (const issue of issues) payload.issues.push(issue);
    });
  return before(withParts(schema, { left: replay(0), right: replay(1) }), (payload) => {
    const input = payload.value;
    const catchUp = (side: Schema, own: Payload, other: Payload): Payload =>
      own.issues.length > 0 || adoptRevived(own.value, other.value) === own.value
        ? own
        : run(side, adoptRevived(input, other.value));
    const second = run(right, input);
    const first = catchUp(left, run(left, input), second);
    payload.value = [first, catchUp(right, second, first)];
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
