import { compilePattern } from "@x/kit";
import { expect, test } from "vitest";
import { automataOf, matches } from "./support.js";

test("equal languages give equal, minimal tables", () => {
  const minimal = {
    starts: [0, 97, 99],
    classes: [0, 1, 0],
    classCount: 2,
    transitions: [0, 0, 0, 2, 0, 2],
    accepting: [false, false, true],
  };
  for (const pattern of [/^[ab]+$/, /^(?:a|b)(?:a*b*)*$/u, /^(?:a+|b|[ab]{2,9})+$/]) {
    expect(automataOf(pattern)).toEqual([minimal]);
  }
});

test("a pattern that nothing matches still has a start state", () => {
  expect(automataOf(/a^/)).toEqual([
    { starts: [0], classes: [0], classCount: 1, transitions: [0, 0], accepting: [false, false] },
  ]);
});

test("anchored lookaheads add to the states rather than multiply them", () => {
  const demands = [..."abcdefghijklmnopqrst"].map((letter) => `(?=.*${letter})`).join("");
  const sizes = automataOf(new RegExp(`^${demands}.{20,100}$`)).map((a) => a.accepting.length);
  expect(sizes).toEqual([102, ...Array(20).fill(3)]);
});

test("long text and long counts need no stack", () => {
  expect(matches(/^(a+)+$/, `${"a".repeat(200_000)}b`)).toBe(false);
  expect(matches(/^.{0,10000}$/u, "a".repeat(10_000))).toBe(true);
  expect(matches(/^.{0,10000}$/u, "a".repeat(10_001))).toBe(false);
});

test("a pattern is compiled once", () => {
  expect(compilePattern({ source: "a", flags: "" })).toBe(
    compilePattern({ source: "a", flags: "" }),
  );
});

const words = Array.from({ length: 9000 }, (_, i) => i.toString(36)).join("|");

test.each([
  ["(a)\\1", "", "has a backreference"],
  ["(?<x>a)\\k<x>", "", "has a backreference"],
  ["\\p{RGI_Emoji}", "v", "uses \\p{RGI_Emoji}, a property of strings"],
  ["a(", "", "is not valid (Unterminated group)"],
  ["a[ab]{40}$", "", "needs more than 20000 states"],
  ["(?:a{1000}){1000000000}", "", "has more than 50000 parts once its repetitions are written out"],
  ["(?:){1000000000000}", "", "has more than 50000 parts once its repetitions are written out"],
  ["^(?:a?){5000}$", "", "follows more than 2000 alternatives at once"],
  [words, "", "follows more than 2000 alternatives at once"],
  ["^(?:a?){1500}$", "", "takes more than 1000000 steps to compile"],
  [`${"(".repeat(300)}${")".repeat(300)}`, "", "nests groups more than 200 deep"],
  [`${"(".repeat(30_000)}${")".repeat(30_000)}`, "", "nests groups more than 200 deep"],
])("unsupported pattern %# says why", (source, flags, unsupported) => {
  expect(compilePattern({ source, flags })).toEqual({ unsupported });
});
