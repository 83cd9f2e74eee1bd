import { fileURLToPath } from "node:url";
import { generate, readZod } from "@x/core";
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
