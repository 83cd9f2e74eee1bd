import type {
  Pattern,
  PatternCheck,
  StringCheck,
  StringRewrite,
  UrlCheck,
} from "../model/checks.js";
import type { Body } from "../model/declarations.js";
import type { Type, Unenforced } from "../model/types.js";
import type { CheckDef } from "./schema.js";

const HEX = "[0-9a-fA-F]{1,4}";
const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const LAST_32_BITS = `(?:${HEX}:${HEX}|${OCTET}(?:\\.${OCTET}){3})`;

/** Eight groups, or `::` with at most seven around it. The last two may be an IPv4 address. */
const IPV6 = [
  `(?:${HEX}:){6}${LAST_32_BITS}`,
  ...[0, 1, 2, 3, 4, 5, 6, 7].map((after) => {
    const head = after === 7 ? "" : `(?:(?:${HEX}:){0,${6 - after}}${HEX})?`;
    const tail = after < 2 ? HEX.repeat(after) : `(?:${HEX}:){${after - 2}}${LAST_32_BITS}`;
    return `${head}::${tail}`;
  }),
].join("|");

// Zod takes any text that survives String(Number(text)) and is not outside 0 to 128.
const PREFIX_LENGTH =
  "128|(?:12[0-7]|1[01]\\d|[1-9]?\\d)(?:\\.\\d*[1-9])?|[1-9](?:\\.\\d*[1-9])?e-(?:[7-9]|[1-9]\\d\\d?)|NaN";

/** Formats that Zod decides with code. These patterns give the same verdicts. */
const decidedByCode: Readonly<Record<string, string>> = {
  ipv6: `^(?:${IPV6})$`,
  cidrv6: `^(?:${IPV6})\\/(?:${PREFIX_LENGTH})$`,
  base64: "^(?:[A-Za-z\\d+/]{4})*(?:[A-Za-z\\d+/]{2}==|[A-Za-z\\d+/]{3}=)?$",
  base64url: "^(?:[\\w-]{4})*(?:[\\w-]{2,3})?$",
};

const SPACE = "[\\t\\n\\f\\r ]*";
const DIGIT = `(?:[A-Za-z\\d+/]${SPACE})`;

/** With these, a text may close the brackets that Zod puts around it before it parses a URL. */
const URL_SYNTAX = "[\\t\\n\\r@\\]]";

/** The same formats in releases that leave it all to `atob` or to the URL parser. */
const lenientForms: Readonly<Record<string, string>> = {
  base64:
    `^(?=(?:[\\s\\S]{4})*$)${SPACE}(?:${DIGIT}{4})*` +
    `(?:${DIGIT}{2}(?:=${SPACE}=${SPACE})?|${DIGIT}{3}(?:=${SPACE})?)?$`,
  ipv6: `^(?:${IPV6})$|${URL_SYNTAX}`,
  cidrv6: `^(?:${IPV6})\\/(?:${PREFIX_LENGTH})(?:\\/|$)|${URL_SYNTAX}`,
};

/** Zod's own formats. It may decide a newer one with code, and keep the pattern as a hint. */
export const FORMATS = new Set([
  ...["regex", "starts_with", "ends_with", "includes", "lowercase", "uppercase", "url", "jwt"],
  ...["email", "emoji", "guid", "uuid", "nanoid", "cuid", "cuid2", "ulid", "xid", "ksuid", "e164"],
  ...["datetime", "date", "time", "duration", "ipv4", "ipv6", "cidrv4", "cidrv6", "mac"],
  ...["base64", "base64url", "credit_card", "iban"],
]);

/** What the checks that `readFormat` gives leave out. */
export function lostByFormat(def: CheckDef): Unenforced | undefined {
  if (def.alwaysNormalizes) {
    return { code: "transform", rule: "URL normalisation, and the checks after it" };
  }
  if (def.check === "string_format" && !def.fn && !FORMATS.has(String(def.format))) {
    const rule = `what the format ${JSON.stringify(def.format)} asks beyond its pattern`;
    return { code: "approximation", rule };
  }
  if (!def.isLenient || def.format === "base64") return undefined;
  const rule = "the IPv6 format on text with @, ], a tab or a line break, some of which Zod takes";
  return { code: "approximation", rule };
}

const FORMAT_OPTIONS = ["version", "precision", "offset", "local", "delimiter"];

