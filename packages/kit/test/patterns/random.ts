import fc from "fast-check";

const letters = [..."aaabbbABkKſ\u212aßσςΣ1_ -\n\r\u2028é😀😁𐐀𐐨", "\ud83d", "\ude00"];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 }),
  fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: 8 }),
);

const atoms =
  String.raw`a a a b b b A k s σ ß 😀 𐐀 . . \d \w \W \s \S \n [ab] [^a] [a-k] [^\W] [\s\S]
  \ud83d \ude00 [\ud800-\udbff] [😀é] \p{L} \P{Lu} [^\p{Ll}]`.split(/\s+/);
const setAtoms = String.raw`[\w--[ab]] [\p{L}&&[^a]] [\q{ab|k|}b] [\q{ab|ba}--\q{ab}]`.split(" ");

export function patternWith(flags) {
  const atom = fc.constantFrom(...atoms, ...(flags.includes("v") ? setAtoms : []));
  const quantifier = fc.constantFrom("*", "+", "?", "*?", "{2}", "{0,2}", "{1,3}?", "{2,}");
  const { choice } = fc.letrec((tie) => ({
    choice: fc.array(tie("sequence"), { minLength: 1, maxLength: 2 }).map((all) => all.join("|")),
    sequence: fc.array(tie("term"), { maxLength: 3 }).map((all) => all.join("")),
    term: fc.oneof(
      { maxDepth: 3, depthSize: "max" },
      atom,
      fc.tuple(atom, quantifier).map((parts) => parts.join("")),
      fc.constantFrom("^", "$", "\\b", "\\B"),
      fc.tuple(tie("choice"), quantifier).map(([body, times]) => `(${body})${times}`),
      fc
        .tuple(fc.constantFrom(":", "=", "!", "<=", "<!"), tie("choice"))
        .map(([kind, body]) => `(?${kind}${body})`),
    ),
  }));
  return fc
    .tuple(fc.constantFrom("", "^"), choice, fc.constantFrom("", "$"))
    .map((parts) => ({ source: parts.join(""), flags }));
}

/**
 * In Unicode mode V8 also tries an empty match between the halves of a surrogate pair, which the
 * standard does not. Starting at each code point in turn gives the standard's verdict.
 */
export function engineMatches({ source, flags }, subject) {
  const regex = new RegExp(source, `${flags}y`);
  const chars = /[uv]/.test(flags) ? [...subject] : subject.split("");
  let index = 0;
  return [...chars, ""].some((char) => {
    regex.lastIndex = index;
    index += char.length;
    return regex.test(subject);
  });
}

export const texts = fc.array(text, { minLength: 25, maxLength: 25 });

export const flagSets = ["", "i", "m", "s", "u", "iu", "msu", "v", "iv"];
