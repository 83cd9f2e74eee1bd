import { type Definition, type Field, fullName, membersOf } from "../plan/types.js";
import { bindKeys, type Found, namesakes } from "./adopt.js";
import { type Assignment, type Entry, entryKey, type Lock } from "./types.js";

/**
 * Finds the entry that each definition's numbers continue from. That is its own if it has one.
 * Types also get renamed, copied and moved, and none of that may change a number on the wire.
 */
export class History {
  /** Types that several old .proto files have, with different numbers. */
  readonly doubts: readonly { definition: Definition; candidates: readonly Found[] }[];
  readonly #starts = new Map<Definition, Entry>();
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #current: ReadonlyMap<string, Definition>;

  constructor(definitions: readonly Definition[], lock: Lock, found: readonly Found[]) {
    this.#entries = new Map([...found.map((it) => [entryKey(it), it] as const), ...lock.entries]);
    this.#current = new Map(definitions.map((each) => [entryKey(each), each]));
    const byId = new Map(found.map((each) => [each.id, each]));
    const foundId = (definition: Definition): string => `~${fullName(definition)}`;
    const printed = new Set(definitions.map(foundId));
    const unclaimed = found.filter(({ id }) => !printed.has(id));
    const sameName = (definition: Definition): Entry | undefined => {
      const entry = byId.get(foundId(definition));
      return entry?.kind === definition.kind ? entry : undefined;
    };
    const sources: ((definition: Definition) => Entry | undefined)[] = [
      (it) => withLostLines(this.#own(it), sameName(it), it),
      sameName,
      (it) => this.#inherited(it),
      (it) => agreed(namesakes(it, unclaimed)),
      (it) => this.#inherited(it),
    ];
    for (const source of sources) this.#start(definitions, source);
    this.doubts = definitions
      .filter((each) => !this.#starts.has(each))
      .map((definition) => ({ definition, candidates: namesakes(definition, unclaimed) }))
      .filter(({ candidates }) => candidates.length > 0);
  }

  /** Lets each type that has no past continue a vanished one that had the very same keys. */
  followRenames(definitions: readonly Definition[]): void {
    const keysOf = (members: readonly { key: string }[]): string =>
      members
        .map(({ key }) => key)
        .sort()
        .join();
    const vanished = [...this.#entries.values()]
      .filter((entry) => !entry.id.startsWith("~") && this.#hasVanished(entry))
      .map((entry) => ({ entry, keys: keysOf(entry.assignments.filter((it) => !it.removed)) }));
    this.#start(definitions, (definition) => {
      const own = keysOf(membersOf(definition));
      const alike = vanished.filter(
        ({ entry, keys }) => entry.kind === definition.kind && keys === own,
      );
      // Wrappers, boxes and tuples all look alike.
      return own.includes('"') ? agreed(alike.map(({ entry }) => entry)) : undefined;
    });
    this.#start(definitions, (definition) => this.#inherited(definition));
  }

  startOf(definition: Definition): Entry | undefined {
    return this.#starts.get(definition);
  }

  /** Whether `definition` gives every number of the type `id` the meaning that it had there. */
  continues(definition: Definition, id: string): boolean {
    const start = this.#starts.get(definition);
    const old = this.#entries.get(entryKey({ kind: definition.kind, id }));
    if (!start || !old) return false;
    if (start.id === id || definition.id === id) return true;
    return this.#extends(start, id.startsWith("~") ? bindKeys(old, definition) : old, new Set());
  }

  #own(definition: Definition): Entry | undefined {
    const { kind } = definition;
    const id = kind === "message" ? definition.methodId : undefined;
    return (
      this.#entries.get(entryKey(definition)) ?? this.#entries.get(entryKey({ kind, id: id ?? "" }))
    );
  }

  #inherited({ kind, ancestors }: Definition): Entry | undefined {
    return ancestors
      .map((id) => {
        const living = this.#current.get(entryKey({ kind, id }));
        return living ? this.#starts.get(living) : this.#entries.get(entryKey({ kind, id }));
      })
      .find(Boolean);
  }

