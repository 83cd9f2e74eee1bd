/** The fenced blocks of a page. The words after the language say how each is tested. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^( *)```(\S*)([^\n]*)\n([\s\S]*?)^\1```$/gm)].map((match) => {
    const [, indent, language, words, text] = match;
    const flags = words
      .split(" ")
      .filter(Boolean)
      .map((word) => [...word.split("="), true].slice(0, 2));
    return {
      ...Object.fromEntries(flags),
      language,
      text: text.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: markdown.slice(0, match.index).split("\n").length,
    };
  });
}

/** The first part of `excerpt` that is not in `whole` after the parts before it. `...` skips lines. */
export function missingPart(excerpt, whole) {
  const tidy = (text) =>
    `\n${text
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean)
      .join("\n")}\n`;
  let rest = tidy(whole);
  for (const part of excerpt.split(/^\s*(?:\/\/ |# )?\.\.\.$/m).filter((each) => each.trim())) {
    const at = rest.indexOf(tidy(part));
    if (at < 0) return part;
    rest = rest.slice(at + tidy(part).length - 1);
  }
  return undefined;
}
