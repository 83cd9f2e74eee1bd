import type { Report } from "../diagnostics.js";
import type { History } from "../lock/history.js";
import type { ProtoSettings } from "../options.js";
import { defaultJsonName, fold } from "../plan/names.js";
import {
  type Definition,
  definitionsOf,
  type Enum,
  type Field,
  type Message,
  membersOf,
  type Numbered,
  type ProtoFile,
} from "../plan/types.js";
import { type Clash, clashesIn } from "./accessors.js";
import { isCppMacro, LANGUAGE_NAMES } from "./reserved.js";

/**
 * Gives another name to each field and enum value that would keep protoc's stubs from compiling. It
 * is the newcomer that gives way, and the lock holds it to that name from then on.
 */
export function escapeMembers(
  files: readonly ProtoFile[],
  settings: ProtoSettings,
  history: History,
  report: Report,
): void {
  const definitions = definitionsOf(files);
  for (const definition of definitions) {
    const assignments = history.startOf(definition)?.assignments ?? [];
    const locked = new Map(
      assignments.filter((it) => !it.removed && !it.isRenamed).map(({ key, name }) => [key, name]),
    );
    const scope = { settings, report, locked, definitions };
    if (definition.kind === "message") escapeFields(definition, scope);
    else escapeValues(definition, scope);
  }
}

interface Scope {
  readonly settings: ProtoSettings;
  readonly report: Report;
  /** The name that each key has been released with. */
  readonly locked: ReadonlyMap<string, string>;
  readonly definitions: readonly Definition[];
}

function escapeFields(message: Message, scope: Scope): void {
  const { settings, report, locked } = scope;
  const suffix = settings.camelCase ? "Field" : "_field";
  const isFree = (name: string): boolean =>
    message.fields.every((each) => fold(each.name) !== fold(name));
  const rename = (field: Field, name: string): void => {
    field.jsonName ??= defaultJsonName(field.name);
    field.name = name;
  };
  for (const field of message.fields) {
    const name = escapedBefore(field, suffix, scope);
    if (name !== undefined && isFree(name)) rename(field, name);
  }

  const isReleased = ({ key, name }: Field): boolean => locked.get(key) === name;
  const mayStay = ({ isOld, fields }: Clash): boolean => isOld && fields.every(isReleased);
  for (;;) {
    const clashes = clashesIn(message, settings.stubLanguages);
    const clash = clashes.find((each) => !mayStay(each));
    if (!clash) {
      for (const each of clashes) reportOldClash(each, report);
      return;
    }
    const field = clash.fields.toSorted(
      (a, b) => Number(isReleased(a)) - Number(isReleased(b)) || b.name.length - a.name.length,
    )[0] as Field;
    const name = withSuffix(field.name, suffix, isFree);
    if (isReleased(field)) reportNewName(field, name, causeOf(clash), report);
    rename(field, name);
  }
}

function escapeValues(target: Enum, scope: Scope): void {
  const { settings, report, locked, definitions } = scope;
  // Enum values live in the package.
  const isFree = (name: string): boolean =>
    definitions
      .filter(({ kind, file }) => kind === "enum" && file.package === target.file.package)
      .every((each) => membersOf(each).every((value) => fold(value.name) !== fold(name)));
  const constants = ["MIN", "MAX", "ARRAYSIZE"].map((each) => `${target.name}_${each}`);
  for (const value of target.values) {
    const before = escapedBefore(value, "_VALUE", scope);
    if (before !== undefined && isFree(before)) value.name = before;
    const isTaken = isCppMacro(value.name) || constants.includes(value.name);
    if (!isTaken || !settings.stubLanguages.includes("cpp")) continue;
    const name = withSuffix(value.name, "_VALUE", isFree);
    if (locked.get(value.key) === value.name) {
      reportNewName(value, name, `C++ already has ${value.name}`, report);
    }
    value.name = name;
  }
}

function escapedBefore({ key, name }: Numbered, suffix: string, scope: Scope): string | undefined {
  const before = scope.locked.get(key);
  const isEscaped =
    before?.startsWith(name + suffix) && before.slice(name.length).replaceAll(suffix, "") === "";
  return isEscaped ? before : undefined;
}

export function withSuffix(
  name: string,
  suffix: string,
  isFree: (name: string) => boolean,
): string {
  return isFree(name + suffix) ? name + suffix : withSuffix(name + suffix, suffix, isFree);
}

function causeOf({ language, symbol }: Clash): string {
  return `${symbol} is taken in ${LANGUAGE_NAMES[language]}`;
}

export function reportNewName(
  { name, path }: Pick<Numbered, "name" | "path">,
  next: string,
  cause: string,
  report: Report,
): void {
  const problem = `${name} is now ${next}, as protoc's stubs did not compile: ${cause}. The bytes are the same.`;
  report.add("proto-name-changed", problem, { path });
}

function reportOldClash(clash: Clash, report: Report): void {
  report.add("proto-stubs", `The stubs of protoc 3.21 will not compile: ${causeOf(clash)}.`, {
    path: clash.fields.at(-1)?.path,
  });
}
