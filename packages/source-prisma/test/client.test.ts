import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { PrismaLibSql } from "@prisma/adapter-libsql";
import { afterAll, describe, expect, it } from "vitest";
import { valuesOf } from "./arbitrary.js";
import {
  accepts,
  GENERATOR,
  home,
  messagesOf,
  newProject,
  prismaGenerate,
  typeErrors,
  writeFiles,
} from "./project.js";

const fixture = (name) => readFileSync(join(home, "test/schemas", name), "utf8");
const generator = (options = "") =>
  `\ngenerator zod {\n  provider = "${GENERATOR}"\n${options}\n}\n`;

const ACTIONS = `findUnique findUniqueOrThrow findFirst findFirstOrThrow findMany create createMany
  createManyAndReturn update updateMany updateManyAndReturn upsert count aggregate groupBy delete
  deleteMany`.split(/\s+/);
const upper = (word) => word[0].toUpperCase() + word.slice(1);
const operationsOf = (models, actions = ACTIONS) =>
  models.flatMap((model) =>
    actions.map((action) => ({
      delegate: model.toLowerCase(),
      action,
      schema: `${action === "aggregate" ? upper(model) : model}${upper(action)}ArgsSchema`,
    })),
  );
const shopOperations = operationsOf(["User", "Profile", "Post", "vote"]);

const tsconfig = '{ "compilerOptions": { "module": "nodenext" } }';
const shop = newProject({
  "tsconfig.json": tsconfig,
  "schema.prisma": fixture("shop.prisma") + generator("createOptionalDefaultValuesTypes = true"),
});
expect(prismaGenerate(shop, "schema.prisma")).toMatchObject({ status: 0 });

const library = newProject({ "tsconfig.json": tsconfig }, "library");
appendFileSync(join(library, "schema.prisma"), generator("useInstanceOfForDecimal = true"));
expect(prismaGenerate(library, ".")).toMatchObject({ status: 0 });

const schemas = await import(join(shop, "generated/zod/index.ts"));
const { Prisma, PrismaClient } = await import(join(shop, "client/client.ts"));
const adapter = new PrismaLibSql({ url: `file:${shop}/shop.db`, intMode: "bigint" });
const db = new PrismaClient({ adapter });
await db.$queryRawUnsafe("PRAGMA synchronous = OFF");
for (const statement of fixture("shop.sql").split(";")) await db.$executeRawUnsafe(statement);

afterAll(() => db.$disconnect());

describe("rows of the real client", () => {
  it("pass the model schemas unchanged", async () => {
    const data = {
      email: "ada@example.com",
      prefs: { theme: ["dark", null] },
      credit: 2n ** 60n + 1n,
      balance: "12.25",
      avatar: new Uint8Array([0, 255]),
      posts: { create: { rank: 0.5, votes: { create: { voter: 7 } } } },
      profile: { create: {} },
    };
    await db.user.create(schemas.UserCreateArgsSchema.parse({ data }));
    for (const model of ["User", "Profile", "Post", "vote"]) {
      const row = await db[model.toLowerCase()].findFirstOrThrow();
      expect(schemas[`${model}Schema`].parse(row)).toEqual(row);
    }
    expect((await db.user.findFirst()).credit).toBe(2n ** 60n + 1n);
  });

  it("tell DbNull from JsonNull, given as words or as objects", async () => {
    const cases = [
      ["db1", "DbNull"],
      ["db2", Prisma.DbNull],
      ["json1", "JsonNull"],
    ];
    for (const [nick, extra] of cases) {
      const data = { email: `${nick}@example.com`, nick, prefs: 1, extra };
      await db.user.create(schemas.UserCreateArgsSchema.parse({ data }));
    }
    const nicks = async (equals) => {
      const where = { extra: { equals }, nick: { not: null } };
      const rows = await db.user.findMany(schemas.UserFindManyArgsSchema.parse({ where }));
      return rows.map(({ nick }) => nick).sort();
    };
    expect(await nicks("DbNull")).toEqual(["db1", "db2"]);
    expect(await nicks("JsonNull")).toEqual(["json1"]);
    expect(await nicks("AnyNull")).toEqual(["db1", "db2", "json1"]);
  });
});

