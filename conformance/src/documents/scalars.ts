import type { Json } from "@x/wire";
import type { $ZodType } from "zod/v4/core";

/** Between them, these pass the common formats and the patterns of the random schemas. */
const TEXTS = [
  ...[
    "",
    "a",
    "ab",
    "abc",
    "Hello, World",
    " a ",
    "é😀",
    "A1",
    "abcdefgh",
    "12",
    "a-z",
    "az",
    "QQ==",
    "2px",
  ],
  ...[
    "a@example.com",
    "https://example.com/a",
    "file:///a",
    "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60",
    "10.0.0.1",
  ],
  ...["2024-02-29", "2024-02-29T12:00:00Z", "P1DT2H"],
];
const NUMBERS = [0, 1, -1, 2, 3, 7, 10, 0.5, -2.25, 0.3, 100, 2 ** 31, 2 ** 53 - 1, 1e21];
const BIGINTS = [
  "0",
  "7",
  "-12",
  "030",
  6,
  "9223372036854775807",
  "123456789012345678901234567890",
];
const DATES = ["2024-02-29T12:00:00Z", "1969-07-20T20:17:40.5Z", "2000-01-01T05:30:00.1239+05:30"];
const BYTES = ["", "AP8=", "aGVsbG8h"];
const OPEN: readonly Json[] = [null, true, 1.5, "a", [], [1, "b"], {}, { a: { b: [null] } }];

/** Values of the schema's JSON type, among them those at its bounds. Not all pass its checks. */
export function scalarsFor(schema: $ZodType): readonly Json[] {
  const { def, bag, values } = schema._zod;
  switch (def.type) {
    case "string":
    case "template_literal":
      return TEXTS;
    case "number":
      return [...NUMBERS, ...boundsOf(schema).flatMap((n) => [n - 1, n, n + 1])];
    case "bigint":
      return [...BIGINTS, ...boundsOf(schema).map(String)];
    case "date":
      return DATES;
    case "boolean":
      return [true, false];
    case "null":
      return [null];
    case "enum":
    case "literal":
      return [...(values ?? [])].map(
        (v) => (typeof v === "bigint" ? String(v) : (v ?? null)) as Json,
      );
    default:
      return bag.Class ? BYTES : OPEN;
  }
}

function boundsOf({ _zod }: $ZodType): number[] {
  const limits = (_zod.def.checks ?? []).map(
    (check) => (check._zod.def as { value?: unknown }).value,
  );
  return limits.map(Number).filter(Number.isFinite);
}
