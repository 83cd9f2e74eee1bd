import { decode, EncodeError, encode } from "@x/wire";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";

const EPOCH = "1970-01-01T00:00:00.000Z";
const seconds = z.codec(z.int(), z.date(), {
  decode: (n) => new Date(n * 1000),
  encode: (at) => at.getTime() / 1000,
});

describe("values that JSON lacks", () => {
  const Rich = z.object({
    at: z.date(),
    id: z.bigint(),
    bytes: z.instanceof(Uint8Array),
    tags: z.set(z.string()),
    byName: z.map(z.string(), z.int64()),
    byNumber: z.map(z.number(), z.date()),
  });

  it("take their JSON forms", () => {
    const value = {
      at: new Date(0),
      id: -(2n ** 70n),
      bytes: Buffer.from([0, 255]),
      tags: new Set(["a"]),
      byName: new Map([["__proto__", 1n]]),
      byNumber: new Map([[1.5, new Date(0)]]),
    };
    expect(JSON.stringify(encode(Rich, value))).toBe(
      `{"at":"${EPOCH}","id":"-1180591620717411303424","bytes":"AP8=","tags":["a"],"byName":{"__proto__":"1"},"byNumber":[[1.5,"${EPOCH}"]]}`,
    );
  });

  it("survive the trip through text", () => {
    const date = fc.date({
      min: new Date("0000-01-01T00:00:00Z"),
      max: new Date("9999-12-31T23:59:59.999Z"),
      noInvalidDate: true,
    });
    const values = fc.record(
      {
        at: date,
        id: fc.bigInt(),
        bytes: fc.uint8Array(),
        tags: fc.set(fc.string()),
        byName: fc.map(fc.string(), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
        byNumber: fc.map(fc.integer(), date),
      },
      { noNullPrototype: true },
    );
    const property = fc.property(values, (value) => {
      expect(decode(Rich, JSON.parse(JSON.stringify(encode(Rich, value))))).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("may be large", () => {
    const bytes = Buffer.alloc(1_000_000, "abc\0é");
    expect(encode(z.instanceof(Uint8Array), bytes)).toBe(bytes.toString("base64"));
    expect(bytes.equals(decode(z.instanceof(Buffer), bytes.toString("base64")))).toBe(true);
  });

  it("are written by what they are where the schema is open", () => {
    const value = {
      at: new Date(0),
      n: 1n,
      s: new Set([1]),
      m: new Map([[1, 2]]),
      gone: undefined,
    };
    expect(encode(z.unknown(), value)).toStrictEqual({ at: EPOCH, n: "1", s: [1], m: [[1, 2]] });
  });

  it("are written for Zod Mini too", () => {
    expect(encode(mini.array(mini.nullable(mini.date())), [new Date(0), null])).toEqual([
      EPOCH,
      null,
    ]);
  });
});

describe("an object", () => {
  const value = { a: 1, b: undefined, secret: 2 };
  const shape = { a: z.int(), b: z.int().optional() };

  it("keeps only the keys that its schema keeps", () => {
    expect(encode(z.object(shape), value)).toStrictEqual({ a: 1 });
    expect(encode(z.strictObject(shape), value)).toStrictEqual({ a: 1 });
    expect(encode(z.looseObject(shape), value)).toStrictEqual({ a: 1, secret: 2 });
  });

  it("may be an instance of a class", () => {
    class Point {
      get a() {
        return 1;
      }
    }
    expect(encode(z.object(shape), new Point())).toStrictEqual({ a: 1 });
  });

  it("is written with defaults and fallbacks that fail their checks", () => {
    const schema = z.object({ a: z.string().min(3).default(""), b: z.int().min(1).catch(0) });
    expect(encode(schema, decode(schema, {}))).toEqual({ a: "", b: 0 });
  });

  it("has the keys of both sides of an intersection", () => {
    const both = z
      .object({ in: z.object({ a: z.date() }) })
      .and(z.object({ in: z.object({ b: z.null() }) }));
    expect(encode(both, { in: { a: new Date(0), b: null, c: 1 } })).toEqual({
      in: { a: EPOCH, b: null },
    });
  });
});

it("a tuple ends at its last item", () => {
  const schema = z.tuple([z.int(), z.int().optional()]);
  expect(encode(schema, [1, undefined])).toStrictEqual([1]);
});

it("a record keeps the keys that its schema keeps", () => {
  const value = { a: new Date(0), other: 1 };
  expect(encode(z.partialRecord(z.enum(["a", "b"]), z.date()), value)).toEqual({ a: EPOCH });
  expect(encode(z.looseRecord(z.number(), z.date()), { "1e+21": "x" })).toEqual({ "1e+21": "x" });
  expect(encode(z.looseRecord(z.string().max(1), z.date()), value)).toEqual({ a: EPOCH, other: 1 });
});

describe("a union", () => {
  it("is written by the member that loses least", () => {
    const schema = z.union([
      z.object({ a: z.string().min(3) }),
      z.object({ a: z.string(), b: z.int() }),
    ]);
    expect(encode(schema, { a: "s", b: 1, secret: 1 })).toEqual({ a: "s", b: 1 });
    const merged = z.union([
      z.object({ a: z.int() }),
      z.object({ a: z.int() }).and(z.object({ b: z.int() })),
    ]);
    expect(encode(merged, { a: 1, b: 2 })).toEqual({ a: 1, b: 2 });
  });

  it("does not let a member that the value fails keep a key", () => {
    const schema = z.union([z.object({ id: z.int() }), z.looseObject({ id: z.int().negative() })]);
    expect(encode(schema, { id: 1, secret: "s" })).toEqual({ id: 1 });
  });

  it("does not take a date for an empty object", () => {
    expect(encode(z.union([z.object({}), z.date()]), new Date(0))).toBe(EPOCH);
  });
});

describe("a pipe", () => {
  it("is reversed where it is a codec", () => {
    expect(
      encode(z.object({ at: seconds, on: z.stringbool() }), { at: new Date(5000), on: true }),
    ).toEqual({ at: 5, on: "true" });
    expect(encode(z.number().pipe(seconds), new Date(5000))).toBe(5);
    expect(encode(z.union([z.string(), seconds]), new Date(5000))).toBe(5);
  });

  it("is given its input where it is a transform", () => {
    const length = z.string().transform((s) => s.length);
    expect(encode(length, "abc")).toBe("abc");
    expect(encode(length.pipe(z.int()), "abc")).toBe("abc");
    expect(() => encode(length, 3)).toThrow("expected a string, found 3");
  });

  it("is written in the inner form where it preprocesses", () => {
    expect(encode(z.preprocess(String, z.date()), new Date(0))).toBe(EPOCH);
  });
});

describe("what JSON cannot hold", () => {
  const loop = { items: [] };
  loop.items.push(loop);
  const tagged = z.discriminatedUnion("t", [
    z.object({ t: z.literal("a"), x: z.int() }),
    z.object({ t: z.literal("b"), y: z.int() }),
  ]);

  it.each([
    [
      z.array(z.object({ price: z.number() })),
      [{ price: Number.NaN }],
      "[0].price: expected a value that JSON can hold, found NaN",
    ],
    [
      z.unknown(),
      { "a b": [1 / 0] },
      '["a b"][0]: expected a value that JSON can hold, found Infinity',
    ],
    [
      z.unknown(),
      { f: /a/ },
      "f: expected a value that JSON can hold, found an instance of RegExp",
    ],
    [z.array(z.int().optional()), [undefined], "[0]: expected a number, found undefined"],
    [z.object({ paid: z.boolean() }), {}, "paid: expected a boolean, found undefined"],
    [z.date(), new Date(Number.NaN), "the value: the date is invalid"],
    [z.date(), new Date("+010000-01-01"), "not in the years 0000 to 9999"],
    [z.tuple([z.int()]), [1, 2], "[1]: expected the end of the tuple"],
    [z.enum(["a"]), "b", "expected one of the listed values"],
    [z.symbol(), Symbol("s"), 'JSON has no value of the kind "symbol"'],
    [tagged, { t: "b", y: "1" }, "y: expected a number, found a string"],
    [z.union([z.int(), z.string()]), true, "expected a member of the union, found true"],
    [z.unknown(), loop, "items[0]: it contains itself"],
  ])("is refused with its path (%#)", (schema, value, message) => {
    expect(() => encode(schema, value)).toThrow(EncodeError);
    expect(() => encode(schema, value)).toThrow(message);
  });
});

describe("a union with a strict member first", () => {
  it("keeps the keys of a later member whose default fails its checks", () => {
    const Either = z.union([
      z.strictObject({ a: z.string() }),
      z.object({ a: z.string(), d: z.string().min(2).default(""), c: z.int() }),
    ]);
    expect(encode(Either, decode(Either, { a: "A", c: 1 }))).toEqual({ a: "A", d: "", c: 1 });
  });

  it("keeps the key __proto__ of an unknown value", () => {
    const Either = z.union([z.strictObject({}), z.unknown()]);
    const text = '{"__proto__":1}';
    expect(JSON.stringify(encode(Either, decode(Either, JSON.parse(text))))).toBe(text);
  });
});

it("writes an object whose prototype Zod 4.3 took from the key __proto__", async () => {
  const early = await import("zod-4.3");
  const S = early.looseObject({ a: early.number().optional() });
  for (const value of ["[]", '{"a":1}', "null"]) {
    expect(encode(S, S.parse(JSON.parse(`{"__proto__":${value},"b":2}`)))).toEqual({ b: 2 });
  }
});

it("bounds the keys and the path in an error", () => {
  const Tree = z.lazy(() => z.record(z.string(), Tree));
  const key = "😀".repeat(5000);
  const value = Array.from({ length: 20 }).reduce((inner) => ({ [key]: inner }), "hunter2");
  expect(() => encode(Tree, value)).toThrow(
    expect.objectContaining({
      path: Array(20).fill(`${"😀".repeat(100)}…`),
      message: expect.stringMatching(
        /^Cannot encode .{400}: expected a plain object, found a string\.$/u,
      ),
    }),
  );
});

const prefixed = z.codec(z.string().startsWith("x"), z.string(), {
  decode: (text) => text.slice(1),
  encode: (text) => `x${text}`,
});

it.each([
  [z.record(z.enum(["a"]).optional(), z.int()), { a: 1 }],
  [z.union([z.map(z.int(), z.int()).min(1), z.map(z.string(), z.int())]), {}],
  [z.record(prefixed, z.int()), { xa: 1 }],
  [z.union([z.uuid(), prefixed]), "xq"],
  [z.unknown().prefault(1n).pipe(z.bigint()), "2"],
  [z.union([z.object({ id: z.uuid() }), z.object({ id: prefixed })]), { id: "xq" }],
])("writes back what it read (%#)", (schema, json) => {
  expect(encode(schema, decode(schema, json))).toEqual(json);
});
