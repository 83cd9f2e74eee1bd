import type { Report } from "../diagnostics.js";
import { type Definition, type EnumValue, type Field, membersOf } from "../plan/types.js";
import { assignmentOf, describeType, takeOver } from "./compatibility.js";
import type { History } from "./history.js";
import { memberRenames } from "./renames.js";
import { changeOfShape } from "./shapes.js";
import { type Assignment, type Entry, lastOf, maxNumber, numberProblem } from "./types.js";

type Member = Field | EnumValue;

const RENAME_HINT =
  "For a rename, restore the lock and the files, and give the old name in .meta({ renamedFrom }), without a pin.";

export interface Numbering {
  readonly history: History;
  readonly report: Report;
  /** Whether a new enum leaves 0 to its `_UNSPECIFIED` value. */
  readonly unspecified: boolean;
}

/** Numbers the members of `definition`, and returns its new entry. */
export function assignNumbers(definition: Definition, numbering: Numbering): Entry {
  const { history, report } = numbering;
  const { kind, id } = definition;
  const members = membersOf(definition);
  const start = history.startOf(definition) ?? {
    kind,
    id,
    assignments: [],
    reserved: { ranges: [], names: [] },
  };
  const change = changeOfShape(start, definition);
  if (change) {
    const problem = `This type ${change}, so its members have new numbers.`;
    report.add("proto-renumbered", problem, { path: definition.path });
  }
  const taken = new Map<number, Member>();
  const give = (member: Member, number: number): void => {
    member.number = number;
    taken.set(number, member);
  };

  for (const member of members) {
    if (member.pin === undefined) continue;
    const problem = pinProblem(member, member.pin, { members, start, taken, history });
    if (problem) {
      report.add("proto-pin", `The pinned number ${member.pin} is ${problem}.`, {
        path: member.path,
      });
    } else {
      give(member, member.pin);
    }
  }
  const unnumbered = members.filter((member) => {
    if (taken.get(member.number) === member) return false;
    const own = start.assignments.filter(
      ({ key, number }) => key === member.key && !taken.has(number),
    );
    own.sort(
      (a, b) => Number(a.removed ?? false) - Number(b.removed ?? false) || b.number - a.number,
    );
    const old = own.find((each) => takeOver(member, each, history));
    if (old) give(member, old.number);
    return !old;
  });

  const lowest = kind === "enum" && !numbering.unspecified && isBlank(start) ? 0 : 1;
  const free = freeNumbers(start, taken, lowest);
  const ownValues = members.every((it) => "value" in it && isUsable(it.value, lowest));
  for (const member of unnumbered) {
    const wanted = ownValues ? Number((member as EnumValue).value) : undefined;
    give(member, wanted !== undefined && free.has(wanted) ? wanted : free.next());
  }

  const left = start.assignments.filter(({ number }) => !taken.has(number));
  for (const member of members) reportMove(member, start.assignments, report);
  if (!change) for (const member of unnumbered) reportNewKey(member, left, report);
  const arePinsValid = members.every(({ pin, number }) => (pin ?? number) === number);
  if (!change && arePinsValid)
    for (const member of members) reportPin(member, start, left, numbering);
  const retired = left.map((old) => ({ ...old, removed: true }));
  const entry = {
    kind,
    id,
    oneof: definition.kind === "message" && definition.shape === "union",
    assignments: [...members.map(assignmentOf), ...retired],
    reserved: start.reserved,
  };
  return { ...entry, renames: memberRenames(entry, start, definition) };
}

function isBlank({ assignments, reserved }: Entry): boolean {
  return assignments.length + reserved.ranges.length === 0;
}

function isUsable(value: string | number, lowest: number): boolean {
  return Number.isInteger(value) && Number(value) >= lowest && Number(value) <= maxNumber("enum");
}

