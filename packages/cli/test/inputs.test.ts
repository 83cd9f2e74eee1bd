import { describe, expect, test } from "vitest";
import { project, schemas } from "./project.js";

describe("module names", () => {
  const files = {
    "src/order.ts": schemas("Order"),
    "src/billing/invoice.mts": schemas("Invoice"),
    "src/util.ts": "export const twice = (n: number) => 2 * n;",
    "src/order.test.ts": 'throw new Error("a test ran");',
    "src/__tests__/more.ts": 'throw new Error("a test ran");',
    "src/types.d.ts": "export const declared: number;",
    "src/notes.md": "text",
  };

  test.each([
    ["src/billing/invoice.mts", { invoice: ["Invoice"] }],
    ["src\\billing\\invoice.mts", { invoice: ["Invoice"] }],
    ["src", { order: ["Order"], "billing/invoice": ["Invoice"] }],
    ["./src/", { order: ["Order"], "billing/invoice": ["Invoice"] }],
    ["src/**/*.{ts,mts}", { order: ["Order"], "billing/invoice": ["Invoice"] }],
    ["src\\*.ts", { order: ["Order"] }],
    ["*/billing/*", { "src/billing/invoice": ["Invoice"] }],
    [{ path: "src/order.ts", name: "shop/orders" }, { "shop/orders": ["Order"] }],
    [{ path: "src/billing", name: "money" }, { "money/invoice": ["Invoice"] }],
  ])("%j", async (input, names) => {
    expect((await project(files).load([input])).names).toEqual(names);
  });

  test("a folder with brackets in its name is no glob", async () => {
    const { load } = project({ "app/[id]/(a)/form.ts": schemas("Form") });
    expect((await load(["app/[id]/(a)/*.ts"])).names).toEqual({ form: ["Form"] });
  });

  test("a package specifier gives its last part", async () => {
    const { load } = project({
      "node_modules/@acme/sdk/package.json": JSON.stringify({
        type: "module",
        exports: { ".": "./dist/main.js", "./types.js": { import: "./dist/t.js" } },
      }),
      "node_modules/@acme/sdk/dist/t.js": schemas("Ping"),
      "node_modules/@acme/sdk/dist/main.js": schemas("Pong"),
    });
    expect((await load(["@acme/sdk/types.js", "@acme/sdk"])).names).toEqual({
      types: ["Ping"],
      sdk: ["Pong"],
    });
  });

  test("two files of one name are an error that names both", async () => {
    const { load } = project({ "a/index.ts": schemas("A"), "b/index.ts": schemas("B") });
    expect((await load(["b/index.ts", "a/index.ts"])).diagnostics).toMatchObject([
      { code: "duplicate-module", message: expect.stringContaining("a/index.ts and b/index.ts") },
    ]);
  });
});

test("a schema keeps the name that a file which is no input exports it under", async () => {
  const { load } = project({
    "common.ts": schemas("Money", "Unused"),
    "order.ts": `import * as z from "zod";
      import { Money } from "./common.js";
      export const Order = z.object({ price: Money });`,
  });
  expect((await load(["order.ts"])).names).toEqual({ order: ["Money", "Order"] });
});

test("of two exports of one schema, the one declared first is the definition", async () => {
  const { load } = project({
    "pay.ts": `import * as z from "zod";
      export const Payment = z.object({});
      export const Fee = Payment;`,
  });
  // Declarations come after those they refer to.
  expect((await load(["pay.ts"])).names).toEqual({ pay: ["Payment", "Fee"] });
});

test("neither the order of inputs nor the project's place changes the model", async () => {
  const files = {
    "s/index.ts": 'export * from "./user.js"; export * from "./deep/order.js";',
    "s/user.ts": schemas("User"),
    "s/deep/order.ts": `import { z } from "zod"; import { User } from "../user.js";
      export const Order = z.object({ buyer: User });`,
  };
  const inputs = ["s", "s/deep/order.ts", "s/user.ts"];
  const first = await project(files).load(inputs);
  const second = await project(files).load(inputs.toReversed());
  expect(first.names).toEqual({ user: ["User"], order: ["Order"] });
  expect(JSON.stringify(second.model)).toBe(JSON.stringify(first.model));
});

