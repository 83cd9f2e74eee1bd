import { type BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import type { Json } from "@x/core";
import type { Leaf } from "../plan/types.js";
import { BadValue } from "./errors.js";
import { openLast, type Records, select } from "./records.js";

interface Moment {
  readonly seconds: number;
  readonly nanos: number;
}

/** RFC 3339, or what SQL prints: either half may be missing, and an offset may be only hours. */
const TIME =
  /^(?<day>\d{4}-\d\d-\d\d)?[Tt ]?(?:(?<clock>\d\d:\d\d(?::\d\d)?)(?:\.(?<fraction>\d+))?(?:[Zz]|(?<hours>[+-]\d\d):?(?<minutes>\d\d)?)?)?$/;

// The years 0 to 9999, as in JSON. A Timestamp is meant to start a year later, but its bytes do not mind.
const [FIRST_SECOND, LAST_SECOND] = [-62_167_219_200, 253_402_300_799];
const DAY = 86_400;

function parse(json: Json): Moment {
  const parts = typeof json === "string" && json !== "" ? TIME.exec(json)?.groups : undefined;
  const {
    day = "1970-01-01",
    clock = "00:00",
    fraction = "",
    hours = "+00",
    minutes = "00",
  } = parts ?? {};
  const seconds = Date.parse(`${day}T${clock}${hours}:${minutes}`) / 1000;
  // Date.parse rolls 30 February over into March.
  if (!parts || Number.isNaN(seconds) || !new Date(day).toISOString().startsWith(day)) {
    throw new BadValue(json, (found) => `${found} is not a time`);
  }
  return checked({ seconds, nanos: Number(fraction.padEnd(9, "0").slice(0, 9)) });
}

function checked(moment: Moment): Moment {
  const { seconds, nanos } = moment;
  if (seconds >= FIRST_SECOND && seconds <= LAST_SECOND && nanos >= 0 && nanos < 1e9) return moment;
  throw new Error("it is not a time in the years 0 to 9999");
}

function spell({ seconds, nanos }: Moment, form: Leaf["form"]): string {
  const text = new Date(seconds * 1000).toISOString();
  const [day, clock] = [text.slice(0, 10), text.slice(11, 19)];
  const digits = `.${String(nanos).padStart(9, "0")}`;
  const fraction = digits.replace(/\.?0*$/, "");
  switch (form) {
    case "date":
      return day;
    case "time":
      return clock + fraction;
    case "timestamp":
      return `${day} ${clock}${fraction}`;
    case "timestamptz":
      return `${day} ${clock}${fraction}+00`;
    case "iso":
      return `${day}T${clock}${digits.replace(/\.?(000)*$/, "")}Z`;
    default:
      return `${day}T${clock}${digits.slice(0, 4)}Z`;
  }
}

/** Writes the fields of a `Timestamp` or a `google.type.Date`. All of them are varints. */
export function writeTime(writer: BinaryWriter, { type }: Leaf, json: Json): void {
  const { seconds, nanos } = parse(json);
  const date = new Date(seconds * 1000);
  const isDate = type === "google.type.Date";
  if (isDate && (seconds % DAY !== 0 || nanos !== 0)) {
    throw new BadValue(json, (found) => `${type} cannot hold the time of day in ${found}`);
  }
  const values = isDate
    ? [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]
    : [seconds, nanos];
  for (const [i, value] of values.entries()) {
    if (value !== 0) writer.tag(i + 1, WireType.Varint).int64(value);
  }
}

export function readTime({ type, form }: Leaf, records: Records): string {
  const field = (number: number): number =>
    Number(openLast(select(records, number, WireType.Varint))?.int64() ?? 0);
  if (type !== "google.type.Date") {
    return spell(checked({ seconds: field(1), nanos: field(2) }), form);
  }
  const parts = [4, 2, 2].map((width, i) => String(field(i + 1)).padStart(width, "0"));
  try {
    return spell(parse(parts.join("-")), form);
  } catch {
    throw new Error("it is not a day in the years 0 to 9999");
  }
}
