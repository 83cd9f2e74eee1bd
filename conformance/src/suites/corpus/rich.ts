import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { builders, feature, raw } from "./build.js";

const NOON = "2024-02-29T12:00:00.000Z";

/** The values that JSON lacks. */
export function rich(dialect: Dialect): Suite {
  const { z, needs, field, packed, sized } = builders(dialect);
  const Stop = z.object({ name: z.string() });

  return feature("non-json", {
    Dates: packed({
      valid: [
        z.date(),
        NOON,
        "2024-02-29t12:00:00z",
        "2024-03-01T01:30:00+05:30",
        "2023-12-31T23:59:59-00:01",
        "2024-01-01T00:00:00.5Z",
        "2024-01-01T00:00:00.9999999999Z",
        "1969-12-31T23:59:59.9995Z",
        "0001-01-01T00:00:00Z",
        "1600-02-29T00:00:00Z",
        "9999-12-31T23:59:59.999Z",
      ],
      invalid: [
        z.date(),
        "2023-02-29T12:00:00Z",
        "1900-02-29T00:00:00Z",
        "2024-01-01",
        "2024-01-01T12:00:00",
        "2024-01-01T12:00Z",
        "2024-01-01 12:00:00Z",
        "2024-01-01T24:00:00Z",
        "2016-12-31T23:59:60Z",
        "2024-01-01T00:00:00.Z",
        "2024-01-01T00:00:00+24:00",
        0,
      ],
      bounded: [
        z.date().min(new Date(0)).max(new Date(NOON)),
        NOON,
        "2024-02-29T12:00:00.001Z",
        "1970-01-01T00:00:00Z",
        "1970-01-01T00:59:59+01:00",
      ],
      instance: [z.instanceof(Date), NOON, "noon"],
    }),
    YearLimits: field(
      z.date(),
      "0000-01-01T00:00:00Z",
      "0000-02-29T00:00:00Z",
      "0000-01-01T00:00:00+00:01",
      "9999-12-31T23:59:59-00:01",
    ),
    Bigints: packed({
      any: [
        z.bigint(),
        "0",
        "-0",
        "007",
        "-123456789012345678901234567890",
        12,
        2 ** 53 - 1,
        2 ** 53,
        1.5,
        "",
        "-",
        "+1",
        "1.0",
        "1n",
        " 1",
        ...raw("7.0", "1e2"),
      ],
      bounded: [
        z
          .bigint()
          .gt(-(10n ** 30n))
          .lte(10n ** 30n),
        `1${"0".repeat(30)}`,
        `1${"0".repeat(29)}1`,
        `-1${"0".repeat(30)}`,
        "-9",
      ],
      step: [
        z.bigint().multipleOf(10n ** 20n + 1n),
        "200000000000000000002",
        "200000000000000000001",
        "0",
      ],
      positive: [z.bigint().positive(), "1", "0", "-0"],
    }),
    SizedBigints: packed({
      signed: [
        z.int64(),
        "9223372036854775807",
        "9223372036854775808",
        "-9223372036854775808",
        "-9223372036854775809",
        -5,
      ],
      unsigned: [
        z.uint64(),
        "18446744073709551615",
        "18446744073709551616",
        "-1",
        "-0",
        `${"0".repeat(30)}1`,
      ],
      step: [z.int64().multipleOf(-1n).multipleOf(2n), "-9223372036854775808", "3"],
      literal: [
        z.literal(2n ** 60n + 1n),
        "1152921504606846977",
        "1152921504606846976",
        ...raw("1152921504606846977"),
      ],
      small: [z.literal(5n), "5", 5, "05", "6"],
    }),
    Bytes: packed({
      array: [
        z.instanceof(Uint8Array),
        "",
        "AA==",
        "AP8=",
        "+/+/",
        "QR==",
        "QQ",
        "QQ=",
        "Q===",
        "-_-_",
        "QQ==QQ==",
        "QUJD\n",
        [1],
      ],
      buffer: [z.instanceof(Buffer), "aGVsbG8=", "é"],
    }),
    Sets: packed({
      text: [z.set(z.string()), [], ["b", "a"], ["a", "a"], ["a", 1], {}],
      sized: [
        z.set(z.number()).min(2).max(3),
        [1, 2],
        [1, 1],
        [1, 2, 3, 3],
        [1, 2, 3, 4],
        ...raw("[1,1.0]", "[0,-0]"),
      ],
      trimmed: [z.set(z.string().trim()).size(1), ["a", " a"], ["a", "b"]],
      objects: [z.set(Stop).min(2), [{ name: "a" }, { name: "a" }], [{ name: "a" }]],
      dates: [z.set(z.date()), [NOON, NOON]],
      bigints: [z.set(z.bigint()), ["1", 1, "01"]],
      nullable: [z.set(z.boolean().nullable()), [null, true, null]],
      mixed: [
        z.set(z.union([z.string(), z.int(), Stop])),
        [1, "1", 1, { name: "a" }, { name: "a" }],
      ],
    }),
    KeysThatFallBackToOneObject: packed({
      arrays: [z.set(z.array(z.int()).catch([1])).max(1), ["a", "b"], [[1], [1]], [[2]]],
      dates: [z.set(z.date().catch(new Date(0)).nullable()), [1, 2, null]],
      keys: needs("map sizes", () => [
        z.map(Stop.catch({ name: "none" }), z.int()).max(1),
        ...raw("[[1,1],[2,2]]"),
      ]),
    }),
    Maps: packed({
      text: [
        z.map(z.string(), z.int()),
        {},
        { a: 1, "": 2 },
        [["a", 1]],
        ...raw('{"__proto__":1}'),
      ],
      checked: [
        sized(z.map(z.string().min(2), z.date()), "max", 1),
        { ab: NOON },
        { a: NOON },
        { ab: NOON, cd: NOON },
      ],
      listed: [z.map(z.enum(["a", "b"]), z.boolean()), { a: true }, { c: true }],
      numbers: [
        sized(z.map(z.int(), z.string()), "min", 1),
        [
          [2, "b"],
          [1, "a"],
        ],
        [
          [1, "a"],
          [1, "b"],
        ],
        [
          [1, 2],
          [1, "b"],
        ],
        [],
        [[1]],
        [[1, "a", 2]],
        { 1: "a" },
      ],
      flags: [
        z.map(z.boolean(), z.set(z.int())),
        [
          [true, [2, 1]],
          [false, []],
        ],
      ],
      objects: [
        z.map(Stop, z.int()),
        [
          [{ name: "a" }, 1],
          [{ name: "a" }, 2],
        ],
      ],
      bigints: [
        z.map(z.int64(), z.null()),
        [
          ["1", null],
          [1, null],
        ],
      ],
    }),
    RichUnions: packed({
      dateFirst: [z.union([z.date(), z.string()]), "2024-02-29T13:00:00+01:00", "noon"],
      textFirst: [z.union([z.string(), z.date()]), "2024-02-29T13:00:00+01:00"],
      bigint: [z.union([z.bigint(), z.number()]), 1, 1.5, "2", "a"],
      set: [z.union([z.set(z.int()).min(2), z.array(z.int())]), [1, 2, 1], [1, 1]],
    }),
    NamedInstant: [z.date(), NOON, null],
    NamedSerial: [z.uint64(), "1", 1, "-1"],
    Stop: [Stop, { name: "a" }],
  });
}
