// What the Go decoder does in its own way: numbers, repeated keys, tags and sizes.
import { defineSuite, runSuites } from "@x/conformance";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { RawText } from "../../../conformance/src/suite.js";
import driver from "./driver.js";

const raw = (text) => new RawText(text);
const zeros = (count) => "0".repeat(count);
/** Halfway between 1 and the next float. */
const tie = "1.00000000000000011102230246251565404236316680908203125";
const numbers = [
  `1${zeros(800)}e-800`,
  `-1${zeros(900)}.5E-900`,
  `0.${zeros(100_000)}1e100001`,
  `1${zeros(100_000)}e-100000`,
  `0.${zeros(900)}`,
  `1e${zeros(900)}1`,
  `1e-${"9".repeat(900)}`,
  `0e${"9".repeat(900)}`,
  tie + zeros(900),
  `${tie}${zeros(900)}1`,
  `${tie.replace(".", "")}${zeros(900)}1e-954`,
];
const each = (wrap) => numbers.map((text) => raw(wrap(text)));
const token = (header) => `"${Buffer.from(header).toString("base64")}.a.b"`;

/** Objects that give a few keys many times. */
function repeating(keys, values, numRuns = 300) {
  const { object } = fc.letrec((self) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.constantFrom(...values), weight: 5 },
      { arbitrary: self("object"), weight: 1 },
    ),
    object: fc
      .array(fc.tuple(fc.constantFrom(...keys), self("value")), { maxLength: 6 })
      .map((entries) => `{${entries.map(([key, value]) => `"${key}": ${value}`).join(" , ")}}`),
  }));
  return fc.sample(object, { seed: 1, numRuns }).map(raw);
}

const mostlyNumbers = ["1", "2", "3", "4", '"x"'];
const wide = Array.from({ length: 40 }, (_, i) => `"k${i}":${i}`).join();
const caught = z.object({ v: z.literal("a").catch("a") });
const plain = z.object({ v: z.literal("b"), b: z.number() });
const Fallback = z.discriminatedUnion("v", [caught, plain], { unionFallback: true });
const tagged = repeating(["v", "b"], ['"a"', '"b"', '"c"', "1"]);

const suite = defineSuite("go", {
  Numbers: [z.number(), ...each((n) => n)],
  Integers: [z.int(), ...each((n) => n)],
  Bigints: [z.bigint(), ...each((n) => n)],
  Unknowns: [z.unknown(), ...each((n) => `[${n}]`)],
  Choices: [z.literal([0, 1, 10]), ...each((n) => n)],
  NumericTags: [
    z.discriminatedUnion("t", [z.object({ t: z.literal(1) }), z.object({ t: z.literal(0) })]),
    ...each((n) => `{"t":${n}}`),
  ],
  NumericKeys: [
    z.record(z.number(), z.number()),
    ...[`${zeros(900)}1`, `${tie}${zeros(900)}1`, `1${zeros(900)}`].map((key) => ({ [key]: 1 })),
    ...repeating(["1", "1.0", "01", "2", "2.0"], mostlyNumbers),
  ],
  Tokens: [z.jwt(), ...each((n) => token(`{"alg":${n}}`))],

  RewrittenKeys: [
    z.record(z.string().toLowerCase(), z.number()),
    raw('{"A":"x","a":1,"A":3}'),
    raw(`{"K39":"x","K1":"x",${wide},"K39":-1,"K1":-1,"k38":"x","k38":-1}`),
    ...repeating(["A", "a", "\\u0041", "b", "__PROTO__"], mostlyNumbers),
  ],
  SmallMap: [
    z.map(z.string().trim(), z.number()).max(2),
    ...repeating(["a", " a", "b", "b ", "c"], ["1", "2"]).filter(({ text }) => !/.\{/.test(text)),
    raw('{"a":"x"," a":1,"b":2,"a":3}'),
    raw('{"a":1,"b":2,"c":"x"}'),
  ],
  Exhaustive: [z.record(z.enum(["a", "b"]), z.number()), ...repeating(["a", "b"], mostlyNumbers)],
  Fields: [
    z
      .object({ a: z.number(), b: z.object({ a: z.number() }).catch({ a: 0 }) })
      .catchall(z.union([z.number(), z.record(z.string(), z.number())])),
    ...repeating(["a", "b", "c"], mostlyNumbers),
  ],
  Tagged: [z.discriminatedUnion("v", [caught, plain]), ...tagged],
  Fallback: [Fallback, { v: "b", b: 1 }, { v: "b" }, {}, null, ...tagged],
  NestedFallback: [z.union([z.array(Fallback), z.string()]), [{ v: "b", b: 1 }, { v: "c" }]],

  SmallSet: [z.set(z.number()).max(2), [1, 1, 2, 1, 2], [1, 1, 2, 3], [1, 1, 1, "x"]],
  SmallPairs: [
    z.map(z.number(), z.number()).max(1),
    raw("[[1,1],[1,2],[1,3]]"),
    raw("[[1,1],[1,2],[2,3]]"),
  ],
  LongDefault: [z.object({ a: z.array(z.number()).max(1).default([1, 2]) }), {}, { a: [1, 2] }],
  FractionalDates: [
    z.date().min(1577836800499.5).max(1577836800500.5),
    ...["499", "4999", "5", "5009", "501"].map((part) => `2020-01-01T00:00:00.${part}Z`),
  ],
});

test("Go agrees with Zod, and has no warning to excuse it", async () => {
  const { cases, problems } = await runSuites(driver, [suite], { changes: 0 });
  expect(problems).toEqual([]);
  expect(cases.filter(({ status }) => status !== "exact")).toEqual([]);
}, 600_000);
