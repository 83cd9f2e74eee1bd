import fc from "fast-check";

/** The source of a schema, and of a value of its type that can serve as a default. */
export interface Part {
  readonly source: string;
  readonly value?: string;
}

/** One of `bases`, followed by up to two of `checks`. */
function checked(bases: string[], checks: string[], values: string[]): fc.Arbitrary<Part> {
  return fc
    .tuple(
      fc.constantFrom(...bases),
      fc.shuffledSubarray(checks, { maxLength: 2 }),
      fc.constantFrom(...values),
    )
    .map(([base, chosen, value]) => ({ source: [`z.${base}`, ...chosen].join("."), value }));
}

const text = checked(
  ["string()"],
  [
    ...["min(1)", "min(2)", "max(3)", "max(8)", "length(2)", "trim()", "lowercase()"],
    ...['startsWith("a")', 'endsWith("z")', 'includes("b")'],
    ...["regex(/^[a-z]*$/)", "regex(/\\d|^a/i)", "regex(/^(?!ab).{1,4}$/u)"],
  ],
  ['""', '"ab"', '"é\\n"'],
);

const number = checked(
  ["number()", "number()", "int()", "int()", "int32()", "uint32()", "float32()"],
  [
    "min(0)",
    "gt(-2)",
    "gt(0.5)",
    "max(10)",
    "lt(100)",
    "lte(2 ** 31)",
    "multipleOf(2)",
    "multipleOf(0.1)",
  ],
  ["0", "2", "10"],
);

const bigint = checked(
  ["bigint()", "int64()", "uint64()"],
  ["min(0n)", "gt(-20n)", "lte(30n)", "multipleOf(3n)"],
  ["0n", "6n"],
);

const date = checked(["date()"], ["min(new Date(0))", "max(new Date(1e12))"], ["new Date(1e9)"]);

const FORMATS = [
  "email()",
  "uuid()",
  "ipv4()",
  "base64()",
  "hex()",
  "iso.date()",
  "iso.datetime()",
  "iso.duration()",
];
const LISTED = ['"a"', '"b"', '"A"', '"a-b"', '"a_b"', '""', '"default"', '"1"', "0", "1", "-2.5"];

const enumeration = fc
  .shuffledSubarray(
    LISTED.filter((each) => each.startsWith('"')),
    { minLength: 1, maxLength: 4 },
  )
  .map((values): Part => ({ source: `z.enum([${values.join(", ")}])`, value: values[0] }));

const literal = fc
  .shuffledSubarray([...LISTED, "true", "false", "null", "7n"], { minLength: 1, maxLength: 3 })
  .map((values): Part => ({ source: `z.literal([${values.join(", ")}])`, value: values[0] }));

const plain = fc.constantFrom<Part>(
  { source: "z.boolean()", value: "true" },
  { source: "z.boolean()", value: "false" },
  { source: "z.null()", value: "null" },
  { source: "z.unknown()", value: "[1]" },
  { source: "z.instanceof(Uint8Array)", value: "new Uint8Array([1])" },
  { source: 'z.templateLiteral([z.int(), "px"])', value: '"1px"' },
);

/** Rare, since one of them makes its whole case reported. */
const javascript = fc.constantFrom<Part>(
  { source: "z.int().refine((n) => n % 2 === 0)", value: "2" },
  { source: "z.string().transform((s) => s.length)" },
);

export const leaf: fc.Arbitrary<Part> = fc.oneof(
  { weight: 12, arbitrary: text },
  { weight: 12, arbitrary: number },
  { weight: 10, arbitrary: plain },
  { weight: 5, arbitrary: enumeration },
  { weight: 5, arbitrary: literal },
  { weight: 4, arbitrary: fc.constantFrom(...FORMATS).map((each) => ({ source: `z.${each}` })) },
  { weight: 3, arbitrary: bigint },
  { weight: 3, arbitrary: date },
  { weight: 1, arbitrary: javascript },
);

export const recordKey: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom("z.string()", "z.string()", "z.string().min(2)", "z.int()", "z.number().min(0)"),
  enumeration.map(({ source }) => source),
);

/** Schemas that may have values in common. */
export const twoOfAKind: fc.Arbitrary<[Part, Part]> = fc.oneof(
  fc.tuple(fc.oneof(text, enumeration), fc.oneof(text, enumeration)),
  fc.tuple(number, fc.oneof(number, literal)),
  fc.tuple(bigint, bigint),
  fc.tuple(date, date),
);
