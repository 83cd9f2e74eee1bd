import { count, eq, max, relations, sql } from "drizzle-orm";
import * as my from "drizzle-orm/mysql-core";
import * as pg from "drizzle-orm/pg-core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { drizzle, readDrizzle } from "../src/index.js";
import { modelOf, zodSchemas } from "./project.js";

const role = pg.pgEnum("role", ["owner", "viewer"]);
const users = pg.pgTable("users", {
  id: pg.integer().primaryKey().generatedAlwaysAsIdentity(),
  serial: pg.integer().generatedByDefaultAsIdentity(),
  name: pg.text("full_name").notNull(),
  upper: pg.text().generatedAlwaysAs(sql`upper(full_name)`),
  nick: pg.text(),
  role: role().notNull().default("viewer"),
  bio: pg.text().notNull().default(""),
  credit: pg.bigint({ mode: "bigint" }).notNull().default(5n),
  token: pg
    .text()
    .notNull()
    .$defaultFn(() => crypto.randomUUID()),
  since: pg.timestamp().notNull().defaultNow(),
  prefs: pg.jsonb().notNull().default(sql`'{}'`),
});
const posts = pg.pgTable("posts", { author: pg.integer().notNull(), title: pg.text().notNull() });

const namesIn = (model) =>
  Object.fromEntries(
    model.modules.map(({ name, declarations }) => [
      name,
      declarations.map((each) => each.name).sort(),
    ]),
  );

describe("shapes", async () => {
  const schemas = await zodSchemas("shapes", modelOf({ users }));

  test("a row has every column, and null only where the column allows it", () => {
    const { shape } = schemas.UsersSchema;
    const accepting = (value) =>
      Object.keys(shape).filter((key) => shape[key].safeParse(value).success);
    expect(accepting(undefined)).toEqual([]);
    expect(accepting(null)).toEqual(["upper", "nick", "prefs"]);
  });

  test("an insert lacks generated columns, and fills in constant defaults only", () => {
    expect(schemas.UsersInsertSchema.parse({ id: 1, upper: "A", serial: 2, name: "a" })).toEqual({
      serial: 2,
      name: "a",
      role: "viewer",
      bio: "",
      credit: 5n,
    });
    expect(schemas.UsersInsertSchema.safeParse({}).error.issues).toMatchObject([
      { path: ["name"] },
    ]);
  });

  test("a date given as a default is left to the insert, so that runs give the same output", () => {
    const modelAt = (time) => {
      const at = pg.timestamp().notNull().default(new Date(time));
      const all = pg
        .timestamp()
        .array()
        .default([new Date(time)]);
      return modelOf({ events: pg.pgTable("events", { at, all }) });
    };
    expect(modelAt(1)).toEqual(modelAt(2));
  });

  test("MySQL's serial is never null, in a table or a view", async () => {
    const tickets = my.mysqlTable("tickets", { number: my.serial() });
    const open = my.mysqlView("open").as((qb) => qb.select().from(tickets));
    const made = await zodSchemas("serial", modelOf({ tickets, open }));
    for (const schema of [made.TicketsSchema, made.TicketsInsertSchema, made.OpenSchema]) {
      expect(schema.parse({ number: 1 })).toEqual({ number: 1 });
      expect(schema.safeParse({ number: null }).success).toBe(false);
    }
    expect(made.TicketsInsertSchema.parse({})).toEqual({});
  });

  test("an update changes only what it names", () => {
    expect(schemas.UsersUpdateSchema.parse({ id: 1, nick: null })).toEqual({ nick: null });
    expect(schemas.UsersUpdateSchema.safeParse({ name: null }).success).toBe(false);
  });
});

describe("names and modules", () => {
  const auth = pg.pgSchema("auth");
  const level = auth.enum("level", ["low", "high"]);
  const accounts = auth.table("users", { role: role() });

  test("each database schema is a module, even when they use each other's enums", () => {
    const badges = pg.pgTable("badges", { level: level().array() });
    expect(namesIn(modelOf({ users, accounts, badges }, { shapes: ["row"] }))).toEqual({
      auth: ["Level", "Users"],
      schema: ["Badges", "BadgesLevel", "Role", "Users"],
    });
  });

  test("second exports, aliases, relations and a creator's prefix add nothing", () => {
    const logs = pg.pgTableCreator((name) => `app_${name}`)("audit_logs", { id: pg.integer() });
    const others = {
      again: logs,
      alias: pg.alias(logs, "l"),
      rel: relations(logs, () => ({})),
      auth,
    };
    expect(namesIn(modelOf({ logs, ...others }))).toEqual({
      schema: ["AuditLogs", "AuditLogsInsert", "AuditLogsUpdate"],
    });
  });

  test("the shapes of a table share the enum of a text column", () => {
    const shirts = pg.pgTable("shirts", { size: pg.text({ enum: ["s", "m"] }) });
    expect(namesIn(modelOf({ shirts })).schema).toEqual([
      "Shirts",
      "ShirtsInsert",
      "ShirtsSize",
      "ShirtsUpdate",
    ]);
  });

  test("`only` takes a type or a table, and `names` renames", () => {
    const options = { names: { posts: "Post" }, only: ["articles", "UsersUpdate"] };
    expect(namesIn(modelOf({ users, articles: posts }, options))).toEqual({
      schema: ["Post", "PostInsert", "PostUpdate", "Role", "UsersUpdate"],
    });
  });
});

