import type { ZodType } from "zod";
import { LeftOut, type Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { ABSENT, builders, feature, raw } from "./build.js";

const SAFE = Number.MAX_SAFE_INTEGER;

/** Where one release of Zod has a meaning that another has not. */
export function releases(dialect: Dialect): Suite[] {
  const { z, needs, field, packed } = builders(dialect);
  const Hand = z.enum(["left", "right"]);
  const Twig: ZodType = z.object({ id: z.int(), twigs: z.lazy(() => z.array(Twig).optional()) });
  const [tag, other] = [z.literal("a"), z.object({ t: z.literal("b"), n: z.number() })];

  const suite = feature("releases", {
    LengthUnits: packed({
      one: [z.string().length(1), "😀", "é", "\uffff"],
      least: [z.string().min(2), "😀", "a", "😀a"],
      most: [z.string().max(3), "😀😀", "😀a", "😀😀😀", "😀😀😀😀"],
      trimmed: [z.string().trim().min(2).max(2), " 😀 ", " 😀😀"],
      keys: [z.record(z.string().max(1), z.null()), { "😀": null }, { a: null }],
    }),
    WholeNumbers: packed({
      any: [z.number().int(), SAFE + 1, -SAFE - 3, 2 ** 63, 2 ** 64, 1e21, 1e308, 0.5],
      positive: [z.number().int().positive(), 1, 0, SAFE + 1, ...raw("9007199254740993", "1e400")],
      bounded: [z.number().int().min(0).max(1e18), 1e18, SAFE + 1, 1.1e18],
      safe: [z.number().int().safe(), SAFE, SAFE + 1, -SAFE, -SAFE - 1],
      range: [z.number().safe(), 0.5, SAFE + 1],
      finite: [z.number().finite(), 1e308, ...raw("1e400")],
      even: [z.number().int().multipleOf(2), 2 ** 60, 1e21, 3],
    }),
    Multiples: packed({
      tenth: [z.number().multipleOf(0.1), 0.3, 0.1 + 0.2, 1e-7, 1e21, 123456789.1, 1e15 + 0.5],
      cents: [z.number().step(0.01), 1.1, 4.35, 1.001, 1e-10, 5e-324, -0.07],
      tiny: [z.number().multipleOf(1e-7), 3e-7, 3.5e-7, 1, 0.5, 1.00000005],
      tinier: [z.number().multipleOf(2.5e-10), 5e-10, 6e-10, 1],
      three: [z.number().multipleOf(3), 9, 1e-7, 3.0000000000000004, 3e21, 1e21, 3e22, 2 ** 60],
      negative: [z.number().multipleOf(-2), 1e300, -4, 3],
      large: [z.number().multipleOf(1e21), 2e21, 1.5e21, 0, 7],
      zero: [z.number().multipleOf(0), 0, 1],
    }),
    ParsedDefaults: [
      z.object({
        trimmed: z.string().trim().default(" a "),
        listed: z.array(z.string().toUpperCase()).default(["a"]),
        caught: z.number().min(5).catch(7).default(1),
        twice: z.number().default(1).default(2),
      }),
      {},
      { trimmed: " b", listed: ["b"], caught: 1, twice: 3 },
    ],
    InvalidDefault: field(z.string().min(5).default("x"), ABSENT, "x", "valid"),
    OptionalDefaults: [
      z.object({
        outer: z.number().default(1).optional(),
        nullish: z.number().default(1).nullish(),
        nullable: z.number().default(1).nullable(),
        caught: z.number().catch(1).optional(),
        member: z.union([z.string(), z.number().default(1)]),
        partial: z.object({ a: z.number().default(1) }).partial(),
      }),
      { partial: {} },
      { outer: 2, nullish: null, nullable: null, caught: "a", member: 2, partial: { a: 2 } },
    ],
    MissingKeys: packed({
      unknown: [z.object({ note: z.unknown() }), {}, { note: null }],
      any: [z.object({ note: z.any() }), {}, { note: 1 }],
      member: [z.object({ v: z.string().or(z.undefined()) }), {}, { v: "a" }, { v: null }],
      undefined: [z.object({ v: z.undefined() }), {}, { v: null }],
      void: [z.object({ v: z.void() }), {}],
      nullable: [z.object({ v: z.unknown().nullable() }), {}, { v: null }],
      required: [z.object({ a: z.string().default("x") }).required(), {}, { a: "a" }],
      demanded: [z.object({ a: z.unknown().optional() }).required(), {}, { a: 1 }],
      listed: [z.record(Hand, z.unknown()), {}, { left: 1 }, { left: 1, right: null }],
    }),
    MissingTags: packed({
      defaulted: [
        z.discriminatedUnion("t", [z.object({ t: tag.default("a") }), other]),
        {},
        { t: "a" },
        { t: "b", n: 1 },
      ],
      optional: [
        z.discriminatedUnion("t", [z.object({ t: tag.optional() }), other]),
        {},
        { t: "a" },
        { n: 1 },
      ],
    }),
    RecordKeys: packed({
      listed: [z.record(Hand, z.number()), {}, { left: 1 }, { left: 1, right: 2 }, { up: 1 }],
      filled: [z.record(Hand, z.number().default(0)), {}, { right: 1 }],
      union: [z.record(z.literal("a").or(z.literal("b")), z.null()), { a: null }, { c: null }],
      native: [z.record(z.enum({ One: 1, Two: "two" }), z.null()), { two: null }, { 1: null }],
      numbers: [z.record(z.number(), z.null()), {}, { 1: null }],
      literals: [z.record(z.literal([1, 2]), z.null()), { 1: null, 2: null }, {}],
      inherited: [z.record(z.string(), z.unknown()), { constructor: 1 }, { constructor: {} }],
      loose: needs("z.looseRecord", () => [
        z.looseRecord(Hand, z.number()),
        { left: 1, right: 2, up: "kept" },
      ]),
    }),
    ProtoKeys: packed({
      strict: [z.strictObject({}), ...raw('{"__proto__":1}')],
      stripped: [z.object({}), ...raw('{"__proto__":{"a":1}}')],
      loose: [z.looseObject({}), ...raw('{"__proto__":1}', '{"__proto__":{"a":1},"b":2}')],
      catchall: [z.object({}).catchall(z.number()), ...raw('{"__proto__":1}', '{"__proto__":"a"}')],
      record: [z.record(z.string(), z.number()), ...raw('{"__proto__":1}', '{"__proto__":"a"}')],
      checked: [z.record(z.string().max(2), z.number()), ...raw('{"__proto__":1}')],
    }),
    ShortTuples: packed({
      optional: [z.tuple([z.string(), z.number().optional()]), ["a"], ["a", 1], ["a", 1, 2]],
      filled: [z.tuple([z.string(), z.number().default(4)]), ["a"], ["a", 1]],
      open: [z.tuple([z.string(), z.unknown()]), ["a"], ["a", null]],
      caught: [z.tuple([z.string(), z.number().catch(0)]), ["a"], ["a", "b"]],
      rest: [z.tuple([z.string(), z.number().optional()], z.null()), ["a"], ["a", 1, null], []],
    }),
    ChangedFormats: packed({
      emoji: [z.emoji(), "1", "#", "😀1", "\u200d", "🏽"],
      ulid: [z.ulid(), "81ARZ3NDEKTSV4RRFFQ69G5FAV", "01arz3ndektsv4rrffq69g5fav"],
      base64: [z.base64(), "QUJD\nQUJD", "QUJD\n", "QU\r\n\r\nJD", "QUJD    ", "QQ=\n"],
      uuid: [
        z.uuid(),
        "ffffffff-ffff-ffff-ffff-ffffffffffff",
        "12345678-1234-1234-1234-123456789012",
      ],
      email: [z.email(), "a'b@example.com", "a_@example.com", "a@example-.com", "a@\u212a.com"],
      cuid: [z.cuid(), "c12345678", "C1234567_", "c1234567"],
      datetime: [
        z.iso.datetime({ offset: true }),
        "2024-01-01T00:00Z",
        "2024-01-01T00:00:00+0100",
        "2024-01-01T00:00:00+01",
        "2024-01-01T00:00:00+24:00",
      ],
      duration: [z.iso.duration(), "-P1D", "P1.5Y", "PT1,5S", "P1W1D"],
      phone: needs("z.e164", () => [z.e164(), "+0123456789", "+1234567"]),
    }),
    ChangedUrls: packed({
      any: [z.url(), "http://example.com/\ta", " http://example.com ", "http://example.com"],
      http: needs("z.httpUrl", () => [z.httpUrl(), "http:example.com", "http://example.com"]),
    }),
    StrictSides: packed({
      one: [z.strictObject({ a: z.null() }).and(z.object({ b: z.null() })), { a: null, b: null }],
      same: [z.strictObject({ a: z.null() }).and(z.object({ a: z.null() })), { a: null }],
    }),
    Wrappers: packed({
      brand: [z.object({ id: z.string().min(1).brand("Id") }).brand("Row"), { id: "a" }, {}],
      pipeline: [z.string().trim().pipe(z.string().email()), " a@example.com ", "a"],
      narrowed: [z.unknown().pipe(z.number().min(1)), 1, 0, "a"],
      frozen: [z.object({ a: z.array(z.number()).readonly() }).readonly(), { a: [1], b: 2 }],
      native: [z.nativeEnum({ 0: "A", 1: "B", A: 0, B: 1, C: "c" }), 0, 1, "c", "A", "0"],
      excluded: [Hand.exclude(["left"]), "left", "right"],
      merged: [z.object({ a: z.null() }).merge(z.strictObject({})), { a: null }, { a: null, b: 1 }],
    }),
    Effects: packed({
      refined: [
        z.string().superRefine((s, ctx) => void (s || ctx.addIssue({ code: "custom" }))),
        "a",
        "",
        1,
      ],
      optional: [
        z.object({
          v: z
            .string()
            .optional()
            .refine((s) => s !== "a"),
        }),
        {},
        { v: "a" },
      ],
      filled: [
        z.object({
          v: z
            .number()
            .default(2)
            .refine((n) => n > 1),
        }),
        {},
        { v: 1 },
      ],
      chained: [
        z
          .string()
          .refine(Boolean)
          .transform((s) => s.length)
          .refine((n) => n < 3),
        "ab",
        "abc",
        "",
      ],
    }),
    Twig: [Twig, { id: 1, twigs: [{ id: 2 }, { id: 3, twigs: [] }] }],
  });
  return [suite, onlyZod3(dialect)];
}

function onlyZod3(dialect: Dialect): Suite {
  const { v3: z, needs, packed } = builders(dialect);
  if (!z) {
    const leftOut = new LeftOut("Zod 3");
    return feature("zod3", { Zod3Formats: leftOut, Zod3Times: leftOut, Zod3Methods: leftOut });
  }
  const addresses = ["1.2.3.4", "01.2.3.4", "::1", "::ffff:1.2.3.4", "2001:DB8::1", "fe80::1%eth0"];
  const ranges = ["10.0.0.0/8", "10.0.0.0/33", "2001:db8::/32", "::/129", "10.0.0.0"];
  const times = ["", ":00", ":00.1", ":00.123", ":00.1234", ":60"].map((rest) => `12:30${rest}`);
  const stamps = (zone: string): string[] => times.map((time) => `2024-02-29T${time}${zone}`);
  const Tag = z.nativeEnum({ One: 1, Two: "two" });
  return feature("zod3", {
    Zod3Formats: packed({
      ip: [z.string().ip(), ...addresses],
      v4: [z.string().ip({ version: "v4" }), ...addresses],
      v6: [z.string().ip({ version: "v6" }), ...addresses, "1:2:3:4:5:6:7::", "::", "1::2::3"],
      cidr: needs("CIDR formats", () => [z.string().cidr(), ...ranges]),
      base64url: needs(".base64url", () => [z.string().base64url(), "QQ", "QQ==", "QQ=", "QUI="]),
      several: [
        z.string().trim().toLowerCase().email().max(13),
        " A@Example.com",
        "ab@example.com",
      ],
      position: [z.string().includes("b", { position: 2 }), "😀b", "ab", "a\nb"],
    }),
    Zod3Times: packed({
      time: [z.string().time(), ...times],
      seconds: [z.string().time({ precision: 0 }), ...times],
      millis: [z.string().time({ precision: 3 }), ...times],
      utc: [z.string().datetime(), ...stamps("Z"), "2023-02-29T00:00:00Z"],
      whole: [z.string().datetime({ precision: 0 }), ...stamps("Z")],
      offset: [z.string().datetime({ offset: true, precision: 3 }), ...stamps("+0130")],
      local: [z.string().datetime({ local: true }), ...stamps(""), ...stamps("Z")],
      any: [z.string().datetime({ local: true, offset: true }), ...stamps(""), ...stamps("-01:30")],
    }),
    Zod3Methods: packed({
      record: [z.record(z.number()), { a: 1 }, { a: "1" }],
      deep: [z.object({ a: z.array(z.object({ b: z.null() })) }).deepPartial(), {}, { a: [{}] }],
      stripped: [z.strictObject({}).strip(), { a: 1 }],
      overruled: [z.strictObject({}).catchall(z.number()), { a: 1 }, { a: "1" }],
      never: [z.object({}).catchall(z.never()), { a: 1 }],
      late: [z.late.object(() => ({ a: z.ostring() })), {}, { a: 1 }],
      nonempty: [z.array(z.null()).nonempty().length(2), [null], [null, null]],
      tags: [
        z.discriminatedUnion("t", [
          z.object({ t: Tag }),
          z.object({ t: z.literal("b").brand("B").readonly(), n: z.number() }),
          z.object({ t: z.literal("c").nullable() }),
        ]),
        { t: 1 },
        { t: "two" },
        { t: "One" },
        { t: "b", n: 1 },
        { t: null },
      ],
    }),
  });
}
