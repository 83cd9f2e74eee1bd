import { basename } from "node:path";
import { readZod } from "@x/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { project, schemas } from "./project.js";

const source = (read, apiVersion = 1) => ({ name: "mine", apiVersion, read });
const rows = (module, name) =>
  source(async (_files, { only }) =>
    readZod([{ name: module, exports: { [name]: z.object({}) } }], { only }),
  );

test("a source gets the files of a folder in one call, and is told about the run", async () => {
  const { load, path } = project({ "db/a.sql": "", "db/more/b.sql": "" });
  const calls = [];
  const spy = source((files, context) => {
    calls.push({ files, targets: context.targets, out: context.out });
    context.dependsOn(path("extra.txt"));
    return rows("db", "Row").read(files, context);
  });
  const { names, dependencies } = await load([{ path: "db", source: spy }]);
  expect(calls).toEqual([
    { files: [path("db/a.sql"), path("db/more/b.sql")], targets: ["t"], out: path("gen") },
  ]);
  expect(names).toEqual({ db: ["Row"] });
  expect(dependencies).toContain(path("extra.txt"));
});

test("the modules that a source imports share their objects, and may use aliases", async () => {
  const { load } = project({
    "db/a.ts": 'export { shared } from "@acme/shared";',
    "db/b.ts": 'export { shared } from "@acme/shared/index";',
    "packages/shared/index.ts": "export const shared = {};",
  });
  const found = new Map();
  const spy = source(async (files, context) => {
    const alias = { "@acme/shared": "packages/shared/index.ts" };
    for (const file of files) {
      found.set(basename(file), (await context.importModule(file, { alias })).shared);
    }
    return rows("db", "Row").read(files, context);
  });
  expect((await load([{ path: "db", source: spy }])).diagnostics).toEqual([]);
  expect(found.get("a.ts")).toEqual({});
  expect(found.get("a.ts")).toBe(found.get("b.ts"));
});

test("inputs of several sources merge, and only picks from all of them", async () => {
  const { load } = project({ "a.ts": schemas("A", "B"), "db.sql": "" });
  const inputs = ["a.ts", { path: "db.sql", source: rows("db", "Row") }];
  expect((await load(inputs)).names).toEqual({ a: ["A", "B"], db: ["Row"] });
  expect((await load(inputs, { only: ["B", "Row"] })).names).toEqual({ a: ["B"], db: ["Row"] });
  expect((await load(inputs, { only: ["Row"] })).names).toEqual({ db: ["Row"] });
  expect((await load(inputs, { only: ["A", "Rows"] })).diagnostics).toMatchObject([
    { code: "unknown-export", message: expect.stringContaining('Did you mean "Row"?') },
  ]);
});

test.each([
  ["a module name that is taken", rows("a", "Row"), "duplicate-module"],
  ["another API version", source(() => {}, 2), "source-api"],
  ["a crash", source(() => Promise.reject(new Error("boom"))), "source-crash"],
  ["no result", source(() => {}), "source-crash"],
])("a source with %s is named in the error", async (_title, broken, code) => {
  const { load } = project({ "a.ts": schemas("A"), "db.sql": "" });
  expect((await load(["a.ts", { path: "db.sql", source: broken }])).diagnostics).toMatchObject([
    { code, message: expect.stringContaining("mine") },
  ]);
});

test("--source finds a package by its short name, and --set reaches it", () => {
  const { zodx } = project({
    "db.sql": "",
    "node_modules/zodx-source-sql/index.js": `module.exports = ({ dialect }) => ({ name: "sql", apiVersion: 1,
      read: async ([file]) => ({ model: { kind: "model", modules: [] },
        diagnostics: [{ code: "seen", severity: "warning", message: dialect, hint: "", file }] }) });`,
  });
  expect(zodx("generate db.sql --source sql --set sql.dialect=pg -t ts").stderr).toContain(
    "db.sql: pg",
  );
  expect(zodx("generate db.sql -t ts").stderr).toContain("--source");
});

test("a Prisma folder goes to its source whole, its scripts do not run, and it merges with Zod", async () => {
  const { load } = project({
    "prisma/schema.prisma": 'datasource db {\n  provider = "sqlite"\n}\n',
    "prisma/models/user.prisma": "model User {\n  id Int @id\n}\n",
    "prisma/seed.ts": 'throw new Error("the seed script ran");',
    "a.ts": schemas("A", "B"),
  });
  const { diagnostics, names } = await load(["prisma", "a.ts"], { only: ["A", "User"] });
  expect(diagnostics).toEqual([]);
  expect(names.a).toEqual(["A"]);
  expect(Object.values(names).flat()).toContain("User");
});
