import { lowerChecks } from "@x/kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { checksOf, matches, modelOf, nearby, runs } from "./support.js";

function lowered(schema) {
  const checks = checksOf(lowerChecks(modelOf(schema)).model);
  return (input) => {
    const text = checks[0].kind === "url" ? input.trim().replace(/[\t\n\r]/g, "") : input;
    return checks.every(({ pattern }) => !pattern || matches(pattern, text));
  };
}

describe("url", () => {
  const samples = [
    "https://example.com",
    "http://ann:pw@a-b.example.org:8080/p?q=1#f",
    "HTTP://EXAMPLE.COM.:65535",
    "http://127.0.0.1:80/",
    "http://0x7f.1",
    "https://[::ffff:1.2.3.4]:1",
    "ws://[1:2:3:4:5:6:7:8]",
    "https://bücher.example/ü",
    "https://xn--bcher-kva.example",
    "https://ex%61mple.com",
    "ftp:example.com",
    "file:///C:/a",
    "file://host/a",
    "file://c|/a",
    "mailto:ann@example.com",
    "postgres://u:p@db:5432/x",
    "git+ssh://[::1]",
    "a://",
  ];
  const pieces = [
    ..."/\\:@?#.[]%|^<_-019afxX \t\n\0\x01\x7f\u00a0\u00ad。１é😀",
    "//",
    "::",
    "%2e",
    "256",
  ];
  const schemas = {
    plain: z.url(),
    http: z.httpUrl(),
    normalized: z.url({ protocol: /^https?$/, normalize: true }),
    listed: z.url({ protocol: /^(postgres|git\+ssh|file|WS)$/i }),
    open: z.url({ protocol: /t/ }),
    host: z.url({ hostname: /(^|\.)example\.(com|org)$/ }),
    address: z.url({ hostname: /^127\.|\bxn--|^$/ }),
  };

  test.each(Object.entries(schemas))("%s never rejects what Zod accepts", (_name, schema) => {
    const accepts = lowered(schema);
    expect(samples.some((sample) => schema.safeParse(sample).success)).toBe(true);
    const isSafe = (text) => accepts(text) || !schema.safeParse(text).success;
    fc.assert(fc.property(nearby(samples, pieces), isSafe), runs(4000));
  });

  test.each([
    [
      "plain",
      ["", "example.com", "/path", "//example.com", "not a url", "://a", "1a://b", "http//a.com"],
    ],
    [
      "plain",
      ["http://", "https://?q", "http://a b.com", "http://a@", "http://a%zz", "redis://:1"],
    ],
    [
      "plain",
      ["http://a:port", "http://a:65536", "http://[::1", "http://[1::2::3]", "file://a:1/"],
    ],
    ["plain", ["http://256.1.1.1", "http://1.2.3.4.5", "http://example.1"]],
    [
      "http",
      ["ftp://example.com", "javascript:alert(1)", "http:example.com", "https:/example.com"],
    ],
    ["http", ["http://localhost:3000", "http://127.0.0.1", "https://a..com", "https://-a.com"]],
    ["listed", ["https://example.com", "postgresql://db"]],
    ["open", ["ws://example.com"]],
    [
      "host",
      ["https://example.net", "https://example.com.evil.org", "https://example.com@evil.org"],
    ],
  ])("%s rejects everyday mistakes (%#)", (name, mistakes) => {
    expect(mistakes.filter((text) => schemas[name].safeParse(text).success)).toEqual([]);
    expect(mistakes.filter(lowered(schemas[name]))).toEqual([]);
  });

  test("a protocol is reported only when its schemes cannot be listed", () => {
    const messages = (schema) => lowerChecks(modelOf(schema)).diagnostics.map((d) => d.message);
    expect(messages(schemas.listed)).toEqual(["Not enforced: the finer rules of URL parsing."]);
    expect(messages(schemas.open)).toContain("Not enforced: the protocol /t/, in some URLs.");
  });

  test("checks on the normalised text are dropped and reported", () => {
    const { model, diagnostics } = lowerChecks(modelOf(z.url({ normalize: true }).endsWith("/")));
    expect(checksOf(model)).toEqual([{ kind: "url" }, expect.objectContaining({ format: "url" })]);
    expect(diagnostics.map(({ message }) => message)).toContain(
      "Not enforced: the checks that follow URL normalisation.",
    );
  });
});

describe("jwt", () => {
  const headers = ['{"alg":1}', '{"alg":"HS256","typ":"JWT"}', '{"":0,"alg":"ab"}'];
  const spaced = [..." \t\n\r"].flatMap((space) => [`${space}{"alg":1}`, `{${space}"alg":12}`]);
  const samples = [...headers, ...spaced].flatMap((header) => [
    `${btoa(header)}.e30.c2ln`,
    `${btoa(header).replaceAll("=", "")}..`,
  ]);

  test("never rejects what Zod accepts", () => {
    const [schema, accepts] = [z.jwt(), lowered(z.jwt())];
    expect(samples.filter((text) => !schema.safeParse(text).success || !accepts(text))).toEqual([]);
    const isSafe = (text) => accepts(text) || !schema.safeParse(text).success;
    fc.assert(fc.property(nearby(samples, [..."=. \n\fAg-_é"]), isSafe), runs(4000));
  });

  test("rejects everyday mistakes", () => {
    const [token] = samples;
    const mistakes = [
      "",
      "a.b.c",
      "e30.e30.x",
      `Bearer ${token}`,
      `${token}.x`,
      token.slice(0, 16),
    ];
    expect(mistakes.filter(lowered(z.jwt()))).toEqual([]);
  });
});

test("a pattern that does not compile is dropped and reported, and the other checks stay", () => {
  const { model, diagnostics } = lowerChecks(modelOf(z.string().regex(/(a)\1/i).min(2)));
  expect(checksOf(model)).toEqual([{ kind: "minSize", value: 2 }]);
  expect(diagnostics).toMatchObject([
    {
      path: "Subject",
      inexact: true,
      message: "Not enforced: the pattern /(a)\\1/i, which has a backreference.",
    },
  ]);
});

test("kept checks, and those that tables can run, are left alone", () => {
  const model = modelOf(z.object({ a: z.httpUrl(), b: z.jwt(), c: z.email().toLowerCase() }));
  expect(lowerChecks(model, { keep: ["url", "jwt"] })).toEqual({ model, diagnostics: [] });
});
