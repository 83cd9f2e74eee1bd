import type { Pattern, UrlCheck } from "@x/core";
import { type Automaton, DEAD, nextState, START } from "./automaton.js";
import { compilePattern } from "./compile.js";
import { type Expression, parseConjuncts } from "./expression.js";
import { contains } from "./unicode.js";

// These follow the WHATWG parser, for text that is trimmed and has no tabs or line breaks.

const NETWORK_SCHEMES = ["ftp", "http", "https", "ws", "wss"];
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const SCHEME_CHARS = `${LETTERS}0123456789+.-`;
const PLAIN_HOST_CHARS = `${LETTERS}0123456789_.-`;
const MAX_SCHEMES = 32;

/** The parser drops control characters and spaces at both ends. */
const PADDING = "[\\x00- ]*";
const HEX = "[\\dA-Fa-f]";
const OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
const PORT = "(?::0*(?:\\d{0,4}|[1-5]\\d{4}|6[0-4]\\d{3}|65[0-4]\\d\\d|655[0-2]\\d|6553[0-5]))?";

/** Beside `::`, the groups are not counted. */
const GROUP = `${HEX}{1,4}`;
const QUAD = "\\d+\\.\\d+\\.\\d+\\.\\d+";
const IPV6 =
  `\\[(?:(?:${GROUP}:){6}(?:${GROUP}:${GROUP}|${QUAD})` +
  `|(?:${GROUP}(?::${GROUP})*)?::(?:(?:${GROUP}:)*(?:${GROUP}|${QUAD}))?)\\]`;

/** The last of fewer than four parts fills the remaining bytes. Its size is not checked. */
const OTHER_BASE = `0[0-7]*|0[Xx]${HEX}*`;
const BYTE = `(?:${OCTET}|${OTHER_BASE})`;
const IPV4 = `(?:(?:${BYTE}\\.){3}${BYTE}|(?:${BYTE}\\.){0,2}(?:[1-9]\\d*|${OTHER_BASE}))\\.?`;

const ENDS_IN_NUMBER = "(?:[\\w.-]*\\.)?\\d+\\.?(?:[\\x00- :/\\\\?#]|$)";
const DOMAIN = `(?!${ENDS_IN_NUMBER})(?:[^\\x00- #%/:<>?@[\\\\\\]^|\\x7f]|%${HEX}{2})+`;
const HOST = `(?:${IPV6}|${IPV4}|${DOMAIN})`;
const OPAQUE_HOST = `(?:${IPV6}|[^\\x00 #/:<>?@[\\\\\\]^|]+)`;
const USER = "(?:[^/\\\\?#]*@)?";
const HOST_END = `(?:[/\\\\?#]|${PADDING}$)`;

const AFTER_NETWORK = `[/\\\\]*${USER}${HOST}${PORT}${HOST_END}`;
const AFTER_FILE = `(?:(?![/\\\\]{2})|[/\\\\]{2}(?:[A-Za-z][:|]|${HOST})?${HOST_END})`;
const AFTER_OTHER = `(?:(?!//)|//(?:(?:[^/?#]*@)?${OPAQUE_HOST}${PORT})?(?:[/?#]|${PADDING}$))`;

/** Patterns that all match whatever the check accepts, once it has been trimmed. */
export function urlPatterns({ protocol, hostname, normalize }: UrlCheck): Pattern[] {
  const allowed = protocol && listSchemes(protocol);
  const special = [...NETWORK_SCHEMES, "file"];
  const engine = new RegExp(protocol?.source ?? "", protocol?.flags);
  const network = NETWORK_SCHEMES.filter((scheme) => engine.test(scheme));
  const others = allowed?.filter((scheme) => !special.includes(scheme));
  const slashes = protocol?.source === "^https?$" && !normalize ? "//" : "";
  const forms = [
    network.length > 0 && `${anyCase(network)}:${slashes}${AFTER_NETWORK}`,
    engine.test("file") && `${anyCase(["file"])}:${AFTER_FILE}`,
    others === undefined && `(?!${anyCase(special)}:)[A-Za-z][A-Za-z\\d+.-]*:${AFTER_OTHER}`,
    others?.length && `${anyCase(others)}:${AFTER_OTHER}`,
  ].filter(Boolean);
  const shape = `^${PADDING}(?:${forms.join("|") || "(?!)"})`;
  const hosts = hostname && network.length > 0 ? hostPatterns(hostname, network) : [];
  return [shape, ...hosts].map((source) => ({ source, flags: "u" }));
}

/** Without the `i` flag, which JSON Schema lacks. */
function anyCase(schemes: readonly string[]): string {
  const spell = (char: string): string => `[${char.toUpperCase().replace(char, "")}${char}]`;
  return `(?:${schemes.map((scheme) => Array.from(scheme, spell).join("")).join("|")})`;
}

/** Every scheme that `protocol` matches, if there are few. */
export function listSchemes(protocol: Pattern): string[] | undefined {
  const compiled = compilePattern(protocol);
  if ("unsupported" in compiled) return undefined;
  const { automata } = compiled;
  const found: string[] = [];
  const prefixes = [{ text: "", states: automata.map(() => START) }];
  for (const { text, states } of prefixes) {
    if (text && automata.every(({ accepting }, i) => accepting[states[i] as number])) {
      found.push(text);
    }
    if (found.length > MAX_SCHEMES || prefixes.length > MAX_SCHEMES * 16) return undefined;
    for (const char of text ? SCHEME_CHARS : LETTERS) {
      const code = char.charCodeAt(0);
      const next = states.map((state, i) => nextState(automata[i] as Automaton, state, code));
      if (!next.includes(DEAD)) prefixes.push({ text: text + char, states: next });
    }
  }
  return found;
}

/**
 * Applies `hostname` where the parser changes nothing in the host but its case: ASCII without
 * escapes that is not an IPv4 address in an unusual form. Other hosts pass.
 */
function hostPatterns(hostname: Pattern, schemes: readonly string[]): string[] {
  if ("unsupported" in compilePattern(hostname)) return [];
  const before = `${PADDING}${anyCase(schemes)}:[/\\\\]*${USER}`;
  const name = "(?!\\d[\\dA-FXa-fx.]*(?![\\w.-]))[\\w.-]+";
  const plain = `(?:${name}|(?:${OCTET}\\.){3}${OCTET})(?::\\d*)?(?:[/\\\\?#]|$)`;
  return parseConjuncts(hostname).map((part) => `^(?!${before}(?=${plain})(?!${inHost(part)}))`);
}

/** Writes an expression so that it sees only a plain host, whose ends are then its anchors. */
function inHost(part: Expression): string {
  switch (part.kind) {
    case "char": {
      const chars = [...PLAIN_HOST_CHARS].filter((char) => contains(part.set, char.charCodeAt(0)));
      const capitals = chars.filter((char) => LETTERS.includes(char)).join("");
      return `[${capitals.toUpperCase()}${chars.join("")}]`;
    }
    case "sequence":
      return part.items.map(inHost).join("");
    case "choice":
      return `(?:${part.items.map(inHost).join("|")})`;
    case "repeat":
      return `(?:${inHost(part.body)}){${part.min},${part.max === Infinity ? "" : part.max}}`;
    case "ahead":
    case "behind":
      return `(?${part.kind === "behind" ? "<" : ""}${part.negate ? "!" : "="}${inHost(part.body)})`;
  }
}
