import { expect, test } from "vitest";
import * as z from "zod";
import { body, expectCompiles } from "../../../targets/proto/test/support.js";
import {
  Application,
  Domain,
  extendZod,
  Zod2XConverters,
  Zod2XModel,
  zodToProtobufService,
} from "../src/index.js";

extendZod(z);
const { zod2ProtoV3 } = Zod2XConverters;
const s = z.string();
const compiles = (text: string) => expectCompiles({ "a.proto": text });

const user = z.object({ name: s, age: z.number(), email: z.email() });
const getUser = { request: z.object({ id: z.number().int() }), response: user };

test.each([
  [{ UserService: z.object({ getUser: z.function({ input: [getUser.request], output: user }) }) }],
  [[{ name: "UserService", methods: [{ name: "getUser", ...getUser }] }]],
])("zodToProtobufService writes the file of its manual: %#", (services) => {
  expect(
    zodToProtobufService({ packageName: "user.service", warningDeclaration: false, services }),
  ).toBe(`syntax = "proto3";

package user.service;

message GetUserRequest {
  int32 id = 1;
}

message GetUserResponse {
  string name = 1;
  int32 age = 2;
  string email = 3;
}

service UserService {
  rpc GetUser(GetUserRequest) returns (GetUserResponse);
}
`);
});

test("zodToProtobufService keeps that tool's types and numbers", () => {
  const output = z.object({
    ratio: z.float64(),
    small: z.float32(),
    big: z.bigint(),
    at: z.date(),
    blob: z.instanceof(Buffer),
    tags: z.set(s.nullable()).optional(),
    counts: z.map(z.int(), z.number()),
    note: s.nullish(),
    pair: z.tuple([z.number(), s]),
    level: z.enum({ Low: 5, High: 10 }),
  });
  const Data = z.object({
    get: z.function({ input: [z.object({})], output }).meta({ streaming: "server" }),
  });
  const text = zodToProtobufService({ typePrefix: "Api", services: { Data } });
  expect(text).toMatch(/^\/\/ Code generated.*\npackage default;/s);
  expect(body(text, "ApiGetResponse")).toEqual([
    "double ratio = 1;",
    "double small = 2;",
    "int64 big = 3;",
    "string at = 4;",
    "bytes blob = 5;",
    "repeated string tags = 6;",
    "map<int32, int32> counts = 7;",
    "optional string note = 8;",
    "PairTuple pair = 9;",
    "ApiGetResponseLevel level = 10;",
    ...["message PairTuple {", "int32 item_1 = 1;", "string item_2 = 2;", "}"],
  ]);
  expect(body(text, "ApiGetResponseLevel")).toEqual([
    "API_GET_RESPONSE_LEVEL_LOW = 0;",
    "API_GET_RESPONSE_LEVEL_HIGH = 1;",
  ]);
  expect(body(text, "Data")).toEqual(["rpc Get(ApiGetRequest) returns (stream ApiGetResponse);"]);
  compiles(text);
});

test("zodToProtobufService needs no services, and refuses what is none", () => {
  expect(zodToProtobufService({ warningDeclaration: false })).toBe(
    'syntax = "proto3";\n\npackage default;\n',
  );
  expect(() => zodToProtobufService({ services: { Users: user } })).toThrow("Users is no service");
});

const Card = z.object({ kind: z.literal("card") }).zod2x("Card");
const Bank = z.object({ kind: z.literal("bank") }).zod2x("Bank");
const LogEntry = z.object({ line: s }).zod2x("LogEntry");
const Visitor = z
  .object({
    visitDate: z.date(),
    comments: s.optional(),
    score: z.number(),
    big: z.bigint(),
    count: z.bigint().nonnegative(),
    point: z.tuple([z.number().min(0), z.number()]),
    extra: z.any(),
    bag: z.record(s, z.any()).optional(),
    log: z.map(z.int(), LogEntry),
    role: z.enum(["admin", "guest"]).zod2x("Role"),
    pay: z.discriminatedUnion("kind", [Card, Bank]).zod2x("Pay"),
  })
  .describe("A guest.")
  .zod2x("Visitor");

test("zod2ProtoV3 keeps that tool's types, numbers and defaults", () => {
  const text = zod2ProtoV3(Visitor);
  expect(text).toMatch(
    /^syntax = "proto3";\n\nimport .*\/\/ A guest\.\nmessage Visitor \{\n {4}\S/s,
  );
  expect(body(text, "Visitor")).toEqual([
    'google.protobuf.Timestamp visit_date = 1 [json_name = "visitDate"];',
    "string comments = 2;",
    "double score = 3;",
    "int64 big = 4;",
    "uint64 count = 5;",
    "repeated double point = 6;",
    "google.protobuf.Any extra = 7;",
    "map<string, google.protobuf.Any> bag = 8;",
    "map<string, .LogEntry> log = 9;",
    "Role role = 10;",
    "Pay pay = 11;",
  ]);
  expect(body(text, "Role")).toEqual(["ROLE_ADMIN = 0;", "ROLE_GUEST = 1;"]);
  expect(body(text, "Pay")).toEqual(["oneof value {", "Card card = 1;", "Bank bank = 2;", "}"]);
  compiles(text);
});

test("zod2ProtoV3 takes that tool's options", () => {
  const text = zod2ProtoV3(Visitor, {
    packageName: "guests",
    header: "Mine",
    indent: 1,
    includeComments: false,
    keepKeys: true,
    encodeDoubleAsInt: true,
    useExplicitOptional: true,
  });
  expect(text).toMatch(/^\/\/ Mine\n\nsyntax = "proto3";\n\npackage guests;/);
  expect(text).toContain(`

message Visitor {
 google.protobuf.Timestamp visitDate = 1;
 optional string comments = 2;
 int64 score = 3;`);
  const snake = z.object({ user_name: s }).zod2x("T");
  expect(zod2ProtoV3(snake, { useCamelCase: true })).toContain("string userName = 1");
});

test("zod2ProtoV3 writes the types of other layers into the same file", () => {
  class Models extends Zod2XModel {
    user = z.object({ name: s });
  }
  const models = new (Domain({ namespace: "CORE", file: "core" })(Models))();
  class Dtos extends Zod2XModel {
    user = z.object({ inner: models.user });
  }
  const dtos = new (Application({ namespace: "DTOS", file: "dtos" })(Dtos))();
  const text = zod2ProtoV3(dtos.user);
  expect(body(text, "User")).toEqual(["COREUser inner = 1;"]);
  compiles(text);
});
