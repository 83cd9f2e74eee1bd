import { symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readZod } from "@x/core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { run } from "../src/index.js";
import { project, schemas, writing } from "./project.js";

const odd = z.int().refine((n) => n % 2);
const modelOf = (exports) => readZod([{ name: "m", exports }]).model;
const runOn = (model, config) =>
  run({ targets: [writing([])], ...config }, { cwd: project().root, model });
const inexact = ({ types }, target = "t") =>
  types
    .filter((each) => each.target === target && !each.exact)
    .map(({ name }) => name)
    .sort();
const warning = (path, more) => ({
  code: "lossy",
  severity: "warning",
  message: "Lost.",
  hint: "",
  inexact: true,
  path,
  ...more,
});
/** A target that reports these. */
const reporting = (...diagnostics) => ({
  ...writing([]),
  generate: () => ({ files: [], diagnostics }),
});

test("a warning reaches what refers to its type, across modules and around cycles", async () => {
  const { load } = project({
    "a.ts": `${schemas("Clean")}export const Odd = z.object({ deep: z.object({ n: z.int().refine((n) => n % 2) }) });`,
    "b.ts": `${schemas()}import { Clean, Odd } from "./a.js";
      export const Ping = z.object({ get pong() { return Pong.optional(); } });
      export const Pong = z.object({ ping: Ping, odds: z.record(z.string(), z.array(Odd)) });
      export const Fine = z.object({ clean: Clean, inline: z.object({}) });`,
  });
  const { types } = await load(["a.ts", "b.ts"]);
  expect(types.map(({ module, name, exact }) => `${module} ${name} ${exact}`).sort()).toEqual([
    "a Clean true",
    "a Odd false",
    "b Fine true",
    "b Ping false",
    "b Pong false",
  ]);
});

describe("a target's own warning", () => {
  const card = z.object({ kind: z.literal("card"), number: z.string() });
  const Order = z.object({ "a.b": z.string(), to: z.object({ zip: z.string() }) });
  const model = modelOf({
    Order,
    OrderList: z.array(Order),
    OrderLine: z.object({}),
    Pay: z.union([card, z.object({ kind: z.literal("cash"), note: z.string() })]),
    Refund: z.union([card, z.object({ kind: z.literal("credit") })]),
    Shop: { place: z.function({ input: [z.object({ n: z.int() })], output: Order }) },
  });
  const all = ["Order", "OrderLine", "OrderList", "Pay", "Refund"];

  test.each([
    ['Order["a.b"]', ["Order", "OrderList"]],
    ["Order.to.zip", ["Order", "OrderList"]],
    ["OrderTo.zip", ["Order", "OrderList"]],
    ["OrderList[]", ["OrderList"]],
    ["Pay.note", ["Pay"]],
    ["Pay.number", ["Pay", "Refund"]],
    ["Shop.place.input.n", []],
    ["Shop.place.output", []],
    ["Elsewhere", all],
    [undefined, all],
  ])("at %s reaches %j, in that target alone", async (path, names) => {
    const result = await runOn(model, { targets: [reporting(warning(path)), writing([], "u")] });
    expect(result.types).toHaveLength(2 * all.length);
    expect([inexact(result), inexact(result, "u")]).toEqual([names, []]);
  });

  test("that says nothing of Zod's verdict reaches no type", async () => {
    const targets = [reporting(warning("Order", { inexact: undefined }))];
    expect(inexact(await runOn(model, { targets }))).toEqual([]);
  });
});

test("a rule that one target keeps, and a module that one target gets, count for it alone", async () => {
  const alias = (name, unenforced) => ({
    kind: "alias",
    name,
    path: name,
    type: { kind: "unknown", unenforced },
  });
  const module = { imports: [], services: [] };
  const kept = [{ code: "refinement", rule: "a rule", keptBy: "u" }];
  const modules = [
    { ...module, name: "a", declarations: [alias("Kept", kept)] },
    { ...module, name: "b", declarations: [alias("Own")], targets: ["u"] },
  ];
  const targets = [writing([]), writing([], "u")];
  expect((await runOn({ kind: "model", modules }, { targets })).types).toEqual([
    { target: "t", module: "a", name: "Kept", exact: false },
    { target: "u", module: "a", name: "Kept", exact: true },
    { target: "u", module: "b", name: "Own", exact: true },
  ]);
});

test("a source's warning reaches its type in every target", async () => {
  const model = modelOf({ A: z.object({ n: z.unknown() }), B: z.object({}) });
  const read = async () => ({ model, diagnostics: [warning("A.n")] });
  const { load } = project({ "a.sql": "" });
  const input = { path: "a.sql", source: { name: "sql", apiVersion: 1, read } };
  expect(inexact(await load([input]))).toEqual(["A"]);
  expect((await load([input], { exact: true })).ok).toBe(false);
  expect((await load([input], { exact: true, allow: ["lossy"] })).ok).toBe(true);
});