describe("overrides", () => {
  const citext = pg.customType({ dataType: () => "citext" });
  const packed = pg.customType({ dataType: () => "bytea", fromDriver: String });
  const odd = pg.pgTable("odd", { mail: citext().array(), data: packed("raw_data") });

  test("a column of unknown type is reported once, and accepts anything", () => {
    expect(readDrizzle({ odd }).diagnostics).toMatchObject([
      { code: "drizzle-unknown-column", inexact: true, path: "Odd.mail" },
      { code: "drizzle-unknown-column", inexact: true, path: "Odd.data" },
    ]);
  });

  test("the report names the table's own file, not an index that exports it too", async () => {
    const modules = { "index.ts": { odd, posts }, "odd.ts": { odd }, "posts.ts": { posts } };
    const context = { importModule: async (path) => modules[path] };
    const { diagnostics } = await drizzle().read(Object.keys(modules), context);
    expect(diagnostics.map(({ file }) => file)).toEqual(["odd.ts", "odd.ts"]);
  });

  test("the user's schemas replace a column's type, and its nullability stays", async () => {
    const options = {
      columns: { "odd.raw_data": mini.object({ dark: mini.boolean() }) },
      customTypes: { citext: z.email() },
    };
    const { OddSchema } = await zodSchemas("overrides", modelOf({ odd }, options));
    expect(OddSchema.safeParse({ mail: ["a@example.com"], data: null }).success).toBe(true);
    const { issues } = OddSchema.safeParse({ mail: ["a"], data: {} }).error;
    expect(issues.map(({ path }) => path.join("."))).toEqual(["mail.0", "data.dark"]);
  });
});

describe("views", () => {
  const fieldsOf = (view, options) =>
    Object.fromEntries(
      modelOf({ view }, options)
        .modules[0].declarations.find(({ name }) => name === "V")
        .fields.map(({ key, type }) => [key, type.inner ? `${type.inner.kind}?` : type.kind]),
    );
  const joined = (join) =>
    pg
      .pgView("v")
      .as((qb) =>
        qb
          .select({ name: users.name, title: posts.title })
          .from(users)
          [join](posts, eq(posts.author, users.id)),
      );

  test("outer joins make columns nullable", () => {
    expect(fieldsOf(joined("innerJoin"))).toEqual({ name: "string", title: "string" });
    expect(fieldsOf(joined("leftJoin"))).toEqual({ name: "string", title: "string?" });
    expect(fieldsOf(joined("fullJoin"))).toEqual({ name: "string?", title: "string?" });
  });

  test("declared columns are taken at their word", () => {
    const view = pg.pgMaterializedView("v", { n: pg.integer().notNull() });
    expect(fieldsOf(view.as(sql`select 1 from a left join b on true`))).toEqual({ n: "integer" });
  });

  test("an expression has the type that Drizzle maps it to, or is reported", () => {
    const selection = {
      n: count().as("n"),
      last: max(users.since).as("last"),
      raw: sql`1`.as("raw"),
    };
    const view = pg
      .pgView("v")
      .as((qb) => qb.select({ ...selection, by: { id: users.id } }).from(users));
    expect(readDrizzle({ view }).diagnostics).toMatchObject([{ path: "V.raw" }]);
    expect(fieldsOf(view, { columns: { "v.raw": z.int() } })).toEqual({
      n: "number?",
      last: "date?",
      raw: "integer",
      by: "ref",
    });
  });
});

describe("mistakes", () => {
  test("all are listed in one run, with suggestions", () => {
    const twin = pg.pgTable("posts_insert", { id: pg.integer() });
    const options = {
      columns: { "posts.titel": z.string() },
      names: { post: "Post", posts: "Posts", posts_insert: "Posts" },
    };
    expect(readDrizzle({ posts, twin }, options).diagnostics.map(({ message }) => message)).toEqual(
      [
        'drizzle.names has "post", which is not in the schema. Did you mean "posts"?',
        'drizzle.columns has "posts.titel", which is not in the schema. Did you mean "posts.title"?',
        "Both the table posts and the table posts_insert give a type called Posts.",
      ],
    );
  });

  test("a module without tables, and a name that is not there, are errors", () => {
    expect(readDrizzle({ helper: 1 }).diagnostics).toMatchObject([{ code: "no-schemas" }]);
    expect(readDrizzle({ posts }, { only: ["Nope"] }).diagnostics).toMatchObject([
      { code: "unknown-export" },
    ]);
  });

  test("bad options are refused at once", () => {
    expect(() => drizzle({ shapes: ["select"] })).toThrow(/one or more of row, insert and update/);
    expect(() => drizzle({ columns: { "a.b": "string" } })).toThrow(/a Zod schema .* at "a.b"/);
  });
});
