import type { BigintType, BoundCheck, NumberType, SizeCheck, StringCheck } from "@x/core";
import { integerRange } from "@x/kit";
import type { Report } from "../diagnostics.js";
import { INTEGER_RANGES, type IntegerScalar, isIntegerScalar } from "../plan/integers.js";
import { hasPresence } from "../plan/layouts.js";
import type { Element, Field, Leaf } from "../plan/types.js";
import { toRe2 } from "./re2.js";
import { quote } from "./text.js";

/** Notes a rule that protovalidate cannot keep. It stands in a list of rules for none. */
type Skip = (rule: string) => [];

const IGNORE = "ignore = IGNORE_ALWAYS";

/** The protovalidate rules of a field, each to follow `(buf.validate.field).`. */
export function fieldRules(field: Field, report: Report): string[] {
  const { element, label, mapKey, required, sizes = [], path } = field;
  if (field.caught) return [IGNORE];
  const skip: Skip = (rule) => {
    report.add("proto-unchecked", `protovalidate does not check ${rule}.`, { path });
    return [];
  };
  const own = field.catchesItems ? [IGNORE] : elementRules(element, skip);
  const below = (prefix: string, rules: string[]): string[] => rules.map((rule) => prefix + rule);
  const unlessUnset = (rules: string[]): string[] =>
    required || rules.length === 0 ? rules : ["ignore = IGNORE_IF_ZERO_VALUE", ...rules];
  if (mapKey) {
    const keys = below("keys.", leafRules(mapKey, skip));
    const counts = unlessUnset(below("map.", sizeRules(sizes, "pairs")));
    return [...counts, ...below("map.", [...keys, ...below("values.", own)])];
  }
  if (label === "repeated") {
    const counts = unlessUnset(below("repeated.", sizeRules(sizes, "items")));
    return [...counts, ...below("repeated.items.", own)];
  }
  if (hasPresence(element)) return required ? ["required = true", ...own] : own;
  return label === "plain" && !field.member ? unlessUnset(own) : own;
}

function elementRules(element: Element, skip: Skip): string[] {
  if (element.kind === "leaf") return leafRules(element, skip);
  if (element.kind === "message") return [];
  const hasZero = element.values.some(({ number }) => number === 0);
  return ["enum.defined_only = true", ...(hasZero ? [] : ["enum.not_in = 0"])];
}

function leafRules({ type, source, form }: Leaf, skip: Skip): string[] {
  if (source.kind === "literal" && type !== "google.protobuf.Empty") {
    return [`${type}.const = ${type === "string" ? quote(String(source.value)) : source.value}`];
  }
  if (source.kind === "enum") {
    return source.values.map(({ value }) => `string.in = ${quote(String(value))}`);
  }
  if (source.kind === "string" && type === "string") return stringRules(source.checks, skip);
  if (source.kind === "date" && type === "google.protobuf.Timestamp") {
    return boundRules("timestamp", source.checks, (time) => {
      const seconds = Math.floor(time / 1000);
      return `{seconds: ${seconds}, nanos: ${(time - seconds * 1000) * 1e6}}`;
    });
  }
  if (source.kind === "number" || source.kind === "integer" || source.kind === "bigint") {
    if (isIntegerScalar(type)) return integerRules(type, source, skip);
    if (source.kind === "number" && type !== "string") return floatRules(type, source, skip);
    if (source.kind === "bigint") {
      if (source.checks.length > 0) skip("the bounds of a number in a string");
      return ['string.pattern = "^-?[0-9]+$"'];
    }
    return skip(`a number as ${type}`);
  }
  const checked = source.kind === "record" ? source.key : source;
  const hasChecks = "checks" in checked && checked.checks.length > 0 && form !== "date";
  return hasChecks ? skip(`the rules of this ${source.kind} as ${type}`) : [];
}

function sizeRules(checks: readonly StringCheck[], unit: string): string[] {
  const values = (kind: SizeCheck["kind"]): number[] =>
    checks.flatMap((check) => (check.kind === kind ? [check.value as number] : []));
  const [min, max] = [Math.max(0, ...values("minSize")), Math.min(...values("maxSize"))];
  return [
    ...(min > 0 ? [`min_${unit} = ${Math.ceil(min)}`] : []),
    ...(Number.isFinite(max) ? [`max_${unit} = ${Math.max(0, Math.floor(max))}`] : []),
  ];
}

