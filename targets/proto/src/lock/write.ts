import type { Assignment, Entry, Lock } from "./types.js";

export const LOCK_VERSION = 1;

const PREAMBLE = [
  "# The Protobuf numbers that zodx has given out. Commit this file.",
  "# After a merge conflict keep the lines of both sides. If two of them have the same",
  "# number, delete the one that was never released.",
];

/** One fact to a line, in a fixed order and without commas or counts, so that git can merge it. */
export function writeLock({ entries, services, options }: Lock): string {
  const byId = (a: Entry, b: Entry): number => (`${a.id} ${a.kind}` < `${b.id} ${b.kind}` ? -1 : 1);
  const sections = [
    [...PREAMBLE, `version ${LOCK_VERSION}`],
    [...options].map(([name, value]) => `option ${name} ${JSON.stringify(value)}`).sort(),
    [...services].map(([id, name]) => `service ${id} ${name}`).sort(),
    ...[...entries.values()].sort(byId).map(entryLines),
    ["end"],
  ];
  const texts = sections.map((lines) => lines.join("\n")).filter(Boolean);
  return `${texts.join("\n\n")}\n`;
}

function entryLines(entry: Entry): string[] {
  const { kind, id, oneof, assignments, reserved, renames = [], formerIds = [] } = entry;
  const renamed = [
    ...formerIds.map((former) => `  renamed from ${former}`),
    ...renames.map(({ key, former }) => escaped(`  renamed ${key} from ${former}`)),
  ];
  return [
    `${kind} ${id}${oneof ? " oneof" : ""}`,
    ...reserved.ranges.map(([from, to]) => `  reserved ${from} to ${to}`),
    ...reserved.names.map((name) => `  reserved ${name}`),
    ...assignments.toSorted((a, b) => a.number - b.number).map(assignmentLine),
    ...new Set(renamed.sort()),
  ];
}

function assignmentLine({ number, name, key, label, type, removed }: Assignment): string {
  const words = [String(number), name, key, label, type, removed && "removed"];
  return escaped(`  ${words.filter(Boolean).join(" ")}`);
}

/** In a lock, U+FFFD itself is the mark of a wrong encoding. */
function escaped(line: string): string {
  return line.replaceAll("\ufffd", "\\ufffd");
}
