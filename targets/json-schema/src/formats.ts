import type { PatternCheck } from "@x/core";

/**
 * Only formats that accept all that Zod's do, since a validator may assert them. With each stands a
 * piece of Zod's pattern, because `z.stringFormat` can give the same name to another.
 */
const FORMATS = new Map([
  ["uuid", { format: "uuid", piece: "[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-" }],
  ["guid", { format: "uuid", piece: "[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-" }],
  ["date", { format: "date", piece: "[13579][26]00)-02-29" }],
  ["datetime", { format: "date-time", piece: "[13579][26]00)-02-29" }],
  ["ipv4", { format: "ipv4", piece: "[1-9][0-9]|[0-9])\\.){3}" }],
  ["ipv6", { format: "ipv6", piece: "[0-9a-fA-F]{1,4})?::" }],
]);

/** What some release or option of Zod accepts, and the standard format does not. */
const LAX_SAMPLES = [
  ...["12:30Z", "12:30:00", "12:30:00+24:00", "12:30:00+0100"].flatMap((time) =>
    ["", ".1", ".123", ".123456", ".123456789"].map((fraction) =>
      `2024-01-01T${time}`.replace(/(?<=:00)/, fraction),
    ),
  ),
  "::\t1",
];

export function formatOf({
  format = "",
  formatOptions,
  pattern,
}: PatternCheck): string | undefined {
  const known = FORMATS.get(format);
  if (!known || !pattern.source.includes(known.piece)) return undefined;
  // RFC 3339 asks for seconds and an offset.
  const isLax = formatOptions?.local === true || formatOptions?.precision === -1;
  const engine = new RegExp(pattern.source, pattern.flags);
  return isLax || LAX_SAMPLES.some((sample) => engine.test(sample)) ? undefined : known.format;
}
