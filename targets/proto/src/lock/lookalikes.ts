import type { Report } from "../diagnostics.js";
import { type Definition, membersOf } from "../plan/types.js";
import type { History } from "./history.js";
import { type Entry, entryKey, type Lock } from "./types.js";

/**
 * A type that is renamed and edited at once cannot be told from a new one, so its numbers start
 * over. That must not happen in silence. The definitions are numbered by now.
 */
export function reportLookalikes(
  definitions: readonly Definition[],
  lock: Lock,
  history: History,
  report: Report,
): void {
  const current = new Set(definitions.map(entryKey));
  const gone = history
    .unused([...lock.entries.values()])
    .filter((entry) => !current.has(entryKey(entry)) && !entry.id.startsWith("~"));
  for (const definition of definitions) {
    if (history.startOf(definition)) continue;
    const old = gone.find((entry) => isRenumberedAs(entry, definition));
    if (!old) continue;
    report.add(
      "proto-renumbered",
      `This new type has most of the members of ${old.id}, which is gone, but other numbers.`,
      {
        path: definition.path,
        hint: "If it is that type under a new name, restore the lock and the files, and give the old name in .meta({ renamedFrom }).",
      },
    );
  }
}

function isRenumberedAs({ kind, assignments }: Entry, definition: Definition): boolean {
  if (kind !== definition.kind) return false;
  const numbers = new Map(assignments.filter((it) => !it.removed).map((it) => [it.key, it.number]));
  const members = membersOf(definition);
  // Only keys of the author's own are quoted. Wrappers and tuples all look alike.
  const shared = members.filter(({ key }) => key.startsWith('"') && numbers.has(key));
  if (shared.length * 2 <= Math.max(members.length, numbers.size)) return false;
  const keys = new Map(assignments.map(({ number, key }) => [number, key]));
  return members.some(
    ({ key, number }) =>
      (keys.get(number) ?? key) !== key || (numbers.get(key) ?? number) !== number,
  );
}
