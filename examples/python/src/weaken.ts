import type { Type } from "@x/core";

const STRING_CHECKS = ["minSize", "maxSize", "pattern", "startsWith", "endsWith", "includes"];
const PASSED_THROUGH = ["bigint", "date", "bytes", "tuple", "set", "map"];

/** A key that is rewritten may become `__proto__`, whose value Zod does not look at. */
function isExactString(key: Type): boolean {
  return key.kind === "string" && !key.unenforced && !weaken(key);
}

/** Replaces what this target does not implement by something that accepts more, and says so. */
export function weaken(type: Type): { type: Type; rules: string[] } | undefined {
  const isPassedThrough =
    PASSED_THROUGH.includes(type.kind) ||
    (type.kind === "literal" && type.bigint) ||
    (type.kind === "record" && !isExactString(type.key));
  if (isPassedThrough) {
    return { type: { kind: "unknown" }, rules: [`that the value is a valid ${type.kind}`] };
  }
  if (type.kind !== "string") return undefined;
  // Checks after a trim or a change of case are meant for the changed text, so they go too.
  const end = type.checks.findIndex(({ kind }) => !STRING_CHECKS.includes(kind));
  if (end < 0) return undefined;
  const rules = [`${type.checks[end]?.kind} and the checks after it`];
  return { type: { ...type, checks: type.checks.slice(0, end) }, rules };
}
