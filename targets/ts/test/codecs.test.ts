import { createGenericType, generate, useGenericType } from "@x/core";
import { ts } from "@x/target-ts";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { generated, load, writeProject } from "./project.js";

/** The module generated for `schemas`, with the support module as `zodx`. */
function codecs(schemas, options = {}) {
  const directory = writeProject(generated(schemas, { codecs: true, ...options }));
  const [module, zodx] = load(directory, ["schemas", "zodx"]);
  return { ...module, zodx };
}

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

const Line = z.object({ unit_price: z.number().positive(), tags: z.array(z.string()).default([]) });
const Order = z.object({
  at: z.date(),
  serial: z.bigint(),
  lines: z.array(Line),
  seen: z.set(z.int()),
  byDay: z.map(z.date(), Line),
  blob: z.instanceof(Uint8Array),
  buffer: z.instanceof(Buffer),
});
const order = {
  at: "2024-02-29T13:00:00+01:00",
  serial: "9007199254740993",
  lines: [{ unit_price: 1 }, { unit_price: 2 }],
  seen: [1, 1, 2],
  byDay: [["2024-01-01T00:00:00Z", { unit_price: 3 }]],
  blob: "AP8=",
  buffer: "aGk=",
};
const Nest = z.lazy(() => z.union([z.int(), z.array(Nest)]));
const T = createGenericType("T");
const Page = z.object({ items: z.array(T) });
const plain = codecs({
  Line,
  Order,
  Nest,
  Page,
  Open: z.object({ extra: z.unknown() }),
  Caught: z.unknown().catch(0),
  Table: z.record(z.string(), z.int()),
  Lookup: z.map(z.string(), z.int()),
  Letters: z.string().regex(/^(a+)+$/),
});

describe("parse", () => {
  it("revives the values that JSON lacks", () => {
    expect(plain.parseOrder(JSON.stringify(order))).toStrictEqual({
      at: new Date("2024-02-29T12:00:00Z"),
      serial: 9007199254740993n,
      lines: [
        { unit_price: 1, tags: [] },
        { unit_price: 2, tags: [] },
      ],
      seen: new Set([1, 2]),
      byDay: new Map([[new Date("2024-01-01T00:00:00Z"), { unit_price: 3, tags: [] }]]),
      blob: new Uint8Array([0, 255]),
      buffer: Buffer.from("hi"),
    });
  });

  it("makes instances of classes, at every depth and for subtypes", () => {
    const LinePage = useGenericType(Page, { T: Line });
    const m = codecs({ Line, Order, Page, LinePage }, { outType: "class", keepKeys: false });
    const value = m.parseOrder(JSON.stringify(order));
    expect(value).toBeInstanceOf(m.Order);
    expect(value.lines[0]).toStrictEqual(new m.Line({ unitPrice: 1, tags: [] }));
    expect([...value.byDay.values()][0]).toBeInstanceOf(m.Line);
    const page = m.parseLinePage('{"items":[{"unit_price":1}]}');
    expect(page).toBeInstanceOf(m.LinePage);
    expect(page).toBeInstanceOf(m.Page);
    expect(m.serializeLinePage(page)).toBe('{"items":[{"unit_price":1,"tags":[]}]}');
  });

  it("gives each value a default of its own", () => {
    const [first, second] = plain.parseOrder(JSON.stringify(order)).lines;
    expect(first.tags).not.toBe(second.tags);
  });

  it("gives a default to the member of a union that has its type", () => {
    const Defaults = z.object({
      count: z.union([z.bigint(), z.number()]).default(0),
      when: z.union([z.date(), z.string()]).default("2024-01-01T00:00:00Z"),
      pair: z
        .union([z.object({ a: z.int() }), z.object({ a: z.int(), b: z.int() })])
        .default({ a: 1, b: 2 }),
    });
    expect(codecs({ Defaults }).parseDefaults("{}")).toStrictEqual(Defaults.parse({}));
  });

  it("says where the bad value is, what was expected and what was found", () => {
    const bad = { ...order, lines: [{ unit_price: 1 }, { unit_price: -2 }] };
    const error = errorOf(() => plain.parseOrder(JSON.stringify(bad)));
    expect(error).toBeInstanceOf(plain.zodx.CodecError);
    expect(error).toMatchObject({
      path: ["lines", 1, "unit_price"],
      expected: "more than 0",
      found: "-2",
      message: "lines[1].unit_price: expected more than 0, found -2",
    });
  });

  it.each(["", '{"extra":', "{} {}", '{"extra":1e400}', undefined])("rejects %j", (text) => {
    expect(() => plain.parseOpen(text)).toThrow(plain.zodx.CodecError);
  });

  it("accepts a byte-order mark", () => {
    expect(plain.parseNest("\ufeff[1]")).toEqual([1]);
  });

  it("takes a codec for each type argument", () => {
    expect(plain.parsePage('{"items":["7"]}', plain.zodx.bigint())).toEqual({ items: [7n] });
    expect(() => plain.parsePage('{"items":[{}]}', plain.lineCodec)).toThrow("items[0].unit_price");
  });

  it("never sets a prototype", () => {
    const text = '{"__proto__":1,"a":2}';
    expect(Reflect.ownKeys(plain.parseTable(text))).toEqual(["a"]);
    expect(plain.serializeLookup(plain.parseLookup(text))).toBe(text);
  });
});

