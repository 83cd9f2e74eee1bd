import type {
  BigintCheck,
  BigintType,
  DateType,
  NumberCheck,
  NumberType,
  SizeCheck,
  StringCheck,
  StringType,
} from "@x/core";
import { formatSchema } from "./formats.js";
import { callArguments, type Expression, quote, regexLiteral } from "./syntax.js";

/** The schemas that stand for a pair of bounds. */
const RANGES: Readonly<Record<string, string>> = {
  "integer -2147483648 2147483647": "int32",
  "integer 0 4294967295": "uint32",
  "number -3.4028234663852886e+38 3.4028234663852886e+38": "float32",
  "bigint -9223372036854775808 9223372036854775807": "int64",
  "bigint 0 18446744073709551615": "uint64",
};

const CASE_PATTERNS: Readonly<Record<string, string>> = {
  lowercase: "^[^A-Z]*$",
  uppercase: "^[^a-z]*$",
};

export function stringSchema({ checks: all, message }: StringType): Expression {
  // The schema with the checksum also has the pattern before it.
  const checks = all.filter((_, i) => all[i + 1]?.kind !== "checksum");
  // A format's message would replace the one for a value that is no string.
  const [first] = checks;
  const format = message === undefined && first && !("keeps" in first) && formatSchema(first);
  const calls = checkCalls(format ? checks.slice(1) : checks, stringCall);
  return format
    ? { code: format + calls, type: "z.ZodStringFormat" }
    : { code: `z.string${callArguments([], message)}${calls}`, type: "z.ZodString" };
}

function stringCall(check: StringCheck): string {
  const call = (name: string, ...given: string[]): string =>
    `.${name}${callArguments(given, check.message)}`;
  switch (check.kind) {
    case "minSize":
    case "maxSize":
      if (!check.unit) return sizeCall(check);
      return call(
        "refine",
        `(text) => text.length ${check.kind === "minSize" ? ">=" : "<="} ${check.value}`,
      );
    case "startsWith":
    case "endsWith":
    case "includes":
      return call(check.kind, quote(check.value));
    case "trim":
    case "toLowerCase":
    case "toUpperCase":
      return `.${check.kind}()`;
    default: {
      const schema = formatSchema(check);
      if (check.kind === "url" && check.keeps) {
        // Zod's own check would trim the text, and take tabs and line breaks out of it.
        const isUrl =
          check.keeps === "all" ? "URL.canParse(text)" : `${schema}.safeParse(text).success`;
        return (check.keeps === "all" ? "" : ".trim()") + call("refine", `(text) => ${isUrl}`);
      }
      if (schema || check.kind !== "pattern") return `.check(${schema})`;
      const { format = "", pattern } = check;
      return CASE_PATTERNS[format] === pattern.source && !pattern.flags
        ? call(format)
        : call("regex", regexLiteral(pattern));
    }
  }
}

function sizeCall({ kind, value, message }: SizeCheck): string {
  return `.${kind === "minSize" ? "min" : "max"}${callArguments([String(value)], message)}`;
}

export function sizeCalls(checks: readonly SizeCheck[], exact: "length" | "size"): string {
  return checkCalls(checks, sizeCall, exact);
}

/** Joins a minimum and the equal maximum after it into one call. */
function checkCalls<Check extends StringCheck>(
  checks: readonly Check[],
  callOf: (check: Check) => string,
  exact = "length",
): string {
  const isPair = (low?: StringCheck, high?: StringCheck): low is SizeCheck =>
    low?.kind === "minSize" &&
    high?.kind === "maxSize" &&
    !high.unit &&
    low.value === high.value &&
    low.message === high.message;
  const calls = checks.map((check, i) => {
    if (isPair(checks[i - 1], check)) return "";
    return isPair(check, checks[i + 1])
      ? `.${exact}${callArguments([String(check.value)], check.message)}`
      : callOf(check);
  });
  return calls.join("");
}

export function numberSchema({ kind, checks, message }: NumberType | BigintType): Expression {
  const [low, high] = checks;
  const isRange =
    low?.kind === "min" &&
    high?.kind === "max" &&
    low.inclusive &&
    high.inclusive &&
    low.message === high.message &&
    (message === undefined || message === low.message);
  const range = isRange ? RANGES[`${kind} ${low.value} ${high.value}`] : undefined;
  const name = range ?? (kind === "integer" ? "int" : kind);
  const calls = checks
    .slice(range ? 2 : 0)
    .map((check) => boundCall(check, kind === "bigint" ? `${check.value}n` : String(check.value)));
  return {
    code: `z.${name}${callArguments([], range ? low?.message : message)}${calls.join("")}`,
    type: kind === "bigint" ? "z.ZodBigInt" : "z.ZodNumber",
  };
}

function boundCall(check: NumberCheck | BigintCheck, value: string): string {
  if (check.kind === "multipleOf" && (check.tolerance === 0 || check.decimals === 0)) {
    const test = check.tolerance === 0 ? "Number.isInteger" : `(value) => value % ${value} === 0`;
    return `.refine${callArguments([test], check.message)}`;
  }
  const isStrict = check.kind !== "multipleOf" && !check.inclusive;
  const name = isStrict ? (check.kind === "min" ? "gt" : "lt") : check.kind;
  return `.${name}${callArguments([value], check.message)}`;
}

export function dateSchema({ checks, message }: DateType): Expression {
  const calls = checks.map(({ kind, value, inclusive, message: own }) => {
    // Dates have no strict bounds, but count whole milliseconds.
    const time =
      kind === "min"
        ? inclusive
          ? Math.ceil(value)
          : Math.floor(value) + 1
        : inclusive
          ? Math.floor(value)
          : Math.ceil(value) - 1;
    const text = new Date(time).toJSON();
    return `.${kind}${callArguments([text ? `new Date(${quote(text)})` : String(time)], own)}`;
  });
  return { code: `z.date${callArguments([], message)}${calls.join("")}`, type: "z.ZodDate" };
}
