import { expect, test } from "vitest";
import * as z from "zod";
import { body, bridged, expectClean, run } from "./support.js";

const s = z.string();
const User = z.object({ name: s });
const RenameRequest = z.object({ to: s });
const Users = z.object({
  get: z.function({ input: [z.object({ id: z.int32() })], output: User }),
  rename: z.function({ input: [RenameRequest], output: z.promise(z.boolean()) }),
  ping: z.function(),
  add: z.function({ input: [s, z.int32()], output: z.array(User) }),
  find: z.function({ input: [s.optional()], output: User.nullable() }),
  list: z.function({ input: [z.object({ limit: z.int32() }).optional()], output: z.void() }),
  watch: z.function({ output: User }).meta({ streaming: "server" }),
});
const Chat = {
  name: "ChatService",
  methods: [
    { name: "get", request: RenameRequest, response: User },
    { name: "upload", request: User, streaming: "client" },
    { name: "talk", request: s, response: s, streaming: "bidirectional" },
    { name: "talkRequest", request: s },
  ],
};
const schemas = { User, RenameRequest, Users, Chat };

test("every method has a request and a response of its own", () => {
  const { text, files, problems } = run(schemas);
  expect(problems).toEqual([]);
  expectClean(files);
  expect(body(text, "ChatService").slice(0, 3)).toEqual([
    "rpc Get(GetRequest) returns (GetResponse);",
    "rpc Upload(stream UploadRequest) returns (UploadResponse);",
    "rpc Talk(stream shop.v1.TalkRequest) returns (stream TalkResponse);",
  ]);
  expect(body(text, "UsersService")).toEqual([
    "rpc Get(UsersServiceGetRequest) returns (UsersServiceGetResponse);",
    "rpc Rename(RenameRequest) returns (RenameResponse);",
    "rpc Ping(PingRequest) returns (PingResponse);",
    "rpc Add(AddRequest) returns (AddResponse);",
    "rpc Find(FindRequest) returns (FindResponse);",
    "rpc List(UsersServiceListRequest) returns (ListResponse);",
    "rpc Watch(WatchRequest) returns (stream WatchResponse);",
  ]);
  expect(body(text, "WatchResponse")).toEqual(["string name = 1;"]);
  expect(body(text, "PingRequest")).toEqual([]);
  expect(body(text, "RenameResponse")).toEqual(["bool value = 1;"]);
  expect(body(text, "AddRequest")).toEqual(["string item_1 = 1;", "int32 item_2 = 2;"]);
  expect(body(text, "AddResponse")).toEqual(["repeated User values = 1;"]);
  expect(body(text, "FindResponse")).toEqual(["optional User value = 1;"]);
});

test.each([
  ["get", { id: 7 }, { name: "a" }],
  ["rename", { to: "b" }, { value: false }],
  ["ping", {}, {}],
  ["list", {}, {}],
  ["list", { value: { limit: 0 } }, {}],
  ["add", ["a", 1], [{ name: "a" }]],
  ["find", { value: "" }, { value: null }],
  ["find", { value: undefined }, { value: { name: "" } }],
])("the runtime carries the messages of %s", (name, request, response) => {
  const method = bridged(schemas).bridge.service(Users)[name];
  expect(method.requestDeserialize(method.requestSerialize(request))).toEqual(request);
  expect(method.responseDeserialize(method.responseSerialize(response))).toEqual(response);
});

test("the runtime calls a service by the name that was generated", () => {
  const { bridge } = bridged(schemas, { packageName: "acme.v2", serviceSuffix: "" });
  expect(bridge.service(Users).watch).toMatchObject({
    path: "/acme.v2.Users/Watch",
    requestStream: false,
    responseStream: true,
  });
  const { talk } = bridge.service(Chat);
  expect(talk.path).toBe("/acme.v2.ChatService/Talk");
  expect(talk.requestDeserialize(talk.requestSerialize({ value: "hi" }))).toEqual({ value: "hi" });
});

test("a method keeps its numbers when its input gets a name, and when it loses it", () => {
  const service = (input) => ({ get: z.function({ input: [input] }) });
  const GetRequest = z.object({ c: s, b: s, a: s });
  const first = run({ S: service(z.object({ a: s, b: s })) });
  const named = run({ GetRequest, S: service(GetRequest) }, {}, first.files);
  const last = run({ S: service(z.object({ b: s, c: s, a: s })) }, {}, named.files);
  expect(body(named.text, "GetRequest")).toEqual([
    "string c = 3;",
    "string b = 2;",
    "string a = 1;",
  ]);
  expect(body(last.text, "GetRequest")).toEqual([
    "string b = 2;",
    "string c = 3;",
    "string a = 1;",
  ]);
});

test("a caller may leave out an input that has a default", () => {
  const Greeter = { greet: z.function({ input: [s.default("you")] }) };
  expect(body(run({ Greeter }).text, "GreetRequest")).toEqual(["optional string value = 1;"]);
  const { greet } = bridged({ Greeter }).bridge.service(Greeter);
  expect(greet.requestDeserialize(greet.requestSerialize({}))).toEqual({ value: "you" });
  expect(greet.requestDeserialize(greet.requestSerialize({ value: "" }))).toEqual({ value: "" });
});

test("two methods that would be one RPC are an error", () => {
  const { problems } = run({ S: { get: z.function(), Get: z.function() } });
  expect(problems).toEqual(["invalid-service S"]);
});
