// Zod 3's checks, as definitions of Zod 4's checks.

import type { CheckDef } from "../schema.js";
import { copyOf, type Zod3Check, type Zod3Def, type Zod3Schema } from "./schema.js";

const REWRITES: Readonly<Record<string, (text: string) => string>> = {
  trim: (text) => text.trim(),
  toLowerCase: (text) => text.toLowerCase(),
  toUpperCase: (text) => text.toUpperCase(),
};

/** The formats that a regular expression decides, or either of two. */
const BY_PATTERN = new Set(
  "email emoji uuid nanoid cuid cuid2 ulid datetime date time duration ip cidr base64 base64url".split(
    " ",
  ),
);

export function checksIn(schema: Zod3Schema): CheckDef[] {
  const def = schema._def as Zod3Def;
  const limits = [
    def.exactLength && { kind: "length", ...def.exactLength },
    ...[def.minLength, def.minSize].map((limit) => limit && { kind: "min", ...limit }),
    ...[def.maxLength, def.maxSize].map((limit) => limit && { kind: "max", ...limit }),
  ].filter((limit) => limit !== undefined && limit !== null);
  const translate = (check: Zod3Check): CheckDef[] => {
    if (def.typeName === "ZodString") return stringCheck(schema, check);
    return limits.length > 0 ? [sizeCheck(check)] : numberCheck(check);
  };
  return [...limits, ...(def.checks ?? [])].flatMap((check: Zod3Check) => {
    const { message } = check;
    const error = typeof message === "string" ? () => message : undefined;
    return translate(check).map((each) => ({ ...each, error, unread: [] }));
  });
}

function sizeCheck({ kind, value }: Zod3Check): CheckDef {
  if (kind === "length") return { check: "length_equals", length: value };
  return { check: `${kind}_length`, minimum: value, maximum: value };
}

/** Also of bigints and dates. */
function numberCheck({ kind, value, inclusive = true }: Zod3Check): CheckDef[] {
  switch (kind) {
    case "min":
    case "max":
      // Zod 3 asks whether a value is beyond the bound, which none is beyond NaN.
      if (Number.isNaN(Number(value))) return [];
      return [{ check: kind === "min" ? "greater_than" : "less_than", value, inclusive }];
    case "int":
      return [{ check: "multiple_of", value: 1, tolerance: 0 }];
    case "multipleOf":
      return [{ check: "multiple_of", value, decimals: "after-point" }];
    case "finite":
      return [];
    default:
      return [{ check: kind }];
  }
}

function stringCheck(schema: Zod3Schema, check: Zod3Check): CheckDef[] {
  const { kind, value } = check;
  const format = (name: string, members: object): CheckDef => ({
    check: "string_format",
    format: name,
    ...members,
  });
  switch (kind) {
    case "min":
    case "max":
    case "length":
      return [{ ...sizeCheck(check), unit: "utf16" }];
    case "regex":
      return [format("regex", { pattern: check.regex })];
    case "startsWith":
      return [format("starts_with", { prefix: value })];
    case "endsWith":
      return [format("ends_with", { suffix: value })];
    case "includes":
      return [format("includes", { includes: value, position: check.position })];
    case "url":
      return [format("url", { keeps: "all" })];
    case "jwt": {
      // The header is {"alg":"a"}.
      const needsType = !passes(schema, { kind }, "eyJhbGciOiJhIn0.a.");
      return [
        format("jwt", { pattern: patternBehind(schema, check), fn: true }),
        format("jwt", { alg: check.alg, urlSafe: true, needsType }),
      ];
    }
    default: {
      if (Object.hasOwn(REWRITES, kind)) return [{ check: "overwrite", tx: REWRITES[kind] }];
      const pattern = BY_PATTERN.has(kind) ? patternBehind(schema, check) : undefined;
      return [format(kind + (check.version ?? ""), { pattern, fn: true })];
    }
  }
}

function passes(schema: Zod3Schema, check: Zod3Check, text: string): boolean {
  const alone = copyOf(schema, { checks: [check], coerce: false, errorMap: undefined });
  return (alone as unknown as { safeParse(text: string): { success: boolean } }).safeParse(text)
    .success;
}

/** Zod 3 keeps its patterns private, and they differ by release. They are seen as it runs them. */
function patternBehind(schema: Zod3Schema, check: Zod3Check): RegExp | undefined {
  const text = "\0";
  const seen: RegExp[] = [];
  const { test } = RegExp.prototype;
  Reflect.set(RegExp.prototype, "test", function (this: RegExp, given: string): boolean {
    if (given === text) seen.push(this);
    return test.call(this, given);
  });
  try {
    passes(schema, check, text);
  } finally {
    Reflect.set(RegExp.prototype, "test", test);
  }
  const [first] = seen;
  if (!first || seen.some(({ flags }) => flags !== first.flags)) return undefined;
  return new RegExp(seen.map(({ source }) => source).join("|"), first.flags);
}
