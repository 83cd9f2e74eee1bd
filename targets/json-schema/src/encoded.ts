import type { DateType } from "@x/core";
import { referTo } from "./references.js";
import type { Schema, Scope } from "./schema.js";

const LEAP_YEAR = "(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)";
const MONTH_AND_DAY =
  "(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)";
const HOUR_AND_MINUTE = "(?:[01]\\d|2[0-3]):[0-5]\\d";
const INSTANT =
  `^(?:\\d{4}-${MONTH_AND_DAY}|${LEAP_YEAR}-02-29)` +
  `[Tt]${HOUR_AND_MINUTE}:[0-5]\\d(?:\\.\\d+)?(?:[Zz]|[+-]${HOUR_AND_MINUTE})$`;

export const BYTES: Schema = {
  type: "string",
  contentEncoding: "base64",
  pattern: "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$",
};

export function dateSchema(scope: Scope): Schema {
  return {
    type: "string",
    ...(scope.settings.formats && { format: "date-time" }),
    pattern: INSTANT,
    not: referTo({ module: scope.module, name: scope.outOfRangeName }, scope),
  };
}

export function dateRules({ checks }: DateType): string[] {
  return checks.map(
    ({ kind, value }) =>
      `the ${kind === "min" ? "earliest" : "latest"} date, ${new Date(value).toJSON()}`,
  );
}
