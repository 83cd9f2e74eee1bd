import { type Definition, fullName } from "../plan/types.js";
import type { Found } from "./adopt.js";
import { LockError, readLock } from "./read.js";
import { EMPTY_LOCK, type Entry, entryKey, LOCK_PATH, type Lock } from "./types.js";
import { writeLock } from "./write.js";

// A run may cover only some types, and yet replace the files that held the numbers of the others.
// Those wait in the lock, as they were found, until a later run adopts them.

const THIRD_PARTY = /^~(google|buf)\./;

export function waitingIn({ entries }: Lock): Found[] {
  return [...entries.values()].filter(isFound).map((entry) => ({ ...entry, path: LOCK_PATH }));
}

/** `lock`, in which `unused` and the types of their fields are all that wait. */
export function withWaiting(
  lock: Lock,
  unused: readonly Entry[],
  found: readonly Entry[],
  definitions: readonly Definition[],
): Lock {
  const printed = new Set(definitions.map((each) => `~${fullName(each)}`));
  const byType = new Map(found.map((each) => [`@${each.id}`, each]));
  const waiting = new Set(unused.filter(({ id }) => !printed.has(id) && !THIRD_PARTY.test(id)));
  for (const { assignments } of waiting) {
    for (const { type = "" } of assignments) {
      const inner = byType.get(type);
      if (inner) waiting.add(inner);
    }
  }
  const own = [...lock.entries.values()].filter((entry) => !isFound(entry));
  const all = [...own, ...[...waiting].filter(readsBack)];
  return { ...lock, entries: new Map(all.map((entry) => [entryKey(entry), entry])) };
}

function isFound({ id }: Entry): boolean {
  return id.startsWith("~");
}

/** Another tool's file may have what a lock must not, such as two fields with one key. */
function readsBack(entry: Entry): boolean {
  try {
    readLock(writeLock({ ...EMPTY_LOCK, entries: new Map([[entryKey(entry), entry]]) }));
    return true;
  } catch (thrown) {
    if (thrown instanceof LockError) return false;
    throw thrown;
  }
}
