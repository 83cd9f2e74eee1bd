// Names that are macros only in some programs, such as `hyper` after <windows.h>. They stay as they
// are, and each file sets the macros aside while it uses them.
import { families, functionLike, objectLike, synonyms } from "./macro-names.js";
import { wordsOf } from "./reserved.js";

const objectMacros = wordsOf(objectLike);
const functionMacros = wordsOf(functionLike);
const macroFamilies = wordsOf(families);
const synonymGroups = Array.from(wordsOf(synonyms), (group) => group.split("="));

/** What precedes the first underscore, if it has a capital. Such macros are too many to list. */
export function familyOf(name: string): string | undefined {
  return /^[a-z\d]*[A-Z][A-Za-z\d]*(?=_\w*[^_]$)/.exec(name)?.[0];
}

/** A macro with parameters only replaces a name that a parenthesis follows. */
function isMacro(name: string, isCalled: boolean): boolean {
  if (objectMacros.has(name) || (isCalled && functionMacros.has(name))) return true;
  return name.includes("_") && macroFamilies.has(familyOf(name) ?? "");
}

/** A second name, which a program can write where the first is a macro. */
export function spareName(
  name: string,
  isTaken: (name: string) => boolean,
  isCalled = false,
): string | undefined {
  return isMacro(name, isCalled) && !isTaken(`${name}_`) ? `${name}_` : undefined;
}

/** Skips comments and strings. */
const NAME = /\/\/.*|"(?:[^"\\]|\\.)*"|\b([A-Za-z_]\w*)(\()?/g;

export function withoutMacros(code: string): string {
  const used = new Set<string>();
  const found = new Set<string>();
  for (const [, name, parenthesis] of code.matchAll(NAME)) {
    if (name === undefined) continue;
    used.add(name);
    if (isMacro(name, parenthesis !== undefined)) found.add(name);
  }
  // A macro that only renames does no harm, since it renames the program's uses too, unless it
  // makes two names into one.
  for (const group of synonymGroups) {
    const present = group.filter((name) => used.has(name));
    if (present.length > 1) for (const name of present) found.add(name);
  }
  if (found.size === 0) return code;
  const names = [...found].sort();
  const before = names.map((name) => `#pragma push_macro("${name}")\n#undef ${name}\n`).join("");
  const after = names.map((name) => `#pragma pop_macro("${name}")\n`).join("");
  return `// Some system headers define these as macros.\n${before}\n${code}\n${after}`;
}
