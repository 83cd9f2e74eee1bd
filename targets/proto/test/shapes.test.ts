import { createGenericType, Domain, Infrastructure, useGenericType, Zod2XModel } from "@x/core";
import { expect, test } from "vitest";
import * as z from "zod";
import { body, bridged, expectClean, run } from "./support.js";

const fieldOf = (schema) => body(run({ T: z.object({ v: schema }) }).text, "T").join(" ");

test.each([
  [z.number(), "double"],
  [z.float32(), "double"],
  [z.int(), "int64"],
  [z.int32(), "int32"],
  [z.uint32(), "uint32"],
  [z.int().min(0).max(150), "int32"],
  [z.int64(), "int64"],
  [z.uint64(), "uint64"],
  [z.bigint(), "string"],
  [z.literal(2n ** 60n + 1n), "int64"],
  [z.literal(true), "bool"],
  [z.instanceof(Uint8Array), "bytes"],
  [z.date(), "google.protobuf.Timestamp"],
  [z.unknown().nonoptional(), "google.protobuf.Value"],
  [z.record(z.string(), z.json()), "google.protobuf.Struct"],
  [z.null(), "google.protobuf.NullValue"],
  [z.string().optional(), "optional string"],
  [z.string().nullable(), "optional string"],
  [z.int32().default(3), "optional int32"],
  [z.set(z.string()), "repeated string"],
  [z.array(z.string()).default([]), "repeated string"],
  [z.record(z.enum(["a"]), z.boolean()), "map<string, bool>"],
  [z.map(z.int32(), z.string()), "map<int32, string>"],
  [z.map(z.boolean(), z.string()), "map<bool, string>"],
  [z.array(z.int32()).meta({ proto: { type: "sint32" } }), "repeated sint32"],
  [z.float32().meta({ proto: { type: "float" } }), "float"],
])("type %#", (schema, type) => {
  expect(fieldOf(schema)).toBe(`${type} v = 1;`);
});

test.each([
  [
    z.string().nullish(),
    "optional NullableV v = 1; message NullableV { optional string value = 1; }",
  ],
  [
    z.array(z.string()).optional(),
    "optional VList v = 1; message VList { repeated string values = 1; }",
  ],
  [
    z.array(z.array(z.boolean())),
    "repeated VItemList v = 1; message VItemList { repeated bool values = 1; }",
  ],
  [
    z.record(z.string(), z.array(z.string())),
    "map<string, VValueList> v = 1; message VValueList { repeated string values = 1; }",
  ],
  [
    z.tuple([z.string()], z.boolean()),
    "VTuple v = 1; message VTuple { string item_1 = 1; repeated bool rest = 2; }",
  ],
  [
    z.map(z.number(), z.string()),
    "repeated VItemTuple v = 1; message VItemTuple { double item_1 = 1; string item_2 = 2; }",
  ],
])("wrapper %#", (schema, expected) => {
  expect(fieldOf(schema)).toBe(expected);
});

test("a union is a oneof with a member for each alternative", () => {
  const Pay = z.union([
    z.object({ iban: z.string() }),
    z.array(z.string()),
    z.literal("cash"),
    z.int(),
  ]);
  const { text } = run({ Pay, Refund: Pay });
  expect(body(text, "Pay").slice(0, 6)).toEqual([
    "oneof value {",
    "PayIban iban = 1;",
    "StringList string_list = 2;",
    "google.protobuf.Empty cash = 3;",
    "int64 integer_value = 4;",
    "}",
  ]);
  expect(body(text, "Refund")).toEqual(body(text, "Pay"));
});

test("a numeric enum keeps its numbers where Protobuf lets it", () => {
  const { text } = run({ A: z.enum({ Low: 1, High: 10 }), B: z.enum({ Off: 0, On: 1 }) });
  expect(body(text, "A")).toEqual(["A_UNSPECIFIED = 0;", "A_LOW = 1;", "A_HIGH = 10;"]);
  expect(body(text, "B")).toEqual(["B_UNSPECIFIED = 0;", "B_OFF = 1;", "B_ON = 2;"]);
});

test("layers have a package each, and generics become concrete", () => {
  class Users extends Zod2XModel {
    User = z.object({ name: z.string() });
    Page = z.object({ items: z.array(createGenericType("T")) });
  }
  const users = new (Domain({ namespace: "USERS", file: "user.entity" })(Users))();
  class Api extends Zod2XModel {
    User = z.object({ friends: useGenericType(users.Page, { T: users.User }) });
  }
  const api = new (Infrastructure({ namespace: "users", file: "api" })(Api))();
  const { files, text } = run({ users, api }, { packageName: "acme.v2" });
  expect(Object.keys(files)).toEqual([
    "zodx.lock",
    "acme/users/v2/user_entity.proto",
    "acme/users_2/v2/api.proto",
  ]);
  expect(body(text, "PageUser")).toEqual(["repeated acme.users.v2.User items = 1;"]);
  expectClean(files);
});

test("a file reads as if it were written by hand", async () => {
  const Status = z.enum(["open", "paid"]).describe("Where an order stands.");
  const Order = z.object({
    id: z.uuid().describe("Given by the server."),
    status: Status,
    placedAt: z.date(),
    couponCode: z.string().nullish().meta({ deprecated: "Use discounts." }),
    discounts: z.array(z.number()).optional(),
    items: z.array(z.object({ sku: z.string(), quantity: z.uint32() })),
  });
  const Orders = {
    getOrder: z.function({ input: [z.uuid()], output: z.object({ order: Order }) }),
    watch: z.function({ output: Status }).meta({ streaming: "server", deprecated: true }),
  };
  const { files, text, lock } = run({ Status, Order, Orders });
  expectClean(files);
  await expect(text).toMatchFileSnapshot("__snapshots__/shop.proto");
  await expect(lock).toMatchFileSnapshot("__snapshots__/zodx.lock");
});

const Entries = z.lazy(() => z.array(z.tuple([z.string(), Entries])));
const ByDay = z.lazy(() => z.map(z.date(), ByDay));
const Chain = z.lazy(() => z.tuple([z.int(), Chain]).nullable());
const Rows = z.lazy(() => z.array(z.tuple([Rows.optional()])).nullable());
const Gaps = z.lazy(() => z.record(z.string(), Gaps.nullable()));

test.each([
  ["a tuple", Entries, [["a", [["b", []]]]], {}],
  ["a pair", ByDay, new Map([[new Date(0), new Map()]]), {}],
  ["a nullable tuple", Chain, [1, [2, null]], {}],
  ["a nullable list", Rows, [[], [null], [[]]], {}],
  ["a nullable", Gaps, { a: { b: { c: null } } }, { presenceWrappers: false }],
])("a collection may contain itself through %s", (_, Self, value, options) => {
  const T = z.object({ v: Self });
  const { files, problems, bridge } = bridged({ Self, T }, options);
  expect(problems.filter((each) => !each.startsWith("proto-loss"))).toEqual([]);
  expectClean(files);
  const { encode, decode } = bridge.message(T);
  expect(decode(encode({ v: value }))).toEqual({ v: value });
});
