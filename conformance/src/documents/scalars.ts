import type { Json } from "@x/wire";
import type { Check, Scalar } from "./outline.js";
import { textsMatching } from "./patterns.js";

const TEXTS = [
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
  "A",
  " AB",
];
/** For the formats that have no pattern to go by, and for what refinements commonly ask. */
const FORMATTED = [
  ...["a@example.com", "https://example.com/a", "https://example.com", "file:///a", "example.com"],
  ...["http://localhost", "http://127.0.0.1/a", "com.example.app:/a", "/a", "a/b.c", "QQ==", "2px"],
  ...[
    "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60",
    "01ARZ3NDEKTSV4RRFFQ69G5FAV",
    "V1StGXR8_Z5jdHi6B-myT",
  ],
  ...["cjld2cjxh0000qzrmn831i7rn", "10.0.0.1", "10.0.0.0/8", "::1", "::/64", "😀", "1.2.3", "UTC"],
  ...["2024-02-29", "12:00:00", "2024-02-29T12:00:00Z", "2024-02-29T12:00:00.000Z", "P1DT2H"],
  ...["eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9.e30.c2ln", "true", "{}", "[]", "#ffffff"],
];
const NUMBERS = [0, 1, -1, 2, 3, 7, 10, 0.5, -2.25, 0.3, 100, 2 ** 31, 2 ** 53 - 1, 2 ** 53, 1e21];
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
const MAX_LENGTH = 4096;

/** What to try on a schema that says nothing of what it takes, such as `z.custom()`. */
export const ANYTHING: readonly Json[] = [...BYTES, ...DATES, ...TEXTS, ...FORMATTED, ...NUMBERS];

/** Values of the scalar's JSON type, among them those at its bounds. Not all pass its checks. */
export function scalarsFor(scalar: Scalar): readonly Json[] {
  switch (scalar.kind) {
    case "string":
      return [...TEXTS, ...textsFor(scalar.checks)];
    case "number":
      return [...NUMBERS, ...boundsOf(scalar.checks).flatMap(around)];
    case "bigint":
      return [...BIGINTS, ...boundsOf(scalar.checks).map(String)];
    case "date":
      return [
        ...DATES,
        ...boundsOf(scalar.checks)
          .flatMap(around)
          .map((time) => new Date(time).toJSON()),
      ];
    case "listed":
      return scalar.values.map((v) => (typeof v === "bigint" ? String(v) : (v ?? null)) as Json);
    case "open":
      return OPEN;
  }
}

function around(bound: number): number[] {
  return [bound - 1, bound, bound + 1];
}

function boundsOf(checks: readonly Check[]): number[] {
  return checks.map(({ value }) => Number(value)).filter(Number.isFinite);
}

function textsFor(checks: readonly Check[]): string[] {
  const matching = checks.flatMap(({ pattern, regex = pattern }) =>
    regex ? textsMatching(regex) : [],
  );
  // Zod 3 keeps a length, a prefix and the like all in `value`.
  const given = checks.flatMap((check) => [
    check.value,
    check.minimum,
    check.length,
    check.prefix,
    check.includes,
    check.suffix,
  ]);
  const parts = given.filter((each) => typeof each === "string");
  const stems = parts.length > 0 ? [parts.join(""), parts.join("a"), `${parts.join("")}a`] : [];
  const padded = given
    .filter((each) => typeof each === "number")
    .filter((length) => length <= MAX_LENGTH)
    .flatMap((length) => ["", ...stems, ...matching.slice(0, 2)].map((s) => s.padEnd(length, "a")));
  return [...matching, ...stems, ...padded];
}
