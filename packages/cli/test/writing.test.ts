import { readFileSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BANNER, project, writing } from "./project.js";

const file = (path, text = "", flags = {}) => ({ path, content: `${BANNER}${text}\n`, ...flags });
const statuses = ({ files }) => files.map(({ status }) => status);

test("an unchanged file keeps its modification time, as does the record", async () => {
  const { emit, path } = project();
  await emit([writing([file("a"), file("b", "1")])]);
  const paths = ["gen/t/a", "gen/t/b", "gen/.zodx/t.json"].map(path);
  for (const each of paths) utimesSync(each, 1000, 1000);
  expect(statuses(await emit([writing([file("a"), file("b", "2")])]))).toEqual([
    "unchanged",
    "updated",
  ]);
  expect(paths.map((each) => statSync(each).mtimeMs === 1e6)).toEqual([true, false, true]);
});

test("a version 1 record decides what goes: not kept files, and not those of others", async () => {
  const { emit, tree, has } = project({
    "gen/.zodx/t.json": readFileSync(new URL("fixtures/record-v1.json", import.meta.url)),
    "gen/t/data.json": "{}",
    "gen/t/numbers.lock": "1",
    "gen/t/old/order.txt": BANNER,
    "gen/t/mine.txt": "mine",
  });
  await emit([writing([file("a")], "other")]);
  await emit([writing([])]);
  expect(Object.keys(tree()).sort()).toEqual([
    ".zodx/other.json",
    ".zodx/t.json",
    "other/a",
    "t/mine.txt",
    "t/numbers.lock",
  ]);
  expect(JSON.parse(tree()[".zodx/t.json"])).toEqual({
    version: 1,
    files: { "t/numbers.lock": "keep" },
  });
  expect(has("gen/t/old")).toBe(false);
});

test("a stale file that someone has made their own stays", async () => {
  const { emit, write, read } = project();
  await emit([writing([file("a")])]);
  write({ "gen/t/a": "mine now" });
  await emit([writing([])]);
  expect(read("gen/t/a")).toBe("mine now");
});

test("a foreign file, folder or link stops every target's writing", async () => {
  const { emit, tree, path } = project({
    "gen/t/a": "mine",
    "gen/t/b/c": "mine",
    elsewhere: BANNER,
  });
  symlinkSync(path("elsewhere"), path("gen/t/link"));
  const before = tree();
  const { diagnostics } = await emit([
    writing([file("x")], "first"),
    writing([file("a"), file("b"), file("link")]),
  ]);
  expect(diagnostics).toMatchObject(
    ["a", "b", "link"].map((name) => ({ code: "foreign-file", file: `gen/t/${name}` })),
  );
  expect(tree()).toEqual(before);
});

test("without the record, the banner and a lock that the target read are still ours", async () => {
  const { emit, path, read } = project();
  const counter = writing(({ previous }) => {
    const content = `${previous.read("lock") ?? ""}x`;
    return [file("a", content), { path: "lock", content, keep: true }];
  });
  await emit([counter]);
  rmSync(path("gen/.zodx"), { recursive: true });
  expect(statuses(await emit([counter]))).toEqual(["updated", "updated"]);
  expect(read("gen/t/lock")).toBe("xx");
});

test("an adopted file is kept as a backup, which overwrites nothing", async () => {
  const { emit, tree } = project({ "gen/t/a.proto": "theirs", "gen/t/a.proto.bak": "older" });
  const { diagnostics } = await emit([writing([file("a.proto", "1", { adopts: true })])]);
  expect(diagnostics).toMatchObject([
    { code: "adopted-file", message: expect.stringContaining("a.proto.2.bak") },
  ]);
  expect((await emit([writing([file("a.proto", "2", { adopts: true })])])).diagnostics).toEqual([]);
  expect(tree("gen/t")).toEqual({
    "a.proto": `${BANNER}2\n`,
    "a.proto.bak": "older",
    "a.proto.2.bak": "theirs",
  });
});

test("a flat folder has no level for the target, in what is read or written", async () => {
  const { emit, read } = project({ "zod/sub/theirs": "text" });
  const lister = writing(({ previous }) => [
    file("index", `${previous.list()} ${previous.read("sub/theirs")}`),
  ]);
  await emit([lister], { out: "zod", flat: true });
  expect(read("zod/index")).toBe(`${BANNER}sub/theirs text\n`);
  expect((await emit([lister, writing([], "other")], { flat: true })).diagnostics).toMatchObject([
    { code: "invalid-config" },
  ]);
});

test("check writes nothing, and minds every difference but CRLF", async () => {
  const { emit, write, tree } = project();
  await emit([writing([file("a"), file("b"), file("c")])]);
  write(
    Object.fromEntries(
      Object.entries(tree()).map(([name, text]) => [`gen/${name}`, text.replaceAll("\n", "\r\n")]),
    ),
  );
  const before = tree();
  expect((await emit([writing([file("a"), file("b"), file("c")])], { check: true })).ok).toBe(true);
  const drifted = await emit([writing([file("a"), file("b", "new"), file("d")])], { check: true });
  expect(drifted.ok).toBe(false);
  expect(statuses(drifted)).toEqual(["unchanged", "updated", "created", "removed"]);
  expect(tree()).toEqual(before);
});

describe("a record that cannot be trusted changes nothing", () => {
  test.each([
    ['{ "version": 2, "anything": 1 }', "newer-format", /version 2/],
    ['{ "version": 1, "fil', "damaged-record", /not JSON/],
    ["", "damaged-record", /not JSON/],
    ["<<<<<<< HEAD\n{}\n=======\n{}\n>>>>>>> other\n", "damaged-record", /merge conflict/],
    ['{ "files": {} }', "damaged-record", /no version/],
    ['{ "version": 1, "files": { "../package.json": "plain" } }', "damaged-record", /not inside/],
  ])("%j", async (record, code, message) => {
    const { emit, tree } = project({ "gen/.zodx/t.json": record });
    const { diagnostics } = await emit([writing([file("a")])]);
    expect(diagnostics).toMatchObject([
      { code, file: "gen/.zodx/t.json", message: expect.stringMatching(message) },
    ]);
    expect(tree()).toEqual({ ".zodx/t.json": record });
  });
});

test("an output folder that is a file is a clear error", async () => {
  const { emit, read } = project({ gen: "mine" });
  expect((await emit([writing([file("a")])])).diagnostics).toMatchObject([{ code: "file-system" }]);
  expect(read("gen")).toBe("mine");
});
