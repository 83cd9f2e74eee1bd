import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { builders, feature, raw } from "./build.js";

export function unions(dialect: Dialect): Suite[] {
  const { z, needs, field, packed } = builders(dialect);
  const Bank = z.object({ iban: z.string() });
  const Card = z.object({ card: z.string() });
  const Pay = z.union([Bank, Card]);
  const Cat = z.object({ pet: z.literal("cat"), lives: z.int().max(9) });
  const Dog = z.strictObject({ pet: z.literal(["dog", "puppy"]), good: z.boolean().default(true) });
  const Pet = z.discriminatedUnion("pet", [Cat, Dog]);
  const Stamped = z.object({ at: z.int() });

  const enums = feature("enums", {
    Access: [z.enum(["owner", "viewer"]), "owner", "viewer", "veiwer", "", 0, null],
    SharedMembers: [
      z.object({ a: z.enum(["owner", "none"]), b: z.enum(["none", "unspecified", "UNSPECIFIED"]) }),
      { a: "none", b: "none" },
      { a: "owner", b: "unspecified" },
      { a: "owner", b: "UNSPECIFIED" },
    ],
    EnumKinds: packed({
      named: [z.enum({ Up: "UP", Down: "down" }), "UP", "down", "Up"],
      reversed: [z.enum({ 0: "Zero", 5: "Five", Zero: 0, Five: 5 }), 0, 5, "Zero", ...raw("5.0")],
      mixed: [
        z.enum({ One: 1, Text: "1", Half: -0.5, Large: 2 ** 40 }),
        1,
        "1",
        -0.5,
        2 ** 40,
        "-0.5",
      ],
      single: [z.enum(["only"]), "only", "other"],
      literals: [z.literal(["a", 1, true, null]), "a", 1, true, null, false],
      open: [z.union([z.enum(["red", "green"]), z.string()]), "red", "blue", 1],
      piped: [z.string().pipe(z.enum(["on", "off"])), "on", "no"],
    }),
  });

  const allUnions = feature("unions", {
    Bank: [Bank, { iban: "i" }],
    Card: [Card, { card: "c" }],
    Pay: [Pay, { iban: "i" }, { card: "c" }, { iban: "i", card: "c" }, { iban: 1, card: "c" }, {}],
    Refund: [Pay, { card: "c" }, {}],
    Cat: [Cat, { pet: "cat", lives: 9 }],
    Dog: [Dog, { pet: "puppy" }],
    Pet: [
      Pet,
      { lives: 9, pet: "cat" },
      { pet: "dog" },
      { pet: "puppy", good: false },
      { pet: "dog", lives: 1 },
      { pet: "cow" },
      { pet: 1 },
      {},
      "cat",
    ],
    InferredTag: [
      z.union([Cat, Dog]),
      { pet: "cat", lives: 1 },
      { pet: "cat", lives: 10 },
      { pet: "cow" },
    ],
    NestedTags: needs("nested discriminated unions", () => [
      z.discriminatedUnion("pet", [
        Pet,
        z.discriminatedUnion("sea", [
          z.object({ pet: z.literal("fish"), sea: z.literal(true) }),
          z.object({ pet: z.literal("fish"), sea: z.literal(false), tank: z.int() }),
        ]),
      ]),
      { pet: "dog" },
      { pet: "fish", sea: true },
      { pet: "fish", sea: false, tank: 1 },
      { pet: "fish" },
    ]),
    OddTags: [
      z.discriminatedUnion("v", [
        z.object({ v: z.literal(1), a: z.int() }),
        z.object({ v: z.literal("1").optional(), b: z.int() }),
        z.object({ v: z.null() }),
      ]),
      { v: 1, a: 1 },
      { v: "1", b: 1 },
      { b: 1 },
      { v: null },
      { v: true },
      ...raw('{"v":1.0,"a":1}'),
    ],
    MixedUnions: packed({
      every: [
        z.union([z.null(), z.boolean(), z.number(), z.string(), z.array(z.int()), Bank]),
        null,
        false,
        0,
        "",
        [],
        { iban: "" },
        {},
      ],
      numbers: [z.union([z.int(), z.number()]), 1, 1.5, 2 ** 53],
      twins: [z.union([z.string().max(2), z.string().trim().min(4)]), " a", " abcd ", "abc"],
      lists: [
        z.union([z.array(z.int()), z.array(z.string()), z.tuple([z.int(), z.string()])]),
        [],
        [1],
        ["a"],
        [1, "a"],
        ["a", 1],
      ],
      nested: [
        z.union([Pay, Pet, z.record(z.string(), z.int())]).nullable(),
        { card: "c" },
        { pet: "dog" },
        { a: 1 },
        null,
      ],
      single: [z.union([z.int()]), 1, "a"],
      caught: [z.union([z.boolean(), z.int().catch(0), z.string()]), true, "a"],
      items: [z.array(Pay), [{ card: "c" }, { iban: "i" }], [{ card: "c" }, {}]],
    }),
    ExclusiveUnions: packed({
      objects: needs("z.xor", () => [
        z.xor([Bank, Card]),
        { iban: "i" },
        { card: "c", iban: 1 },
        { iban: "i", card: "c" },
        {},
      ]),
      ranges: needs("z.xor", () => [
        z.xor([z.number().max(10), z.int().min(5), z.string()]),
        1,
        7,
        7.5,
        11,
        11.5,
        "a",
      ]),
    }),
  });

  const intersections = feature("intersections", {
    Stamped: [Stamped, { at: 1 }],
    StampedBank: [Stamped.and(Bank), { at: 1, iban: "i", extra: 1 }, { at: 1 }],
    StampedPay: [Pay.and(Stamped), { at: 1, iban: "i" }, { at: 1, card: "c" }, { card: "c" }],
    StampedPet: [
      Stamped.and(Pet),
      { at: 1, pet: "cat", lives: 1 },
      { at: 1, pet: "dog" },
      { at: 1, pet: "dog", extra: 1 },
    ],
    BothPolicies: packed({
      strict: [
        z.strictObject({ a: z.int() }).and(z.strictObject({ b: z.int() })),
        { a: 1, b: 2 },
        { a: 1, b: 2, c: 3 },
      ],
      loose: [
        z.looseObject({ a: z.int() }).and(z.object({ at: z.date() })),
        { a: 1, at: "2024-01-01T01:00:00+01:00", c: 3 },
      ],
      record: [
        z.object({ a: z.number().max(5) }).and(z.record(z.string(), z.int())),
        { a: 1, b: 2 },
        { a: 1.5 },
        { a: 1, b: "x" },
      ],
    }),
    DeepIntersection: field(
      z
        .object({ in: z.object({ a: z.int() }), n: z.int().optional() })
        .and(z.object({ in: z.object({ b: z.int() }), n: z.int() })),
      { in: { a: 1, b: 2, c: 3 }, n: 1 },
      { in: { a: 1, b: 2 } },
    ),
    ScalarIntersections: packed({
      text: [z.string().min(2).and(z.string().endsWith("z")), "az", "z", "ab"],
      number: [z.number().min(1).and(z.int().max(3)), 1, 1.5, 4],
      listed: [z.enum(["a", "b", "c"]).and(z.enum(["b", "c", "d"])), "b", "a", "d"],
      list: [z.array(z.int().min(0)).and(z.array(z.int()).max(1)), [1], [-1], [1, 2]],
      none: [z.string().and(z.int()), "a", 1],
    }),
  });

  return [enums, allUnions, intersections];
}
