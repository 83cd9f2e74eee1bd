import { compilePattern } from "@x/kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { automataOf, matches, runs } from "./support.js";

const letters = [..."aaabbbABkKſ\u212aßσςΣ1_ -\n\r\u2028é😀😁𐐀𐐨", "\ud83d", "\ude00"];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 }),
  fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: 8 }),
);

const atoms =
  String.raw`a a a b b b A k s σ ß 😀 𐐀 . . \d \w \W \s \S \n [ab] [^a] [a-k] [^\W] [\s\S]
  \ud83d \ude00 [\ud800-\udbff] [😀é] \p{L} \P{Lu} [^\p{Ll}]`.split(/\s+/);
const setAtoms = String.raw`[\w--[ab]] [\p{L}&&[^a]] [\q{ab|k|}b] [\q{ab|ba}--\q{ab}]`.split(" ");

function patternWith(flags) {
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
function engineMatches({ source, flags }, subject) {
  const regex = new RegExp(source, `${flags}y`);
  const chars = /[uv]/.test(flags) ? [...subject] : subject.split("");
  let index = 0;
  return [...chars, ""].some((char) => {
    regex.lastIndex = index;
    index += char.length;
    return regex.test(subject);
  });
}

describe("random patterns give the engine's verdicts", () => {
  test.each(["", "i", "m", "s", "u", "iu", "msu", "v", "iv"])("with the flags '%s'", (flags) => {
    const texts = fc.array(text, { minLength: 25, maxLength: 25 });
    const property = fc.property(patternWith(flags), texts, (pattern, subjects) => {
      fc.pre("automata" in compilePattern(pattern));
      const wrong = subjects.filter((s) => matches(pattern, s) !== engineMatches(pattern, s));
      expect(wrong).toEqual([]);
    });
    fc.assert(property, { ...runs(120), maxSkipsPerRun: 0.05 });
  });
});

test.each([
  [/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?!.*\s).{8,64}$/, "Passw0rd", "Passw0r", "Pass w0rd"],
  [/(?=.*a)(?=.*b)(?=.{4,})/, "xxba", "xba", "xxaa"],
  [/^.$/, "é", "😀", "\n"],
  [/^..$/, "😀", "😀😀", "a"],
  [/^.$/u, "😀", "ab", "\u2029"],
  [/\ude00$/, "😀", "😁"],
  [/^k$/iu, "\u212a", "x"],
  [/^k$/i, "K", "\u212a"],
  [/a\b/iu, "a-", "aſ"],
  [/^b$/m, "a\u2028b\rc", "ab"],
  [/a$/, "a", "a\n"],
  [/(?<=\$\d+)\.(?<!0\.)/, "$12.", "$10.", "12."],
  [/(?<=a(?=bc)b)./, "abc", "abd"],

  [/^\8\1a{\c$/, "8\x01a{\\c", "81a{c"],
  [/^(?=a)*b/, "b", "a"],
])("%s accepts %j and rejects the rest", (pattern, good, ...bad) => {
  const verdicts = [true, ...bad.map(() => false)];
  expect([good, ...bad].map((each) => pattern.test(each))).toEqual(verdicts);
  expect([good, ...bad].map((each) => matches(pattern, each))).toEqual(verdicts);
});

test.each([
  /^\s$/u,
  /^\p{L}$/u,
  /^\p{Cn}$/u,
  /^\p{Co}$/u,
  /^[\P{Ll}ǅ]$/iu,
  /^[À-ӿ]$/i,
  /^[a-z]$/iu,
])("%s holds the engine's code points", (pattern) => {
  const [{ starts, classes, classCount, transitions, accepting }] = automataOf(pattern);
  const wrong = [];
  for (let code = 0, range = 0; code <= 0x10ffff; code++) {
    if (code === starts[range + 1]) range++;
    const verdict = accepting[transitions[classCount + classes[range]]];
    if (verdict !== pattern.test(String.fromCodePoint(code))) wrong.push(code);
  }
  expect(wrong).toEqual([]);
});