describe("arguments", () => {
  it("cannot get round a validator by set, by a nested write or by text", () => {
    const update = (data) => ({ where: { id: "a" }, data });
    expect(messagesOf(schemas.UserUpdateInputSchema, { email: "no" })).toEqual(["Not an address"]);
    expect(
      accepts(schemas.UserUpdateArgsSchema, [
        update({ email: { set: "a@example.com" }, joined: "2021-01-01T00:00:00Z" }),
        update({ email: { set: "no" } }),
        update({ joined: "2019-01-01T00:00:00Z" }),
        update({ profile: { update: { id: "no uuid" } } }),
      ]),
    ).toEqual([true, false, false, false]);
  });

  it("are refused where the client would throw", () => {
    const refused = [
      [schemas.UserFindUniqueArgsSchema, { where: { nick: "a" } }],
      [schemas.UserFindManyArgsSchema, { select: { id: true }, include: { posts: true } }],
      [schemas.UserFindManyArgsSchema, { orderBy: { id: "asc", nick: "asc" } }],
      [schemas.UserFindManyArgsSchema, { wher: {} }],
      [schemas.UserGroupByArgsSchema, { by: ["role"], orderBy: { id: "asc" } }],
      [schemas.UserCreateInputSchema, { email: "a@example.com", prefs: Prisma.DbNull }],
    ];
    expect(refused.filter(([schema, value]) => schema.safeParse(value).success)).toEqual([]);
  });

  it("take a cursor for count and aggregate where the client does", async () => {
    const asc = (...keys) => keys.map((key) => ({ [key]: "asc" }));
    const cases = [
      ...[[], ["id"], ["email"], ["role"], ["role", "id"], ["nick", "id"]].map((keys) => [
        "User",
        { cursor: { id: "a" }, orderBy: asc(...keys) },
      ]),
      ["User", { orderBy: asc("nick") }],
      ["User", { cursor: { id: "a" }, orderBy: [{ posts: { _count: "asc" } }, ...asc("id")] }],
      ["User", { cursor: { id: "a" }, orderBy: [{ profile: { bio: "asc" } }, ...asc("id")] }],
      ["Post", { cursor: { id: 1 }, orderBy: asc("slug") }],
      ["Post", { cursor: { id: 1 }, orderBy: asc("slug", "id") }],
      ["vote", { cursor: { postId_voter: { postId: 1, voter: 1 } } }],
      [
        "vote",
        { cursor: { postId_voter: { postId: 1, voter: 1 } }, orderBy: asc("postId", "voter") },
      ],
    ];
    for (const [model, args] of cases) {
      const runs = await db[model.toLowerCase()].count(args).then(
        () => true,
        () => false,
      );
      const verdicts = [
        schemas[`${model}CountArgsSchema`].safeParse(args).success,
        schemas[`${upper(model)}AggregateArgsSchema`].safeParse({ ...args, _count: true }).success,
      ];
      expect(verdicts, inspect(args, { depth: 9 })).toEqual([runs, runs]);
    }
  });

  it("run on the real client, for every operation", async () => {
    // Failures that depend on the rows: unique and foreign keys, nulls, and missing or related rows.
    const ofTheData = /^P20(?:02|03|11|14|16|17|18|25)$/;
    const failures = [];
    const sample = valuesOf(7);
    for (const { delegate, action, schema } of shopOperations) {
      const passing = Array.from({ length: 150 }, () => sample(schemas[schema]))
        .map((value) => ({ value, parsed: schemas[schema].safeParse(value) }))
        .filter(({ parsed }) => parsed.success)
        .slice(0, 20);
      expect(passing.length, schema).toBeGreaterThan(2);
      for (const { value, parsed } of passing) {
        await db[delegate][action](parsed.data).catch((error) => {
          const reason = error.message.trim().split("\n").at(-1);
          if (ofTheData.test(error.code)) return;
          failures.push(
            `${schema}: ${reason}: ${inspect(value, { depth: 9, breakLength: 999, compact: 9 })}`,
          );
        });
      }
    }
    expect(failures).toEqual([]);
  });

  it("type-check against the real client", () => {
    const usage = (operations, more = "") => `
      import type { PrismaClient } from "./client/client.js";
      import * as s from "./generated/zod/index.js";
      declare const db: PrismaClient;
      ${operations.map((each) => `db.${each.delegate}.${each.action}(s.${each.schema}.parse(0));`).join("\n")}
      ${more}`;
    const omitting = `
      const args = s.BookCreateArgsSchema.parse(0);
      db.book.create({ ...args, data: { ...args.data, secret: "s" } });
      // @ts-expect-error
      db.book.create(args);`;
    const reading = ["findMany", "count", "aggregate", "groupBy"];
    const libraryOperations = [
      ...operationsOf(["Reader"]),
      ...operationsOf(["Book", "Popular"], reading),
    ];
    const rows = `
      export const user: Omit<s.User, "prefs" | "extra"> = await db.user.findFirstOrThrow();
      // @ts-expect-error
      db.post.findMany(s.UserFindManyArgsSchema.parse(0));`;
    writeFiles(shop, { "usage.ts": usage(shopOperations, rows) });
    writeFiles(library, { "usage.ts": usage(libraryOperations, omitting) });
    expect(typeErrors([join(shop, "usage.ts"), join(library, "usage.ts")])).toBe("");
  });
});

