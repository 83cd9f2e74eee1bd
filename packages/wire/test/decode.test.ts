import { decode, safeDecode } from "@x/wire";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import * as first from "zod-4.0";

const NOON = "2024-02-29T12:00:00.000Z";
const accepts = (schema, json) => safeDecode(schema, json).success;
const pathsOf = (schema, json) => safeDecode(schema, json).error.issues.map(({ path }) => path);

describe("a date", () => {
  it.each([
    ["2024-02-29t12:00:00z", NOON],
    ["2024-02-29T17:30:00+05:30", NOON],
    ["2024-02-29T12:00:00.5Z", "2024-02-29T12:00:00.500Z"],
    ["1969-12-31T23:59:59.9999Z", "1969-12-31T23:59:59.999Z"],
    ["0000-02-29T00:00:00Z", "0000-02-29T00:00:00.000Z"],
    ["9999-12-31T23:59:59.999Z", "9999-12-31T23:59:59.999Z"],
  ])("is read from %s", (text, utc) => {
    expect(decode(z.date(), text).toISOString()).toBe(utc);
  });

  it.each([
    "2023-02-29T12:00:00Z",
    "2024-13-01T00:00:00Z",
    "2024-01-01",
    "2024-01-01T12:00Z",
    "2024-01-01T12:00:00",
    "2024-01-01 12:00:00Z",
    "2024-01-01T24:00:00Z",
    "2016-12-31T23:59:60Z",
    "2024-01-01T00:00:00+24:00",
    "0000-01-01T00:00:00+00:01",
    "9999-12-31T23:59:59-00:01",
    `${NOON}\n`,
    0,
  ])("is not read from %j", (json) => {
    expect(accepts(z.date(), json)).toBe(false);
  });

  it("goes through its checks", () => {
    expect(safeDecode(z.date().max(new Date(0)), NOON).error.issues[0].code).toBe("too_big");
  });
});

describe("a bigint", () => {
  it("is read from digits and from a safe integer", () => {
    const all = ["-0", "007", "1152921504606846977", 12].map((json) => decode(z.bigint(), json));
    expect(all).toEqual([0n, 7n, 2n ** 60n + 1n, 12n]);
  });

  it.each(["", "+1", "1.0", " 1", "0x1", 1.5, 2 ** 53, true])("is not read from %j", (json) => {
    expect(accepts(z.bigint(), json)).toBe(false);
  });

  it("may be a literal, even as a tag", () => {
    const Tagged = z.discriminatedUnion("v", [
      z.object({ v: z.literal(1n) }),
      z.object({ v: z.literal(0n), a: z.int() }),
    ]);
    expect(decode(Tagged, { v: "0", a: 1 })).toEqual({ v: 0n, a: 1 });
    expect(accepts(Tagged, { v: "2" })).toBe(false);
    expect(decode(z.literal([5n, "6"]), "6")).toBe("6");
  });
});

describe("bytes", () => {
  it("are read as the class that the schema names", () => {
    expect(decode(z.instanceof(Uint8Array), "AP8=")).toStrictEqual(new Uint8Array([0, 255]));
    expect(decode(z.instanceof(Buffer).describe("copy"), "aGk=")).toStrictEqual(Buffer.from("hi"));
  });

  it.each(["QQ", "Q===", "-_-_", "QQ==QQ==", "QUJ\n", [1]])("are not read from %j", (json) => {
    expect(accepts(z.instanceof(Uint8Array), json)).toBe(false);
  });
});

describe("sets and maps", () => {
  it("merge equal scalars before their size is checked", () => {
    expect(decode(z.set(z.string().trim()).max(1), ["a", " a"])).toEqual(new Set(["a"]));
    expect(accepts(z.set(z.int()).min(2), [1, 1])).toBe(false);
    expect(decode(z.set(z.date()), [NOON, NOON]).size).toBe(2);
    expect(
      decode(z.map(z.int(), z.string()), [
        [1, "a"],
        [1, "b"],
      ]),
    ).toEqual(new Map([[1, "b"]]));
  });

  it.each([
    ["a string", z.email().or(z.literal("a")), true],
    ["an enum", z.lazy(() => z.enum(["a"])).readonly(), true],
    ["a transformed string", z.string().transform((s) => s), true],
    ["a nullable string", z.string().nullable(), false],
    ["a mixed enum", z.literal(["a", 1]), false],
    ["a date", z.date(), false],
  ])("take the form that %s as the key asks for", (_, key, isObject) => {
    expect([accepts(z.map(key, z.int()), {}), accepts(z.map(key, z.int()), [])]).toEqual([
      isObject,
      !isObject,
    ]);
  });

  it("give issues the paths that they have in the document", () => {
    expect(pathsOf(z.object({ s: z.set(z.int()) }), { s: [1, "a"] })).toEqual([["s", 1]]);
    expect(pathsOf(z.map(z.int(), z.int()), [[1, "a"], [2], ["b", 1]])).toEqual([
      [0, 1],
      [1],
      [2, 0],
    ]);
    expect(pathsOf(z.map(z.string(), z.date()), { a: 1 })).toEqual([["a"]]);
  });

  it("serve as prefaults", () => {
    const schema = z.object({
      set: z.set(z.string().trim()).prefault(new Set([" a"])),
      map: z.map(z.string(), z.date()).prefault(new Map([["a", new Date(0)]])),
    });
    expect(decode(schema, {})).toEqual(schema.parse({}));
  });
});

