import { expect, test } from "vitest";
import * as z from "zod";
import { body, evolve, expectClean, run } from "./support.js";

const FOREIGN = `// Written by another tool.
syntax = "proto3";
package legacy;
import "google/protobuf/timestamp.proto";

message User {
  reserved 3, 100 to max;
  reserved "password";
  int32 id = 1;
  string displayName = 2;
  Role role = 4;
  Details profile = 5;
  map<string, fixed32> scores = 6;
  google.protobuf.Timestamp created = 7 [json_name = "createdAt"];
  string dropped = 9;
  message Details { string city = 2; Mood mood = 1; }
}
enum Role { PROTO_ROLE_UNSPECIFIED = 0; PROTO_ROLE_NOT_ADMIN = 1; PROTO_ROLE_ADMIN = 2; }
enum Mood { happy = 0; sad = 1; }
`;

const s = z.string();
const Role = z.enum(["admin", "guest"]);
const User = z.object({
  added: s,
  createdAt: z.date(),
  scores: z.record(s, z.uint32()),
  profile: z.object({ city: s, mood: z.enum(["sad", "happy"]) }),
  role: Role,
  displayName: s,
  id: z.int(),
});

test.each([FOREIGN, `\ufeff${FOREIGN.replaceAll("\n", "\r\n")}`, FOREIGN.replaceAll("\n", "\r")])(
  "another tool's numbers are adopted: %#",
  (content) => {
    const { text, problems, files } = run({ User, Role }, {}, { "old/types.proto": content });
    expect(problems).toEqual([]);
    expect(body(text, "User")).toEqual([
      "reserved 3, 9, 100 to 536870911;",
      'reserved "dropped", "password";',
      "string added = 10;",
      'google.protobuf.Timestamp created_at = 7 [json_name = "createdAt"];',
      "map<string, fixed32> scores = 6;",
      "UserProfile profile = 5;",
      "Role role = 4;",
      'string display_name = 2 [json_name = "displayName"];',
      "int64 id = 1;",
    ]);
    expect(body(text, "UserProfile")).toEqual(["string city = 2;", "UserProfileMood mood = 1;"]);
    expect(body(text, "UserProfileMood")).toEqual([
      "USER_PROFILE_MOOD_HAPPY = 0;",
      "USER_PROFILE_MOOD_SAD = 1;",
    ]);
    expect(body(text, "Role").slice(-2)).toEqual(["ROLE_ADMIN = 2;", "ROLE_GUEST = 3;"]);
    expect(run({ User, Role }, {}, { ...files, "old/types.proto": content }).files).toEqual(files);
  },
);

test("only another tool's file is taken over", () => {
  const adopted = (before, options = {}) =>
    run({ User, Role }, options, before).generated.filter((file) => file.adopts).length;
  const own = (options) => run({ User, Role }, options).files;
  expect(adopted({ "shop/v1/shop.proto": FOREIGN })).toBe(1);
  expect(adopted(own({}))).toBe(0);
  expect(adopted(own({ banner: false }), { banner: false })).toBe(0);
});

test("a lost lock is rebuilt from our own files", () => {
  const version = (shape, values) => ({
    T: z.object(shape),
    E: z.enum(values),
    U: z.union(values.map((tag) => z.object({ tag: z.literal(tag) }))),
  });
  const kept = {
    userId: s,
    user_id: z.array(z.tuple([s, z.int()])).nullish(),
    rest: z.looseObject({}),
  };
  const last = version({ added: s, ...kept }, ["d", "c", "a-a", "a_a"]);
  const { files, text } = evolve([version({ gone: s, ...kept }, ["a_a", "a-a", "b", "c"]), last]);
  const { "zodx.lock": _lost, ...protos } = files;
  const rebuilt = run(last, {}, protos);
  expect(rebuilt.problems).toEqual([]);
  expect(rebuilt.text).toBe(text);
  expectClean(rebuilt.files);
});

test("a field whose adopted type cannot be kept is reported", () => {
  const before = { "a.proto": 'syntax = "proto3"; message T { int32 age = 1; }' };
  expect(run({ T: z.object({ age: z.number() }) }, {}, before).problems).toEqual([
    "proto-renumbered T.age",
  ]);
});

test("a file that does not parse is an error, unless there is a lock", () => {
  const broken = { "a.proto": "message {" };
  expect(run({ Role }, {}, broken).problems).toEqual(["proto-adopt proto/a.proto"]);
  expect(run({ Role }, {}, { ...run({ Role }).files, ...broken }).problems).toEqual([]);
});

test("two old types that could be the same one are an error, not a guess", () => {
  const file = (name, number) =>
    `syntax = "proto3"; package ${name}; message T { string a = ${number}; }`;
  const before = { "x.proto": file("x", 2), "y.proto": file("y", 3) };
  const schemas = { T: z.object({ a: s }) };
  expect(run(schemas, {}, before).problems).toEqual(["proto-adopt T"]);
  expect(body(run(schemas, { packageName: "y" }, before).text, "T")).toEqual(["string a = 3;"]);
});

test("an old type of another name is known by its fields, or else reported", () => {
  const before = { "a.proto": 'syntax = "proto3"; message Users { string a = 2; string b = 1; }' };
  const same = run({ User: z.object({ a: s, b: s }) }, {}, before);
  expect(body(same.text, "User")).toEqual(["string a = 2;", "string b = 1;"]);
  expect(same.problems).toEqual([]);
  expect(run({ User: z.object({ a: s }) }, {}, before).problems).toEqual([
    "proto-not-adopted proto/a.proto",
  ]);
});

test("types that the adopting run leaves out keep their numbers for a later one", () => {
  const before = { "shop/v1/shop.proto": FOREIGN };
  const partial = run({ Role }, {}, before);
  expect(run({ Role }, {}, partial.files).files).toEqual(partial.files);
  const whole = run({ User, Role }, {}, partial.files);
  expect(whole.problems).toEqual([]);
  expect(whole.text).toBe(run({ User, Role }, {}, before).text);
});

test("a lost lock and a run for some types renumber none of the others", () => {
  const all = { T: z.object({ b: s, role: Role, a: s }), Role };
  const { files } = evolve([{ T: z.object({ gone: s, a: s, b: s }), Role }, all]);
  const { "zodx.lock": _lost, ...protos } = files;
  const whole = run(all, {}, run({ Role }, {}, protos).files);
  expect(whole.problems).toEqual([]);
  expect(whole.files["shop/v1/shop.proto"]).toBe(files["shop/v1/shop.proto"]);
  expect(whole.lock).not.toContain("~");
});

test("an old type that no lock could hold does not damage the new one", () => {
  const before = { "a.proto": "message Old { optional int32 a_b = 1; optional int32 aB = 2; }" };
  expect(run({ Role }, {}, run({ Role }, {}, before).files).problems).toEqual([]);
});

test("a method leads to the old messages that it had under other names", () => {
  const old = `syntax = "proto3";
package shop.v1;
service Orders { rpc Get(OrderQuery) returns (.shop.v1.Reply); }
message OrderQuery { int32 limit = 1; string id = 2; }
message Reply { string total = 4; }`;
  const get = z.function({
    input: [z.object({ id: s })],
    output: z.object({ currency: s, total: s }),
  });
  const { text, problems } = run({ Orders: { get } }, {}, { "old.proto": old });
  expect(problems).toEqual([]);
  expect(body(text, "GetRequest")).toEqual(["reserved 1;", 'reserved "limit";', "string id = 2;"]);
  expect(body(text, "GetResponse")).toEqual(["string currency = 5;", "string total = 4;"]);
});
