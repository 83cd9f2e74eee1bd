// Releases of Zod differ. A member marked "Dialect" states such a difference, and only reaches a
// target that supports "zod-dialects".

interface CheckBase {
  /** The schema author's own error message. */
  readonly message?: string;
}

/** A JavaScript regular expression. It matches anywhere in the string unless it is anchored. */
export interface Pattern {
  readonly source: string;
  readonly flags: string;
}

/** Code points of a string, items of an array, or distinct entries of a set or map. */
export interface SizeCheck extends CheckBase {
  readonly kind: "minSize" | "maxSize";
  readonly value: number;
  /** Dialect: a string's UTF-16 units are counted, so a character past U+FFFF counts twice. */
  readonly unit?: "utf16";
}

export interface BoundCheck<Value> extends CheckBase {
  readonly kind: "min" | "max";
  readonly value: Value;
  readonly inclusive: boolean;
}

/**
 * Bigints divide exactly. A number passes when `ratio = number / value` is nearer than
 * `4 * EPSILON * max(|ratio|, 1)` to an integer, which is Zod's tolerance.
 */
export interface MultipleOfCheck<Value> extends CheckBase {
  readonly kind: "multipleOf";
  readonly value: Value;
  /** Dialect: the factor in place of 4. With 0 the value is 1, and any whole number passes. */
  readonly tolerance?: 0 | 1;
  /**
   * Dialect: digits are divided, with no tolerance. `n` is the larger of this and the length of
   * what follows the point in `String(number)`. The number and the value each become
   * `parseInt(x.toFixed(n).replace(".", ""))`, and the remainder of those must be 0.
   */
  readonly decimals?: number;
}

export type NumberCheck = BoundCheck<number> | MultipleOfCheck<number>;

/** Values are decimal strings. */
export type BigintCheck = BoundCheck<string> | MultipleOfCheck<string>;

/** Values are milliseconds since 1970. */
export type DateCheck = BoundCheck<number>;

export interface PatternCheck extends CheckBase {
  readonly kind: "pattern";
  readonly pattern: Pattern;
  /** Zod's name for the format (`email`, `uuid`), if this is one. The pattern alone decides. */
  readonly format?: string;
  /** What the format was given, such as `{ offset: true }`. Already part of the pattern. */
  readonly formatOptions?: Readonly<Record<string, string | number | boolean>>;
}

export interface SubstringCheck extends CheckBase {
  readonly kind: "startsWith" | "endsWith" | "includes";
  readonly value: string;
}

/**
 * Follows the pattern that fixes the string's shape. `luhn` skips spaces and hyphens; `iban` is
 * ISO 7064 mod 97-10 with the first four characters moved to the end.
 */
export interface ChecksumCheck extends CheckBase {
  readonly kind: "checksum";
  readonly algorithm: "luhn" | "iban";
}

/** Trims the string, parses it as a WHATWG URL, and removes tabs and line breaks from it. */
export interface UrlCheck extends CheckBase {
  readonly kind: "url";
  readonly hostname?: Pattern;
  /**
   * Matched against the lower-case scheme, without its colon. When it is `^https?$`, the slashes
   * after the colon are required too.
   */
  readonly protocol?: Pattern;
  /** The string is replaced by the parsed URL's `href`. */
  readonly normalize?: true;
  /** Dialect: tabs and line breaks stay in the string. With `all`, it is not trimmed either. */
  readonly keeps?: "breaks" | "all";
}

/** Three parts between dots, of which the first is a JSON header in base64 with an `alg`. */
export interface JwtCheck extends CheckBase {
  readonly kind: "jwt";
  readonly algorithm?: string;
  /** Dialect: the header is in base64url. A pattern before this check fixes the alphabet. */
  readonly urlSafe?: true;
  /** Dialect: the header needs a truthy `typ`. Otherwise it has none, or `JWT`. */
  readonly needsType?: true;
}

/** Changes the string as the JavaScript method of that name does. Later checks see the result. */
export interface StringRewrite extends CheckBase {
  readonly kind: "trim" | "toLowerCase" | "toUpperCase";
}

/** Applied in order. */
export type StringCheck =
  SizeCheck | PatternCheck | SubstringCheck | ChecksumCheck | UrlCheck | JwtCheck | StringRewrite;
