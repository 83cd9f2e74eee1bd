import type { $ZodCheck } from "zod/v4/core";
import type {
  BigintCheck,
  DateCheck,
  NumberCheck,
  SizeCheck,
  StringCheck,
} from "../model/checks.js";
import { copyWith } from "../model/copy.js";
import { unenforced } from "../model/traits.js";
import type { Traits, Type } from "../model/types.js";
import { checkDialect, ownCondition } from "./dialects.js";
import { noteUnknownProperties } from "./properties.js";
import { type CheckDef, checksOf, messageIn, type Schema } from "./schema.js";
import { lostByFormat, readFormat, readRewrite } from "./string-checks.js";

export const REFINEMENT = "a refinement written in JavaScript";

const FLOATS = ["float32", "float64"] as const;
const FLOAT32_MAX = 3.4028234663852886e38;

const numberRanges: Readonly<Record<string, readonly [number, number]>> = {
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  float32: [-FLOAT32_MAX, FLOAT32_MAX],
};

const bigintRanges: Readonly<Record<string, readonly [bigint, bigint]>> = {
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
};

/** Adds the checks of `schema` to its type. Those that the type cannot hold become notes. */
export function applyChecks(type: Type, schema: Schema): Type {
  let checked = type;
  for (const check of checksOf(schema)) {
    const dialect = checkDialect(check);
    const own = check._zod.def as unknown as CheckDef;
    const def = dialect ? { ...own, ...dialect } : own;
    const next =
      isConditional(check) || isConverted(checked) ? undefined : applyCheck(checked, def);
    checked = next ? noteUnknownProperties(next, own) : noteCheck(checked, def);
    const lost = next && lostByFormat(def);
    if (lost) checked = unenforced(checked, lost.code, lost.rule);
    // Later checks would see a value that the model cannot know.
    if (next ? lost?.code === "transform" : def.check === "overwrite") break;
  }
  return checked;
}

/** A check after a transform sees its result, and the type describes its input. */
function isConverted(type: Type): boolean {
  return type.unenforced?.some(({ code }) => code === "transform") === true;
}

/** Whether the schema has a check of its size that the model can hold. */
export function hasSizeCheck(schema: Schema): boolean {
  return checksOf(schema).some(
    (check) => readSize(check._zod.def as unknown as CheckDef) && !isConditional(check),
  );
}

function isConditional(check: $ZodCheck): boolean {
  const def = check._zod.def as unknown as CheckDef;
  // The size checks come with a `when` of Zod's own.
  return def.when !== undefined && !(readSize(def) && String(def.when) === ownCondition(check));
}

/** Whether the check runs no function of the author's. */
export function isBuiltIn(check: $ZodCheck): boolean {
  const def = check._zod.def as unknown as CheckDef;
  if (def.check === "overwrite") return readRewrite(def) !== undefined;
  if (/^(custom|property|properties)$/.test(def.check) || isConditional(check)) return false;
  return def.check !== "string_format" || readFormat(def) !== undefined;
}

/**
 * Zod 3's `.int()` takes whole numbers of any size. It is an integer where bounds keep it safe,
 * or where the user has asked for that.
 */
export function asInteger(type: Type, isAskedFor = false): Type {
  if (type.kind !== "number" && type.kind !== "integer") return type;
  const whole = type.checks.find((check) => check.kind === "multipleOf" && check.tolerance === 0);
  if (!whole) return type;
  const isSafe = (kind: "min" | "max", sign: number): boolean =>
    type.checks.some((each) => each.kind === kind && sign * each.value <= Number.MAX_SAFE_INTEGER);
  if (type.kind === "number" && !isAskedFor && !(isSafe("min", -1) && isSafe("max", 1)))
    return type;
  const { message = type.message } = whole;
  const checks = type.checks.filter(
    (check) => check.kind !== "multipleOf" || check.tolerance !== 0,
  );
  return { ...type, kind: "integer", checks, ...(message !== undefined && { message }) };
}

function noteCheck<Base extends Traits>(type: Base, def: CheckDef): Base {
  if (def.check === "custom") return unenforced(type, "refinement", REFINEMENT);
  if (def.check === "overwrite") {
    return unenforced(
      type,
      "transform",
      "a rewrite written in JavaScript, and the checks after it",
    );
  }
  return unenforced(type, "refinement", `the ${String(def.format ?? def.check)} check`);
}

function withChecks<Check, Checked extends { checks: readonly Check[] }>(
  type: Checked,
  def: CheckDef,
  checks: readonly Check[] | undefined,
): Checked | undefined {
  if (!checks) return undefined;
  const added = def.error ? checks.map((check) => ({ ...check, ...messageIn(def) })) : checks;
  return copyWith<{ checks: readonly Check[] }>(type, {
    checks: type.checks.concat(added),
  }) as Checked;
}

