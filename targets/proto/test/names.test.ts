import { readZod } from "@x/core";
import { expect, test } from "vitest";
import * as z from "zod";
import { body, expectClean, expectCompiles, run } from "./support.js";

const keyed = (keys: string[]) =>
  z.object(Object.fromEntries(keys.map((key) => [key, z.string().optional()])));

const LogEntry = z.object({ line: z.string() });
const TagsList = z.object({ name: z.string() });
const awkward = {
  Keys: keyed([
    ...["userId", "user_id", "UserID", "userId2", "userid", "content-type", "$ref", "2fa", "名前"],
    ...["", "_", "__proto__", "[x]", 'a"b\\', "a\nb", "\0", "\ud800", "x", "field", "_x"],
    ...["message", "option", "optional", "reserved", "string", "map", "oneof"],
  ]),
  Loose: z.looseObject({ additionalProperties: z.string(), "additional properties": z.int() }),
  Odd: z.enum([
    "in-progress",
    "in_progress",
    "2xx",
    "",
    "a/b",
    "+",
    "-",
    "unspecified",
    "a1",
    "a_1",
  ]),
  Numbers: z.literal([-1, 0, 1.5, 15, "1"]),
  Foo: z.enum(["bar_x", "bar_unspecified"]),
  FooBar: z.enum(["x"]),
  URLs: z.enum(["a"]),
  HTTP2Mode: z.enum(["a"]),
  S3Class: z.enum(["a"]),
  "3d": z.object({}),
  user_profile: z.object({}),
  UserProfile: z.object({}),
  LogEntry,
  TagsList,
  Shadows: z.object({
    log: z.record(z.string(), LogEntry),
    tags: z.array(TagsList).optional(),
    other: TagsList,
  }),
  Choice: z.union([z.object({ value: z.string() }), z.literal("value"), z.string()]),
  Text: z.object({ a: z.string().describe("ends */ here\r\nsecond \\") }).describe("C:\\"),
};

test("awkward names and text pass protoc and buf lint", () => {
  const { files, text, problems } = run(awkward);
  expect(problems).toEqual([]);
  expectClean(files);
  expect(body(text, "Keys")).toEqual(
    expect.arrayContaining([
      'optional string user_id = 2 [json_name = "user_id"];',
      'optional string content_type = 6 [json_name = "content-type"];',
      'optional string field_2fa = 8 [json_name = "2fa"];',
    ]),
  );
});

test.each([{ keepKeys: true }, { camelCase: true }, { typePrefix: "Api", enumPrefix: "P" }])(
  "awkward names compile with %o",
  (options) => {
    expectCompiles(run(awkward, options).files);
  },
);

test("a wrapper or a map's entry does not hide a type of the same name", () => {
  expect(body(run(awkward).text, "Shadows").slice(0, 3)).toEqual([
    "map<string, shop.v1.LogEntry> log = 1;",
    "optional TagsList tags = 2;",
    "shop.v1.TagsList other = 3;",
  ]);
});

test("two enums may share a member", () => {
  const { text } = run({ OrderState: z.enum(["open"]), Door: z.enum(["open"]) });
  expect(body(text, "OrderState")).toEqual([
    "ORDER_STATE_UNSPECIFIED = 0;",
    "ORDER_STATE_OPEN = 1;",
  ]);
  expect(body(text, "Door")).toEqual(["DOOR_UNSPECIFIED = 0;", "DOOR_OPEN = 1;"]);
});

const Id = z.uuid();
const Kind = z.enum(["text", "image"]);
const Message = z.object({ id: Id, kind: Kind });
const { model: modules } = readZod([
  { name: "message", exports: { Id, Kind, Message } },
  { name: "ids", exports: { Other: z.string() } },
  { name: "google/ChatRoom", exports: { Room: z.object({ id: Id, last: Message, at: z.date() }) } },
  { name: "app/google", exports: { Login: z.object({ at: z.date(), kind: Kind }) } },
]);

test("each module is a package in its own folder, and a named scalar is inlined", () => {
  const { files } = run(modules);
  expect(Object.keys(files).sort()).toEqual([
    "app/google/v1/google.proto",
    "google/chat_room/v1/chat_room.proto",
    "ids/v1/ids.proto",
    "message/v1/message.proto",
    "zodx.lock",
  ]);
  expect(body(files["google/chat_room/v1/chat_room.proto"], "Room").slice(0, 2)).toEqual([
    "string id = 1;",
    ".message.v1.Message last = 2;",
  ]);
  expectClean(files);
});

test("packageName puts the modules in one package", () => {
  const { files } = run(modules, { packageName: "acme.chat.v2" });
  const room = files["acme/chat/v2/google_chat_room.proto"];
  expect(room).toContain('import "acme/chat/v2/message.proto";');
  expect(body(room, "Room")).toContain("Message last = 2;");
  expectClean(files);
});

test("a source may choose the package and the file of a module", () => {
  const meta = { proto: { file: "gen_types", namespace: "public" } };
  const model = { kind: "model", modules: [{ ...modules.modules[0], meta }] };
  expect(run(model, { packageName: "app" }).files["app/public/v1/gen_types.proto"]).toContain(
    "package app.public.v1;",
  );
});
