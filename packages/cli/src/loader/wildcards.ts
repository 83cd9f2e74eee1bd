export interface Match {
  readonly pattern: string;
  /** Puts what the pattern's first `*` stood for in place of a `*` in another text. */
  fill(text: string): string;
}

/** The most particular pattern that fits. A `*` stands for any text, as in tsconfig's `paths`. */
export function bestMatch(patterns: readonly string[], text: string): Match | undefined {
  const fixed = (pattern: string): number =>
    pattern.includes("*") ? pattern.indexOf("*") : Number.MAX_SAFE_INTEGER;
  for (const pattern of [...patterns].sort((a, b) => fixed(b) - fixed(a))) {
    const source = pattern.replace(/[\\^$.+?()[\]{}|]/g, "\\$&").replace(/\*\*\/|\*+/g, "(.*)");
    const found = new RegExp(`^${source}$`).exec(text);
    if (found) return { pattern, fill: (other) => other.replace("*", () => found[1] ?? "*") };
  }
  return undefined;
}
