import type { Diagnostic } from "@x/core";
import { groupBy } from "../values.js";
import { type Paint, plain } from "./paint.js";

const WARNINGS_OF_A_KIND = 3;

/** The diagnostics as the command prints them: grouped by kind, with the errors last. */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
  options: {
    /** Lists every warning, not just the first of each kind. */ readonly verbose?: boolean;
  } = {},
): string {
  return paintDiagnostics(diagnostics, options.verbose === true, plain);
}

export function paintDiagnostics(
  diagnostics: readonly Diagnostic[],
  verbose: boolean,
  paint: Paint,
): string {
  const ordered = diagnostics.toSorted(
    (a, b) => Number(a.severity === "error") - Number(b.severity === "error"),
  );
  return [...groupBy(ordered, ({ severity, code }) => `${severity} ${code}`).values()]
    .map((group) => `${groupLines(group, verbose, paint).join("\n")}\n`)
    .join("");
}

function groupLines(group: readonly Diagnostic[], verbose: boolean, paint: Paint): string[] {
  const { severity, code } = group[0] as Diagnostic;
  const title = paint(severity === "error" ? "red" : "yellow", `${severity} ${code}`);
  const showsAll = verbose || severity === "error" || group.length <= WARNINGS_OF_A_KIND + 1;
  const shown = showsAll ? group : group.slice(0, WARNINGS_OF_A_KIND);
  const lines = shown.map(({ file, path, target, message }) => {
    const place = [target && `[${target}]`, file, path].filter(Boolean).join(" ");
    return place ? `${paint("bold", place)}: ${message}` : message;
  });
  if (!showsAll) lines.push(`and ${group.length - shown.length} more (--verbose lists them)`);
  const hints = [...new Set(shown.map(({ hint }) => hint))].filter(Boolean);
  return [
    group.length > 1 ? `${title} (${group.length})` : title,
    ...[...lines, ...hints.map((hint) => paint("dim", `hint: ${hint}`))].map((line) =>
      line.replace(/^/gm, "  "),
    ),
  ];
}
