import { safeDecode } from "@x/wire";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { build } from "./support.js";

const seeded = { seed: 7, numRuns: 600 };
const text = fc.string({ unit: fc.constantFrom(..."aAb. \n\u00a0😀\u212a"), maxLength: 6 });
const list = fc.array(fc.integer({ min: 0, max: 3 }), { maxLength: 5 });
const among = (...values) => fc.constantFrom(...values);
const parsed = (...texts) => among(...texts.map((each) => JSON.parse(each)));
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(""));

const instants = joined(
  among("1900", "2000", "2023", "2024", "24"),
  among("-00", "-01", "-02", "-02", "-04", "-12", "-13"),
  among("-00", "-01", "-28", "-29", "-30", "-31", "-32"),
  among("T00:00:00", "t23:59:59.1234", "T24:00:00", "T23:59:60", "T10:00", " 10:00:00"),
  among("Z", "Z", "z", "+23:59", "-00:00", "+24:00", ""),
);

const tagged = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("a").catch("a") }),
  z.object({ kind: z.literal("b"), n: z.int() }),
]);

describe.each(["2020-12", "07"])("draft %s", (draft) => {
  test.each([
    ["the i flag", z.string().regex(/ak/iu), text],
    ["the m and s flags", z.string().regex(/^a.*b$/ms), text],
    ["a backreference", z.string().regex(/(a|b)\1/), text],
    ["a dot without the u flag", z.string().regex(/^a.+$/), text],
    [
      "substrings",
      z.string().startsWith("a").includes(".").endsWith("."),
      joined(among("a"), text),
    ],
    ["lengths after trim", z.string().min(3).trim().min(2).max(4), text],
    ["one character after trim", z.string().trim().length(1), text],
    ["dates", z.date(), instants],
    ["small multiples", z.int32().multipleOf(3), fc.integer()],
    [
      "sets of objects",
      z.set(z.array(z.int())).min(2).max(3),
      list.map((all) => all.map((n) => [n])),
    ],
    ["a catch", z.int().catch(0), fc.jsonValue()],
    ["a tag with a catch", tagged, among({}, { kind: "a" }, { kind: "c" }, { kind: "b", n: 1 })],
    ["__proto__ in a record", z.record(z.uuid(), z.int()), parsed('{"__proto__":"x"}', '{"a":1}')],
    [
      "__proto__ in a catchall",
      z.object({}).catchall(z.int()),
      parsed('{"__proto__":"x"}', '{"a":"x"}'),
    ],
    ["__proto__ in a strict object", z.strictObject({}), parsed('{"__proto__":1}', "{}")],
    ["__proto__ in a map", z.map(z.string(), z.int()), parsed('{"__proto__":"x"}', "{}")],
    ["an empty tuple", z.tuple([]), list],
  ])("is exact on %s", (_name, schema, documents) => {
    const { accepts, messages } = build(schema, { draft });
    expect(messages).toEqual([]);
    const agrees = (document) => accepts(document) === safeDecode(schema, document).success;
    fc.assert(fc.property(documents, agrees), seeded);
  });

  test.each([
    [z.string().regex(/^.{2}$/), ["ab", "😀"], "abc", /past U\+FFFF/],
    [z.string().regex(/(a)\1/i), ["aA"], 1, /backreference that ignores case/],
    [
      z.string().trim().toLowerCase().regex(/^ab$/),
      ["ab", " ab", "AB"],
      "ac",
      /after trim and toLowerCase/,
    ],
    [z.url(), ["https://bücher.example", " ht\ntp://a "], "example.com", /URL parsing/],
    [z.httpUrl(), ["https://example.com"], "https://localhost", /URL parsing/],
    [z.number().multipleOf(0.01), [0.07, 1.1], "1", /multiple of 0.01/],
    [z.int().multipleOf(5), [10, 2 ** 53 - 1, 1 - 2 ** 53], 2 ** 49 - 1, /beyond/],
    [z.set(z.int()).min(2).max(2), [[1, 1, 2]], [1], /at least 2/],
    [z.map(z.string().trim(), z.int()).max(1), [{ a: 1, " a": 2 }], { a: "x" }, /at most 1/],
    [z.record(z.int(), z.null()), [{ "01": null, "1.0": null }], { a: null }, /which numbers/],
  ])("errs toward accepting, and says so (%#)", (schema, good, bad, message) => {
    const { accepts, messages } = build(schema, { draft });
    expect(good.filter((each) => !safeDecode(schema, each).success || !accepts(each))).toEqual([]);
    expect([safeDecode(schema, bad).success, accepts(bad)]).toEqual([false, false]);
    expect(messages[0]).toMatch(message);
  });
});

test("the bounds of a bigint hold for strings and for numbers", () => {
  const bound = fc.oneof(fc.bigInt(-1100n, 1100n), fc.bigInt(-(2n ** 70n), 2n ** 70n), among(0n));
  const property = fc.property(bound, bound, fc.array(bound), (a, b, others) => {
    const [min, max] = a < b ? [a, b] : [b, a];
    const values = [a, b, 0n, ...others].flatMap((n) => [n - 1n, n, n + 1n, n * 10n, n / 10n, -n]);
    const documents = values.flatMap((n) => [
      `${n}`,
      `${n}`.replace(/\d/, "00$&"),
      Number(n),
      "-0",
    ]);
    for (const schema of [z.bigint().min(min).max(max), z.bigint().gt(min), z.literal(max)]) {
      const { accepts } = build(schema);
      expect(documents.filter((d) => accepts(d) !== safeDecode(schema, d).success)).toEqual([]);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 25 });
});

test("an offset may move a date to the very end of the years 0000 to 9999, and no further", () => {
  const schema = z.object({ at: z.date().nullable() });
  const { accepts, messages } = build(schema);
  const clock = (minutes) => new Date(minutes * 60_000).toISOString().slice(11, 16);
  const documents = Array.from({ length: 1440 }, (_, time) => time).flatMap((time) =>
    [-61, -10, -1, 0, 1, 9, 60].flatMap((step) => [
      `0000-01-01T${clock(time)}:59.999+${clock(time + step)}`,
      `9999-12-31t${clock(time)}:00-${clock(1439 - time + step)}`,
    ]),
  );
  const inside = ["0000-01-01T00:00:00-23:59", "9999-12-31T23:59:59+23:59", null];
  const differs = (at) => accepts({ at }) !== safeDecode(schema, { at }).success;
  expect([...documents, ...inside].filter(differs)).toEqual([]);
  expect(messages).toEqual([]);
});

test("an exclusive union gives way when a member accepts too much", () => {
  const schema = z.xor([z.number().multipleOf(0.5), z.number().multipleOf(0.2)]);
  const { accepts, messages } = build(schema);
  expect([schema.safeParse(0.5).success, accepts(0.5)]).toEqual([true, true]);
  expect(messages).toContain("Not enforced: that only one member matches.");
});
