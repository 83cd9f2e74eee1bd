import type { Report } from "../diagnostics.js";
import { fold } from "../plan/names.js";
import { type Definition, membersOf, type Numbered } from "../plan/types.js";
import { withIds } from "./scopes.js";
import { type Entry, entryKey, type Lock, lastOf, type Rename } from "./types.js";

// `renamedFrom` stays in a schema after the lock has followed it. Usually the old name has then left
// the lock, and there is nothing more to do. Where the lock has both names, as after a swap or when
// the old name comes back, it also records the rename, so that none is made twice.

/** A member or a type that may have had other keys, oldest first. */
type Claim = Pick<Numbered, "key" | "formerKeys">;

/** What the lock has under each key. */
interface Locked<Each> {
  state(key: string): "live" | "removed" | undefined;
  hasSeen(key: string, former: string): boolean;
  /** Whether `claim` may give up what the lock has under its own key, for that of `former`. */
  mayReplace(claim: Each, former: string): boolean;
  /** Without a record, a swap that is to be made looks like one that has been. */
  readonly keepsRecord: boolean;
}

interface Resolved<Each> {
  /** The key that each renamed claim takes over. */
  readonly moves: Map<Each, string>;
  /** Those that keep their own place in the lock, and the key that they asked for. */
  readonly refused: Map<Each, string>;
}

function resolve<Each extends Claim>(
  claims: readonly Each[],
  locked: Locked<Each>,
): Resolved<Each> {
  const holders = new Map(claims.map((each) => [each.key, each]));
  const isLive = (key: string): boolean => locked.state(key) === "live";
  const wishes = new Map<Each, string>();
  for (const claim of claims) {
    const { key, formerKeys } = claim;
    const known = formerKeys.filter((it) => it !== key && locked.state(it));
    const rank = (former: string): number =>
      4 * Number(isLive(former)) +
      2 * Number(!known.some((later) => locked.hasSeen(later, former))) +
      Number(!holders.has(former));
    const open = known.filter((former) => !locked.hasSeen(key, former));
    const wish = open.sort((a, b) => rank(a) - rank(b)).at(-1);
    if (wish !== undefined) wishes.set(claim, wish);
  }
  const heirs = new Map([...wishes].map(([claim, former]) => [former, claim]));

  /** Whether the chain of renames that leads to `claim` starts at a key that is gone. */
  const startsFree = (claim: Each, seen: readonly Each[] = []): boolean => {
    const former = wishes.get(claim);
    if (former === undefined || seen.includes(claim)) return false;
    const holder = holders.get(former);
    return !holder || startsFree(holder, [...seen, claim]);
  };
  const mayMove = (claim: Each, seen: readonly Each[] = []): boolean => {
    const [former, heir] = [wishes.get(claim) as string, heirs.get(claim.key)];
    if (!isLive(claim.key)) return true;
    if (!isLive(former)) return false;
    if (seen.includes(claim)) return locked.keepsRecord;
    if (heir) return mayMove(heir, [...seen, claim]);
    return startsFree(claim) && locked.mayReplace(claim, former);
  };
  return {
    moves: new Map([...wishes].filter(([claim]) => mayMove(claim))),
    refused: new Map([...wishes].filter(([claim]) => !mayMove(claim))),
  };
}

/** `entry`, with each renamed member of `definition` under the key that it has now. */
export function withRenamedMembers(entry: Entry, definition: Definition, report?: Report): Entry {
  const members = membersOf(definition);
  if (members.every(({ formerKeys }) => formerKeys.length === 0)) return entry;
  const { assignments, renames = [] } = entry;
  const { moves, refused } = resolve(members, {
    state: (key) => {
      const old = lastOf(assignments, key);
      return old && (old.removed ? "removed" : "live");
    },
    hasSeen: (key, former) => renames.some((it) => it.key === key && it.former === former),
    mayReplace: () => true,
    keepsRecord: !entry.id.startsWith("~"),
  });

  const heirs = new Map<string, Numbered>();
  for (const [member, former] of moves) {
    const rival = heirs.get(former);
    if (!rival) heirs.set(former, member);
    else {
      const problem = `Both this and ${rival.path} are renamed from ${former}.`;
      const hint = "Only one of them can have its number.";
      report?.add("invalid-meta", problem, { path: member.path, hint });
    }
  }
  const renamed = new Set([...heirs.values()].map(({ key }) => key));
  if (report) reportMembers(entry, definition, { moves, refused }, report);
  return {
    ...entry,
    assignments: assignments.map((old) => {
      const heir = heirs.get(old.key);
      if (heir && old === lastOf(assignments, old.key))
        return { ...old, key: heir.key, isRenamed: true };
      return renamed.has(old.key) ? { ...old, removed: true } : old;
    }),
    renames: [...renames, ...members.flatMap(renamesOf)],
  };
}

