import { fromBinary } from "@bufbuild/protobuf";
import { encode } from "@x/wire";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as v3 from "zod/v3";
import * as oldest from "zod-3.23";
import * as first from "zod-4.0";
import { bridged, expectCompiles } from "./support.js";

const jwt = (header) => `${Buffer.from(JSON.stringify(header)).toString("base64url")}.e30.c2ln`;
const JWTS = [
  jwt({ alg: "HS256", typ: "JWT" }),
  jwt({ alg: "RS256", typ: "JWT" }),
  jwt({ alg: "HS256" }),
  jwt({ typ: "JWT" }),
  jwt({ alg: "HS256", typ: "other" }),
  "a.b.c",
];
const URLS = [
  "https://a.com",
  "ftp://a.com",
  "https://b.org",
  "https:a.com",
  " https://a.com ",
  "a",
];
const isEven = (n) => n % 2 === 0;
const numberOf = (bytes) => [...new Uint8Array(bytes)][0] >> 3;

/** A type, a wider one, and values on both sides of the line. The model holds these checks. */
const checks = (z) => {
  const [s, n] = [z.string(), z.number()];
  const both = {
    "a multiple": [n.int().multipleOf(2), n, [2, 3]],
    "a decimal multiple": [n.multipleOf(0.07), n, [2.03, 0.14, 0.1, 7e-8, 1e21]],
    "a whole number": [n.int(), n, [1, 1.5, 2 ** 60]],
    "a bigint multiple": [z.bigint().multipleOf(3n).max(9n), z.bigint(), [3n, 4n, 12n]],
    "a length": [s.max(1), s, ["😀", "ab"]],
    "a trim before a length": [s.trim().min(2), s, [" a ", " ab "]],
    "a case before a pattern": [s.toLowerCase().regex(/^a$/), s, ["A", "B"]],
    "a URL": [s.url().max(13), s, URLS],
    "a catch": [s.min(3).catch("abc"), s, ["a"]],
    "a record's keys": [z.record(s.trim().min(2), n), z.record(s, n), [{ " a": 1 }, { ab: 1 }]],
    "a date": [z.date().min(new Date(5)), z.date(), [new Date(4), new Date(5)]],
    ...(s.jwt && { "a JWT": [s.jwt({ alg: "HS256" }), s, JWTS] }),
  };
  if (!z.email) return both;
  const keys = z.enum(["a", "b"]);
  return {
    ...both,
    "a URL's host": [z.url({ hostname: /\.com$/ }), s, URLS],
    "a URL's protocol": [z.url({ protocol: /^https?$/ }), s, URLS],
    "every key": [z.record(keys, n), z.record(s, n), [{ a: 1 }, { a: 1, b: 1 }]],
    ...(z.xor && {
      "a card": [z.creditCard(), s, ["4242424242424242", "4242424242424241"]],
      "an IBAN": [z.iban(), s, ["DE89370400440532013000", "DE88370400440532013000"]],
      "an xor": [z.xor([n.min(0), n.max(5)]), n, [3, 7]],
      "numeric keys": [z.record(n.multipleOf(2), n), z.record(s, n), [{ 2: 1 }, { 3: 1 }]],
    }),
  };
};

