import { fromBinary, fromJson, toBinary, toJson } from "@bufbuild/protobuf";
import { expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { createBridge, DecodeError, EncodeError } from "../src/runtime/index.js";
import { bridged, expectCompiles, run } from "./support.js";

const s = z.string();
const hex = (text: string) => Uint8Array.from(Buffer.from(text.replaceAll(" ", ""), "hex"));
const codecOf = (T, options = {}) => bridged({ T }, options).bridge.message(T);
const fieldCodec = (v, options = {}) => codecOf(z.object({ v }), options);

const Shape = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("circle"), r: z.number() }),
  z.object({ kind: z.literal("box"), w: z.number() }),
]);
const Drawing = z.looseObject({
  shapes: z.array(Shape),
  contact: z.union([z.email(), z.uuid()]),
  level: z.enum(["low", "high"]),
  big: z.uint64(),
  blob: z.instanceof(Uint8Array),
  seen: z.map(z.int32(), z.date()),
  note: s.nullish(),
  tags: z.set(s).optional(),
  tries: z.int32().default(3),
});

test("bytes mean to another library what the .proto file says, in both directions", () => {
  const { files, bridge } = bridged({ Drawing, Shape });
  const type = expectCompiles(files).getMessage("shop.v1.Drawing");
  const id = "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60";
  const value = {
    shapes: [{ kind: "box", w: 2 }],
    contact: id,
    level: "high",
    big: 2n ** 64n - 1n,
    blob: hex("00ff"),
    seen: new Map([[-1, new Date(0)]]),
    note: null,
    tags: new Set(),
    tries: 3,
    more: [true],
  };
  const theirs = {
    shapes: [{ box: { kind: "box", w: 2 } }],
    contact: { uuid: id },
    level: "DRAWING_LEVEL_HIGH",
    big: "18446744073709551615",
    blob: "AP8=",
    seen: { "-1": "1970-01-01T00:00:00Z" },
    note: {},
    tags: {},
    tries: 3,
    additionalProperties: { more: [true] },
  };
  const { encode, decode } = bridge.message(Drawing);
  expect(toJson(type, fromBinary(type, encode(value)))).toEqual(theirs);

  // A peer may leave out a tag that the oneof implies, and a field that has a default.
  const { tries: _tries, ...brief } = { ...theirs, shapes: [{ box: { w: 2 } }] };
  expect(decode(toBinary(type, fromJson(type, brief)))).toEqual(value);
});

test.each([
  [s.nullish(), [undefined, null, ""]],
  [z.array(s).nullish(), [undefined, null, [], [""]]],
  [z.record(s, z.int()).optional(), [undefined, {}, { "": 0 }]],
  [z.unknown().optional(), [undefined, null, {}, [], "", 0, false]],
  [z.number(), [0, -0, Number.MIN_VALUE]],
  [z.bigint(), [0n, -(10n ** 30n)]],
  [s, ["", "\ufeffa", "\0😀"]],
  [z.map(s, s), [new Map([["__proto__", "a"]])]],
])("values that look alike stay apart: %#", (schema, values) => {
  const { encode, decode } = fieldCodec(schema);
  for (const v of values) {
    const value = v === undefined ? {} : { v };
    expect(decode(encode(value))).toStrictEqual(value);
  }
});

test("a type without a message of its own travels as field 1", () => {
  expect(codecOf(s).encode("a")).toEqual(hex("0a 01 61"));
  expect(codecOf(mini.nullable(mini.int32())).decode(hex(""))).toBeNull();
});

test.each([
  ["unpacked and packed items", z.array(z.int32()), "08 01  0a 02 02 03", [1, 2, 3]],
  ["unknown fields and groups", s, "10 05  1b 08 01 1c  0a 01 61", "a"],
  ["the last of two values", z.int32(), "08 01  08 02", 2],
  [
    "a message in two parts",
    z.object({ a: s, b: s }),
    "0a 03 0a 01 61  0a 03 12 01 62",
    { a: "a", b: "b" },
  ],
  ["the last member of a oneof", z.union([s, z.boolean()]), "0a 05 0a 01 61 10 00", false],
  ["a map entry without key or value", z.record(s, z.int32()), "0a 00", { "": 0 }],
  ["a fallback for a newer enum value", z.enum(["a", "b"]).catch("b"), "08 09", "b"],
])("reads %s", (_, schema, bytes, v) => {
  expect(fieldCodec(schema).decode(hex(bytes))).toEqual({ v });
});

