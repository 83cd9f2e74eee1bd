import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { readZod } from "@x/core";
import ts from "typescript";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import * as z3 from "zod/v3";
import * as oldest from "zod-3.23";
import * as first from "zod-4.0";
import { createBridge, explainRejections } from "../src/runtime/index.js";
import { grpc } from "./grpc/service.js";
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

describe.each([
  ["Zod 3.23", oldest],
  ["zod/v3", z3],
])("%s", (_, z) => {
  const s = z.string();
  const User = z.object({ name: s.min(1), joined: z.date(), photo: z.instanceof(Uint8Array) });
  const Users = z.object({
    get: z
      .function()
      .args(z.object({ id: z.number().int().positive() }))
      .returns(User),
    rename: z.function(z.tuple([s]), z.promise(z.boolean())),
    ping: z.function(),
    add: z.function().args(s, z.bigint()).returns(z.set(s)),
    find: z.function().args(s.optional()).returns(User.nullable()),
    greet: z.function().args(s.default("you")).returns(z.void()),
    count: z.function().args().returns(z.number()),
  });
  const Feed = {
    name: "Feed",
    methods: [{ name: "echo", request: User, response: User, streaming: "bidirectional" }],
  };
  const Plain = { get: z.function().args(s).returns(s) };
  const schemas = { User, Users, Feed, Plain };
  const ada = { name: "Ada", joined: new Date(5), photo: Uint8Array.of(1, 255) };

  test.each([
    ["get", { id: 2 ** 60 }, ada],
    ["rename", { value: "" }, { value: false }],
    ["ping", {}, {}],
    ["add", ["a", 2n ** 70n], new Set(["a"])],
    ["find", { value: undefined }, { value: null }],
    ["greet", { value: "me" }, {}],
    ["count", {}, { value: 0 }],
  ])("the runtime carries the messages of %s", (name, request, response) => {
    const method = bridged(schemas).bridge.service(Users)[name];
    expect(method.requestDeserialize(method.requestSerialize(request))).toEqual(request);
    expect(method.responseDeserialize(method.responseSerialize(response))).toEqual(response);
  });

  test("a service may be a plain object, and an input may be left to its default", () => {
    const { bridge } = bridged(schemas);
    const [{ get }, { greet }] = [bridge.service(Plain), bridge.service(Users)];
    expect(get.requestDeserialize(get.requestSerialize({ value: "a" }))).toEqual({ value: "a" });
    expect(greet.requestDeserialize(greet.requestSerialize({}))).toEqual({ value: "you" });
  });

  test("a message is rejected with the error of its own Zod", () => {
    const { encode, decode } = bridged(schemas).bridge.message(User);
    expect(decode(encode(ada))).toEqual(ada);
    expect(() => decode(encode({ ...ada, name: "" }))).toThrow(z.ZodError);
  });

  test.each([
    [false, "double n = 1;", [0x09, 0, 0, 0, 0, 0, 0, 0x1c, 0x40]],
    [true, "int64 n = 1;", [0x08, 7]],
  ])("the bridge finds in the lock that safeIntegers was %s", (safeIntegers, field, bytes) => {
    const exports = { Count: z.object({ n: z.number().int() }) };
    const { text, lock } = run(readZod([{ name: "shop", exports }], { safeIntegers }).model);
    const { encode, decode } = createBridge(exports, { lock }).message(exports.Count);
    expect(body(text, "Count")).toEqual([field]);
    expect([...encode({ n: 7 })]).toEqual(bytes);
    expect(decode(Uint8Array.from(bytes))).toEqual({ n: 7 });
  });

  test("grpc-js serves calls and streams, and explains rejections", async () => {
    const { bridge } = bridged(schemas);
    const service = { ...bridge.service(Users), ...bridge.service(Feed) };
    const server = new grpc.Server();
    server.addService(
      ...explainRejections(service, {
        get: ({ request }, respond) => respond(null, { ...ada, name: `User ${request.id}` }),
        echo: (call) => call.on("data", (user) => call.write(user)).on("end", () => call.end()),
      }),
    );
    const client = await clientOf(server, service);

    const get = promisify(client.get.bind(client));
    expect(await get({ id: 7 })).toEqual({ ...ada, name: "User 7" });
    const [{ message }] = z.number().int().safeParse(1.5).error.issues;
    await expect(get({ id: 1.5 })).rejects.toMatchObject({
      code: grpc.status.INVALID_ARGUMENT,
      details: `id: ${message}`,
    });
    expect(await client.echo().end(ada).toArray()).toEqual([ada]);
    await expect(
      client
        .echo()
        .end({ ...ada, name: "" })
        .toArray(),
    ).rejects.toThrow("INVALID_ARGUMENT: name: ");
  });
});