describe("the nesting limit", () => {
  const nested = (depth) => `${"[".repeat(depth)}${"]".repeat(depth)}`;

  it("is 512, and can be changed", () => {
    expect(plain.serializeNest(plain.parseNest(nested(512)))).toBe(nested(512));
    expect(() => plain.parseNest(nested(513))).toThrow("at most 512 levels");
    expect(plain.parseNest(nested(513), { maxDepth: 513 })).toHaveLength(1);
    expect(() => plain.parseNest(nested(3), { maxDepth: 2 })).toThrow("[0][0]: expected at most 2");
  });

  it("holds inside unknown values, and no fallback hides it", () => {
    expect(() => plain.parseOpen(`{"extra":${nested(100_000)}}`)).toThrow("at most 512 levels");
    expect(() => plain.parseCaught(nested(100_000))).toThrow("at most 512 levels");
  });

  it("stops a value that contains itself", () => {
    const loop = [];
    loop.push(loop);
    expect(() => plain.serializeNest(loop)).toThrow("at most 512 levels");
  });
});

// Each of these would outlast the universe if it backtracked.
describe("time stays linear", () => {
  it("for a pattern", () => {
    expect(() => plain.parseLetters(`"${"a".repeat(200_000)}!"`)).toThrow("/^(a+)+$/");
  });

  it("for a recursive union whose members fail late", () => {
    const Chain = z.union([
      z.object({ next: z.lazy(() => Chain).optional(), a: z.int() }),
      z.object({ next: z.lazy(() => Chain).optional(), b: z.int() }),
    ]);
    const m = codecs({ Chain });
    const chain = (end) => `${'{"next":'.repeat(200)}${end}${',"b":1}'.repeat(200)}`;
    expect(m.serializeChain(m.parseChain(chain('{"b":1}')))).toBe(chain('{"b":1}'));
    expect(() => m.parseChain(chain("{}"))).toThrow(m.zodx.CodecError);
  });
});

describe("serialize", () => {
  const valid = plain.parseOrder(JSON.stringify(order));

  it.each([
    [{ lines: [{ unit_price: Number.NaN, tags: [] }] }, "lines[0].unit_price: expected a finite"],
    [{ at: new Date(Number.NaN) }, "found an invalid date"],
    [{ serial: undefined }, "serial: expected a bigint, found nothing"],
    [{ seen: [1] }, "seen: expected a set"],
  ])("refuses what it cannot write (%#)", (change, message) => {
    expect(() => plain.serializeOrder({ ...valid, ...change })).toThrow(message);
  });

  it("refuses an unknown value that JSON would change", () => {
    expect(() => plain.serializeOpen({ extra: { a: [new Map()] } })).toThrow("extra.a[0]");
  });

  it("writes a union's value by the member that loses least", () => {
    const Either = z.union([
      z.object({ a: z.string().min(3) }),
      z.object({ a: z.string(), b: z.date() }),
    ]);
    const value = { a: "long", b: new Date(0), stray: 1 };
    expect(codecs({ Either }).serializeEither(value)).toBe(
      '{"a":"long","b":"1970-01-01T00:00:00.000Z"}',
    );
  });
});

describe("with camelCase properties", () => {
  const m = codecs(
    {
      Loose: z.looseObject({ user_id: z.int() }),
      Either: z.union([z.object({ user_id: z.int() }), z.record(z.string(), z.int())]),
      Tagged: z.discriminatedUnion("the_kind", [
        z.object({ the_kind: z.literal("a"), theKind: z.string() }),
        z.object({ the_kind: z.literal("b"), n: z.int() }),
      ]),
    },
    { keepKeys: false },
  );

  it("an unknown key does not overwrite a property", () => {
    const text = '{"user_id":1,"userId":"other"}';
    expect(m.parseLoose(text).userId).toBe(1);
    expect(m.serializeLoose(m.parseLoose(text))).toBe(text);
  });

  it.each(['{"user_id":1}', '{"userId":1}'])("a union writes %s back as it came", (text) => {
    const value = m.parseEither(text);
    expect(value).toEqual({ userId: 1 });
    expect(m.serializeEither(value)).toBe(text);
  });

  it("a union loses no key that was added to a value", () => {
    const value = Object.assign(m.parseEither('{"user_id":1}'), { more: 2 });
    expect(JSON.parse(m.serializeEither(value))).toHaveProperty("more", 2);
  });

  it("members may name their tag differently", () => {
    const text = '{"the_kind":"a","theKind":"b"}';
    expect(m.serializeTagged(m.parseTagged(text))).toBe(text);
  });
});

it("reports a pattern that has no table, and accepts any string for it", () => {
  const schemas = { Twice: z.string().regex(/^(.)\1$/), Home: z.url({ hostname: /^(.)\1$/ }) };
  const { diagnostics } = generate(schemas, [ts({ codecs: true })]);
  expect(diagnostics.map(({ path, inexact }) => [path, inexact])).toEqual([
    ["Twice", true],
    ["Home", true],
  ]);
  expect(generate(schemas, [ts()]).diagnostics).toEqual([]);
  const m = codecs(schemas);
  expect([m.parseTwice('"ab"'), m.parseHome('"https://ab"')]).toEqual(["ab", "https://ab"]);
});

it("reads the listed keys of a record that JavaScript spells with an exponent", () => {
  const Scales = z.record(z.literal([1e21, 1e-7]), z.int());
  const text = '{"1e+21":1,"1e-7":2}';
  expect(codecs({ Scales }).parseScales(text)).toEqual(Scales.parse(JSON.parse(text)));
});
