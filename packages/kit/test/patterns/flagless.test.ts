import { flaglessPattern } from "@x/kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { engineMatches, flagSets, patternWith, texts } from "./random.js";
import { runs } from "./support.js";

test.each(flagSets)("random patterns with the flags '%s' keep their verdicts", (flags) => {
  const property = fc.property(patternWith(flags), texts, (pattern, subjects) => {
    const { source, basicPlaneOnly } = flaglessPattern(pattern);
    const covered = subjects.filter((s) => !basicPlaneOnly || !/[\u{10000}-\u{10ffff}]/u.test(s));
    const differs = (s) => engineMatches({ source, flags: "u" }, s) !== engineMatches(pattern, s);
    expect(source).toBeTypeOf("string");
    expect(covered.filter(differs)).toEqual([]);
  });
  fc.assert(property, runs(40));
});

test.each([
  ["^[a-z]+\\d{2}?$", "", { source: "^[a-z]+\\d{2}?$" }],
  ["^[^@]+@.+$", "", { source: "^[^@]+@.+$" }],
  ["^😀$", "", { source: "^😀$" }],
  ["^😀*$", "", { source: "^\ud83d[\\u{de00}]*$", basicPlaneOnly: true }],
  ["^[a-f]x1$", "i", { source: "^[A-Fa-f][Xx]1$" }],
  ["a.", "su", { source: "a[\\s\\S]" }],
  ["\\-{\\p", "", { source: "[\\-][{][p]" }],
  ["(?<![^])(?:a)", "", { source: "^(?:a)" }],
  ["(?<x>a)\\1\\k<x>", "", { source: "(?<x>a)\\1\\k<x>" }],
  ["^.{3}$", "", { source: "^.{3}$", basicPlaneOnly: true }],
  ["(a)\\1", "i", { unsupported: "has a backreference that ignores case" }],
])("/%s/%s becomes %j", (source, flags, expected) => {
  expect(flaglessPattern({ source, flags })).toEqual(expected);
});

test("Zod's formats stay exact and as they are written", () => {
  for (const name of ["email", "hostname", "domain", "duration", "iban", "lowercase"]) {
    expect(flaglessPattern(z.regexes[name])).toEqual({ source: z.regexes[name].source });
  }
});