/** Counts on from the highest number ever used, as a gap in an adopted file may have had a use. */
function freeNumbers(
  { kind, assignments, reserved }: Entry,
  taken: ReadonlyMap<number, unknown>,
  lowest: number,
): { has(number: number): boolean; next(): number } {
  const used = new Set(assignments.map(({ number }) => number));
  const ranges = [...reserved.ranges, ...(kind === "message" ? [[19000, 19999] as const] : [])];
  const rangeAt = (number: number): readonly [number, number] | undefined =>
    ranges.find(([from, to]) => number >= from && number <= to);
  const has = (number: number): boolean =>
    !used.has(number) && !taken.has(number) && !rangeAt(number);
  const ends = [...used, ...reserved.ranges.map(([, to]) => to)];
  let cursor = ends.reduce((a, b) => (b < maxNumber(kind) ? Math.max(a, b + 1) : a), lowest);
  const next = (): number => {
    while (!has(cursor) || cursor > maxNumber(kind)) {
      cursor = cursor > maxNumber(kind) ? 1 : (rangeAt(cursor)?.[1] ?? cursor) + 1;
    }
    return cursor;
  };
  return { has, next };
}

interface PinContext {
  readonly members: readonly Member[];
  readonly start: Entry;
  readonly taken: ReadonlyMap<number, Member>;
  readonly history: History;
}

function pinProblem(
  member: Member,
  pin: number,
  { members, start, taken, history }: PinContext,
): string | undefined {
  const invalid = numberProblem(start, pin);
  if (invalid) return invalid;
  if (taken.has(pin)) return `also pinned by ${taken.get(pin)?.path}`;
  const old = start.assignments.find(({ number }) => number === pin);
  if (!old) return undefined;
  const owner = members.find(({ key, pin }) => key === old.key && pin === undefined);
  if (owner && !old.removed) return `the number of ${owner.path}`;
  return takeOver(member, old, history)
    ? undefined
    : `locked as ${describeType(old)} ${old.name}, whose bytes cannot be read as ${describeType(assignmentOf(member))}`;
}

function reportMove(member: Member, before: readonly Assignment[], report: Report): void {
  const { key, number, path, pin } = member;
  const old = lastOf(before, key);
  if (!old || old.number === number) return;
  if (old.removed && before.some((each) => each.number === number)) return;
  const [was, is] = [old, assignmentOf(member)].map(describeType);
  const change = was === is ? `${is} has another shape now` : `was ${was} and is now ${is}`;
  const cause = pin === undefined ? `Its type ${change}` : "It is pinned";
  const problem = `${cause}, so its number changes from ${old.number} to ${number}.`;
  report.add("proto-renumbered", problem, { path });
}

/** A pin is one number for every message that has the field, so it can carry a rename in only one. */
function reportPin(
  member: Member,
  { assignments }: Entry,
  left: readonly Assignment[],
  { history, report }: Numbering,
): void {
  const { key, pin, path } = member;
  if (pin === undefined) return;
  if (assignments.some((each) => !each.removed && (each.key === key || each.number === pin)))
    return;
  const old = left.find((each) => !each.removed && takeOver(copyOf(member), each, history));
  if (!old) return;
  report.add(
    "proto-renumbered",
    `It is pinned to ${pin}, and ${old.name}, which had ${old.number}, is gone. If this is a rename, the number changes.`,
    { path, hint: RENAME_HINT },
  );
}

/** One that `takeOver` may change. */
function copyOf(member: Member): Member {
  if (!("element" in member)) return member;
  const { element, mapKey } = member;
  const copy = element.kind === "leaf" ? { ...element } : element;
  return { ...member, element: copy, mapKey: mapKey && { ...mapKey } };
}

/** To a reader of the .proto file, this is one member whose number changes. */
function reportNewKey(member: Member, left: readonly Assignment[], report: Report): void {
  // The name of an object in a oneof may pass from one member to another.
  if ("element" in member && member.member && member.element.kind === "message") return;
  const { name, key, number, path } = member;
  const old = left.find((each) => each.name === name && each.key !== key && !each.removed);
  if (!old) return;
  report.add(
    "proto-renumbered",
    `The lock has ${name} for ${old.key} and not for ${key}, so its number changes from ${old.number} to ${number}.`,
    { path, hint: RENAME_HINT },
  );
}
