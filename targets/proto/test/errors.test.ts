import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { BinaryWriter, WireType } from "@bufbuild/protobuf/wire";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as z3 from "zod/v3";
import { createBridge, DecodeError, EncodeError, explainRejections } from "../src/runtime/index.js";
import { run } from "./support.js";

const SECRET = "hunter2";
const s = z.string();
const field = (number, content) =>
  new BinaryWriter().tag(number, WireType.LengthDelimited).bytes(Buffer.from(content)).finish();
const entry = (key, value) => field(1, Buffer.concat([field(1, key), field(2, value)]));
const length = (text) => [...text].length;

function bridgeFor(v, { quoteValues, zod = z, ...options } = {}) {
  const T = zod.object({ v });
  const schemas = { T, S: { name: "S", methods: [{ name: "get", request: T, response: T }] } };
  const bridge = createBridge(schemas, { lock: run(schemas, options).lock, quoteValues });
  return {
    ...bridge.message(T),
    json: bridge.json("schemas", "T"),
    service: bridge.service(schemas.S),
  };
}

function thrownBy(attempt) {
  try {
    attempt();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** What a client is told about these bytes. */
function detailsOf({ service }, bytes) {
  const [{ get }] = explainRejections(service, { get() {} });
  return get.requestDeserialize(bytes).details;
}

describe("errors hold no text of a string, unless quoteValues is set", () => {
  const expectQuotedOnRequest = (show) => {
    expect(show({})).toContain("a string of 7 characters");
    expect(show({})).not.toContain(SECRET);
    expect(show({ quoteValues: true })).toContain(SECRET);
  };

  test.each([z.int32(), z.int64(), z.number(), z.boolean(), z.date(), z.enum(["a"])])(
    "in encoding: %#",
    (v) => {
      const attempt = (options, value) =>
        thrownBy(() => bridgeFor(v, options).json.encode({ v: value }));
      expectQuotedOnRequest((options) => inspect(attempt(options, SECRET)));
      expect(inspect(attempt({}, { [SECRET]: [SECRET] }))).not.toContain(SECRET);
    },
  );

  test("in encoding a bigint or a date", () => {
    const day = z.date().meta({ proto: { type: "google.type.Date" } });
    expect(() => bridgeFor(z.int64()).encode({ v: 10n ** 19n })).toThrow(
      "Cannot encode v: a string of 20 characters does not fit int64.",
    );
    expect(() => bridgeFor(day).encode({ v: new Date(1) })).toThrow(
      /in a string of 24 characters\.$/,
    );
  });

  test.each([
    ["string", field(1, SECRET)],
    ["google.protobuf.Any", field(1, field(1, SECRET))],
  ])("in decoding open JSON as %s", (type, bytes) => {
    const v = z.unknown().meta({ proto: { type } });
    expectQuotedOnRequest((options) =>
      inspect(thrownBy(() => bridgeFor(v, options).decode(bytes))),
    );
  });

  test.each([
    [
      "an enum of Zod 3",
      z3,
      z3
        .string()
        .transform(String)
        .pipe(z3.enum(["a"])),
      field(1, SECRET),
    ],
    ["an unknown key", z, z.record(z.enum(["a"]), s), entry(SECRET, "")],
  ])("in a status, for %s", (_, zod, v, bytes) => {
    expectQuotedOnRequest((options) => detailsOf(bridgeFor(v, { ...options, zod }), bytes));
    // grpc-js puts this message in the client's status.
    expectQuotedOnRequest(
      (options) =>
        thrownBy(() => bridgeFor(v, { ...options, zod }).service.get.responseDeserialize(bytes))
          .message,
    );
  });

  test("a quote has at most 60 characters", () => {
    const { json } = bridgeFor(z.boolean(), { quoteValues: true });
    expect(() => json.encode({ v: "😀".repeat(61) })).toThrow(`found "${"😀".repeat(60)}…".`);
  });
});

describe("errors have a bounded length", () => {
  const key = "😀".repeat(5000);
  const Tree = z.record(s, z.lazy(() => Tree).nullable());
  const nest = (leaf) => [1, 2, 3, 4, 5, 6].reduce((inner) => ({ [key]: inner }), leaf);

  test.each([
    [EncodeError, () => bridgeFor(Tree).encode({ v: nest(1) })],
    [EncodeError, () => bridgeFor(Tree).json.encode({ v: nest(1) })],
    [DecodeError, () => bridgeFor(z.record(s, s)).decode(entry(key, [0xff]))],
  ])("in their paths: %#", (Failure, attempt) => {
    const error = thrownBy(attempt);
    expect(error).toBeInstanceOf(Failure);
    expect(error.path.slice(0, 2)).toEqual(["v", `${"😀".repeat(100)}…`]);
    expect(length(/^Cannot \w+ (.*?): /.exec(error.message)[1])).toBeLessThanOrEqual(400);
    expect(length(error.stack.split("\n")[0])).toBeLessThan(500);
  });

  test.each(["k", "😀"])("in a status, whose header is percent-encoded: %s", (character) => {
    const keys = Array.from({ length: 100 }, (_, i) => i + character.repeat(5000));
    const bytes = Buffer.concat(keys.map((it) => entry(it, "")));
    const details = detailsOf(bridgeFor(z.record(s, s.min(1))), bytes);
    expect(details).toContain(`v.0${character.repeat(99)}…: Too small`);
    expect(length(details)).toBeLessThanOrEqual(1000);
    expect(encodeURI(details).length).toBeLessThanOrEqual(4000);
  });
});

describe("hostile bytes", () => {
  test.each([
    ["a string", s, [0x0a, 0xff, 0xff, 0xff, 0xff, 0x0f]],
    ["a string that runs out of its message", z.object({ a: s }), [0x0a, 2, 0x0a, 2, 0x10, 1]],
    [
      "a number that runs out of its list",
      z.array(z.number()),
      [0x0a, 1, 0, ...field(2, "12345678")],
    ],
  ])("the declared length of %s is checked", (_, v, bytes) => {
    expect(() => bridgeFor(v).decode(Uint8Array.from(bytes))).toThrow(/^Cannot decode .*EOF/);
  });

  test("a bigint has at most 10,000 digits", () => {
    const { decode } = bridgeFor(z.bigint());
    expect(decode(field(1, `1${"0".repeat(9999)}`))).toEqual({ v: 10n ** 9999n });
    expect(thrownBy(() => decode(field(1, "1".repeat(10_001)))).issues).toMatchObject([
      { path: ["v"] },
    ]);
  });

  test("JSON in a string has the same limit on nesting", () => {
    const { decode } = bridgeFor(z.unknown(), { json: "string" });
    expect(() => decode(field(1, "[".repeat(1e4) + "]".repeat(1e4)))).toThrow("more than 500 deep");
  });

  const items = (...texts) => Buffer.concat(texts.map((text) => field(1, text)));
  const pair = (key, value) => entry(field(1, key), value);
  const BAD = [0xff];

  test.each([
    ["an array", z.array(s).max(1), items("a", "a", BAD)],
    ["a set", z.set(s).max(1), items("a", "a", "a", "b", BAD)],
    ["a map", z.map(s, s).max(1), Buffer.concat([entry("a", ""), entry("b", ""), entry("c", BAD)])],
    [
      "a map with other keys",
      z.map(z.object({ a: s }), s).max(1),
      Buffer.concat([pair("a", ""), pair("a", ""), pair("c", BAD)]),
    ],
  ])("%s is not read past the item that makes it too large", (_, v, bytes) => {
    expect(thrownBy(() => bridgeFor(v).decode(bytes)).issues).toMatchObject([
      { code: "too_big", path: ["v"] },
    ]);
  });

  test("a set whose items merge until it is small enough loses nothing", () => {
    const { decode } = bridgeFor(z.set(s.toLowerCase()).size(2));
    expect(decode(items("aa", "Aa", "aA", "AA", "b"))).toEqual({ v: new Set(["aa", "b"]) });
  });

  test("nor does one that a later member of a union has room for", () => {
    const { decode } = bridgeFor(z.union([z.array(s).max(1), z.array(s)]));
    expect(decode(field(1, field(1, items("a", "b", "c"))))).toEqual({ v: ["a", "b", "c"] });
  });

  test("nor does a list of many values that only a transform makes good", () => {
    const v = z.preprocess((list) => list.map((it) => it || "a"), z.array(s.min(1)));
    const { decode } = bridgeFor(v.refine((list) => list.at(-1) === "b"));
    expect(decode(items(...Array(5000).fill(""), "b")).v).toHaveLength(5001);
  });

  test("under caps on memory and stack, each is decoded or refused", () => {
    const cwd = fileURLToPath(new URL("../../..", import.meta.url));
    const caps = ["--max-old-space-size=160", "--stack-size=900"];
    const script = ["--import", "tsx", "targets/proto/test/under-caps.ts"];
    const output = execFileSync(process.execPath, [...caps, ...script], { cwd, encoding: "utf8" });
    expect(JSON.parse(output)).toEqual({
      rows: "too_big",
      packed: "too_big",
      unknownFields: "ok",
      badRows: "invalid_format",
      deep: ["ok", "ok", "ok"],
      nearTheLimit: Array(3).fill(expect.stringMatching(/^(ok|DecodeError|EncodeError)$/)),
      tooDeep: "DecodeError",
      tooDeepToEncode: "EncodeError",
      groups: "DecodeError",
    });
  });
});
