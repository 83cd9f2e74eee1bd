import type { Codec, Json } from "./codec.js";
import {
  type Check,
  checked,
  describe,
  describeAll,
  fail,
  host,
  type Run,
  type Scalar,
} from "./internals.js";

/** The codec of an enum. */
export interface EnumCodec<T> extends Codec<T> {
  readonly values: readonly (string | number)[];
}

/** A value that is the same in JSON. */
function plain<T>(expected: string, accepts: (value: unknown) => boolean): Codec<T> {
  const convert = (value: unknown, run: Run): (T & Json) | undefined =>
    accepts(value) ? (value as T & Json) : fail(run, expected, value);
  return { read: convert, write: convert };
}

export function string<T = string>(...checks: Check<string>[]): Codec<T> {
  const text = plain<string>("a string", (value) => typeof value === "string");
  return checked(text, checks) as Codec<T>;
}

export function number(...checks: Check<number>[]): Codec<number> {
  return checked(plain("a finite number", Number.isFinite), checks);
}

export function integer(...checks: Check<number>[]): Codec<number> {
  return checked(plain("a safe integer", Number.isSafeInteger), checks);
}

export function boolean(): Codec<boolean> {
  return plain("a boolean", (value) => typeof value === "boolean");
}

export function never(): Codec<never> {
  return plain("no value", () => false);
}

export function literal<T extends Scalar>(expected: T): Codec<T> {
  const text = describe(expected);
  if (typeof expected !== "bigint") return plain(text, (value) => value === expected);
  const digits = bigint();
  return {
    read: (json, run) => (digits.read(json, run) === expected ? expected : fail(run, text, json)),
    write: (value, run) => (value === expected ? String(value) : fail(run, text, value)),
  };
}

export function oneOf<T>(values: readonly (string | number)[]): EnumCodec<T> {
  const known = new Set<unknown>(values);
  return { ...plain<T>(describeAll(values), (value) => known.has(value)), values };
}

/** In JSON, a decimal string. A safe integer is read too. */
export function bigint(...checks: Check<bigint>[]): Codec<bigint> {
  const codec: Codec<bigint> = {
    read: (json, run) =>
      (
        typeof json === "string"
          ? /^-?\d{1,10000}$/.test(json)
          : Number.isSafeInteger(json) && !run.trusted
      )
        ? BigInt(json as string | number)
        : fail(run, "an integer in a decimal string of at most 10,000 digits", json),
    write: (value, run) =>
      typeof value === "bigint" ? String(value) : fail(run, "a bigint", value),
  };
  return checked(codec, checks);
}

const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

function hasFourDigitYear(value: Date): boolean {
  return value.getUTCFullYear() >= 0 && value.getUTCFullYear() <= 9999;
}

function readDate(json: unknown): Date | undefined {
  const [, day, time, fraction = "", offset] =
    (typeof json === "string" && DATE_TIME.exec(json)) || [];
  if (offset === undefined) return undefined;
  const local = `${day}T${time}.${fraction.slice(0, 3).padEnd(3, "0")}`;
  // Date would turn the 30th of February into a day in March.
  if (new Date(`${local}Z`).toJSON() !== `${local}Z`) return undefined;
  const value = new Date(local + offset.toUpperCase());
  return hasFourDigitYear(value) ? value : undefined;
}

/** In JSON, an RFC 3339 string, written in UTC with milliseconds. */
export function date(...checks: Check<Date>[]): Codec<Date> {
  const codec: Codec<Date> = {
    read(json, run) {
      const value = readDate(json);
      const fits = value && (!run.trusted || value.toISOString() === json);
      return fits ? value : fail(run, "an RFC 3339 date and time", json);
    },
    write: (value, run) =>
      value instanceof Date && hasFourDigitYear(value)
        ? value.toISOString()
        : fail(run, "a date in the years 0 to 9999", value),
  };
  return checked(codec, checks);
}

/** In JSON, a base64 string. `wrap` makes a subclass, such as Node's buffer. */
export function bytes<T = Uint8Array>(wrap?: (value: Uint8Array) => T): Codec<T> {
  return {
    read(json, run) {
      if (typeof json !== "string" || json.length % 4 > 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(json)) {
        return fail(run, "a base64 string", json);
      }
      const binary = host.atob(json);
      const value = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
      return wrap ? wrap(value) : (value as T);
    },
    write(value, run) {
      if (!(value instanceof Uint8Array)) return fail(run, "bytes", value);
      let binary = "";
      for (let i = 0; i < value.length; i += 4096) {
        binary += String.fromCharCode(...value.subarray(i, i + 4096));
      }
      return host.btoa(binary);
    },
  };
}
