import { isIntegerScalar } from "../plan/integers.js";
import {
  type Assignment,
  type Entry,
  entryKey,
  type Lock,
  numberProblem,
  type Rename,
} from "./types.js";
import { LOCK_VERSION } from "./write.js";

/** The lock cannot be trusted. */
export class LockError extends Error {
  override readonly name = "LockError";
  readonly line: number;

  constructor(problem: string, line: number) {
    super(`The lock ${problem}.`);
    this.line = line;
  }
}

interface OpenEntry extends Entry {
  readonly assignments: Assignment[];
  readonly reserved: { ranges: [number, number][]; names: string[] };
  readonly renames: Rename[];
  readonly formerIds: string[];
}

const KEY = String.raw`"(?:[^"\\]|\\[^])*"|[\w.+-]+`;
const TYPE = String.raw`(?: (?<label>repeated|map<\w+>))? (?<type>\S+)`;
const assignmentPattern = (type: string): RegExp =>
  new RegExp(
    String.raw`^(?<number>-?\d+) (?<name>\w+) (?<key>${KEY})${type}(?<removed> removed)?$`,
  );
const ASSIGNMENT = { message: assignmentPattern(TYPE), enum: assignmentPattern("") };
const RENAME = new RegExp(String.raw`^renamed (?:from (\S+)|(${KEY}) from (${KEY}))$`);
const OTHER_TYPE = /^(@\S+|google\.[\w.]+|double|float|bool|string|bytes)$/;

/** Throws a `LockError` rather than pass over anything that it does not understand. */
export function readLock(text: string): Lock {
  const entries = new Map<string, OpenEntry>();
  const [services, options] = [new Map<string, string>(), new Map<string, unknown>()];
  let entry: OpenEntry | undefined;
  for (const { line, at } of bodyOf(text)) {
    const [, word, name = "", rest] = /^(\w+) (\S+)(?: (\S+))?$/.exec(line) ?? [];
    const oneof = word === "message" && rest === "oneof";
    if ((word === "message" || word === "enum") && (rest === undefined || oneof)) {
      const key = entryKey({ kind: word, id: name });
      // Two branches may each have added the type. Their lines are checked as one entry.
      entry = entries.get(key) ?? {
        kind: word,
        id: name,
        oneof,
        assignments: [],
        reserved: { ranges: [], names: [] },
        renames: [],
        formerIds: [],
      };
      entries.set(key, entry);
    } else if (word === "service" && rest !== undefined) services.set(name, rest);
    else if (word === "option" && /^(true|false|"\w+")$/.test(rest ?? "")) {
      options.set(name, JSON.parse(rest as string));
    } else if (
      !entry ||
      !(readReserved(entry, line) || readRename(entry, line) || readAssignment(entry, line, at))
    ) {
      throw new LockError(`is damaged: it cannot have the line ${JSON.stringify(line)}`, at);
    }
  }
  return { entries, services, options };
}

/** The lines between `version` and `end`, less comments. */
function bodyOf(text: string): { line: string; at: number }[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, i) => ({ line: line.trim(), at: i + 1 }))
    .filter(({ line }) => line !== "" && !line.startsWith("#"));
  const marker = lines.find(({ line }) => /^(<{7}|={7}|>{7}|\|{7})/.test(line));
  if (marker) throw new LockError("has an unresolved merge conflict", marker.at);
  const garbled = lines.find(({ line }) => line.includes("\ufffd"));
  if (garbled) throw new LockError("is damaged: it was not saved as UTF-8", garbled.at);
  const [first, last] = [lines[0], lines.at(-1)];
  if (!first || !last) throw new LockError("is empty", 1);
  const version = Number(/^version ([1-9]\d*)$/.exec(first.line)?.[1]);
  if (!version) throw new LockError("is damaged: it does not start with its version", first.at);
  if (version > LOCK_VERSION) {
    const problem = `has version ${version}, and needs a newer @x/target-proto: this one reads version ${LOCK_VERSION}`;
    throw new LockError(problem, first.at);
  }
  if (last.line !== "end") throw new LockError('is cut short: its last line is not "end"', last.at);
  return lines.slice(1, -1);
}

function readReserved({ reserved }: OpenEntry, line: string): boolean {
  const [found, from, to, name] = /^reserved (?:(-?\d+) to (-?\d+)|(\w+))$/.exec(line) ?? [];
  if (name !== undefined) reserved.names.push(name);
  else if (found) reserved.ranges.push([Number(from), Number(to)]);
  return found !== undefined;
}

function readRename({ renames, formerIds }: OpenEntry, line: string): boolean {
  const [found, id, key = "", former = ""] = RENAME.exec(line) ?? [];
  if (id !== undefined) formerIds.push(id);
  else if (found) renames.push({ key: unescaped(key), former: unescaped(former) });
  return found !== undefined;
}

function unescaped(key: string): string {
  return key.replace(/\\(?:ufffd|.)/g, (pair) => (pair === "\\ufffd" ? "\ufffd" : pair));
}

function readAssignment(entry: OpenEntry, line: string, at: number): boolean {
  const { kind, id, assignments } = entry;
  const groups = ASSIGNMENT[kind].exec(line)?.groups;
  if (!groups) return false;
  const { name = "", label, type } = groups;
  const key = unescaped(groups.key ?? "");
  if (type !== undefined && !isIntegerScalar(type) && !OTHER_TYPE.test(type)) return false;
  const [number, removed] = [Number(groups.number), groups.removed !== undefined];
  const problem = numberProblem(entry, number);
  if (problem) throw new LockError(`is damaged: ${number} in ${id} is ${problem}`, at);

  const assignment = { number, name, key, label, type, removed };
  const rival = assignments.find(
    (each) => each.number === number || (each.key === key && !each.removed && !removed),
  );
  if (!rival) assignments.push(assignment);
  else if (JSON.stringify(rival) !== JSON.stringify(assignment)) {
    const clash =
      rival.number === number
        ? `gives ${number} in ${id} to both ${rival.name} and ${name}`
        : `gives ${name} in ${id} both ${rival.number} and ${number}`;
    throw new LockError(`${clash}, as after a merge. Delete the line that was never released`, at);
  }
  return true;
}
