import type {
  BigintCheck,
  JwtCheck,
  MultipleOfCheck,
  NumberCheck,
  Pattern,
  SizeCheck,
  StringCheck,
  UrlCheck,
} from "@x/core";

// The model's checks, run on a value. Their meaning is in packages/core/src/model/checks.ts.

export function passesSize(checks: readonly SizeCheck[], size: number): boolean {
  return checks.every(({ kind, value }) => (kind === "minSize" ? size >= value : size <= value));
}

export function passesNumber(checks: readonly NumberCheck[], value: number): boolean {
  return checks.every((check) =>
    check.kind === "multipleOf" ? isMultiple(check, value) : isWithin(check, check.value, value),
  );
}

export function passesBigint(checks: readonly BigintCheck[], value: bigint): boolean {
  return checks.every((check) => {
    const operand = BigInt(check.value);
    if (check.kind !== "multipleOf") return isWithin(check, operand, value);
    return operand !== 0n && value % operand === 0n;
  });
}

function isWithin<Value extends number | bigint>(
  { kind, inclusive }: { readonly kind: "min" | "max"; readonly inclusive: boolean },
  bound: Value,
  value: Value,
): boolean {
  if (value === bound) return inclusive;
  return kind === "min" ? value > bound : value < bound;
}

function isMultiple(check: MultipleOfCheck<number>, value: number): boolean {
  const { value: step, tolerance = 4, decimals } = check;
  if (tolerance === 0) return Number.isInteger(value);
  if (decimals !== undefined) {
    const places = Math.max(decimals, String(value).split(".")[1]?.length ?? 0);
    const digits = (of: number): number => Number.parseInt(of.toFixed(places).replace(".", ""), 10);
    return digits(value) % digits(step) === 0;
  }
  const ratio = value / step;
  const distance = Math.abs(ratio - Math.round(ratio));
  return distance < tolerance * Number.EPSILON * Math.max(Math.abs(ratio), 1);
}

/** The string as the checks leave it, or nothing if one fails. */
export function checkString(checks: readonly StringCheck[], value: string): string | undefined {
  let text = value;
  for (const check of checks) {
    const result = runCheck(check, text);
    if (result === false) return undefined;
    if (result !== true) text = result;
  }
  return text;
}

/** A verdict, or the string that later checks see. */
function runCheck(check: StringCheck, text: string): string | boolean {
  switch (check.kind) {
    case "minSize":
    case "maxSize":
      return passesSize([check], check.unit ? text.length : [...text].length);
    case "pattern":
      return matches(check.pattern, text);
    case "startsWith":
    case "endsWith":
    case "includes":
      return text[check.kind](check.value);
    case "trim":
    case "toLowerCase":
    case "toUpperCase":
      return text[check.kind]();
    case "checksum":
      return check.algorithm === "luhn" ? passesLuhn(text) : passesIban(text);
    case "jwt":
      return isJwt(check, text);
    case "url":
      return checkUrl(check, text);
  }
}

function matches({ source, flags }: Pattern, text: string): boolean {
  return new RegExp(source, flags).test(text);
}

function passesLuhn(text: string): boolean {
  const digits = Array.from(text.replace(/\D/g, ""), Number).reverse();
  const weigh = (digit: number, i: number): number => (i % 2 ? (2 * digit) % 9 || digit : digit);
  return digits.reduce((sum, digit, i) => sum + weigh(digit, i), 0) % 10 === 0;
}

function passesIban(text: string): boolean {
  const values = Array.from(text.slice(4) + text.slice(0, 4), (char) => Number.parseInt(char, 36));
  return values.reduce((rest, value) => (rest * (value > 9 ? 100 : 10) + value) % 97, 0) === 1;
}

function isJwt({ algorithm, urlSafe, needsType }: JwtCheck, text: string): boolean {
  const [first = "", ...others] = text.split(".");
  try {
    const base64 = urlSafe ? first.replaceAll("-", "+").replaceAll("_", "/") : first;
    const { alg, typ } = JSON.parse(atob(base64));
    const hasType = needsType ? Boolean(typ) : typ === undefined || typ === "JWT";
    return others.length === 2 && hasType && Boolean(alg) && alg === (algorithm || alg);
  } catch {
    return false;
  }
}

function checkUrl(check: UrlCheck, value: string): string | false {
  const { hostname, protocol, normalize, keeps } = check;
  const text = keeps === "all" ? value : value.trim();
  const url = parseUrl(text);
  if (!url || (hostname && !matches(hostname, url.hostname))) return false;
  if (protocol && !matches(protocol, url.protocol.slice(0, -1))) return false;
  if (normalize) return url.href;
  if (protocol?.source === "^https?$" && !/^https?:\/\//i.test(text)) return false;
  return keeps ? text : text.replace(/[\t\n\r]/g, "");
}

/** Once it is optimised, Node 20's `URL.canParse` rejects hosts with Latin-1 letters. */
function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}