function reportMembers(
  { assignments }: Entry,
  definition: Definition,
  { moves, refused }: Resolved<Numbered>,
  report: Report,
): void {
  const numberOf = (key: string): number | undefined => lastOf(assignments, key)?.number;
  const members = membersOf(definition);
  const taken = new Set(moves.values());
  const gone = assignments.find(
    ({ key, removed }) => !removed && !taken.has(key) && members.every((it) => it.key !== key),
  );
  for (const member of members) {
    const { key, formerKeys, path, pin } = member;
    const [own, former, wish] = [lastOf(assignments, key), moves.get(member), refused.get(member)];
    const warn = (problem: string, hint: string): void => {
      if (pin === undefined) report.add("proto-renumbered", problem, { path, hint });
    };
    if (wish !== undefined) {
      warn(
        `The lock already has this as ${own?.number}, so it does not take ${numberOf(wish)} from ${wish}.`,
        `If ${own?.number} was never released, restore the lock and the files from before the rename.`,
      );
    } else if (own && !own.removed && taken.has(key) !== (former !== undefined)) {
      warn(
        former === undefined
          ? `Its number ${own.number} goes to the member that is renamed from ${key}, so this is a new one.`
          : `It takes ${numberOf(former)} from ${former}, and gives up its own number ${own.number}.`,
        "If that is not meant, restore the lock and the files, and remove the renamedFrom.",
      );
    } else if (!own && former === undefined && formerKeys.length > 0 && gone) {
      warn(
        `The lock has nothing that this is renamed from, so it is new. It has ${gone.key}, which is gone.`,
        "If they are the same, restore the lock and the files, and correct the renamedFrom.",
      );
    }
  }
}

function renamesOf({ key, formerKeys }: Claim): Rename[] {
  return formerKeys.filter((former) => former !== key).map((former) => ({ key, former }));
}

/** What the next lock must record of the members in `entry`, whose last entry was `start`. */
export function memberRenames(entry: Entry, start: Entry, definition: Definition): Rename[] {
  const members = membersOf(definition);
  const ofRemoved = start.renames?.filter(({ key }) => members.every((it) => it.key !== key));
  const has = (key: string): boolean => entry.assignments.some((each) => each.key === key);
  return [...(ofRemoved ?? []), ...members.flatMap(renamesOf)].filter(
    ({ key, former }) => has(key) && has(former),
  );
}

/** The keys of the entries that `definition` is renamed from. It may have moved as well. */
function formerEntries(definition: Definition, entries: Lock["entries"]): string[] {
  const { kind, formerIds = [] } = definition;
  const nameIn = (id: string): string => fold(id.replace(/^.*:|Schema$/g, ""));
  return formerIds.flatMap((id) => {
    if (entries.has(entryKey({ kind, id }))) return [entryKey({ kind, id })];
    const alike = [...entries.values()].filter(
      (each) => each.kind === kind && nameIn(each.id) === nameIn(id),
    );
    return alike.length === 1 ? alike.map(entryKey) : [];
  });
}

/** What the next lock, which has `entries`, must record of a type. */
export function typeRenames(definition: Definition, entries: Lock["entries"]): string[] {
  const ids = formerEntries(definition, entries).map((key) => entries.get(key)?.id as string);
  return ids.filter((id) => id !== definition.id);
}

/** `lock`, with the entry of each renamed type under the id that it has now. */
export function withRenamedTypes(
  lock: Lock,
  definitions: readonly Definition[],
  report: Report,
): { readonly lock: Lock; readonly renamed: readonly Definition[] } {
  const { entries } = lock;
  const entryAt = (key: string): Entry => entries.get(key) as Entry;
  const claims = definitions.map((definition) => ({
    definition,
    key: entryKey(definition),
    formerKeys: formerEntries(definition, entries),
  }));
  const { moves, refused } = resolve(claims, {
    state: (key) => (entries.has(key) ? "live" : undefined),
    hasSeen: (key, former) => entries.get(key)?.formerIds?.includes(entryAt(former).id) === true,
    // Entries outlive their types, so either may be the one that is out of date.
    mayReplace: ({ definition, key }, former) =>
      likeness(entryAt(former), definition) > likeness(entryAt(key), definition),
    keepsRecord: true,
  });

  const taken = new Set(moves.values());
  for (const [claim, former] of [...moves, ...refused]) {
    const { definition, key } = claim;
    if (!entries.has(key) || taken.has(key)) continue;
    if (agreeOn(definition, entryAt(key), entryAt(former))) continue;
    const [own, old] = [definition.id, entryAt(former).id];
    const [used, unused] = moves.has(claim) ? [old, own] : [own, old];
    report.add(
      "proto-renumbered",
      `The lock has both ${own} and ${old}, with different numbers. This type has those of ${used}.`,
      {
        path: definition.path,
        hint: `For those of ${unused}, restore the lock and the files, and delete the entry of ${used}.`,
      },
    );
  }
  if (moves.size === 0) return { lock, renamed: [] };

  const renamed = [...moves.keys()].map(({ definition }) => definition);
  const staying = new Set(claims.filter((each) => !moves.has(each)).map(({ key }) => key));
  // The ids that each old one becomes. The fields that had it follow the first.
  const ids = new Map<string, string[]>(renamed.map(({ id }) => [id, []]));
  for (const [{ definition }, former] of moves) {
    const { id } = entryAt(former);
    ids.set(id, [...(ids.get(id) ?? (staying.has(former) ? [id] : [])), definition.id]);
  }
  return { lock: withIds(lock, ids), renamed };
}

/** How well the live members of `entry` match those of `definition`. A longer history breaks a tie. */
function likeness(entry: Entry, definition: Definition): number {
  const keys = new Set(membersOf(definition).map(({ key }) => key));
  const { assignments } = withRenamedMembers(entry, definition);
  const live = assignments.filter(({ removed }) => !removed);
  const shared = live.filter(({ key }) => keys.has(key)).length;
  return 2 * shared - live.length - 1 / (2 + assignments.length);
}

function agreeOn(definition: Definition, ...entries: [Entry, Entry]): boolean {
  const [a, b] = entries.map((each) => withRenamedMembers(each, definition).assignments);
  return membersOf(definition).every(({ key }) => {
    const numbers = [a, b].flatMap((each = []) => lastOf(each, key)?.number ?? []);
    return new Set(numbers).size < 2;
  });
}
