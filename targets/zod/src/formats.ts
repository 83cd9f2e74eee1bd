import type { PatternCheck, StringCheck, UrlCheck } from "@x/core";
import { callArguments, quote, regexLiteral, scalar } from "./syntax.js";

interface Format {
  /** The function's name in Zod. */
  readonly name: string;
  /** Of Zod's own pattern. A format with any other pattern is not the one that Zod has. */
  readonly digest: string;
  readonly given?: readonly string[];
}

const FORMATS: Readonly<Record<string, Format>> = {
  email: { name: "email", digest: "67f0e564" },
  guid: { name: "guid", digest: "897ff36a" },
  uuid: { name: "uuid", digest: "edbda671" },
  emoji: { name: "emoji", digest: "b2ecf755" },
  nanoid: { name: "nanoid", digest: "696a2ff1" },
  cuid: { name: "cuid", digest: "407de742" },
  cuid2: { name: "cuid2", digest: "0aab4f29" },
  ulid: { name: "ulid", digest: "b7c474d5" },
  xid: { name: "xid", digest: "33cd9d3c" },
  ksuid: { name: "ksuid", digest: "5f656e9f" },
  ipv4: { name: "ipv4", digest: "c722f429" },
  ipv6: { name: "ipv6", digest: "846880e6" },
  mac: { name: "mac", digest: "3a5d8912" },
  cidrv4: { name: "cidrv4", digest: "2fb4a2d0" },
  cidrv6: { name: "cidrv6", digest: "4b62af90" },
  base64: { name: "base64", digest: "1725f739" },
  base64url: { name: "base64url", digest: "66e6994a" },
  e164: { name: "e164", digest: "1916fd7d" },
  hostname: { name: "hostname", digest: "3369867a" },
  hex: { name: "hex", digest: "173b7dbe" },
  currency_code: { name: "currencyCode", digest: "892ce63a" },
  date: { name: "iso.date", digest: "4af71be9" },
  time: { name: "iso.time", digest: "f081dfe4" },
  datetime: { name: "iso.datetime", digest: "a71ce502" },
  duration: { name: "iso.duration", digest: "66c8642c" },
  md5_hex: { name: "hash", digest: "5c09be2d", given: ['"md5"'] },
  sha1_hex: { name: "hash", digest: "d28a54c6", given: ['"sha1"'] },
  sha256_hex: { name: "hash", digest: "31332b4c", given: ['"sha256"'] },
  sha384_hex: { name: "hash", digest: "b60c3d13", given: ['"sha384"'] },
  sha512_hex: { name: "hash", digest: "003d712d", given: ['"sha512"'] },
};

const DOMAIN = "^(?=.{1,253}$)([a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?\\.)+[a-zA-Z]{2,63}$";

/** The schema that makes this check, such as `z.email()`. Absent when a method makes it. */
export function formatSchema(check: StringCheck): string | undefined {
  const { message } = check;
  switch (check.kind) {
    case "pattern":
      return patternSchema(check);
    case "url":
      return urlSchema(check);
    case "jwt": {
      const options = check.algorithm === undefined ? [] : [`alg: ${quote(check.algorithm)}`];
      return `z.jwt${callArguments([], message, options)}`;
    }
    case "checksum":
      return `z.${check.algorithm === "luhn" ? "creditCard" : "iban"}${callArguments([], message)}`;
    default:
      return undefined;
  }
}

function patternSchema(check: PatternCheck): string | undefined {
  const { format, formatOptions, pattern, message } = check;
  if (format === undefined || format === "lowercase" || format === "uppercase") return undefined;
  const known = Object.hasOwn(FORMATS, format) ? FORMATS[format] : undefined;
  // Only Zod's own formats have options, and those make the pattern.
  if (known && (formatOptions || known.digest === digest(`${pattern.source}/${pattern.flags}`))) {
    const options = Object.entries(formatOptions ?? {}).map(([k, v]) => `${k}: ${scalar(v)}`);
    // z.hash() has no short form for a message.
    if (known.given && message !== undefined) options.push('enc: "hex"');
    return `z.${known.name}${callArguments(known.given ?? [], message, options)}`;
  }
  const error = message === undefined ? [] : [`error: ${quote(message)}`];
  return `z.stringFormat${callArguments([quote(format), regexLiteral(pattern)], undefined, error)}`;
}

function urlSchema({ hostname, protocol, normalize, message }: UrlCheck): string {
  const rest = normalize ? ["normalize: true"] : [];
  const isHttp = protocol?.source === "^https?$" && hostname?.source === DOMAIN;
  if (isHttp && !protocol.flags && !hostname.flags) {
    return `z.httpUrl${callArguments([], message, rest)}`;
  }
  const options = [
    ...(protocol ? [`protocol: ${regexLiteral(protocol)}`] : []),
    ...(hostname ? [`hostname: ${regexLiteral(hostname)}`] : []),
  ];
  return `z.url${callArguments([], message, [...options, ...rest])}`;
}

/** 32-bit FNV-1a. */
function digest(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
