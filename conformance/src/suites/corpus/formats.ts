import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { builders, feature } from "./build.js";

const uuid = (version: number): string => `3f2b8c1e-9d4a-${version}e7b-8a6c-1b2c3d4e5f60`;
const token = (header: object): string =>
  `${btoa(JSON.stringify(header)).replaceAll("=", "")}.e30.c2ln`;

export function formats(dialect: Dialect): Suite {
  const { z, needs, field, packed } = builders(dialect);
  return feature("formats", {
    Identifiers: packed({
      guid: [z.guid(), uuid(0), "3f2b8c1e"],
      uuid: [z.uuid(), uuid(1), uuid(9), "00000000-0000-0000-0000-000000000000"],
      v4: needs("z.uuidv4", () => [z.uuidv4(), uuid(4), uuid(7)]),
      v6: needs("z.uuidv6", () => [z.uuidv6(), uuid(6), uuid(4)]),
      v7: needs("z.uuidv7", () => [z.uuidv7(), uuid(7).toUpperCase(), uuid(4)]),
      nanoid: [z.nanoid(), "V1StGXR8_Z5jdHi6B-myT", "V1StGXR8"],
      cuid: [z.cuid(), "cjld2cjxh0000qzrmn831i7rn", "xjld2cjxh"],
      cuid2: [z.cuid2(), "tz4a98xxat96iws9zmbrgj3a", "Tz4"],
      ulid: [z.ulid(), "01ARZ3NDEKTSV4RRFFQ69G5FAV", "81ARZ3NDEKTSV4RRFFQ69G5FAV"],
      xid: needs("z.xid", () => [z.xid(), "9m4e2mr0ui3e8a215n4g", "9m4e2mr0ui3e8a215n4z"]),
      ksuid: needs("z.ksuid", () => [z.ksuid(), "0ujtsYcgvSTl8PAuAdqWYSMnLOv", "0ujts"]),
    }),
    Addresses: packed({
      email: [z.email(), "a.b+c@example.co.uk", "a..b@example.com", ".a@example.com", "a@b"],
      html5: needs("email patterns", () => [
        z.email({ pattern: z.regexes.html5Email }),
        "a@b",
        "a@-b",
      ]),
      method: [z.string().max(13).email(), "a@example.com", "ab@example.com"],
      hostname: needs("z.hostname", () => [
        z.hostname(),
        "example.com.",
        "-a.com",
        `${"a".repeat(64)}.com`,
        "a.".repeat(127),
        "a.".repeat(128),
      ]),
      ipv4: [z.ipv4(), "192.168.0.255", "256.0.0.1", "01.2.3.4"],
      ipv6: [
        z.ipv6(),
        "::",
        "2001:db8::1",
        "::ffff:1.2.3.4",
        "1:2:3:4:5:6:7:8",
        "1::2::3",
        "fe80::1%eth0",
      ],
      cidrv4: needs("CIDR formats", () => [z.cidrv4(), "10.0.0.0/32", "10.0.0.0/33"]),
      cidrv6: needs("CIDR formats", () => [z.cidrv6(), "2001:db8::/128", "::/129", "::/01"]),
      mac: needs("z.mac", () => [z.mac(), "00:1A:2B:3C:4D:5E", "00:1a:2B:3c:4d:5e"]),
      dashed: needs("z.mac", () => [
        z.mac({ delimiter: "-" }),
        "00-1a-2b-3c-4d-5e",
        "00:1a:2b:3c:4d:5e",
      ]),
      phone: needs("z.e164", () => [z.e164(), "+14155550123", "+0123456789"]),
    }),
    IsoFormats: packed({
      date: [z.iso.date(), "2000-02-29", "1900-02-29", "2024-04-31"],
      time: [z.iso.time(), "23:59", "23:59:59.123456", "24:00:00"],
      millis: [z.iso.time({ precision: 3 }), "01:02:03.456", "01:02:03"],
      utc: [z.iso.datetime(), "2024-01-01T00:00:00.5Z", "2024-01-01T00:00:00+01:00"],
      offset: [
        z.iso.datetime({ offset: true }),
        "2024-01-01T00:00:00-05:30",
        "2024-01-01T00:00:00",
      ],
      local: [z.iso.datetime({ local: true }), "2024-01-01T00:00", "2024-01-01"],
      duration: [z.iso.duration(), "P1Y2M3DT4H5M6.5S", "P2W", "P", "PT", "P1W2D"],
    }),
    Encodings: packed({
      base64: [z.base64(), "", "QQ==", "QR==", "QUI=", "QQ", "Q Q=", "-_-_"],
      base64url: needs("z.base64url", () => [z.base64url(), "-_-_", "QQ", "QQ==", "Q"]),
      hex: needs("z.hex", () => [z.hex(), "", "0aF", "0x1"]),
      md5: needs("z.hash", () => [z.hash("md5"), "0f".repeat(16), "0f".repeat(15)]),
      sha1: needs("z.hash", () => [
        z.hash("sha1", { enc: "base64url" }),
        "a".repeat(27),
        "a".repeat(28),
      ]),
      sha256: needs("z.hash", () => [
        z.hash("sha256", { enc: "base64" }),
        `${"a".repeat(43)}=`,
        "a".repeat(44),
      ]),
      sha384: needs("z.hash", () => [z.hash("sha384"), "0f".repeat(48), "0f".repeat(32)]),
      sha512: needs("z.hash", () => [z.hash("sha512"), "0f".repeat(64), "0f".repeat(48)]),
      emoji: [z.emoji(), "😀", "👩‍👩‍👧", "🇳🇴", "a", "1", ""],
      currency: needs("z.currencyCode", () => [z.currencyCode(), "EUR", "eur", "ZZZ"]),
      own: needs("z.stringFormat", () => [
        z.stringFormat("ticket", /^[A-Z]+-\d+$/),
        "AB-12",
        "ab-12",
      ]),
    }),
    Checksums: packed({
      card: needs("z.creditCard", () => [
        z.creditCard(),
        "4242424242424242",
        "4242 4242 4242 4242",
        "4242424242424241",
        "4242",
      ]),
      iban: needs("z.iban", () => [
        z.iban(),
        "GB82WEST12345698765432",
        "DE89370400440532013000",
        "GB83WEST12345698765432",
      ]),
    }),
    Urls: packed({
      any: [
        z.url(),
        "https://example.com/a?b#c",
        "mailto:a@example.com",
        " http://example.com/\ta\n",
        "example.com",
        "http://",
        "http://[::1",
      ],
      http: needs("z.httpUrl", () => [
        z.httpUrl(),
        "http://example.com",
        "ftp://example.com",
        "http:example.com",
        "http://localhost",
      ]),
      host: needs("options of URLs", () => [
        z.url({ hostname: /\.org$/, protocol: /^wss$/ }),
        "WSS://example.org",
        "wss://example.com",
      ]),
      normal: needs("options of URLs", () => [
        z.url({ normalize: true }),
        "HTTP://EXAMPLE.com:80/a/../b",
      ]),
    }),
    WebTokens: needs("z.jwt", () =>
      field(
        z.jwt({ alg: "HS256" }),
        token({ alg: "HS256", typ: "JWT" }),
        token({ alg: "RS256" }),
        token({}),
        "a.b",
      ),
    ),
  });
}
