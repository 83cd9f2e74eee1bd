import fc from "fast-check";

/** The kinds of value that Zod has checks for. */
export type Kind = "string" | "number" | "bigint" | "date" | "array" | "set";

/** The source of a schema, and of a value of its type that can serve as a default. */
export interface Part {
  readonly source: string;
  readonly value?: string;
  /** What the schema returns, apart from null and undefined. */
  readonly kind?: Kind;
}

/** The choices of each group, the more often the greater its weight. */
export function weighted<Item>(...groups: (readonly [number, ...Item[]])[]): fc.Arbitrary<Item> {
  return fc.oneof(
    ...groups.map(([weight, ...items]) => ({ weight, arbitrary: fc.constantFrom(...items) })),
  );
}

/** The options of a check, as a last argument. Zod 3 ignores them. `when` makes a case reported. */
export const checkOptions: fc.Arbitrary<string> = weighted(
  [80, ""],
  [12, ", { abort: true }", ', { message: "no" }'],
  [1, ", { when: (p) => !p.issues.length && !!p.value }", ", { when: () => false }"],
);

/** A call, with options unless it takes no argument or has options of its own. */
export function withOptions(call: string, options: string): string {
  return /\(\)$|\}\)$/.test(call) ? call : `${call.slice(0, -1)}${options})`;
}

/** One of `bases`, followed by up to three checks in any order. */
function checked(
  kind: Kind,
  bases: string[],
  check: fc.Arbitrary<string>,
  values: string[],
): fc.Arbitrary<Part> {
  const call = fc.tuple(check, checkOptions).map((pair) => withOptions(...pair));
  return fc
    .tuple(fc.constantFrom(...bases), fc.array(call, { maxLength: 3 }), fc.constantFrom(...values))
    .map(([base, calls, value]) => ({ source: [`z.${base}`, ...calls].join("."), value, kind }));
}

const text = checked(
  "string",
  ["string()"],
  weighted(
    [8, "min(1)", "min(2)", "max(3)", "max(8)", "length(2)"],
    [5, "trim()", "trim()", "toLowerCase()", "toUpperCase()"],
    [4, "lowercase()", 'startsWith("a")', 'endsWith("z")', 'includes("b")'],
    [3, "regex(/^[a-z]*$/)", "regex(/\\d|^a/i)", "regex(/^(?!ab).{1,4}$/u)"],
    [1, "min(1.5)", "max(2.5)", "max(Infinity)", "min(-1)", "length(1.5)"],
  ),
  ['""', '"ab"', '"é\\n"', '" Ab "'],
);

const number = checked(
  "number",
  ["number()", "number()", "number()", "int()", "int()", "int32()", "uint32()", "float32()"],
  weighted(
    [10, "min(0)", "gt(-2)", "max(10)", "lt(100)", "lte(2 ** 31)", "positive()"],
    [4, "gt(0.5)", "min(-2.25)", "max(7.5)", "lt(2 ** 53)"],
    [4, "multipleOf(2)", "multipleOf(0.1)", "multipleOf(1.5)", "int()"],
    [2, "max(Infinity)", "lt(Infinity)", "gt(-Infinity)", "min(-Infinity)", "min(Infinity)"],
  ),
  ["0", "2", "10"],
);

const bigint = checked(
  "bigint",
  ["bigint()", "int64()", "uint64()"],
  fc.constantFrom("min(0n)", "gt(-20n)", "lte(30n)", "lt(2n ** 64n)", "multipleOf(3n)"),
  ["0n", "6n"],
);

const date = checked(
  "date",
  ["date()"],
  fc.constantFrom("min(new Date(0))", "max(new Date(1e12))", "min(-0.5)", "max(1e12 + 0.5)"),
  ["new Date(1e9)", "new Date(-1)"],
);

const format = fc
  .tuple(
    fc.constantFrom(
      ...["email()", "uuid()", "ipv4()", "base64()", "hex()"],
      ...["iso.date()", "iso.datetime()", "iso.duration()"],
    ),
    weighted([4, ""], [1, ".trim()", ".toUpperCase()", ".max(10)"]),
  )
  .map(([base, more]): Part => ({ source: `z.${base}${more}`, value: '""', kind: "string" }));

const LISTED = ['"a"', '"b"', '"A"', '"a-b"', '"a_b"', '""', '"default"', '"1"', "0", "1", "-2.5"];

const enumeration = fc
  .shuffledSubarray(
    LISTED.filter((each) => each.startsWith('"')),
    { minLength: 1, maxLength: 4 },
  )
  .map(
    (values): Part => ({
      source: `z.enum([${values.join(", ")}])`,
      value: values[0],
      kind: "string",
    }),
  );

const literal = fc
  .shuffledSubarray([...LISTED, "true", "false", "null", "7n"], { minLength: 1, maxLength: 3 })
  .map((values): Part => ({ source: `z.literal([${values.join(", ")}])`, value: values[0] }));

const plain = fc.constantFrom<Part>(
  { source: "z.boolean()", value: "true" },
  { source: "z.boolean()", value: "false" },
  { source: "z.null()", value: "null" },
  { source: "z.unknown()", value: "[1]" },
  { source: "z.json()", value: "{ a: 1 }" },
  { source: "z.instanceof(Uint8Array)", value: "new Uint8Array([1])" },
  { source: 'z.templateLiteral([z.int(), "px"])', value: '"1px"', kind: "string" },
);

/** Rare, since one of them makes its whole case reported. */
const javascript = fc.constantFrom<Part>(
  { source: "z.int().refine((n) => n % 2 === 0)", value: "2", kind: "number" },
  { source: "z.string().transform((s) => s.length)" },
);

export const leaf: fc.Arbitrary<Part> = fc.oneof(
  { weight: 13, arbitrary: text },
  { weight: 12, arbitrary: number },
  { weight: 10, arbitrary: plain },
  { weight: 5, arbitrary: enumeration },
  { weight: 5, arbitrary: literal },
  { weight: 4, arbitrary: format },
  { weight: 3, arbitrary: bigint },
  { weight: 3, arbitrary: date },
  { weight: 1, arbitrary: javascript },
);

export const recordKey: fc.Arbitrary<string> = fc.oneof(
  fc.constantFrom("z.string()", "z.string()", "z.string().min(2)", "z.int()", "z.number().min(0)"),
  fc.constantFrom(
    ...["z.string().toLowerCase()", "z.string().trim()", "z.string().toUpperCase().max(2)"],
    ...["z.string().min(2).trim()", "z.string().trim().pipe(z.string().min(1))"],
  ),
  enumeration.map(({ source }) => source),
);

/** Schemas that take the values of a kind, or some of them. */
export const ofKind: Readonly<Record<Kind, fc.Arbitrary<Part>>> = {
  string: fc.oneof(text, text, text, enumeration, format),
  number: fc.oneof(number, number, number, literal),
  bigint,
  date,
  array: fc
    .constantFrom(".min(1)", ".max(2)")
    .map((size) => ({ source: `z.array(z.unknown())${size}`, value: "[]", kind: "array" })),
  set: fc.constant({ source: "z.set(z.unknown()).max(1)", value: "new Set()", kind: "set" }),
};

/** Schemas that may have values in common. */
export const twoOfAKind: fc.Arbitrary<[Part, Part]> = fc
  .constantFrom(ofKind.string, ofKind.number, bigint, date)
  .chain((part) => fc.tuple(part, part));
