import fc from "fast-check";

const TEXTS_PER_PATTERN = 8;
const LOOKAROUND = /^\(\?<?[=!]/;

const known = new Map<string, string[]>();

/** Texts that are likely to match. There are none for a pattern that fast-check cannot follow. */
export function textsMatching({ source, flags }: RegExp): string[] {
  const key = `${flags}/${source}`;
  let texts = known.get(key);
  if (!texts) {
    texts = sample(withoutAssertions(source), flags.includes("u") ? "u" : "");
    known.set(key, texts);
  }
  return texts;
}

function sample(source: string, flags: string): string[] {
  let texts: fc.Arbitrary<string>;
  try {
    texts = fc.stringMatching(new RegExp(source, flags), { size: "xsmall" });
  } catch {
    // It refuses back references and a few escapes. The stock texts may still match.
    return [];
  }
  return fc
    .sample(texts, { seed: 1, numRuns: TEXTS_PER_PATTERN, unbiased: true })
    .filter((text) => !/\p{Surrogate}/u.test(text));
}

/** fast-check has no lookaround and no word boundary. Zod judges the texts afterwards. */
function withoutAssertions(source: string): string {
  const tokens = source.match(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|./gs) ?? [];
  let depth = 0;
  return tokens
    .filter((token) => {
      if (depth === 0 && !LOOKAROUND.test(token)) return token !== "\\b" && token !== "\\B";
      if (token.startsWith("(")) depth++;
      if (token === ")") depth--;
      return false;
    })
    .join("");
}
