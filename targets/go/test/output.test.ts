import { fileURLToPath } from "node:url";
import { createGenericType, generate, readZod, useGenericType } from "@x/core";
import { expect, test } from "vitest";
import * as z from "zod";
import { fileNames } from "../src/file-names.js";
import { go } from "../src/index.js";
import { Bank, Card, Item, Order, Pay, Role, Sku } from "./shop.js";
import { run } from "./toolchain.js";

test("the output reads as Go", async () => {
  const { model } = readZod([
    { name: "order", exports: { Role, Sku, Item, Card, Bank, Pay, Order } },
  ]);
  const { files } = generate(model, [go({ package: "shop" })]);
  expect(files.map(({ path }) => path).sort()).toEqual(["go/order.go", "go/zodx_support.go"]);
  await expect(files[0].content).toMatchFileSnapshot("__snapshots__/order.go");
});

test("the support files are formatted as they are embedded", () => {
  expect(run(fileURLToPath(new URL("..", import.meta.url)), "gofmt", "-l", "support")).toBe("");
});

test("the go command passes over no module's file", () => {
  expect(fileNames(["a_test", "a_linux.b", "a/b", "a_b", ".c", "Order", "order", "linux"])).toEqual(
    ["a_test_gen", "a_linux_gen.b", "a_b-2", "a_b", "x.c", "Order", "order-2", "linux"],
  );
});

test.each(["func", "my-shop", "_", ""])("%j is refused as a package name", (name) => {
  expect(() => go({ package: name })).toThrow(/go\.package must be a Go identifier/);
});

test("a pinned name that Go would not export is an error with its place", () => {
  const User = z.object({ id: z.int().meta({ go: { name: "id" } }) });
  expect(generate({ User }, [go()]).diagnostics).toMatchObject([
    { code: "invalid-meta", severity: "error", path: "User.id" },
  ]);
});

const pin = (schema, name) => schema.meta({ go: { name } });

test.each([
  ["another field's", z.object({ a: pin(z.int(), "N"), b: pin(z.int(), "N") }), "T.b"],
  ["a method's", z.object({ a: pin(z.int(), "MarshalJSON") }), "T.a"],
  ["the support code's", pin(z.object({}), "Optional"), "T"],
  ["a type's", z.union([pin(z.int(), "T"), z.string()]), "T"],
])("a pinned name that is %s is an error", (_, T, path) => {
  expect(generate({ T }, [go()]).diagnostics).toMatchObject([
    { code: "invalid-meta", severity: "error", path, message: expect.stringContaining("taken") },
  ]);
});

test("constants and members can be pinned, and copies of a generic do not compete for a name", () => {
  const Op = z.union([pin(z.literal("<>"), "Differs"), z.literal("=")]);
  const Size = z.union([pin(z.int(), "Pixels"), pin(z.object({ em: z.int() }), "Relative")]);
  const Maybe = pin(z.union([createGenericType("T"), pin(z.array(z.null()), "None")]), "Perhaps");
  const [MaybeOp, MaybeSize] = [Op, Size].map((T) => useGenericType(Maybe, { T }));
  const { files, diagnostics } = generate({ Op, Size, Maybe, MaybeOp, MaybeSize }, [go()]);
  expect(diagnostics).toEqual([]);
  expect(files[0].content).toMatch(/\tDiffers +Op = "<>"/);
  expect(files[0].content).toContain("//   - [Pixels]\n//   - [Relative]\n");
  expect(files[0].content).toContain("type MaybeSize struct");
});

test("what is not enforced is reported, and said at the field", () => {
  const { files, diagnostics } = generate({ Twice: z.object({ a: z.string().regex(/(a+)\1/) }) }, [
    go(),
  ]);
  expect(diagnostics).toMatchObject([{ inexact: true, path: "Twice.a" }]);
  expect(files[0].content).toMatch(/\/\/ Not enforced: .*\n\tA string/);
});

test("deprecation is in the form that Go's tools know", () => {
  const Old = z.object({}).meta({ description: "A thing.", deprecated: "Use New." });
  expect(generate({ Old }, [go()]).files[0].content).toContain(
    "// A thing.\n//\n// Deprecated: Use New.\ntype Old struct{}",
  );
});

test("only the bounds that add something are printed", () => {
  const Sizes = z.object({ a: z.uint32().min(1), b: z.int64(), c: z.number().min(0).gt(0) });
  const { content } = generate({ Sizes }, [go()]).files[0];
  expect(content).toContain('zxField("a", zxInteger(zxBound(zxAtLeast, 1))),');
  expect(content).toContain('zxField("b", zxBigint()),');
  expect(content).toContain('zxField("c", zxNumber(zxBound(zxMoreThan, 0))),');
});
