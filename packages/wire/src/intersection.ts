import { isPlainObject } from "./json.js";
import type { Schema } from "./schema.js";
import { before, type Payload, run, step, withParts } from "./steps.js";

/**
 * Where one side revives a value that the other only passes through, as a loose object does, Zod
 * would find a date beside a string and refuse to merge them. So both sides run first, each takes
 * what the other revived, and Zod merges the results.
 */
export function readingIntersection(schema: Schema, left: Schema, right: Schema): Schema {
  const replay = (side: 0 | 1): Schema =>
    step((payload) => {
      const { value, issues } = (payload.value as [Payload, Payload])[side];
      payload.value = value;
      for (const issue of issues) payload.issues.push(issue);
    });
  return before(withParts(schema, { left: replay(0), right: replay(1) }), (payload) => {
    const [first, second] = [run(left, payload.value), run(right, payload.value)];
    first.value = adoptRevived(first.value, second.value);
    second.value = adoptRevived(second.value, first.value);
    payload.value = [first, second];
  });
}

function adoptRevived(own: unknown, other: unknown): unknown {
  if (own === other) return own;
  if (isRevived(other)) return isRevived(own) && !(own instanceof Uint8Array) ? own : other;
  if (Array.isArray(own) && Array.isArray(other)) {
    return own.map((item, i) => adoptRevived(item, other[i]));
  }
  if (!isPlainObject(own) || !isPlainObject(other)) return own;
  return Object.fromEntries(
    Object.entries(own).map(([key, item]) => [key, adoptRevived(item, other[key])]),
  );
}

function isRevived(value: unknown): boolean {
  const classes = [Date, Uint8Array, Set, Map];
  return typeof value === "bigint" || classes.some((each) => value instanceof each);
}
