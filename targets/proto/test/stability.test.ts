import { corpus, mcp, random } from "@x/conformance";
import { readZod } from "@x/core";
import { describe, expect, test } from "vitest";
import { run } from "./support.js";

const suites = [corpus, mcp(), random({ seed: 2, count: 60 })];
const { model } = readZod(suites.flatMap(({ modules }) => modules));

/** The same model with its fields, enum values and members back to front, so a fresh number shows. */
const reversed = JSON.parse(JSON.stringify(model), (key, value) =>
  ["fields", "values", "members"].includes(key) && Array.isArray(value)
    ? value.toReversed()
    : value,
);

describe.each([{}, { keepKeys: true, unspecified: false, validate: true }])(
  "with %o",
  (options) => {
    const first = run(model, options);
    const { "zodx.lock": lock, ...protos } = first.files;
    const numbers = (text: string) =>
      text.match(/^ {2}-?\d+ \w+ .*$/gm).map((line) => line.replace(/ @\S+/, ""));

    test("a second run of the whole corpus changes nothing", () => {
      const second = run(model, options, first.files);
      expect(second.files).toEqual(first.files);
      expect(second.problems).toEqual(first.problems);
    });

    test.each([
      ["the lock", { "zodx.lock": lock }],
      ["the .proto files", protos],
    ])("reordering all of it changes no number, given only %s", (_, before) => {
      const next = run(reversed, options, before);
      expect(next.problems.filter((each) => !first.problems.includes(each))).toEqual([]);
      expect(numbers(next.lock).sort()).toEqual(numbers(lock).sort());
    });
  },
);
