import type { PatternCheck, SizeCheck, StringCheck, StringType } from "@x/core";
import { flaglessPattern } from "@x/kit";
import { formatOf } from "./formats.js";
import type { JsonSchemaSettings } from "./options.js";
import { allOf, type Described, exactly, type Schema } from "./schema.js";
import { sizeRange } from "./sizes.js";

/** Matches all the text that each step could change. */
const CHANGED_BY = {
  trim: "^\\s|\\s$",
  url: "^\\s|\\s$|[\\t\\n\\r]",
  toLowerCase: "[A-Z]|[^\\x00-\\x7f]",
  toUpperCase: "[a-z]|[^\\x00-\\x7f]",
};

type Rewrite = keyof typeof CHANGED_BY;

const ASTRAL = "[^\\u0000-\\uffff]";

/**
 * A validator sees the text as it was written. So a check that follows a rewrite is applied only
 * to text that the rewrite would leave alone.
 */
export function describeString({ checks }: StringType, settings: JsonSchemaSettings): Described {
  const rules: string[] = [];
  const parts: Schema[] = [{ type: "string" }];
  for (const [rewrites, group] of groupByRewrites(checks)) {
    const sizes = group.filter(isSize);
    const isTrimmed = rewrites.length > 0 && rewrites.every((each) => each === "trim");
    if (isTrimmed) parts.push(...lengthInUnits(sizes, trimmedLength));
    if (sizes.some(({ unit }) => unit)) rules.push("that a character past U+FFFF counts twice");
    const others = group.filter((check) => !isSize(check));
    const described = others.map((check) => describeCheck(check, settings));
    const schemas = [
      ...(isTrimmed ? [] : lengthInUnits(sizes, length)),
      ...described.map(({ schema }) => schema),
    ];
    rules.push(...described.flatMap((each) => each.rules));
    if (rewrites.length === 0) parts.push(...schemas);
    else if (schemas.length > 0) {
      const changed = rewrites.map((each) => CHANGED_BY[each]).join("|");
      parts.push({ anyOf: [allOf(schemas), { pattern: changed }] });
      // The patterns that stand in for URL parsing have been reported as approximate already.
      if (!group.every((check) => check.kind === "pattern" && check.format === "url")) {
        rules.push(`the checks after ${rewrites.join(" and ")}, on text that may be changed`);
      }
    }
  }
  return { schema: allOf(parts), rules };
}

function groupByRewrites(checks: readonly StringCheck[]): [Rewrite[], StringCheck[]][] {
  let [rewrites, group]: [Rewrite[], StringCheck[]] = [[], []];
  const groups: [Rewrite[], StringCheck[]][] = [[rewrites, group]];
  for (const check of checks) {
    if (!Object.hasOwn(CHANGED_BY, check.kind)) group.push(check);
    else {
      [rewrites, group] = [[...new Set([...rewrites, check.kind as Rewrite])], []];
      groups.push([rewrites, group]);
    }
  }
  return groups;
}

function isSize(check: StringCheck): check is SizeCheck {
  return check.kind === "minSize" || check.kind === "maxSize";
}

/** A validator counts code points, of which a text has at least half as many as UTF-16 units. */
function lengthInUnits(
  checks: readonly SizeCheck[],
  bound: (checks: readonly SizeCheck[]) => Schema[],
): Schema[] {
  const isHalved = ({ kind, unit }: SizeCheck): boolean => kind === "minSize" && unit !== undefined;
  if (!checks.some(isHalved)) return bound(checks);
  const loose = checks.map((each) => (isHalved(each) ? { ...each, value: each.value / 2 } : each));
  const whole = allOf(bound(checks.filter(isHalved)));
  return [...bound(loose), { anyOf: [whole, { pattern: ASTRAL }] }];
}

function length(checks: readonly SizeCheck[]): Schema[] {
  const { min, max, impossible } = sizeRange(checks);
  return checks.length > 0 ? [impossible ?? { minLength: min, maxLength: max }] : [];
}

/** `\s` is exactly what `trim` removes. */
function trimmedLength(checks: readonly SizeCheck[]): Schema[] {
  const { min = 0, max, impossible } = sizeRange(checks);
  if (impossible) return [impossible];
  const schemas: Schema[] = [];
  if (min > 0) schemas.push({ pattern: min > 1 ? `^\\s*\\S[\\s\\S]{${min - 2},}\\S` : "\\S" });
  if (max === undefined) return schemas;
  const rest = max > 1 ? `(?:[\\s\\S]{0,${max - 2}}\\S)?` : "";
  return [...schemas, { pattern: max > 0 ? `^\\s*(?:\\S${rest}\\s*)?$` : "^\\s*$" }];
}

function describeCheck(check: StringCheck, settings: JsonSchemaSettings): Described {
  switch (check.kind) {
    case "pattern":
      return describePattern(check, settings);
    case "startsWith":
      return exactly({ pattern: `^${escapePattern(check.value)}` });
    case "endsWith":
      return exactly({ pattern: `${escapePattern(check.value)}$` });
    case "includes":
      return exactly({ pattern: escapePattern(check.value) });
    case "checksum":
      return {
        schema: {},
        rules: [`the ${check.algorithm === "luhn" ? "Luhn" : "IBAN"} checksum`],
      };
    default:
      throw new Error(`The ${check.kind} check has no keyword of its own.`);
  }
}

function describePattern(check: PatternCheck, { formats }: JsonSchemaSettings): Described {
  const flagless = flaglessPattern(check.pattern);
  const name = `the pattern /${check.pattern.source}/${check.pattern.flags}`;
  if ("unsupported" in flagless) {
    return { schema: {}, rules: [`${name}, which ${flagless.unsupported}`] };
  }
  const pattern = flagless.source;
  if (flagless.basicPlaneOnly) {
    return {
      schema: { anyOf: [{ pattern }, { pattern: ASTRAL }] },
      rules: [`${name} on text with characters past U+FFFF, as it lacks the u flag`],
    };
  }
  const format = formats && formatOf(check);
  return exactly({ ...(format && { format }), pattern });
}

function escapePattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}
