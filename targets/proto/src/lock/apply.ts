import { type Definition, definitionsOf, type ProtoFile, type Reserved } from "../plan/types.js";
import { assignNumbers, type Numbering } from "./numbers.js";
import { typeRenames } from "./renames.js";
import { type Entry, entryKey, type Lock } from "./types.js";

/** Numbers everything in `files`, and returns the entries and services of the next lock. */
export function applyLock(
  files: readonly ProtoFile[],
  lock: Lock,
  numbering: Numbering,
): Omit<Lock, "options"> {
  const entries = new Map(lock.entries);
  for (const definition of definitionsOf(files)) {
    const entry = assignNumbers(definition, numbering);
    definition.reserved = reservedIn(entry, definition);
    entries.set(entryKey(entry), entry);

    const id = definition.kind === "message" ? definition.methodId : undefined;
    if (id === undefined || id === entry.id) continue;
    const key = entryKey({ kind: "message", id });
    if (lock.entries.has(key) && !numbering.history.continues(definition, id)) {
      const problem = `The method ${id.replaceAll("/", ".")} now uses this message, whose numbers are not those that it had.`;
      numbering.report.add("proto-renumbered", problem, { path: definition.path });
    }
    entries.set(key, { ...entry, id });
  }
  for (const definition of definitionsOf(files)) {
    const entry = entries.get(entryKey(definition)) as Entry;
    entries.set(entryKey(entry), { ...entry, formerIds: typeRenames(definition, entries) });
  }
  const services = files.flatMap((file) =>
    file.services.map(({ id, name }) => [id, `${file.package}.${name}`] as const),
  );
  return { entries, services: new Map(services) };
}

function reservedIn({ assignments, reserved }: Entry, definition: Definition): Reserved {
  const removed = assignments.filter((each) => each.removed);
  const inUse = new Set(assignments.filter((each) => !each.removed).map(({ name }) => name));
  if (definition.kind === "enum") inUse.add(definition.zeroName);
  // An enum must have a 0. When its value is removed, `_UNSPECIFIED` stands there.
  const numbers = removed.map(({ number }) => number).filter((number) => number !== 0);
  const names = new Set([...reserved.names, ...removed.map(({ name }) => name)]);
  return {
    ranges: [...reserved.ranges, ...numbers.map((n) => [n, n] as const)].sort(([a], [b]) => a - b),
    names: [...names].filter((name) => !inUse.has(name)).sort(),
  };
}