test("a type belongs to the module that defines it, not to one that re-exports it", async () => {
  const { load } = project({
    "a.ts": 'export { B } from "./hop.js";',
    "hop.ts": 'export * from "./z.js";',
    "z.ts": schemas("B", "C"),
  });
  expect((await load(["a.ts", "z.ts"])).names).toEqual({ z: ["B", "C"] });
});

test("the output folder is no input", async () => {
  const { load } = project({ "a.ts": schemas("A"), "gen/zod/a.ts": schemas("A") });
  expect((await load(["."])).names).toEqual({ a: ["A"] });
});

test("layer indices put plain modules under the dependency rule", async () => {
  const { load } = project({
    "api.ts": schemas("Request"),
    "domain.ts": `import { z } from "zod"; import { Request } from "./api.js";
      export const User = z.object({ last: Request });`,
  });
  const layered = (domain, api) =>
    load([
      { path: "domain.ts", layer: domain },
      { path: "api.ts", layer: api },
    ]);
  expect((await layered(0, 1)).diagnostics).toMatchObject([{ code: "layer-dependency" }]);
  expect((await layered(1, 0)).ok).toBe(true);
});

test("only keeps the named types and what they refer to", async () => {
  const { load } = project({ "a.ts": `${schemas("A", "B")}export const C = z.object({ a: A });` });
  expect((await load(["a.ts"], { only: ["C"] })).names).toEqual({ a: ["A", "C"] });
});

describe("exclude", () => {
  const ran = 'throw new Error("it ran");';
  const files = {
    "src/a.ts": schemas("A"),
    "src/old/seed.ts": ran,
    "src/old/[id]/page.ts": "export const = ;",
  };

  test.each([
    [["src/old"]],
    [["./src/old/"]],
    [["src\\old\\**"]],
    [["**/old"]],
    [["**/{seed,page}.ts"]],
    [["src/!(a.ts)"]],
    [["src/old/[id]", "src/*/seed.*"]],
    [["../*/src/old/**"]],
  ])("%j keeps files from being run", async (exclude) => {
    const { names, dependencies } = await project(files).load(["src"], { exclude });
    expect(names).toEqual({ a: ["A"] });
    expect(dependencies.filter((path) => /seed|page/.test(path))).toEqual([]);
  });

  test("starts from the working folder, not from the input", async () => {
    const { ok } = await project(files).load(["src"], { exclude: ["old", "*.ts"] });
    expect(ok).toBe(false);
  });

  test("wins over a file that is named, as by a shell's glob", async () => {
    const { load, path } = project(files);
    const { names } = await load(["src/a.ts", "src/old/seed.ts"], { exclude: [path("src/old")] });
    expect(names).toEqual({ a: ["A"] });
  });

  test("of a Prisma schema does not run the scripts beside it", async () => {
    const { load } = project({ ...files, "db/schema.prisma": "", "db/seed.ts": ran });
    expect((await load(["src/a.ts", "db"], { exclude: ["**/*.prisma"] })).ok).toBe(true);
  });
});

test("extensions are read in any case, also those of files to pass over", async () => {
  const { load } = project({
    "src/Order.TS": schemas("Order"),
    "src/Order.Test.TS": 'throw new Error("a test ran");',
    "db/schema.PRISMA": 'datasource db {\n provider = "sqlite"\n}\nmodel User {\n id Int @id\n}\n',
    "db/seed.ts": 'throw new Error("it ran");',
  });
  const { names, diagnostics } = await load(["src", "db"]);
  expect(diagnostics).toEqual([]);
  expect(names).toMatchObject({ Order: ["Order"], schema: expect.arrayContaining(["User"]) });
});
