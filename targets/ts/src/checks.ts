import type {
  BigintCheck,
  BigintType,
  DateType,
  NumberCheck,
  NumberType,
  StringCheck,
  UrlCheck,
} from "@x/core";
import { type Code, call } from "./layout.js";
import { type PatternTables, showPattern } from "./patterns.js";
import type { FileScope } from "./scope.js";
import { objectLiteral, quote } from "./syntax.js";

const LONGEST_SHOWN_PATTERN = 60;

/** Also for the size checks of collections. */
export function stringCheck(check: StringCheck, file: FileScope, tables: PatternTables): Code {
  const name = `${file.support}.${check.kind}`;
  switch (check.kind) {
    case "minSize":
    case "maxSize":
      return check.unit
        ? call(`${file.support}.${check.kind === "minSize" ? "min" : "max"}Units`, `${check.value}`)
        : call(name, String(check.value));
    case "startsWith":
    case "endsWith":
    case "includes":
      return call(name, quote(check.value));
    case "trim":
    case "toLowerCase":
    case "toUpperCase":
      return call(name);
    case "checksum":
      return call(`${file.support}.${check.algorithm}`);
    case "jwt": {
      const flags = flagsOf(check, "urlSafe", "needsType");
      const algorithm = check.algorithm ? quote(check.algorithm) : "undefined";
      return check.algorithm || flags.length > 0 ? call(name, algorithm, ...flags) : call(name);
    }
    case "url": {
      const rules = urlRules(check, tables);
      return rules.length > 0 ? call(name, objectLiteral(rules)) : call(name);
    }
    case "pattern": {
      const { pattern, format } = check;
      const shown = showPattern(pattern);
      const match = shown.length > LONGEST_SHOWN_PATTERN ? "the pattern" : shown;
      const expected = format ? `a valid ${format}` : `a match for ${match}`;
      return call(`${file.support}.matches`, tables.nameOf(pattern, format), quote(expected));
    }
  }
}

function urlRules(
  { protocol, hostname, normalize, keeps }: UrlCheck,
  tables: PatternTables,
): [string, Code][] {
  const rules: [string, Code][] = [];
  if (protocol) rules.push(["protocol", tables.nameOf(protocol, "protocol")]);
  if (hostname) rules.push(["hostname", tables.nameOf(hostname, "hostname")]);
  if (normalize) rules.push(["normalize", "true"]);
  else if (protocol?.source === "^https?$") rules.push(["slashes", "true"]);
  if (keeps) rules.push(["keeps", quote(keeps)]);
  return rules;
}

/** A last argument with those of the flags that are set, or none. */
export function flagsOf<Owner>(owner: Owner, ...names: (keyof Owner & string)[]): Code[] {
  const set = names.filter((name) => owner[name]);
  return set.length > 0 ? [objectLiteral(set.map((name) => [name, "true"]))] : [];
}

/** The checks without the bounds that another bound, or being a safe integer, implies. */
function tightest(type: NumberType | BigintType | DateType): (NumberCheck | BigintCheck)[] {
  const checks: readonly (NumberCheck | BigintCheck)[] = type.checks;
  const bound = (kind: "min" | "max"): (NumberCheck | BigintCheck)[] => {
    // How far a bound reaches inward, whichever side it is on.
    const reach = (value: number | string): number | bigint => {
      const exact = typeof value === "string" ? BigInt(value) : value;
      return kind === "min" ? exact : -exact;
    };
    let best: NumberCheck | BigintCheck | undefined;
    let furthest: number | bigint = type.kind === "integer" ? Number.MIN_SAFE_INTEGER : -Infinity;
    for (const check of checks) {
      if (check.kind !== kind) continue;
      const own = reach(check.value);
      if (own > furthest || (own === furthest && !check.inclusive)) [best, furthest] = [check, own];
    }
    return best ? [best] : [];
  };
  return [...bound("min"), ...bound("max"), ...checks.filter(({ kind }) => kind === "multipleOf")];
}

export function boundChecks(type: NumberType | BigintType | DateType, file: FileScope): Code[] {
  const limit = (value: string | number): string => {
    if (type.kind === "bigint") return `${value}n`;
    // A date would cut off a fraction of a millisecond.
    const text = type.kind === "date" && Number.isInteger(value) ? new Date(value).toJSON() : null;
    return text === null ? String(value) : `new ${file.global("Date")}(${quote(text)})`;
  };
  return tightest(type).map((check) => {
    const rule = (name: string, ...more: string[]): Code =>
      call(`${file.support}.${name}`, limit(check.value), ...more);
    if (check.kind !== "multipleOf") {
      return rule((check.kind === "min" ? "gt" : "lt") + (check.inclusive ? "e" : ""));
    }
    const { tolerance, decimals } = check;
    if (tolerance === 0) return call(`${file.support}.whole`);
    if (decimals !== undefined) return rule("decimalMultipleOf", String(decimals));
    return tolerance ? rule("multipleOf", String(tolerance)) : rule("multipleOf");
  });
}
