import { snakeCase } from "@x/kit";
import { fold } from "../plan/names.js";
import { type Definition, type EnumValue, type Field, fullName, membersOf } from "../plan/types.js";
import type { Assignment, Entry } from "./types.js";

/** A message or enum of a .proto file. Its id is `~` and its full name, and its keys are guesses. */
export interface Found extends Entry {
  readonly path: string;
}

/** The types of the same name in any package. */
export function namesakes(definition: Definition, found: readonly Found[]): Found[] {
  const ending = fold(fullName(definition).slice(definition.file.package.length));
  return found.filter(
    ({ kind, id }) => kind === definition.kind && fold(`.${id.slice(1)}`).endsWith(ending),
  );
}

/** Gives the assignments of a found type the keys of the members that they stand for. */
export function bindKeys(entry: Entry, definition: Definition): Entry {
  const free = new Set(membersOf(definition));
  const keys = new Map<Assignment, string>();
  const tests: ((member: Field | EnumValue, old: Assignment) => boolean)[] = [
    (member, old) => member.name === old.name && member.key === old.key,
    (member, old) => member.name === old.name && "value" in member,
    (member, old) => member.key === old.key,
    (member, old) => fold(member.name) === fold(old.name),
    (member, old) => "member" in member && fold(`"${member.name}"`) === fold(old.key),
    (member, old) => "value" in member && `${member.name}_VALUE` === old.name,
    (member, old) => "bareName" in member && fold(`"${member.bareName}"`) === fold(old.key),
  ];
  for (const matches of tests) {
    for (const old of entry.assignments) {
      const member = keys.has(old) ? undefined : [...free].find((each) => matches(each, old));
      if (!member) continue;
      free.delete(member);
      keys.set(old, member.key);
    }
  }
  const formerKeys = membersOf(definition).flatMap((member) => member.formerKeys);
  const spelling = (key: string): string => fold(snakeCase(key));
  const formerKeyOf = ({ name, key }: Assignment): string | undefined =>
    formerKeys.find((each) => each === key) ??
    formerKeys.find((each) => [spelling(key), fold(name)].includes(spelling(each)));
  const assignments = entry.assignments.map((old) => {
    const key = keys.get(old) ?? formerKeyOf(old);
    return key === undefined ? { ...old, removed: true } : { ...old, key };
  });
  return { ...entry, assignments };
}
