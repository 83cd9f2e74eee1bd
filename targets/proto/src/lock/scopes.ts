import { unscopedId } from "../plan/names.js";
import { type Definition, membersOf } from "../plan/types.js";
import { type Entry, entryKey, type Lock } from "./types.js";

/**
 * When a second module comes to have a type's name, both get ids with their module in front. The
 * entry of the bare name goes to the type that has most of its members, or to each that has as many.
 */
export function withScopedIds(lock: Lock, definitions: readonly Definition[]): Lock {
  const scores = new Map<string, number>();
  for (const definition of definitions) {
    const { kind, id } = definition;
    const bare = lock.entries.get(entryKey({ kind, id: unscopedId(id) }));
    if (!bare || lock.entries.has(entryKey(definition))) continue;
    const keys = new Set(membersOf(definition).map(({ key }) => key));
    const shared = bare.assignments.filter(({ key, removed }) => !removed && keys.has(key));
    scores.set(stemOf(id), (scores.get(stemOf(id)) ?? 0) + shared.length);
  }
  const heirs = new Map<string, string[]>();
  for (const [stem, score] of [...scores].sort(([, a], [, b]) => b - a)) {
    const rivals = heirs.get(unscopedId(stem)) ?? [];
    if (score > 0 && score === scores.get(rivals[0] ?? stem))
      heirs.set(unscopedId(stem), [...rivals, stem]);
  }
  return heirs.size === 0 ? lock : withIds(lock, heirs);
}

/** Moves each entry to the ids that `heirs` has for it, if any. Its wrappers and its uses follow. */
export function withIds(lock: Lock, heirs: ReadonlyMap<string, readonly string[]>): Lock {
  const idsFor = (id: string): string[] =>
    heirs.get(stemOf(id))?.map((stem) => stem + id.slice(stemOf(id).length)) ?? [id];
  const entries = [...lock.entries.values()].flatMap((entry) =>
    idsFor(entry.id).map((id): Entry => {
      const assignments = entry.assignments.map((each) => {
        if (!each.type?.startsWith("@")) return each;
        const types = idsFor(each.type.slice(1));
        const type = types.find((it) => stemOf(it) === stemOf(id)) ?? types[0];
        return { ...each, type: type === undefined ? `${each.type}(replaced)` : `@${type}` };
      });
      return { ...entry, id, assignments };
    }),
  );
  return { ...lock, entries: new Map(entries.map((entry) => [entryKey(entry), entry])) };
}

/** The id of the type or service that a wrapper or a method's message belongs to. */
function stemOf(id: string): string {
  return id.replace(/[./].*/, "");
}
