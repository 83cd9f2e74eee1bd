import { fromBinary, toJson } from "@bufbuild/protobuf";
import { expect, test } from "vitest";
import * as z from "zod";
import { proto } from "../src/index.js";
import { body, bridged, expectCompiles, GOOGLE_DATE, run } from "./support.js";

const s = z.string();
const column = (schema, column) => schema.meta({ proto: { column } });
const [TIMESTAMP, DATE] = ["google.protobuf.Timestamp", "google.type.Date"];
const day = new Date("2024-02-29");

test.each([
  [{ dates: "string" }, z.date(), "string", day, false],
  [{ googleDate: true }, z.iso.date(), DATE, "2024-02-29", false],
  [{}, z.date().meta({ proto: { type: DATE } }), DATE, day, true],
  [
    {},
    z.iso.datetime().meta({ proto: { type: TIMESTAMP } }),
    TIMESTAMP,
    "1969-12-31T23:59:59.000001Z",
    true,
  ],
  [
    {},
    z.json().meta({ proto: { type: "google.protobuf.Any" } }),
    "google.protobuf.Any",
    [1],
    false,
  ],
  [{}, s.meta({ proto: { type: "bytes" } }), "bytes", "é😀", false],
  [{ json: "string" }, z.json(), "string", { a: [null] }, false],
  [{ json: "struct" }, z.json(), "optional google.protobuf.Struct", { a: [null] }, true],
  [{ json: "struct" }, z.json(), "optional google.protobuf.Struct", null, true],
  [{ encodeDoubleAsInt: true }, z.number(), "int64", 7, true],
  [{ encodeDoubleAsInt: true }, z.number().min(0).max(9), "int32", 7, true],
  [{ explicitOptional: false }, s.nullable(), "string", null, true],
  [{ explicitOptional: false }, z.date().optional(), TIMESTAMP, undefined, false],
  [{ presenceWrappers: false }, s.nullish(), "optional string", "", true],
  [{ presenceWrappers: false }, z.array(s).optional(), "repeated string", [], true],
  [{}, z.float32().meta({ proto: { type: "float" } }), "float", 0.1, false],
  [
    {},
    z
      .number()
      .min(0)
      .max(1)
      .meta({ proto: { type: "float" } }),
    "float",
    0.1,
    true,
  ],
  [{}, s.meta({ proto: { type: "double" } }), "double", "0.0000001", true],
  [{}, z.bigint().meta({ proto: { type: "sfixed64" } }), "sfixed64", -(2n ** 63n), true],
  [{}, column(s, "date"), TIMESTAMP, "2024-02-29", false],
  [{ googleDate: true }, column(z.date(), "date"), DATE, day, false],
  [{ dates: "string" }, column(s, "timestamp"), "string", "2024-02-29 10:00:00", false],
  [{}, column(s, "time"), TIMESTAMP, "10:00:00.25", true],
  [{}, column(s, "timestamp"), TIMESTAMP, "2024-02-29 10:00:00.123456", true],
  [{}, column(s, "timestamptz"), TIMESTAMP, "2024-02-29 10:00:00+00", true],
  [{}, column(z.json(), "json"), "string", [1], false],
  [{ json: "value" }, column(z.json(), "json"), "google.protobuf.Value", [1], false],
])("%#: %o chooses a type that the runtime follows", (options, v, type, value, isLossy) => {
  const T = z.object({ v });
  const { text, problems, bridge } = bridged({ T }, options);
  expect(body(text, "T")).toEqual([`${type} v = 1;`]);
  expect(problems).toEqual(isLossy ? ["proto-loss T.v"] : []);
  const { encode, decode } = bridge.message(T);
  expect(decode(encode({ v: value }))).toEqual({ v: value });
});

test("a loss names the type that would have none", () => {
  const T = z.object({ price: s.meta({ proto: { type: "double" } }) });
  expect(run({ T }).diagnostics).toMatchObject([
    {
      message: expect.stringMatching(/^This string is sent as double, which keeps about 15 digits/),
      hint: expect.stringContaining("send it as string"),
    },
  ]);
});

test("times are what other libraries take them for", () => {
  const T = z.object({ day: z.iso.date(), at: column(s, "timestamptz"), before: z.date() });
  const { files, bridge } = bridged({ T }, { googleDate: true });
  const type = expectCompiles({ ...files, ...GOOGLE_DATE }).getMessage("shop.v1.T");
  const value = { day: "2024-02-29", at: "2024-01-01 05:30:00.5+05:30", before: new Date(-1) };
  expect(toJson(type, fromBinary(type, bridge.message(T).encode(value)))).toEqual({
    day: { year: 2024, month: 2, day: 29 },
    at: "2024-01-01T00:00:00.500Z",
    before: "1969-12-31T23:59:59.999Z",
  });
});

const Role = z.enum(["admin"]);
const User = z.object({ user_name: s.describe("Shown."), lastRole: Role });

test("names follow the options", () => {
  const fields = (options) =>
    body(run({ User, Role }, { includeComments: false, ...options }).text, "User");
  expect(fields({ keepKeys: true })).toEqual([
    'string user_name = 1 [json_name = "user_name"];',
    "Role lastRole = 2;",
  ]);
  expect(fields({ camelCase: true })[0]).toBe('string userName = 1 [json_name = "user_name"];');
  expect(body(run({ Role }, { typePrefix: "Api", enumPrefix: "PROTO" }).text, "ApiRole")).toEqual([
    "PROTO_API_ROLE_UNSPECIFIED = 0;",
    "PROTO_API_ROLE_ADMIN = 1;",
  ]);
});

test("the top of a file follows the options", () => {
  const fileOptions = {
    java_multiple_files: "true",
    go_package: "example.com/gen/{folder}",
    optimize_for: "SPEED",
    java_package: "com.{package}",
  };
  const { text, files } = run({ Role }, { banner: false, header: "Mine", indent: 4, fileOptions });
  expect(text).toBe(`// Mine

syntax = "proto3";

package shop.v1;

option go_package = "example.com/gen/shop/v1";
option java_multiple_files = true;
option java_package = "com.shop.v1";
option optimize_for = SPEED;

enum Role {
    ROLE_UNSPECIFIED = 0;
    ROLE_ADMIN = 1;
}
`);
  expectCompiles(files);
});

test.each([
  [{ packageName: "my-app" }, "names joined by dots"],
  [{ typePrefix: "1" }, "a letter followed by"],
  [{ fileOptions: { go_pakage: "x" } }, 'Did you mean "go_package"?'],
  [{ fileOptions: { java_multiple_files: "yes" } }, "true or false"],
])("%o is refused", (options, message) => {
  expect(() => proto(options)).toThrow(message);
});