describe.each([
  ["Zod 3.23", oldest],
  ["zod/v3", v3],
  ["Zod 4.0", first],
  ["Zod 4", z],
])("%s", (_, z) => {
  const [s, n] = [z.string(), z.number()];
  const zodsChoice = (options, value) => options.findIndex((it) => it.safeParse(value).success) + 1;

  test.each(Object.entries(checks(z)))("%s decides the member", (_, [narrow, wide, values]) => {
    const options = [z.object({ v: narrow }), z.object({ v: wide })];
    const T = z.union(options);
    const { bridge } = bridged({ T });
    for (const value of values.map((v) => ({ v }))) {
      const sent = [
        bridge.message(T).encode(value),
        bridge.json("schemas", "T").encode(encode(T, value)),
      ];
      const number = zodsChoice(options, value);
      expect([value, ...sent.map(numberOf)]).toEqual([value, number, number]);
    }
  });

  const Even = z.object({ n: n.refine(isEven) });
  const Small = z.object({ n }).refine((it) => it.n < 5);
  const Any = z.object({ n });
  const objects = [2, 3, 7].map((n) => ({ n }));
  const options = [Even, Small, Any];

  test.each([
    ["refinements", options, objects],
    ["refined scalars", [n.refine(isEven), n], [2, 3]],
    ["a date beside a string", [s, z.date()], [new Date(0), new Date(0).toISOString()]],
    ["a bigint beside a string", [z.bigint(), s], [5n, "5"]],
    ["a set beside an array", [z.array(n), z.set(n)], [[1], new Set([1])]],
    ["a constant after a refinement", [s.refine((it) => it !== "a"), z.literal("a")], ["a", "b"]],
  ])("Zod is asked about %s", (_, options, values) => {
    const T = z.union(options);
    const { encode } = bridged({ T }).bridge.message(T);
    expect(values.map(encode).map(numberOf)).toEqual(values.map((it) => zodsChoice(options, it)));
  });

  test.each([
    ["flattened", [z.union([Even, Small]).nullable(), Any], [1, 2, 4]],
    ["repeated", [z.union([Even, Small]), z.union([Even, Any])], [1, 2, 3]],
    ["lazy", [z.lazy(() => Even), z.undefined(), Small, Any], [1, 2, 3]],
    ["after joined literals", [z.literal("a"), z.literal("b"), Even, Small, Any], [2, 3, 4]],
  ])("Zod's option is found among members that are %s", (_, written, numbers) => {
    const T = z.union(written);
    const { encode } = bridged({ T }).bridge.message(T);
    expect(objects.map(encode).map(numberOf)).toEqual(numbers);
  });

  test("Zod's choice is followed into a named union, and through an intersection", () => {
    const Inner = z.union([Even, Small]);
    const Outer = z.union([Inner, Any]);
    const Both = z.union(options).and(z.object({ id: s }));
    const { bridge } = bridged({ Inner, Outer, Both });
    const [even, small, any] = objects.map(bridge.message(Outer).encode);
    const inside = (bytes) => numberOf(bytes.subarray(2));
    expect([even, small, any].map(numberOf)).toEqual([1, 1, 2]);
    expect([even, small].map(inside)).toEqual([1, 2]);
    const { encode } = bridge.message(Both);
    expect(objects.map((it) => numberOf(encode({ ...it, id: "" })))).toEqual([1, 2, 3]);
  });
});

test("each union in a value has its own choice, wherever it stands", () => {
  const U = z.union([z.int32().refine(isEven).meta({ id: "Even" }), z.int32()]);
  const T = z
    .object({
      list: z.array(U),
      tuple: z.tuple([U], U),
      pairs: z.map(z.int32(), U),
      record: z.record(z.string(), U),
    })
    .catchall(U);
  const { files, bridge } = bridged({ T, U });
  const type = expectCompiles(files).getMessage("shop.v1.T");
  const bytes = bridge.message(T).encode({
    list: [1, 2],
    tuple: [2, 3, 4],
    pairs: new Map([
      [7, 1],
      [0, 2],
    ]),
    record: { a: 1, b: 2 },
    more: 1,
  });
  const sent = [];
  JSON.stringify(fromBinary(type, bytes), (_, it) => {
    if (it?.case) sent.push([it.value, it.case === "even"]);
    return it;
  });
  expect(sent).toHaveLength(10);
  expect(sent).toEqual(sent.map(([value]) => [value, isEven(value)]));
});

test("a tag selects the member of a union that falls back", () => {
  const T = z.discriminatedUnion(
    "v",
    [z.object({ v: z.literal("a").catch("a") }), z.object({ v: z.literal("b") })],
    { unionFallback: true },
  );
  const { bridge } = bridged({ T });
  for (const { encode, decode } of [bridge.message(T), bridge.json("schemas", "T")]) {
    expect([{ v: "a" }, { v: "b" }].map(encode).map(numberOf)).toEqual([1, 2]);
    // The peer leaves out the tag that the oneof implies.
    expect(decode(Uint8Array.of(0x12, 0))).toEqual({ v: "b" });
  }
});

test("a member that has a place for every key comes before one that would drop some", () => {
  const T = z.union([z.object({ a: z.int32() }), z.object({ a: z.int32(), b: z.int32() })]);
  const { encode } = bridged({ T }).bridge.message(T);
  expect([{ a: 1 }, { a: 1, b: 1 }].map(encode).map(numberOf)).toEqual([1, 2]);
});

test("a value that no member accepts, or whose refinement throws, is sent by its shape", () => {
  const throws = () => {
    throw new Error("broken");
  };
  const T = z.union([z.string().min(2), z.int32().refine(throws), z.number()]);
  const { encode } = bridged({ T }).bridge.message(T);
  expect(["a", 1].map(encode).map(numberOf)).toEqual([1, 2]);
});