  #hasVanished(entry: Entry): boolean {
    return !this.#current.has(entryKey(entry));
  }

  #start(
    definitions: readonly Definition[],
    source: (definition: Definition) => Entry | undefined,
  ): void {
    const started: Definition[] = [];
    for (const definition of definitions) {
      const entry = this.#starts.has(definition) ? undefined : source(definition);
      if (!entry) continue;
      this.#starts.set(definition, bound(entry, definition));
      started.push(definition);
    }
    for (const definition of started) {
      const fields = definition.kind === "message" ? definition.fields : [];
      const { assignments } = this.#starts.get(definition) as Entry;
      for (const field of fields) {
        if (field.element.kind !== "leaf" && this.#followField(field, field.element, assignments)) {
          started.push(field.element);
        }
      }
    }
  }

  /** The type of a field continues the type that the field had, whatever that was called. */
  #followField(field: Field, element: Definition, assignments: readonly Assignment[]): boolean {
    const last =
      assignments.find(({ number }) => number === field.pin) ?? lastOf(assignments, field.key);
    const id = last?.type?.startsWith("@") ? last.type.slice(1) : "";
    const old = this.#entries.get(entryKey({ kind: element.kind, id }));
    const own = this.#starts.get(element);
    if (!old || own?.id === id) return false;
    const entry = bound(old, element);
    const isHeir = own
      ? // It is back under an earlier name, and the entry of that name is out of date.
        own.id === element.id && this.#hasVanished(old) && this.#extends(entry, own, new Set())
      : membersOf(element).some(({ key }) => lastOf(entry.assignments, key)) ||
        entry.assignments.length === 0;
    if (isHeir) this.#starts.set(element, entry);
    return isHeir;
  }

  #extends(later: Entry, earlier: Entry, assumed: Set<string>): boolean {
    const pair = `${later.id} ${earlier.id}`;
    if (assumed.has(pair)) return true;
    assumed.add(pair);
    const isSameType = (now = "", then = ""): boolean =>
      now === then ||
      (["message", "enum"] as const).some((kind) => {
        const [a, b] = [now, then].map((it) =>
          this.#entries.get(entryKey({ kind, id: it.slice(1) })),
        );
        return a && b && this.#extends(a, b, assumed);
      });
    return earlier.assignments.every((old) => {
      const same = later.assignments.find(({ number }) => number === old.number);
      return same?.key === old.key && same.label === old.label && isSameType(same.type, old.type);
    });
  }
}

/** The assignment that a key has, or else the last that it had. */
export function lastOf(assignments: readonly Assignment[], key: string): Assignment | undefined {
  const own = assignments.filter((each) => each.key === key);
  return own.find(({ removed }) => !removed) ?? own.at(-1);
}

function bound(entry: Entry, definition: Definition): Entry {
  return entry.id.startsWith("~") ? bindKeys(entry, definition) : entry;
}

/** One of several candidates, if it makes no difference which. */
function agreed(entries: readonly Entry[]): Entry | undefined {
  const numbering = ({ assignments }: Entry): string =>
    assignments.map(({ number, key }) => `${number} ${key}`).join();
  return new Set(entries.map(numbering)).size === 1 ? entries[0] : undefined;
}

/** A line that a bad merge dropped from the lock is still in the last .proto file. */
function withLostLines(
  entry: Entry | undefined,
  printed: Entry | undefined,
  definition: Definition,
): Entry | undefined {
  if (!entry || !printed) return entry;
  const lost = bindKeys(printed, definition).assignments.filter((old) =>
    entry.assignments.every(
      (each) => each.number !== old.number && (each.removed || each.key !== old.key),
    ),
  );
  return lost.length === 0 ? entry : { ...entry, assignments: [...entry.assignments, ...lost] };
}