describe("Zod's own decisions", () => {
  it("try each member of a union on the untouched document", () => {
    expect(decode(z.union([z.object({}), z.date()]), NOON)).toEqual(new Date(NOON));
    expect(decode(z.union([z.date().max(new Date(0)), z.string()]), NOON)).toBe(NOON);
    expect(accepts(z.xor([z.date(), z.string()]), NOON)).toBe(false);
  });

  it("merge a revived value with one that the other side only passes through", () => {
    const rich = z.object({ at: z.date(), ids: z.set(z.bigint()) });
    const expected = { at: new Date(NOON), ids: new Set([1n]), more: 1 };
    for (const both of [z.looseObject({}).and(rich), rich.and(z.record(z.string(), z.unknown()))]) {
      expect(decode(both, { at: NOON, ids: ["1"], more: 1 })).toEqual(expected);
    }
  });

  it("hold a value to both sides of an intersection", () => {
    const bytes = z.instanceof(Uint8Array);
    expect(decode(bytes.and(bytes), "AQ==")).toEqual(new Uint8Array([1]));
    expect(accepts(z.string().and(z.bigint()), "1")).toBe(false);
  });

  it("keep required keys required, and defaults fresh", () => {
    let count = 0n;
    const schema = z.object({ at: z.date(), n: z.bigint().default(() => ++count) });
    expect(pathsOf(schema, {})).toEqual([["at"]]);
    expect(decode(schema, { at: NOON }).n).not.toBe(decode(schema, { at: NOON }).n);
  });

  it("run refinements and transforms once, on revived values", () => {
    const seen = [];
    const span = z
      .object({ at: z.date() })
      .refine(({ at }) => seen.push(at))
      .transform(({ at }) => at.getTime());
    expect(decode(z.union([z.null(), z.array(span)]), [{ at: NOON }])).toEqual([Date.parse(NOON)]);
    expect(seen).toEqual([new Date(NOON)]);
  });

  it("follow recursion, also of a factory that never ends", () => {
    const make = (value) =>
      z.object({
        value,
        get next() {
          return make(value).optional();
        },
      });
    const Nest = z.lazy(() => z.union([z.bigint(), z.array(Nest)]));
    expect(decode(make(z.bigint()), { value: 1, next: { value: 2 } }).next.value).toBe(2n);
    expect(decode(make(z.int()), { value: 1, next: { value: 2 } }).next.value).toBe(2);
    expect(decode(Nest, [["1"], []])).toEqual([[1n], []]);
  });

  it("leave the document and the schema as they were", () => {
    const schema = z.object({ at: z.array(z.date()) });
    const json = { at: [NOON] };
    decode(schema, json);
    expect(json).toEqual({ at: [NOON] });
    expect(schema.safeParse(json).success).toBe(false);
  });
});

describe("an error", () => {
  it.each([z.date("Say when"), z.object({ at: z.date("Say when") })])(
    "is classic Zod's, with the author's message",
    (schema) => {
      expect(() => decode(schema, { at: 1 })).toThrow(z.ZodError);
      expect(() => decode(schema, { at: 1 })).toThrow("Say when");
    },
  );

  it("names a schema that is none", () => {
    expect(() => decode({}, "a")).toThrow("Expected a Zod schema");
    expect(() => decode(z.array(undefined), [])).toThrow("circular import");
  });
});

it.each([
  ["Zod Mini", mini],
  ["Zod 4.0", first],
])("schemas of %s are read too", (_, zod) => {
  const schema = zod.object({ at: zod.optional(zod.date()), ids: zod.set(zod.int64()) });
  expect(decode(schema, { at: NOON, ids: [1] })).toEqual({
    at: new Date(NOON),
    ids: new Set([1n]),
  });
  expect(pathsOf(schema, { ids: ["a"] })).toEqual([["ids", 0]]);
});

it("finds tags in a schema of many thousand parts", () => {
  const fields = () =>
    Object.fromEntries(Array.from({ length: 1500 }, (_, i) => [`f${i}`, z.string().optional()]));
  const members = ["a", "b"].map((tag) => z.object({ tag: z.literal(tag), ...fields() }));
  const Event = z.discriminatedUnion("tag", members);
  expect(decode(Event, { tag: "b", f1: "x" })).toEqual({ tag: "b", f1: "x" });
  expect(safeDecode(Event, { tag: "c" }).error.issues[0].path).toEqual(["tag"]);
});
