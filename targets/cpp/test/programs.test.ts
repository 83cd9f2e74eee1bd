import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generate } from "@x/core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import * as z from "zod";
import { cpp } from "../src/index.js";
import { compile, nativeFiles, run, SANITIZED, writeFiles } from "./toolchain.js";

const scratch = mkdtempSync(join(tmpdir(), "zodx-cpp-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

function write(folder, schemas, options) {
  const { files, diagnostics } = generate(schemas, [cpp(options)]);
  expect(diagnostics).toEqual([]);
  writeFiles(join(scratch, folder), files);
}

const Role = z.enum(["owner", "viewer"]);
const Cart = z.strictObject({
  items: z.array(z.object({ price: z.number().positive() })),
  role: Role.default("viewer"),
  "nick name": z.string().min(2, "Too short").nullish(),
  limit: z.uint32().default(-1),
});
const Note = z.object({
  n: z.number().optional(),
  any: z.unknown().optional(),
  counts: z.record(z.string(), z.int()).optional(),
});
const next = z.lazy(() => Retry);
const RetryA = z.object({ next, a: z.boolean() });
const RetryB = z.object({ next, b: z.boolean() });
const Retry = z.union([RetryA, RetryB, z.int()]);
const group = z.set(z.lazy(() => Nest)).min(2);
const Nest = z.union([z.int(), z.object({ group, a: z.int() }), z.object({ group, b: z.int() })]);
const Link = z.object({ value: z.int(), next: z.lazy(() => Link).nullable() });
const Chain = z.object({ next: z.lazy(() => Chain).nullish() });
const Tree = z.object({
  name: z.string(),
  kids: z.array(z.lazy(() => Tree)).default([{ name: "leaf", kids: [] }]),
});
const Folder = z.record(
  z.string(),
  z.lazy(() => Folder),
);
const LongId = z.union([z.string().max(9), z.int()]);
const kinds = Array.from({ length: 22 }, (_, kind) => z.object({ kind: z.literal(kind) }));

const parsed = { Note, Retry, RetryA, RetryB };
const common = { Role, Cart, Link, Tree, LongId };
const named = {
  Nest,
  Folder,
  Wordy: z.int().min(1, "!".repeat(2000)),
  Login: z
    .strictObject({
      password: z.string().trim().min(12),
      role: Role,
      big: z.bigint().positive(),
      at: z.date().min(0.5),
      count: z.int(),
      either: z.union([z.int(), z.boolean()]),
    })
    .partial(),
  Chain,
  Word: z.string().regex(/^\w+$/),
  Port: z.int().min(1).max(65535),
  Tags: z.array(z.string()).min(1),
  ShortId: z.union([z.string().max(2), z.int()]),
  Loose: z.looseObject({ id: z.int().optional() }),
  Open: z.union([z.int(), z.unknown()]),
  // This compares an Open before its codec is declared.
  Holder: z.object({ open: z.lazy(() => named.Open).optional() }),
};

/** Adds a test for each group of checks in a program of native files. */
function runGroups(name, files, build, generateHeaders) {
  const sources = nativeFiles("checks.hpp", ...files);
  const groups = sources.flatMap(({ content }) => content.match(/(?<=[ {] RUN\()\w+/g) ?? []);
  let lines: string[];

  beforeAll(async () => {
    generateHeaders();
    const folder = join(scratch, name);
    writeFiles(folder, sources);
    const libraries = ["nlohmann", "boost", "simdjson"];
    lines = (await run(await compile(folder, { libraries, ...build }))).split("\n");
  });

  test.each(groups)("handles %s", (group) => {
    expect(lines.find((line) => line.startsWith(`${group}:`))).toBe(`${group}: ok`);
  });
}

describe("a program of several source files, with the headers of separate runs", () => {
  const files = ["interface.cpp", "documents.cpp", "macros.cpp"];
  runGroups("program", files, { compiler: "clang++", flags: SANITIZED }, () => {
    write("program/plain", { ...parsed, ...common, ...named }, { namespace: "plain" });
    write("program/fast", parsed, { namespace: "fast", parser: "simdjson", split: true });
    write(
      "program/old",
      { ...common, Outer: z.union([LongId, z.boolean()]), Wide: z.union(kinds) },
      { namespace: "old", standard: 11, outType: "class", includeNulls: true },
    );
    const Pair = z.object({ userId: z.int(), id: z.int().meta({ cpp: { name: "identifier" } }) });
    const inlined = { namespace: "inlined", inlineSupport: true, keepKeys: true };
    const renamed = Pair.meta({ cpp: { name: "Renamed" } });
    write("program/inlined", { Pair: renamed, Mail: z.email() }, inlined);
    write("program/inlined2", { Contact: z.email() }, { ...inlined, indent: 4 });
    write("program/quoting", { Role, Cart }, { namespace: "quoting", quoteValues: true });
    const Status = z.enum(["none"]);
    const int = z.int();
    const fields = { hyper: int, pascal: int, s_addr: int, slots: int, WM_PAINT: Status };
    const macros = { Status, SendMessage: z.object(fields), Yield: z.array(int).max(1) };
    write("program/macros", macros, { namespace: "macros", keepKeys: true });
  });
});

describe("a program under caps on memory and stack", () => {
  const strings = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, z.string().optional()]));
  const Row = z.object(strings(40));
  const Deep = z.object({ ...strings(100), next: z.lazy(() => Deep).optional() });
  const Tree = z.union([
    z.int(),
    z.record(
      z.string(),
      z.lazy(() => Tree),
    ),
  ]);
  const Endless = z.object({ next: z.lazy(() => Endless) });
  const Capped = z
    .object({
      list: z.array(Row).max(100),
      set: z.set(Row).max(100),
      pairs: z.map(Row, Row).max(100),
      named: z.map(z.string(), Row).max(100),
      ints: z.set(z.int()).max(2, "Two"),
    })
    .partial()
    .extend({ note: z.string().default("long enough to be on the heap") });
  const Open = z.object({ any: z.unknown(), big: z.bigint(), caught: Deep.catch({}) }).partial();
  const schemas = { Row, Rows: z.array(Row), Deep, Tree, Endless, Capped, Open };

  runGroups("limits", ["limits.cpp"], { flags: "-O0 -pthread" }, () => {
    write("limits/plain", schemas, { namespace: "plain" });
    write("limits/fast", schemas, { namespace: "fast", parser: "simdjson" });
    write("limits/old", schemas, { namespace: "old", standard: 11 });
  });
});

test("an optimised build has no warnings, and gives the same verdicts", async () => {
  const Labels = z.object({ labels: z.array(z.enum(["a-b"])).min(1) });
  write("optimised", { Labels }, { parser: "simdjson" });
  const folder = join(scratch, "optimised");
  writeFiles(folder, nativeFiles("optimised.cpp"));
  const program = await compile(folder, { libraries: ["nlohmann", "simdjson"], flags: "-O2" });
  const documents = [
    '{"labels":["a-b"]}',
    '{"labels":["a-c"]}',
    '{"labels":[],"labels":["a-b"]}',
    '{"lapels":["a-b"]}',
  ];
  const verdicts = documents.map((text) => Number(Labels.safeParse(JSON.parse(text)).success));
  expect(await run(program, documents)).toBe(verdicts.join(""));
});

test("types without codecs need neither a JSON library nor exceptions", async () => {
  const Settings = z.object({
    any: z.unknown().default([1]),
    big: z.bigint().default(2n ** 65n),
    note: z.string().nullish(),
    when: z.date().optional(),
  });
  write("types", { Settings, ...common, ...named }, { skipSerialize: true, split: true });
  const folder = join(scratch, "types");
  writeFiles(folder, nativeFiles("types_only.cpp"));
  const program = await compile(folder, { libraries: [], flags: "-O0 -fno-exceptions" });
  expect(await run(program)).toBe("");
});