function applyCheck(type: Type, def: CheckDef): Type | undefined {
  switch (type.kind) {
    case "string":
      return withChecks(type, def, readStringCheck(def));
    case "number":
    case "integer": {
      const kind =
        def.check === "number_format" && /int/.test(String(def.format)) ? "integer" : type.kind;
      const format = FLOATS.find((name) => name === def.format);
      const checks = readNumberCheck(def);
      if (checks === "unsatisfiable") return { kind: "never" };
      const changes = {
        kind,
        ...(format && { format }),
        ...(checks?.length === 0 && messageIn(def)),
      };
      return withChecks(copyWith(type, changes), def, checks);
    }
    case "bigint":
      if (def.check === "multiple_of" && def.value === 0n) return { kind: "never" };
      return withChecks(type, def, readBigintCheck(def));
    case "date":
      return withChecks(
        type,
        def,
        readBound(def, Number.isFinite(Number(def.value)) ? Number(def.value) : undefined),
      );
    case "array":
    case "set":
    case "map":
      return withChecks(type, def, readSize(def));
    case "nullable": {
      // Only the checks of a size pass over null.
      const inner = readSize(def) && !isConverted(type.inner) && applyCheck(type.inner, def);
      return inner ? { ...type, inner } : undefined;
    }
    case "never":
      return type;
    default:
      return undefined;
  }
}

function readStringCheck(def: CheckDef): StringCheck[] | undefined {
  if (def.check === "string_format") return readFormat(def);
  if (def.check !== "overwrite") return readSize(def)?.map((size) => inUnit(size, def));
  const rewrite = readRewrite(def);
  return rewrite && [rewrite];
}

/** Whether a string is empty does not depend on the unit. */
function inUnit(size: SizeCheck, { unit }: CheckDef): SizeCheck {
  const matters = size.value > (size.kind === "minSize" ? 1 : 0);
  return unit === "utf16" && matters ? { ...size, unit } : size;
}

/** Releases differ on a size that is no number, as from a variable that is not set. */
function readSize(def: CheckDef): SizeCheck[] | undefined {
  switch (def.check) {
    case "min_length":
    case "min_size":
      return Number.isNaN(Number(def.minimum)) ? undefined : limit("minSize", def.minimum);
    case "max_length":
    case "max_size":
      return Number.isNaN(Number(def.maximum)) ? undefined : limit("maxSize", def.maximum);
    case "length_equals":
    case "size_equals": {
      const size = def.length ?? def.size;
      if (typeof size !== "number" || Number.isNaN(size)) return undefined;
      return [...limit("minSize", size), ...limit("maxSize", size)];
    }
    default:
      return undefined;
  }
}

/** Whole, safe and not negative, so that every language can write it. */
function limit(kind: SizeCheck["kind"], given: unknown): SizeCheck[] {
  const value = (kind === "minSize" ? Math.ceil : Math.floor)(Number(given));
  if (kind === "maxSize" && value < 0) {
    return [
      { kind, value: 0 },
      { kind: "minSize", value: 1 },
    ];
  }
  if (value < 0 || (kind === "maxSize" && value > Number.MAX_SAFE_INTEGER)) return [];
  return [{ kind, value: Math.min(value, Number.MAX_SAFE_INTEGER) }];
}

type Bound<Value> = Omit<DateCheck, "value"> & { value: Value };

function readBound<Value>(def: CheckDef, value: Value | undefined): Bound<Value>[] | undefined {
  const kind = def.check === "greater_than" ? "min" : def.check === "less_than" ? "max" : undefined;
  if (!kind || value === undefined) return undefined;
  return [{ kind, value, inclusive: Boolean(def.inclusive) }];
}

function between<Value>(range: readonly Value[] = []): Bound<Value>[] {
  return range.map((value, i) => ({ kind: i === 0 ? "min" : "max", value, inclusive: true }));
}

function readNumberCheck(def: CheckDef): NumberCheck[] | "unsatisfiable" | undefined {
  if (def.check === "number_format") return between(numberRanges[String(def.format)]);
  const value = Number(def.value) + 0;
  if (def.check === "multiple_of") return readMultiple(def, value);
  const bounds = readBound(def, value);
  if (!bounds || Number.isFinite(value)) return bounds;
  return (bounds[0]?.kind === "min" ? value < 0 : value > 0) ? [] : "unsatisfiable";
}

function readMultiple(def: CheckDef, value: number): NumberCheck[] | "unsatisfiable" {
  if (value === 0 || Number.isNaN(value)) return "unsatisfiable";
  if (!Number.isFinite(value)) return def.decimals ? "unsatisfiable" : [];
  const check = { kind: "multipleOf", value } as const;
  if (def.tolerance === 0 || def.tolerance === 1) return [{ ...check, tolerance: def.tolerance }];
  if (!def.decimals) return [check];
  // Where Zod looks at an exponent at all, it reads only the first digit.
  const [, fraction] = String(value).split(".");
  const exponent = def.decimals === "or-exponent" ? /e-(\d)/.exec(String(value))?.[1] : undefined;
  return [{ ...check, decimals: fraction?.length ?? Number(exponent ?? 0) }];
}

function readBigintCheck(def: CheckDef): BigintCheck[] | undefined {
  if (def.check === "bigint_format") return between(bigintRanges[String(def.format)]?.map(String));
  const isWhole = typeof def.value === "bigint" || Number.isInteger(def.value);
  const value = isWhole ? String(BigInt(def.value as bigint | number)) : undefined;
  if (def.check !== "multiple_of") return readBound(def, value);
  return value === undefined ? undefined : [{ kind: "multipleOf", value }];
}
