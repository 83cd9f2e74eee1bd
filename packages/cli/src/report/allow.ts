import { type Diagnostic, suggest } from "@x/core";
import { groupBy } from "../values.js";
import { enclosingPaths } from "./exactness.js";

/** Only for suggestions. A plugin may have codes of its own. */
const KNOWN_CODES = [
  ...["refinement", "transform", "coercion", "custom-type", "dynamic-default", "approximation"],
  ...["name-taken", "name-qualified", "no-json-form"],
  ...["drizzle-unknown-column", "proto-loss", "proto-unchecked", "proto-stubs"],
];

/** `CODE`, or `CODE:PATH`. */
export function isAllowEntry(text: string): boolean {
  return /^[^\s:]+(:\S.*)?$/s.test(text);
}

/** The warnings that one job accepts. It remembers which entries were of use. */
export class AllowList {
  readonly entries: ReadonlySet<string>;
  readonly used = new Set<string>();
  /** Every warning that the job met, allowed or not. */
  readonly warnings: Diagnostic[] = [];
  /** Whether the job met every warning at a path, or anywhere. Flags may have narrowed it. */
  hasSeenAll: (path: string | undefined) => boolean = () => false;

  constructor(entries: readonly string[] = []) {
    this.entries = new Set(entries);
  }

  /** The diagnostics that are left. An error is never allowed. */
  filter(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    if (this.entries.size === 0) return [...diagnostics];
    return diagnostics.filter((diagnostic) => {
      const { severity, code, path } = diagnostic;
      if (severity === "error") return true;
      this.warnings.push(diagnostic);
      const places = path === undefined ? [] : enclosingPaths(path);
      const matches = [code, ...places.map((each) => `${code}:${each}`)].filter((entry) =>
        this.entries.has(entry),
      );
      for (const entry of matches) this.used.add(entry);
      return matches.length === 0;
    });
  }
}

/** A warning for each entry that matched nothing in any job that has it. */
export function reportUnused(lists: readonly AllowList[]): Diagnostic[] {
  const met = groupBy(
    lists.flatMap(({ warnings }) => warnings),
    ({ code }) => code,
  );
  const codes = new Set([...met.keys(), ...KNOWN_CODES]);
  const entries = new Set(lists.flatMap((list) => [...list.entries]));
  return [...entries].flatMap((entry): Diagnostic[] => {
    const holders = lists.filter((list) => list.entries.has(entry));
    if (holders.some(({ used }) => used.has(entry))) return [];
    const [code = "", path] = entry.split(/:(.*)/s);
    const nearest = codes.has(code) ? "" : suggest(code, codes);
    if (!nearest && !holders.every((list) => list.hasSeenAll(path))) return [];
    return [
      {
        code: "unused-allow",
        severity: "warning",
        message: `"${entry}" is allowed, but no warning matches it.${nearest}`,
        hint: "Remove the entry, or write it as CODE or CODE:PATH, as the warning shows them.",
      },
    ];
  });
}