/** The global flag changes nothing in Zod, which starts every match afresh. */
export function patternOf({ source, flags }: RegExp): Pattern {
  const kept = flags.replace(/[dgy]/g, "");
  return { source: flags.includes("y") ? `(?<![^])(?:${source})` : source, flags: kept };
}

/** Absent when the format is a function of the user's. */
export function readFormat(def: CheckDef): StringCheck[] | undefined {
  const format = String(def.format);
  const pattern = def.pattern ? patternOf(def.pattern as RegExp) : undefined;
  // z.stringFormat() may reuse the name of a built-in format.
  if (def.fn)
    return onlyTestsPattern(def.fn) ? pattern && [{ kind: "pattern", pattern, format }] : undefined;
  switch (format) {
    case "regex":
      return pattern && [{ kind: "pattern", pattern }];
    case "starts_with":
      return [{ kind: "startsWith", value: String(def.prefix) }];
    case "ends_with":
      return [{ kind: "endsWith", value: String(def.suffix) }];
    case "includes":
      return [readIncludes(String(def.includes), Math.trunc(Number(def.position ?? 0)))];
    case "url":
      return [readUrl(def)];
    case "jwt":
      return [
        {
          kind: "jwt",
          ...(typeof def.alg === "string" && { algorithm: def.alg }),
          ...(def.urlSafe === true && { urlSafe: true }),
          ...(def.needsType === true && { needsType: true }),
        },
      ];
    default:
      return readPatternFormat(def, format, pattern);
  }
}

/** `z.stringFormat()` wraps a pattern in such a function. Beside another, a pattern is a mere hint. */
function onlyTestsPattern(fn: unknown): boolean {
  return fn === true || /^\(?([\w$]+)\)?\s*=>\s*[\w$]+\.test\(\1\)$/.test(String(fn));
}

function readUrl(def: CheckDef): UrlCheck {
  const protocol = def.protocol ? patternOf(def.protocol as RegExp) : undefined;
  const normalize = Boolean(def.normalize) && !def.alwaysNormalizes;
  // The model asks for slashes after this very spelling of the pattern.
  const isRespelt = protocol?.source === "^https?$" && def.needsNoSlashes && !normalize;
  return {
    kind: "url",
    ...(Boolean(def.hostname) && { hostname: patternOf(def.hostname as RegExp) }),
    ...(protocol && { protocol: isRespelt ? { ...protocol, source: "^(?:https?)$" } : protocol }),
    ...(normalize && { normalize }),
    ...(!normalize && (def.keeps === "breaks" || def.keeps === "all") && { keeps: def.keeps }),
  };
}

function readPatternFormat(
  def: CheckDef,
  format: string,
  own?: Pattern,
): StringCheck[] | undefined {
  const sources = def.isLenient ? lenientForms : decidedByCode;
  const source = Object.hasOwn(sources, format) ? sources[format] : undefined;
  const pattern = source ? { source, flags: "" } : own;
  if (!pattern) return undefined;
  const options = FORMAT_OPTIONS.flatMap((name) =>
    (def[name] ?? false) === false ? [] : [[name, def[name]]],
  );
  const check: PatternCheck = {
    kind: "pattern",
    pattern,
    format,
    ...(options.length > 0 && { formatOptions: Object.fromEntries(options) }),
  };
  if (format === "credit_card") return [check, { kind: "checksum", algorithm: "luhn" }];
  if (format === "iban") return [check, { kind: "checksum", algorithm: "iban" }];
  return [check];
}

function readIncludes(value: string, position: number): StringCheck {
  if (!(position > 0) || value === "") return { kind: "includes", value };
  // The position counts UTF-16 units, as a pattern without the u flag does.
  const source = `^[^]{${position},}${value.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}`;
  return { kind: "pattern", pattern: patternOf(new RegExp(source)) };
}

/** Zod keeps only the function of `.trim()` and its kin, so they are known by their source. */
export function readRewrite(def: CheckDef): StringRewrite | undefined {
  const call = /^\(?([\w$]+)\)?\s*=>\s*\1\.(trim|toLowerCase|toUpperCase)\(\)$/.exec(
    String(def.tx),
  );
  return call ? { kind: call[2] as StringRewrite["kind"] } : undefined;
}

/** Whether it is a string that is trimmed, or has its case changed. */
export function rewrites(shape: Type | Body): boolean {
  return (
    shape.kind === "string" &&
    shape.checks.some(({ kind }) => kind === "trim" || kind.startsWith("to"))
  );
}
