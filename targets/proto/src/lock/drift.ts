import type { Report } from "../diagnostics.js";
import { type Definition, fullName } from "../plan/types.js";
import type { Found } from "./adopt.js";
import { entryKey, type Lock } from "./types.js";

/**
 * A lock and its .proto files are written together, so a number on which they differ was edited in
 * one of them. The lock wins, since the files may be left over from another branch.
 */
export function reportDrift(
  definitions: readonly Definition[],
  lock: Lock,
  inFiles: readonly Found[],
  report: Report,
): void {
  const printed = new Map(inFiles.map((each) => [entryKey(each), each]));
  for (const definition of definitions) {
    const { kind, path } = definition;
    const found = printed.get(entryKey({ kind, id: `~${fullName(definition)}` }));
    const numbers = new Map(found?.assignments.map(({ name, number }) => [name, number]));
    const locked = lock.entries.get(entryKey(definition))?.assignments ?? [];
    for (const { name, number, removed } of locked) {
      if (removed || (numbers.get(name) ?? number) === number) continue;
      report.add(
        "proto-renumbered",
        `The lock gives ${name} the number ${number}, but ${found?.path} had ${numbers.get(name)}.`,
        {
          path,
          hint: "The lock wins. If the file had the number that was released, put that in the lock and generate again.",
        },
      );
    }
  }
}
