import { LeftOut, type Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { ABSENT, builders, feature } from "./build.js";

const isEven = (n: number): boolean => n % 2 === 0;

/** What only JavaScript can run. Each case has to be reported, and to work all the same. */
export function javascript(dialect: Dialect): Suite[] {
  const { z, needs, field, packed } = builders(dialect);
  const suite = feature("javascript", {
    Refinements: packed({
      even: [z.int().min(0).refine(isEven), 2, 3, -2, "a"],
      items: [z.array(z.int().refine(isEven)).max(2), [2], [3], [2, 2, 2]],
      format: needs("z.stringFormat", () => [
        z.stringFormat("palindrome", (s) => s === [...s].reverse().join("")),
        "aba",
        "ab",
      ]),
      property: needs("z.property", () => [
        z.string().check(z.property("length", z.number().min(2))),
        "ab",
        "a",
      ]),
      properties: needs("z.properties", () => [
        // Zod 4.5 gives a list of checks.
        z.string().check(...[z.properties({ length: z.number().max(1) })].flat()),
        "a",
        "ab",
      ]),
      plain: [z.int().max(3), 3, 4],
    }),
    RefinedObject: [
      z
        .object({ from: z.int(), to: z.int() })
        .refine(({ from, to }) => from <= to, { path: ["to"] }),
      { from: 1, to: 2 },
      { from: 2, to: 1 },
      { from: 1 },
    ],
    RefinedMembers: packed({
      first: [z.union([z.int().refine(isEven), z.number().min(10)]), 2, 3, 11, "a"],
      only: needs("z.xor", () => [z.xor([z.int().refine(isEven), z.int().min(10)]), 2, 11, 12, 3]),
      caught: [z.int().refine(isEven).catch(0), 2, 3, "a"],
    }),
    Transforms: packed({
      length: [
        z
          .string()
          .min(1)
          .transform((s) => s.length),
        "abc",
        "",
        3,
      ],
      same: [z.string().transform((s) => `${s}!`), "a"],
      piped: [z.string().transform(Number).pipe(z.int().max(9)), "7", "10", "a"],
      object: [z.object({ a: z.int().default(1) }).transform(({ a }) => [a]), {}, { a: 2, b: 3 }],
      success: needs("z.success", () => [z.success(z.string()), "a"]),
    }),
    Rewrites: packed({
      doubled: needs(".overwrite", () => [
        z
          .int()
          .overwrite((n) => n * 2)
          .max(10),
        5,
        6,
      ]),
      normal: needs(".normalize", () => [z.string().normalize().max(1), "e\u0301", "ab"]),
      slug: needs(".slugify", () => [z.string().slugify(), "Hello World"]),
    }),
    Codecs: packed({
      seconds: needs("z.codec", () => [
        z.codec(z.int().min(0), z.date(), {
          decode: (n) => new Date(n * 1000),
          encode: (at) => at.getTime() / 1000,
        }),
        86400,
        -1,
        "1970-01-01T00:00:00Z",
      ]),
      flag: needs("z.stringbool", () => [z.stringbool(), "yes", "FALSE", "maybe", true]),
    }),
    Coercions: packed({
      number: [z.coerce.number().min(1), 2, 0, "2"],
      text: [z.coerce.string(), "a", 1],
      flag: [z.coerce.boolean(), false, "a"],
      date: [z.coerce.date(), "2024-01-01T00:00:00Z", "never"],
      bigint: [z.coerce.bigint(), "12", 12],
      list: [
        z.preprocess((v) => (typeof v === "string" ? [v] : v), z.array(z.string())),
        ["a"],
        "a",
        [1],
      ],
    }),
    CustomTypes: packed({
      custom: [z.custom((v) => typeof v === "string"), "a", 1],
      instance: [z.instanceof(RegExp), {}],
    }),
    ChangingDefaults: [
      z.object({
        at: z.number().default(Date.now),
        id: z.uuid().default(() => crypto.randomUUID()),
        n: z.int().default(3),
      }),
      {},
      { at: 1, id: "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60" },
      { id: "a" },
    ],
    ComputedFallback: field(
      z.int().catch(({ input }) => String(input).length),
      1,
      "abc",
      ABSENT,
    ),
    TransformedDefault: field(
      z
        .string()
        .transform((s) => s.length)
        .default(0),
      "abc",
      ABSENT,
    ),
  });

  return [suite, zodMini(dialect)];
}

function zodMini(dialect: Dialect): Suite {
  const { mini, has, packed } = builders(dialect);
  if (!mini) {
    const leftOut = new LeftOut("Zod Mini");
    return feature("mini", { MiniChecks: leftOut, MiniPresence: leftOut, MiniTree: leftOut });
  }
  const MiniTree = mini.object({
    get kids() {
      return mini.optional(mini.array(MiniTree));
    },
  });

  return feature("mini", {
    MiniChecks: packed({
      text: [
        mini
          .string()
          .check(mini.trim(), mini.minLength(2), mini.maxLength(3), mini.regex(/^[a-z]+$/)),
        " ab ",
        "a",
        "AB",
      ],
      email: [mini.email().check(mini.endsWith(".org")), "a@example.org", "a@example.com"],
      number: [mini.int().check(mini.gte(0), mini.lt(10), mini.multipleOf(3)), 9, 10, 4],
      list: [mini.array(mini.int64()).check(mini.length(1)), ["1"], []],
      set: [mini.set(mini.date()).check(mini.maxSize(1)), ["2024-01-01T00:00:00Z"]],
      either: [mini.union([mini.literal("a"), mini.tuple([mini.boolean()])]), "a", [true], "b"],
    }),
    MiniPresence: [
      mini.strictObject({
        a: mini._default(mini.int(), 3),
        b: mini.nullish(
          has("z.describe") ? mini.string().check(mini.describe("text")) : mini.string(),
        ),
        c: mini.catch(mini.boolean(), true),
        d: mini.prefault(mini.string().check(mini.trim()), " d "),
      }),
      {},
      { a: 1, b: null, c: false, d: "" },
      { c: 1, e: 1 },
    ],
    MiniTree: [MiniTree, { kids: [{}, { kids: [] }] }],
  });
}
