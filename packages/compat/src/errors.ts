import type { Diagnostic } from "@x/core";

/** The tools that this package stands in for throw, where zodx collects diagnostics. */
export function throwErrors(diagnostics: readonly Diagnostic[]): void {
  const lines = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ path, message, hint }) => `${path ? `${path}: ` : ""}${message} ${hint}`);
  if (lines.length > 0) throw new Error(lines.join("\n"));
}
