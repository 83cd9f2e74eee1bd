import type { Field, Message } from "../plan/types.js";
import { assignmentOf } from "./compatibility.js";
import { withRenamedMembers } from "./renames.js";
import type { Assignment, Entry } from "./types.js";

/**
 * An unnamed object in a union without a tag is labelled by one of its keys, and which one depends
 * on the order of the keys and of the members. So these members are recognised by all their keys.
 */
export function matchMembers(
  entry: Entry,
  union: Message,
  entryOf: (type: string) => Entry | undefined,
): Entry {
  const pairs = entry.assignments.flatMap((old) => {
    const held = entryOf(old.type ?? "");
    return union.fields.map((field) => ({ old, field, score: likeness(field, old, held) }));
  });
  const keys = new Map<Assignment, string>();
  const matched = new Set<string>();
  for (const { old, field, score } of pairs.sort((a, b) => b.score - a.score)) {
    if (score === 0 || keys.has(old) || matched.has(field.key)) continue;
    keys.set(old, field.key);
    matched.add(field.key);
  }
  const assignments = entry.assignments.map((old) => {
    const key = keys.get(old);
    if (key !== undefined) return { ...old, key };
    return matched.has(old.key) ? { ...old, removed: true } : old;
  });
  return { ...entry, assignments };
}

function isTag(key: string): boolean {
  return key.startsWith('"=');
}

/** How sure it is that `field` is the member `old`, whose message was `held`. 0 is not at all. */
function likeness({ key, element }: Field, old: Assignment, held: Entry | undefined): number {
  if (element.kind !== "message" || element.shape !== "object") return 0;
  const sameKey = key === old.key;
  const wasNamed = old.type?.replace(/^@(.*:)?/, "") === old.key.slice(1, -1);
  const isCertain = (isTag(key) && isTag(old.key)) || (wasNamed && !element.anonymous);
  const living = old.removed ? 0 : 0.001;
  if (isCertain) return sameKey ? 10 + living : 0;

  const before = held ? withRenamedMembers(held, element).assignments : [];
  const shape = before.filter(({ removed }) => !removed);
  const now = element.fields.map(assignmentOf);
  const shared = now.filter((each) => shape.some(({ key }) => key === each.key));
  const sameTypes = now.filter((each) =>
    shape.some((it) => it.key === each.key && it.type === each.type),
  );
  const [fewer, more] = [Math.min(now.length, shape.length), Math.max(now.length, shape.length)];
  if (shared.length === 0) return 0;
  if (shared.length === more) return 4 + sameTypes.length / more + (sameKey ? 0.002 : 0) + living;
  if (sameKey) return 2 + shared.length / more + living;
  return shared.length === fewer && !old.removed ? shared.length / more : 0;
}
