// The JSON forms of dates, bigints and bytes. Each function gives `undefined` for anything else.

const RFC_3339 =
  /^(\d{4}-\d\d-\d\d)[Tt]((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)(?:\.(\d+))?([Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

export function readDate(json: unknown): Date | undefined {
  const match = typeof json === "string" ? RFC_3339.exec(json) : null;
  if (!match) return undefined;
  const [, day = "", time, fraction = "", zone = ""] = match;
  // JavaScript takes February 30 for a day in March.
  if (!writeDate(new Date(`${day}T00:00:00Z`))?.startsWith(day)) return undefined;
  const milliseconds = fraction.slice(0, 3).padEnd(3, "0");
  const date = new Date(`${day}T${time}.${milliseconds}${zone.toUpperCase()}`);
  return writeDate(date) === undefined ? undefined : date;
}

export function writeDate(date: Date): string | undefined {
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date.toISOString() : undefined;
}

/** The limit keeps the conversion quick in every language. */
const BIGINT = /^-?\d{1,10000}$/;

export function readBigint(json: unknown): bigint | undefined {
  const isInteger = typeof json === "string" ? BIGINT.test(json) : Number.isSafeInteger(json);
  return isInteger ? BigInt(json as string | number) : undefined;
}

export function readBytes(json: unknown): Uint8Array | undefined {
  if (typeof json !== "string" || json.length % 4 !== 0) return undefined;
  if (!/^[A-Za-z\d+/]*={0,2}$/.test(json)) return undefined;
  const binary = atob(json);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

/** Few enough to pass as the arguments of one call. */
const BYTES_PER_CALL = 8192;

export function writeBytes(bytes: Uint8Array): string {
  let binary = "";
  for (let i = 0; i < bytes.length; i += BYTES_PER_CALL) {
    binary += String.fromCharCode(...bytes.subarray(i, i + BYTES_PER_CALL));
  }
  return btoa(binary);
}