function celRule(id: string, expression: string): string {
  return `cel = {id: ${quote(id)}, expression: ${quote(expression)}}`;
}

const SUBSTRING_RULES = {
  startsWith: ["prefix", "startsWith"],
  endsWith: ["suffix", "endsWith"],
  includes: ["contains", "contains"],
} as const;

function stringRules(all: readonly StringCheck[], skip: Skip): string[] {
  // A validator sees the string as it was sent, so what follows a rewrite does not apply to it.
  const rewrites = ["trim", "toLowerCase", "toUpperCase", "url"];
  const end = all.findIndex(({ kind }) => rewrites.includes(kind));
  const checks = end < 0 ? all : all.slice(0, end);
  if (all[end]?.kind === "url") skip("a URL");
  else if (
    all.slice(checks.length).some(({ kind }) => !rewrites.includes(kind) || kind === "url")
  ) {
    skip(`what follows ${all[end]?.kind}()`);
  }

  if (checks.some((check) => "unit" in check)) skip("that a character past U+FFFF counts twice");
  // protovalidate counts code points, of which there are at least half as many as UTF-16 units.
  const sizes = checks.map((check) =>
    check.kind === "minSize" && check.unit ? { ...check, value: check.value / 2 } : check,
  );
  const rules = sizeRules(sizes, "len").map((rule) => `string.${rule}`);
  // Each standard rule can be given once. CEL says the rest.
  const add = (name: string, method: string, text: string, negated = false): void => {
    const start = `string.${name} = `;
    const call = `${negated ? "!" : ""}this.${method}(${JSON.stringify(text)})`;
    const isTaken = negated || rules.some((rule) => rule.startsWith(start));
    rules.push(isTaken ? celRule(`${name}_${rules.length}`, call) : start + quote(text));
  };
  for (const check of checks) {
    if (check.kind === "pattern") {
      const conditions = toRe2(check.pattern);
      for (const each of conditions) {
        if (each) add("pattern", "matches", each.expression, each.negated);
      }
      if (conditions.includes(undefined)) skip(`all of the pattern /${check.pattern.source}/`);
    } else if (check.kind === "jwt" || check.kind === "checksum") skip(`a ${check.kind}`);
    else if (
      check.kind === "startsWith" ||
      check.kind === "endsWith" ||
      check.kind === "includes"
    ) {
      const [name, method] = SUBSTRING_RULES[check.kind];
      add(name, method, check.value);
    }
  }
  return rules;
}

function integerRules(type: IntegerScalar, source: NumberType | BigintType, skip: Skip): string[] {
  const limits = INTEGER_RANGES[type];
  const { min = limits.min, max = limits.max } = integerRange(source);
  if (min > limits.max || max < limits.min || min > max) return skip("a range without values");
  const suffix = limits.min === 0n ? "u" : "";
  const steps = source.checks.flatMap(({ kind, value }, i) => {
    if (kind !== "multipleOf") return [];
    return /^[1-9]\d{0,17}$/.test(String(value))
      ? [celRule(`multiple_of_${i}`, `this % ${value}${suffix} == 0${suffix}`)]
      : skip(`multiples of ${value}`);
  });
  return [
    ...(min > limits.min ? [`${type}.gte = ${min}`] : []),
    ...(max < limits.max ? [`${type}.lte = ${max}`] : []),
    ...steps,
  ];
}

function floatRules(type: string, { checks }: NumberType, skip: Skip): string[] {
  const bounds = checks.flatMap((check) =>
    check.kind === "multipleOf"
      ? skip(check.tolerance === 0 ? "that a float is whole" : `multiples of ${check.value}`)
      : [check],
  );
  return [`${type}.finite = true`, ...boundRules(type, bounds, String)];
}

/** Only the tightest bound at each end can be given. */
function boundRules(
  type: string,
  checks: readonly BoundCheck<number>[],
  spell: (value: number) => string,
): string[] {
  return (["min", "max"] as const).flatMap((end) => {
    const sign = end === "min" ? -1 : 1;
    const [tightest] = checks
      .filter(({ kind }) => kind === end)
      .sort((a, b) => sign * (a.value - b.value) || Number(a.inclusive) - Number(b.inclusive));
    if (!tightest) return [];
    const name = (end === "min" ? "gt" : "lt") + (tightest.inclusive ? "e" : "");
    return [`${type}.${name} = ${spell(tightest.value)}`];
  });
}
