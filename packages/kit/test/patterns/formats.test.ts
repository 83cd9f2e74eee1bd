import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { automataOf, checksOf, matches, modelOf, nearby, runs } from "./support.js";

const uuid = "123e4567-e89b-42d3-a456-426614174000";
const ipv6 = [
  "::",
  "::1",
  "1::",
  "1:2:3:4:5:6:7:8",
  "1:2:3::6:7:8",
  "1:2:3:4:5:6:7::",
  "::ffff:1.2.3.4",
  "1:2:3:4:5:6:10.0.0.255",
  "a:b:c:d:e::1.2.3.4",
];
const prefixes = ["0", "64", "128", "1.5", "1e-7", "NaN"];
const email = (pattern) => [z.email({ pattern }), "ann.lee@mail.example.org"];

const formats = {
  email: email(undefined),
  html5Email: email(z.regexes.html5Email),
  rfc5322Email: email(z.regexes.rfc5322Email),
  unicodeEmail: email(z.regexes.unicodeEmail),
  guid: [z.guid(), uuid],
  uuid: [z.uuid(), uuid, "00000000-0000-0000-0000-000000000000"],
  uuidv4: [z.uuidv4(), uuid],
  emoji: [z.emoji(), "😀", "👩‍👩‍👧", "1️⃣", "🇩🇪"],
  nanoid: [z.nanoid(), "V1StGXR8_Z5jdHi6B-myT"],
  cuid: [z.cuid(), "cjld2cjxh0"],
  cuid2: [z.cuid2(), "tz4a98"],
  ulid: [z.ulid(), "01ARZ3NDEKTSV4RRFFQ69G5FAV"],
  xid: [z.xid(), "9m4e2mr0ui3e8a215n4g"],
  ksuid: [z.ksuid(), "0ujtsYcgvSTl8PAuAdqWYSMnLOv"],
  date: [z.iso.date(), "2024-02-29", "2000-02-29", "1999-12-31"],
  time: [z.iso.time({ precision: 3 }), "23:59:59.123"],
  datetime: [
    z.iso.datetime({ offset: true, local: true }),
    "2024-02-29T10:00:00.5+01:00",
    "2024-01-01T10:00",
  ],
  duration: [z.iso.duration(), "P1Y2M3DT4H5M6.5S", "P2W", "PT1S"],
  extendedDuration: [z.string().regex(z.regexes.extendedDuration), "-P1Y2.5M", "PT+1H"],
  ipv4: [z.ipv4(), "192.168.0.255"],
  ipv6: [z.ipv6(), ...ipv6],
  cidrv4: [z.cidrv4(), "10.0.0.0/32"],
  cidrv6: [z.cidrv6(), ...ipv6.map((address, i) => `${address}/${prefixes[i % 6]}`)],
  mac: [z.mac(), "00:1A:2B:3C:4D:5E"],
  base64: [z.base64(), "", "QQ==", "QUI=", "QUJD+/9z"],
  base64url: [z.base64url(), "", "QQ", "QUJD-_9"],
  hostname: [z.hostname(), "a.example.org.", `${"a".repeat(63)}.`.repeat(3) + "b".repeat(61)],
  domain: [z.string().regex(z.regexes.domain), "a-b.example.org"],
  e164: [z.e164(), "+14155550123"],
  hex: [z.hex(), "c0ffEE"],
  sha512: [z.hash("sha512", { enc: "base64" }), `${"A".repeat(86)}==`],
  currencyCode: [z.string().regex(z.regexes.currencyCode), "EUR", "USD"],
  creditCard: [z.string().regex(z.regexes.creditCard), "4242 4242 4242 4242"],
  iban: [z.string().regex(z.regexes.iban), "DE89370400440532013000", "DE02370400440532"],
  lowercase: [z.string().lowercase(), "abc"],
  sticky: [z.string().regex(/a|b/y), "a1", "b"],
  position: [z.string().includes("a.", { position: 2 }), "😀a.", "xyza."],
  template: [z.templateLiteral([z.int(), "-", z.enum(["px", "em"])]), "12-px"],
};

const pieces = [..."0129afAFgTWZe:.-/=+_@ \né😀", "::", ":1", "1:", "00", "255", "256"];

test.each(Object.entries(formats))("%s gives Zod's verdicts", (_name, [schema, ...samples]) => {
  const checks = checksOf(modelOf(schema));
  const accepts = (text) => checks.every(({ pattern }) => matches(pattern, text));
  expect(samples.filter((sample) => !accepts(sample))).toEqual([]);
  const agrees = (text) => accepts(text) === schema.safeParse(text).success;
  fc.assert(fc.property(nearby(samples, pieces), agrees), runs(200 * samples.length));
});

test("every pattern that Zod exports compiles to a small table", () => {
  const patterns = Object.values(z.regexes).filter((each) => each instanceof RegExp);
  expect(patterns.length).toBeGreaterThan(50);
  for (const automaton of patterns.flatMap(automataOf)) {
    expect(automaton.transitions.length).toBeLessThan(4000);
  }
});