describe("prisma generate", () => {
  it("writes the models apart from the operations, and without the client", () => {
    const files = readdirSync(join(shop, "generated/zod")).filter((name) => name.endsWith(".ts"));
    expect(files).toEqual(["index.ts", "models-operations.ts", "models.ts"]);
    const models = readFileSync(join(shop, "generated/zod/models.ts"), "utf8");
    expect(models.match(/^import .*/gm)).toEqual(['import * as z from "zod";']);
  });

  it("reads a folder of files, and takes only Prisma.Decimal on request", async () => {
    const { BookSchema, BookCreateInputSchema } = await import(
      join(library, "generated/zod/index.ts")
    );
    expect(accepts(BookSchema.shape.price, [new Prisma.Decimal(1), "1"])).toEqual([true, false]);
    expect(
      accepts(BookCreateInputSchema, [
        { size: 1, hosts: ["::1"], tags: { set: ["a"] }, details: "DbNull" },
        { size: 0 },
        { size: 1, hosts: { set: ["nowhere"] } },
        { size: 1, details: { pages: "many" } },
        { size: 1, secret: "s" },
      ]),
    ).toEqual([true, false, false, false, false]);
  });

  const minimal = (options, field = "") =>
    `datasource db {\n  provider = "sqlite"\n}\nmodel A {\n  id Int @id ${field}\n}${generator(options)}`;

  it("fails with the place of a mistake", () => {
    const project = newProject({ "schema.prisma": minimal("", "/// @zod.string.min(1)") });
    const { status, output } = prismaGenerate(project, "schema.prisma");
    expect(status).toBe(1);
    expect(output).toMatch(/schema\.prisma:5/);
    expect(output).toMatch(/A\.id/);
  });

  it("writes imports as the given tsconfig needs them", () => {
    const project = newProject({
      "tsconfig.json": tsconfig,
      "web/tsconfig.json": '{ "compilerOptions": { "moduleResolution": "bundler" } }',
      "schema.prisma": minimal('output = "./zod"\ntsConfigFilePath = "web/tsconfig.json"'),
    });
    expect(prismaGenerate(project, "schema.prisma").status).toBe(0);
    expect(readFileSync(join(project, "zod/index.ts"), "utf8")).toContain('from "./models";');
  });

  it("names a misspelt option", () => {
    const project = newProject({ "schema.prisma": minimal("createInputType = false") });
    expect(prismaGenerate(project, "schema.prisma").output).toMatch(/mean "createInputTypes"/);
  });

  it("is skipped when zodGenConfig says so", () => {
    const project = newProject({
      "schema.prisma": minimal(),
      "zodGenConfig.cjs": "module.exports = { skipGenerator: process.env.NO_SCHEMAS };",
    });
    expect(prismaGenerate(project, "schema.prisma", { NO_SCHEMAS: "true" }).status).toBe(0);
    expect(readdirSync(project)).not.toContain("generated");
  });
});
