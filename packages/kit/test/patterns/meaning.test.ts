import { compilePattern } from "@x/kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { engineMatches, flagSets, patternWith, texts } from "./random.js";
import { automataOf, matches, runs } from "./support.js";

describe("random patterns give the engine's verdicts", () => {
  test.each(flagSets)("with the flags '%s'", (flags) => {
    const property = fc.property(patternWith(flags), texts, (pattern, subjects) => {
      fc.pre("automata" in compilePattern(pattern));
      const wrong = subjects.filter((s) => matches(pattern, s) !== engineMatches(pattern, s));
      expect(wrong).toEqual([]);
    });
    fc.assert(property, { ...runs(80), maxSkipsPerRun: 0.05 });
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
