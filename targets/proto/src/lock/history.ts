import type { Report } from "../diagnostics.js";
import { unscopedId } from "../plan/names.js";
import { type Definition, type Field, fullName, type Message, membersOf } from "../plan/types.js";
import { bindKeys, type Found, namesakes } from "./adopt.js";
import { matchMembers } from "./members.js";
import { withRenamedMembers } from "./renames.js";
import { changeOfShape } from "./shapes.js";
import { type Entry, entryKey, type Lock, lastOf } from "./types.js";

/**
 * Finds the entry that each definition's numbers continue from. That is its own if it has one.
 * Types also get renamed, copied and moved, and none of that may change a number on the wire.
 */
export class History {
  /** Types that several old .proto files have, with different numbers. */
  readonly doubts: readonly { definition: Definition; candidates: readonly Found[] }[];
  readonly #starts = new Map<Definition, Entry>();
  /** The same entries as the lock or the files have them. */
  readonly #sources = new Map<Definition, Entry>();
  readonly #followed = new Set<Definition>();
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #current: ReadonlyMap<string, Definition>;

  constructor(definitions: readonly Definition[], lock: Lock, found: readonly Found[]) {
    this.#entries = new Map([...found.map((it) => [entryKey(it), it] as const), ...lock.entries]);
    this.#current = new Map(definitions.map((each) => [entryKey(each), each]));
    const byId = new Map(found.map((each) => [each.id, each]));
    const foundId = (definition: Definition): string => `~${fullName(definition)}`;
    const printed = new Set(definitions.map(foundId));
    const unclaimed = found.filter(({ id }) => !printed.has(id));
    // The module may have been renamed, and the runtime may be given its exports without its name.
    const scoped = [...lock.entries.values()].filter(
      (entry) => entry.id !== unscopedId(entry.id) && this.#hasVanished(entry),
    );
    const sameName = (definition: Definition): Entry | undefined => {
      const entry = byId.get(foundId(definition));
      return entry?.kind === definition.kind ? entry : undefined;
    };
    const sources: ((definition: Definition) => Entry | undefined)[] = [
      (it) => withLostLines(this.#own(it), sameName(it), it),
      sameName,
      (it) => this.#inherited(it),
      (it) => agreed(scoped.filter((entry) => isSameUnscoped(entry, it))),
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
  followRenames(definitions: readonly Definition[], past: Iterable<Entry>): void {
    // A name may also have gone to another type, as `Foo` does from `FooSchema` to a new `Foo`.
    const vanished = [...past]
      .map((entry) => ({ entry, keys: liveKeysOf(entry) }))
      .filter(({ entry, keys }) => {
        const holder = this.#current.get(entryKey(entry));
        return !holder || keysOf(membersOf(holder)) !== keys;
      });
    this.#start(definitions, (definition) => {
      const own = keysOf(membersOf(definition));
      const alike = vanished.filter(({ entry, keys }) => {
        if (entry.kind !== definition.kind) return false;
        const renamed = withRenamedMembers(entry, definition);
        return (renamed === entry ? keys : liveKeysOf(renamed)) === own;
      });
      // Wrappers, boxes and tuples all look alike.
      return own.includes('"') ? agreed(alike.map(({ entry }) => entry)) : undefined;
    });
    this.#start(definitions, (definition) => this.#inherited(definition));
  }

  startOf(definition: Definition): Entry | undefined {
    return this.#starts.get(definition);
  }

  /** Says where `renamedFrom` does not simply keep a number. */
  reportRenames(report: Report): void {
    for (const [definition, entry] of this.#sources) this.#bound(entry, definition, report);
  }

  /** The entries that no definition continues. */
  unused<Kind extends Entry>(entries: readonly Kind[]): Kind[] {
    const used = new Set([...this.#starts.values()].map(entryKey));
    return entries.filter((each) => !used.has(entryKey(each)));
  }

  /** Whether `definition` gives every number of the type `id` the meaning that it had there. */
  continues(definition: Definition, id: string): boolean {
    const start = this.#starts.get(definition);
    const old = this.#entries.get(entryKey({ kind: definition.kind, id }));
    if (!start || !old || changeOfShape(old, definition)) return false;
    return start.id === id || this.#extends(start, this.#bound(old, definition), new Set());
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
      this.#starts.set(definition, this.#bound(entry, definition));
      this.#sources.set(definition, entry);
      started.push(definition);
    }
    for (const parent of started) {
      if (parent.kind !== "message") continue;
      for (const field of parent.fields) {
        const { element } = field;
        if (element.kind !== "leaf" && this.#follow(parent, field, element)) started.push(element);
      }
    }
  }

  /** The type of a field continues the type that the field had, whatever that was called. */
  #follow(parent: Message, { pin, key }: Field, element: Definition): boolean {
    const start = this.#starts.get(parent) as Entry;
    const last =
      start.assignments.find(({ number }) => number === pin) ?? lastOf(start.assignments, key);
    const old = this.#entryOf(element.kind, last?.type);
    const own = this.#starts.get(element);
    if (!old || own?.id === old.id || this.#followed.has(element)) return false;

    const entry = this.#bound(old, element);
    const isRelated =
      entry.assignments.length === 0 ||
      membersOf(element).some((each) => lastOf(entry.assignments, each.key));
    // A name that was made from this place may have been another type's, so the place counts.
    const isOwned = element.anonymous && isWithin(element.path, parent.path);
    // It is back under an earlier name, and the entry of that name is out of date.
    const isBehind = own && this.#hasVanished(old) && this.#extends(entry, own, new Set());
    if (!isBehind && !(isRelated && (!own || isOwned))) return false;
    this.#starts.set(element, entry);
    this.#sources.set(element, old);
    this.#followed.add(element);
    return true;
  }

  #entryOf(kind: Entry["kind"], type: string | undefined): Entry | undefined {
    return type?.startsWith("@")
      ? this.#entries.get(entryKey({ kind, id: type.slice(1) }))
      : undefined;
  }

  /** `entry`, with the keys that the members of `definition` have now. */
  #bound(entry: Entry, definition: Definition, report?: Report): Entry {
    if (entry.id.startsWith("~")) {
      return withRenamedMembers(bindKeys(entry, definition), definition, report);
    }
    const renamed = withRenamedMembers(entry, definition, report);
    return definition.kind === "message" && definition.shape === "union"
      ? matchMembers(renamed, definition, (type) => this.#entryOf("message", type))
      : renamed;
  }

  #extends(later: Entry, earlier: Entry, assumed: Set<string>): boolean {
    const pair = `${later.id} ${earlier.id}`;
    if (assumed.has(pair)) return true;
    assumed.add(pair);
    const isSameType = (now = "", then = ""): boolean =>
      now === then ||
      (["message", "enum"] as const).some((kind) => {
        const [a, b] = [this.#entryOf(kind, now), this.#entryOf(kind, then)];
        return a && b && this.#extends(a, b, assumed);
      });
    return earlier.assignments.every((old) => {
      const same = later.assignments.find(({ number }) => number === old.number);
      return same?.key === old.key && same.label === old.label && isSameType(same.type, old.type);
    });
  }
}

function keysOf(members: readonly { readonly key: string }[]): string {
  return members
    .map(({ key }) => key)
    .sort()
    .join();
}

function liveKeysOf({ assignments }: Entry): string {
  return keysOf(assignments.filter(({ removed }) => !removed));
}

function isSameUnscoped(entry: Entry, definition: Definition): boolean {
  return (
    entry.kind === definition.kind &&
    unscopedId(entry.id) === unscopedId(definition.id) &&
    liveKeysOf(withRenamedMembers(entry, definition)) === keysOf(membersOf(definition))
  );
}

function isWithin(path: string, outer: string): boolean {
  return path.startsWith(outer) && /^($|[.[])/.test(path.slice(outer.length));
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