test("a function of Zod 4.0, which is no schema, is a method too", () => {
  const Clock = { at: first.function({ input: [first.int32()], output: first.date() }) };
  const { at } = bridged({ Clock }).bridge.service(Clock);
  expect(at.requestDeserialize(at.requestSerialize({ value: 1 }))).toEqual({ value: 1 });
  expect(at.responseDeserialize(at.responseSerialize(new Date(5)))).toEqual(new Date(5));
});

test("the compiler knows the messages of each Zod", () => {
  const file = fileURLToPath(new URL("typed-use.ts", import.meta.url));
  const config = fileURLToPath(new URL("../../../tsconfig.json", import.meta.url));
  const { options } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys);
  const program = ts.createProgram([file], options);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});

test("a method may have the name of a member of grpc-js's client, or of any object", async () => {
  const names = [
    "close",
    "getChannel",
    "makeUnaryRequest",
    "toString",
    "constructor",
    "prototype",
    "__proto__",
    "$ref",
    "WaitForReady",
  ];
  const methods = [...names, "valueOf"].map((name) => ({ name, request: s, response: s }));
  const Odd = { name: "Odd", methods };
  const service = bridged({ Odd }).bridge.service(Odd);
  const handlers = names.map((name) => [name, (_, respond) => respond(null, { value: name })]);
  const server = new grpc.Server();
  server.addService(...explainRejections(service, Object.fromEntries(handlers)));
  const client = await clientOf(server, service);

  const renamed = new Map([
    ["constructor", "Constructor"],
    ["prototype", "Prototype"],
    ["__proto__", "Proto"],
  ]);
  const call = (name) => promisify(client[renamed.get(name) ?? name]).call(client, { value: "" });
  expect(await Promise.all(names.map(call))).toEqual(names.map((value) => ({ value })));
  expect(names.filter((name) => !service[name].path)).toEqual([]);
  await expect(call("valueOf")).rejects.toMatchObject({ code: grpc.status.UNIMPLEMENTED });

  const channel = grpc.getClientChannel(client);
  channel.close();
  expect(channel.getConnectivityState(false)).toBe(grpc.connectivityState.SHUTDOWN);
});

async function clientOf(server, service) {
  const bind = promisify(server.bindAsync.bind(server));
  const port = await bind("127.0.0.1:0", grpc.ServerCredentials.createInsecure());
  const Client = grpc.makeGenericClientConstructor(service, "Users");
  const client = new Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    "grpc.enable_http_proxy": 0,
  });
  onTestFinished(() => {
    grpc.getClientChannel(client).close();
    server.forceShutdown();
  });
  return client;
}

test("a method that hides a member of grpc-js's client gets a warning", () => {
  const methods = ["close", "closeAll", "then"].map((name) => ({ name, request: s, response: s }));
  const { problems, diagnostics } = run({ Doors: { name: "Doors", methods } });
  expect(problems).toEqual(["proto-stubs Doors.close", "proto-stubs Doors.then"]);
  expect(diagnostics[0].hint).toContain("getClientChannel");
});
