import type { ZodRawShape, ZodType } from "zod";
import type { Entry, Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { builders, feature, raw } from "./build.js";

const MAX_BIGINT_DIGITS = 10_000;

/** Schemas whose meaning lies in how Zod combines their parts, and documents at the limits. */
export function combinations(dialect: Dialect): Suite[] {
  const { z, needs, field, packed, sized } = builders(dialect);
  const absent = (schema: ZodType): Entry => field(schema, undefined, "a@example.com", 1);
  const fallback = (...shapes: ZodRawShape[]): ZodType =>
    z.discriminatedUnion("v", shapes.map((shape) => z.object(shape)) as never, {
      unionFallback: true,
    });
  const caught = (): ZodType =>
    fallback({ v: z.literal("a").catch("a") }, { v: z.literal("b"), b: z.number() });
  const byTag = (second: ZodType): ZodType =>
    z.discriminatedUnion("v", [z.object({ v: z.literal("a") }), z.object({ v: second })] as never);
  const tagged = [{ v: "b", b: 1 }, { v: "b" }, { v: "a" }, { v: "c", b: 1 }, {}, null];
  const long = "k😀".repeat(60);

  const allCombinations = feature("combinations", {
    PipedDefault: absent(z.string().default("").pipe(z.email())),
    CheckedDefault: needs(".check", () => absent(z.number().default(0).check(z.positive()))),
    RewrittenDefault: absent(z.string().default(" A ").pipe(z.string().trim().toLowerCase())),
    ConditionalCheck: needs("options of checks", () => [
      z.string().min(2, { when: ({ value }: { value: unknown }) => value !== "" } as never),
      ...["", "a", "ab"],
    ]),
    CheckedTransform: needs(".check", () =>
      field(
        z
          .string()
          .transform((text) => `${text}!`)
          .check(z.minLength(2)),
        "",
        "a",
      ),
    ),
    CaughtTags: packed({
      one: needs("unionFallback", () => [caught(), ...tagged]),
      inUnion: needs("unionFallback", () => [
        z.union([caught(), z.null(), z.object({ v: z.string() })]),
        ...tagged,
      ]),
      two: needs("unionFallback", () => [
        fallback({ v: z.literal("a").catch("a"), a: z.null() }, { v: z.literal("b").catch("b") }),
        ...tagged,
        { v: "b", a: null },
        { v: "c", a: null },
      ]),
    }),
    JsonWithProto: [z.json(), ...raw('{"__proto__":1}', '[{"a":{"__proto__":{"b":1}}}]')],
    RewrittenKeys: packed({
      record: [
        z.record(z.string().toLowerCase(), z.number()),
        ...raw(
          '{"A":"x","a":1,"A":3}',
          '{"a":1,"A":2,"a":3}',
          '{"__PROTO__":1}',
          '{"__PROTO__":"x"}',
        ),
      ],
      indexes: [
        z.record(z.string().trim(), z.number()),
        ...raw('{" 1":1,"1":2}', '{"1":1," 1":2}'),
      ],
      map: [
        z.map(z.string().trim(), z.number()),
        ...raw('{" a":"x","a":1," a":3}', '{" 1":1,"1":2}'),
      ],
    }),
    KeysOfAnEnum: packed({
      record: [z.partialRecord(z.enum(["a", "b"]), z.int()), { a: 1 }, { c: 1 }],
      map: [z.map(z.enum(["a", "b"]), z.int()), { a: 1 }, { c: 1 }],
    }),
    FractionalDates: needs("numbers as bounds of dates", () => [
      z
        .date()
        .min(1577836800499.5 as never)
        .max(1577836800500.5 as never),
      ...["4999", "5", "501"].map((fraction) => `2020-01-01T00:00:00.${fraction}Z`),
    ]),
    Mixtures: packed({
      caughtTags: [
        z.intersection(byTag(z.literal("b").catch("b")), byTag(z.literal("b"))),
        { v: "a" },
        { v: "b" },
      ],
      afterOptional: [z.tuple([z.null().optional(), z.int().default(2).optional()]), [], [null]],
      pipedOptional: needs(".exactOptional", () => [
        z.tuple([z.unknown().pipe(z.int().exactOptional())], z.int()),
        [],
        [1],
      ]),
      jsonSide: [z.intersection(z.object({ a: z.bigint().optional() }), z.json()), {}, { a: "1" }],
      nullableSize: needs(".check", () => [
        z
          .string()
          .nullable()
          .check(z.minLength(2) as never),
        null,
        "a",
        "ab",
      ]),
      wrappedSize: needs(".check", () => [
        z.array(z.array(z.int())).default([]).check(z.maxLength(1)),
        [[]],
        [[], []],
      ]),
      pipedJson: [z.json().pipe(z.any()), ...raw('{"__proto__":1}')],
    }),
    FirstFit: packed({
      step: [
        z.union([z.object({ n: z.int().multipleOf(2) }), z.object({ n: z.int() })]),
        { n: 2 },
        { n: 3 },
      ],
      format: [
        z.union([z.object({ s: z.base64() }), z.object({ s: z.string() })]),
        { s: "QQ==" },
        { s: "Q" },
      ],
    }),
  });

  const limits = feature("limits", {
    LongNumbers: packed({
      number: [z.number(), ...raw(`1${"0".repeat(800)}e-800`, `0.${"0".repeat(800)}25e801`)],
      integer: [z.int(), ...raw(`7${"0".repeat(900)}e-900`, `7.${"0".repeat(900)}1`)],
      // Just past halfway between two floats.
      open: [z.unknown(), ...raw(`9007199254740993${"0".repeat(800)}1e-801`)],
    }),
    LongBigints: field(
      z.bigint(),
      `-${"9".repeat(MAX_BIGINT_DIGITS)}`,
      "1".padStart(MAX_BIGINT_DIGITS + 1, "0"),
    ),
    LongKeys: [z.record(z.string(), z.strictObject({})), { [long]: {} }, { [long]: { [long]: 1 } }],
    Overfull: packed({
      array: [z.array(z.int()).max(2), [1, 2], [1, 2, 3, "a"]],
      set: [z.set(z.int()).max(2), [1, 2, 1, 2], [1, 2, 3, "a"], [1, 1, 1, "a"]],
      map: [
        sized(z.map(z.string().trim(), z.int()), "max", 1),
        { a: 1, " a": 2 },
        { a: 1, b: 2, c: "x" },
      ],
    }),
  });

  return [allCombinations, limits];
}
