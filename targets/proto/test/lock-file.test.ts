import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import * as z from "zod";
import { body, folderWith, run } from "./support.js";

// Version 1 as it was first released. It must be read for ever, so never edit it.
const VERSION_1 = `version 1

option dates "string"

service Pings shop.v1.PingsService

message Order
  reserved 8 to 9
  reserved legacy
  2 user_id "user id" int64
  3 note "note" string removed
  4 tags "tags" repeated @Tag
  5 counts "counts" map<string> sint32

enum Tag
  0 TAG_NEW "new"
  7 TAG_5 5 removed

end
`;

const Tag = z.enum(["old", "new"]);
const Order = z.object({
  counts: z.record(z.string(), z.int32()),
  tags: z.array(Tag),
  "user id": z.int32(),
  added: z.boolean(),
});
const withLock = (lock: string) => run({ Order, Tag }, {}, { "zodx.lock": lock });

test.each([
  ["as written", VERSION_1],
  ["with CRLF and a byte-order mark", `\ufeff${VERSION_1.replaceAll("\n", "\r\n")}`],
  ["with a line that both sides of a merge added", VERSION_1.replace(/ {2}4 .*\n/, "$&$&")],
])("a version 1 lock is read %s", (_, lock) => {
  const { text, problems, generated } = withLock(lock);
  expect(problems).toEqual([]);
  expect(body(text, "Order")).toEqual([
    "reserved 3, 8 to 9;",
    'reserved "legacy", "note";',
    "map<string, sint32> counts = 5;",
    "repeated Tag tags = 4;",
    'int64 user_id = 2 [json_name = "user id"];',
    "bool added = 10;",
  ]);
  expect(body(text, "Tag")).toEqual([
    "reserved 7;",
    'reserved "TAG_5";',
    "TAG_NEW = 0;",
    "TAG_OLD = 8;",
  ]);
  expect(generated[0]).toMatchObject({ path: "proto/zodx.lock", keep: true });
});

test.each([
  ["", "is empty", 1],
  ["{}", "does not start with its version", 1],
  [VERSION_1.replace("version 1", "version 2"), "has version 2, and needs a newer", 1],
  [VERSION_1.slice(0, VERSION_1.indexOf("enum")), "is cut short", 13],
  [VERSION_1.replace("  4 ", "<<<<<<< HEAD\n  4 "), "unresolved merge conflict", 12],
  [VERSION_1.replace("  4 ", "  2 "), "gives 2 in Order to both user_id and tags", 12],
  [VERSION_1.replace('"counts"', '"tags"'), "both 4 and 5", 13],
  [VERSION_1.replace("  4 ", "  19000 "), "among 19000 to 19999", 12],
  [VERSION_1.replace("  4 ", "  9 "), "9 in Order is reserved", 12],
  [VERSION_1.replace("int64", "int46"), "cannot have the line", 10],
  [VERSION_1.replace("message Order\n", ""), "cannot have the line", 7],
])("a lock that cannot be trusted stops the run: %#", (lock, message, line) => {
  const { files, diagnostics } = withLock(lock);
  expect(diagnostics).toMatchObject([
    {
      code: "proto-lock",
      file: `proto/zodx.lock:${line}`,
      message: expect.stringContaining(message),
    },
  ]);
  expect(files).toEqual({});
});

const s = z.string();

test("a line that the lock has lost is taken from the last .proto file", () => {
  const { files, lock } = run({ T: z.object({ a: s, b: s }) });
  const before = { ...files, "zodx.lock": lock.replace(/ {2}2 b .*\n/, "") };
  const { text } = run({ T: z.object({ c: s, b: s, a: s }) }, {}, before);
  expect(body(text, "T")).toEqual(["string c = 3;", "string b = 2;", "string a = 1;"]);
});

test.each([
  [
    "a field's number",
    '2 b "b"',
    '7 b "b"',
    "T",
    "gives b the number 7, but shop/v1/shop.proto had 2",
  ],
  ["a value's number", '1 E_X "x"', '7 E_X "x"', "E", "gives E_X the number 7"],
  ["a field's key", '2 b "b"', '2 b "q"', "T.b", 'has b for "q" and not for "b"'],
  ["a value's key", '1 E_X "x"', '1 E_X "q"', 'E["x"]', "changes from 1 to 3"],
])("an edit to %s in the lock renumbers nothing in silence", (_, line, edited, path, message) => {
  const schemas = { T: z.object({ a: s, b: s }), E: z.enum(["x", "y"]) };
  const { files, lock } = run(schemas);
  const after = run(schemas, {}, { ...files, "zodx.lock": lock.replace(line, edited) });
  expect(after.diagnostics).toMatchObject([
    { code: "proto-renumbered", path, message: expect.stringContaining(message) },
  ]);
  expect(run(schemas, {}, after.files).problems).toEqual([]);
});

test("a key that is respelt but keeps its field's name is reported", () => {
  const { files } = run({ T: z.object({ userId: s }) });
  const { problems } = run({ T: z.object({ user_id: s }) }, {}, files);
  expect(problems).toEqual(["proto-renumbered T.user_id"]);
});

test("git merges changes to different types, and stops at two fields with one number", () => {
  const version = (a = {}, b = {}) => ({
    A: z.object({ x: s, ...a }),
    B: z.object({ y: s, ...b }),
  });
  const base = run(version());
  const merge = (ours, theirs) => {
    const [left, right] = [ours, theirs].map((each) => run(each, {}, base.files).lock);
    const cwd = folderWith({ left, base: base.lock, right });
    return spawnSync("git", ["merge-file", "-p", "left", "base", "right"], {
      cwd,
      encoding: "utf8",
    });
  };
  const merged = merge(version({ p: s }), version({}, { q: s }));
  expect(merged.stdout).toBe(run(version({ p: s }, { q: s })).lock);
  expect(merge(version({ p: s }), version({ q: s })).status).toBe(1);
});

test("a lock in another encoding stops the run, and a key may still hold U+FFFD", () => {
  const T = z.object({ é: s, "\ufffd": s, "\\ufffd": s });
  const { files, lock } = run({ T });
  expect(run({ T }, {}, { "zodx.lock": lock })).toMatchObject({ files, problems: [] });
  const garbled = Buffer.from(lock, "latin1").toString();
  expect(run({ T }, {}, { "zodx.lock": garbled }).diagnostics).toMatchObject([
    { code: "proto-lock", message: expect.stringContaining("UTF-8") },
  ]);
});
