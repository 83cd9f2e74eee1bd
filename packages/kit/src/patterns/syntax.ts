import { type AST, RegExpParser } from "@eslint-community/regexpp";
import type { Pattern } from "@x/core";
import { checkLimit, UnsupportedPattern } from "./limits.js";

export function parseTree({ source, flags }: Pattern): AST.Pattern {
  const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  try {
    return new RegExpParser().parsePattern(source, 0, source.length, mode);
  } catch (error) {
    // The parser recurses, so it meets very deep nesting before the limit is checked.
    if (error instanceof RangeError) checkLimit("nesting", Infinity);
    if (!(error instanceof SyntaxError)) throw error;
    throw new UnsupportedPattern(`is not valid (${error.message.split(": ").at(-1)})`);
  }
}

/** The flags inside a group such as `(?i-s:…)`. */
export function modified(flags: string, modifiers: AST.Modifiers | null): string {
  if (!modifiers) return flags;
  const all = new Set(flags + modifiers.add.raw);
  return [...all].filter((flag) => !modifiers.remove?.raw.includes(flag)).join("");
}