test.each([
  ["a failed check", s.min(1), ""],
  ["a refinement", s.refine((text) => text === "b"), "0a 01 61"],
  ["a missing message", z.object({}), ""],
  ["an unspecified enum", z.enum(["a"]), ""],
  ["an unknown enum value", z.enum(["a"]).optional(), "08 09"],
  ["an unknown oneof member", z.union([s, z.boolean()]).optional(), "0a 02 48 01"],
  ["a literal that is unset", z.literal(true), ""],
  ["an unsafe integer", z.int(), "08 81 80 80 80 80 80 80 10"],
  ["NaN", z.number(), "09 000000000000f87f"],
])("Zod refuses %s", (_, schema, bytes) => {
  expect(() => fieldCodec(schema).decode(hex(bytes))).toThrow(
    expect.objectContaining({
      name: "ZodError",
      issues: [expect.objectContaining({ path: ["v"] })],
    }),
  );
});

test.each([
  [s, "0a 05 61", "Cannot decode the message: premature EOF."],
  [z.array(s), "0a 00 0a 01 ff", "Cannot decode v[1]: "],
  [z.date(), "0a 08 08 ff ff ff ff ff ff 7f", "Cannot decode v: it is not a time"],
])("malformed bytes are an error with a place: %#", (schema, bytes, message) => {
  const attempt = () => fieldCodec(schema).decode(hex(bytes));
  expect(attempt).toThrow(DecodeError);
  expect(attempt).toThrow(message);
});

test("nesting has a limit, not a stack overflow", () => {
  const Link = z.object({
    get next() {
      return Link.optional();
    },
  });
  const nest = (depth) => {
    let bytes = [];
    for (let i = 0; i < depth; i++) {
      const { length } = bytes;
      bytes = [0x0a, ...(length < 128 ? [length] : [(length & 127) | 128, length >> 7]), ...bytes];
    }
    return Uint8Array.from(bytes);
  };
  const { encode, decode } = codecOf(Link);
  expect(encode(decode(nest(400)))).toEqual(nest(400));
  expect(() => decode(nest(3000))).toThrow("Cannot decode next: it is nested more than 500 deep.");
});

test.each([
  [z.array(z.int32()), [1, 2 ** 31], {}, "v[1]: 2147483648 does not fit int32"],
  [z.number(), 1.5, { encodeDoubleAsInt: true }, "v: 1.5 does not fit int64"],
  [s, "\ud800", {}, "v: the string has half of a surrogate pair"],
  [z.json(), [], { json: "struct" }, "v: google.protobuf.Struct only holds an object"],
  [z.date().meta({ proto: { type: "google.type.Date" } }), new Date(1), {}, "the time of day"],
  [s, 1, {}, "v: expected a string"],
])("a value that cannot be sent is an error, never changed: %#", (schema, v, options, message) => {
  const attempt = () => fieldCodec(schema, options).encode({ v });
  expect(attempt).toThrow(EncodeError);
  expect(attempt).toThrow(message);
});

test("the numbers are the lock's", () => {
  const T = z.object({ b: s });
  const { bridge } = bridged({ T }, {}, run({ T: z.object({ a: s, b: s }) }).files);
  expect(bridge.message(T).encode({ b: "x" })).toEqual(hex("12 01 78"));
});

test("a schema that has changed since the lock is refused", () => {
  const { lock } = run({ T: z.object({ inner: z.object({ a: s }) }), Other: z.object({ a: s }) });
  const Other = z.object({ a: s });
  for (const shape of [{ a: s, b: s }, { a: z.int() }]) {
    const T = z.object({ inner: z.object(shape) });
    const bridge = createBridge({ T, Other }, { lock });
    expect(() => bridge.message(T)).toThrow(/The lock does not have T\.inner\.[ab] as it is now/);
    expect(bridge.message(Other).encode({ a: "" })).toEqual(hex(""));
  }
  expect(() => createBridge({ Other }, { lock }).message(s)).toThrow("not among the exports");
  expect(() => createBridge({ Other }, { lock: lock.slice(0, -5) })).toThrow("is cut short");
});

test.each([[new Date(0)], [5n], ["5"], ["1970-01-01T00:00:00.000Z"]])(
  "%s stays the member of a union that it was sent as",
  (value) => {
    const Cell = z.object({ value: z.union([z.string(), z.date(), z.bigint()]) });
    const codec = bridged({ Cell }).bridge.message(Cell);
    expect(codec.decode(codec.encode({ value }))).toEqual({ value });
  },
);