test("a column that Drizzle cannot describe counts against each type of its table", async () => {
  const drizzle = fileURLToPath(new URL("../../../node_modules/drizzle-orm", import.meta.url));
  const { load, path } = project({
    "db.ts": `import { customType, integer, pgTable } from "drizzle-orm/pg-core";
      export const nodes = pgTable("nodes", { at: customType({ dataType: () => "ltree" })() });
      export const tags = pgTable("tags", { at: integer() });`,
  });
  symlinkSync(drizzle, path("node_modules/drizzle-orm"));
  expect(inexact(await load(["db.ts"]))).toEqual(["Nodes", "NodesInsert", "NodesUpdate"]);
  expect(inexact(await load(["db.ts"], { only: ["NodesInsert", "Tags"] }))).toEqual([
    "NodesInsert",
  ]);
  expect((await load(["db.ts"], { only: ["Tags"] })).types).toMatchObject([{ exact: true }]);
});

test("an argument makes its instances inexact, also where the target expands generics", async () => {
  const { load } = project({
    "a.ts": `${schemas("Clean")}import { createGenericType, useGenericType } from "@x/core";
      export const Odd = z.object({ n: z.int().refine((n) => n % 2) });
      export const Box = z.object({ value: createGenericType("T").optional() });
      const boxOf = (value) => useGenericType(Box, { value });
      const card = z.creditCard();
      export const CleanBox = boxOf(Clean);
      export const OddBox = boxOf(Odd);
      export const CardBox = boxOf(card);
      export const Wallet = z.object({ box: boxOf(card) });
      export const Login = z.object({ box: boxOf(z.jwt()) });
      export const Shelf = z.object({ box: boxOf(Clean) });
      export const Signed = z.object({ value: createGenericType("T"), token: z.jwt() });
      export const SignedClean = useGenericType(Signed, { value: Clean });`,
  });
  const result = await load(["a.ts"], { targets: ["ts", "json-schema"] });
  expect(result.diagnostics.map(({ path }) => path).sort()).toEqual([
    "Box.value",
    "CardBox.value",
    "Odd.n",
    "SignedClean.token",
  ]);
  expect(inexact(result, "ts")).toEqual(["Odd", "OddBox"]);
  expect(inexact(result, "json-schema")).toEqual([
    "CardBox",
    "Login",
    "Odd",
    "OddBox",
    "Signed",
    "SignedClean",
    "Wallet",
  ]);
});

test("a warning passes along a chain of 10,000 types", async () => {
  const declarations = Array.from({ length: 10_000 }, (_, i) => ({
    kind: "alias",
    name: `T${i}`,
    path: `T${i}`,
    type: i === 0 ? { kind: "unknown" } : { kind: "ref", module: "m", name: `T${i - 1}` },
  }));
  const modules = [{ name: "m", imports: [], services: [], declarations }];
  const targets = [reporting(warning("T1"))];
  expect(inexact(await runOn({ kind: "model", modules }, { targets }))).toHaveLength(9_999);
});

describe("allow", () => {
  const model = modelOf({
    Order: z.object({ items: z.array(odd), item: odd.optional() }),
    OrderLine: z.object({ n: odd }),
  });

  test.each([
    ["refinement", []],
    ["refinement:Order", ["OrderLine.n"]],
    ["refinement:Order.items", ["Order.item", "OrderLine.n"]],
    ["refinement:Order.item", ["Order.items[]", "OrderLine.n"]],
  ])("%s leaves %j, and no type becomes exact", async (entry, paths) => {
    const result = await runOn(model, { allow: [entry], exact: true });
    expect(result.diagnostics).toMatchObject(paths.map((path) => ({ path, severity: "error" })));
    expect(result.ok).toBe(paths.length === 0);
    expect(inexact(result)).toEqual(["Order", "OrderLine"]);
  });

  test("an entry that matches nothing is a warning, even under exact", async () => {
    const allow = ["refinement", "refinement:Order", "refinement:Gone", "transfrom"];
    expect(await runOn(model, { allow, exact: true })).toMatchObject({
      ok: true,
      diagnostics: [
        { code: "unused-allow", message: expect.stringContaining('"refinement:Gone"') },
        { code: "unused-allow", message: expect.stringContaining('Did you mean "transform"?') },
      ],
    });
  });

  test("an error is never allowed", async () => {
    const targets = [reporting(warning("Order", { severity: "error" }))];
    expect((await runOn(model, { targets, allow: ["lossy"] })).ok).toBe(false);
  });

  test("an entry that several jobs have need match in only one", async () => {
    const { root } = project();
    const jobs = [reporting(warning("Order")), writing([], "u")].map((target) => ({
      targets: [target],
      allow: ["refinement", "lossy"],
    }));
    expect((await run(jobs, { cwd: root, model })).diagnostics).toEqual([]);
  });

  test("a run that flags narrow reports only the entries that it can judge", () => {
    const { zodx } = project({
      "a.ts": `${schemas("A")}export const B = z.object({ n: z.int().refine((n) => n % 2).nullish() });`,
      "zodx.config.ts": `export default { inputs: ["a.ts"], targets: ["ts", "proto"],
        allow: ["refinement:B.n", "proto-loss", "transform:A.id", "coersion"] };`,
    });
    const unused = (flags) =>
      JSON.parse(zodx(`generate --json ${flags}`).stdout).diagnostics.map(
        ({ message }) => message.split('"')[1],
      );
    expect(unused("--only A")).toEqual(["transform:A.id", "coersion"]);
    expect(unused("--target ts")).toEqual(["coersion"]);
  });
});
