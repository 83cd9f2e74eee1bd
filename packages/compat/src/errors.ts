import { type Diagnostic, suggest } from "@x/core";

/** The tools that this package stands in for throw, where zodx collects diagnostics. */
export function throwErrors(diagnostics: readonly Diagnostic[]): void {
  const lines = diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ path, message, hint }) => `${path ? `${path}: ` : ""}${message} ${hint}`);
  if (lines.length > 0) throw new Error(lines.join("\n"));
}

/** A caller in JavaScript has no types to catch a misspelt option. */
export function refuseUnknown(feature: string, given: object, known: readonly string[]): void {
  const key = Object.keys(given).find((each) => !known.includes(each));
  if (key === undefined) return;
  const help = suggest(key, known) || ` Its options are ${known.join(", ")}.`;
  throw new TypeError(`${feature} has no option "${key}".${help}`);
}
