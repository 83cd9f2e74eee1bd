import { PGlite } from "@electric-sql/pglite";
import { createClient } from "@libsql/client";
import { eq, sql } from "drizzle-orm";
import { drizzle as overLibsql } from "drizzle-orm/libsql";
import * as pg from "drizzle-orm/pg-core";
import { drizzle as overPglite } from "drizzle-orm/pglite";
import * as lite from "drizzle-orm/sqlite-core";

const mood = pg.pgEnum("mood", ["calm", "on edge"]);

export const samples = pg.pgTable("samples", {
  id: pg.integer().primaryKey().generatedAlwaysAsIdentity(),
  name: pg.varchar({ length: 4 }).notNull(),
  shout: pg.text().generatedAlwaysAs(sql`upper(name)`),
  mood: mood().notNull().default("calm"),
  uuid: pg.uuid().notNull().defaultRandom(),
  big: pg.bigint({ mode: "bigint" }),
  real: pg.real(),
  price: pg.numeric({ precision: 10, scale: 2 }),
  wide: pg.numeric({ precision: 40 }),
  tags: pg.text().array(),
  grid: pg.integer().array().array(),
  at: pg.timestamp({ withTimezone: true }).notNull().defaultNow(),
  stamp: pg.timestamp({ mode: "string" }),
  day: pg.date(),
  time: pg.time(),
  span: pg.interval(),
  json: pg.jsonb(),
  net: pg.cidr(),
  point: pg.point(),
  line: pg.line({ mode: "abc" }),
  bytes: pg.customType({ dataType: () => "bytea" })(),
});

const notes = pg.pgTable("notes", {
  sample: pg.integer().notNull(),
  text: pg.text("text").notNull(),
});

export const noted = pg
  .pgView("noted")
  .as((qb) =>
    qb
      .select({ name: samples.name, text: notes.text })
      .from(samples)
      .leftJoin(notes, eq(notes.sample, samples.id)),
  );

export const items = lite.sqliteTable("items", {
  id: lite.integer().primaryKey(),
  name: lite.text().notNull(),
  done: lite.integer({ mode: "boolean" }).notNull().default(false),
  at: lite.integer({ mode: "timestamp_ms" }),
  count: lite.integer(),
  real: lite.real(),
  price: lite.numeric(),
  json: lite.text({ mode: "json" }),
  big: lite.blob({ mode: "bigint" }),
  bytes: lite.blob({ mode: "buffer" }),
});

const json = { a: [1, null, "é"] };
const at = new Date("2024-02-29T10:00:00.123Z");
const bytes = Buffer.from([0, 255, 7]);

const fullSample = {
  ...{
    name: "añ😀b",
    mood: "on edge",
    big: -(2n ** 63n),
    real: 0.1,
    price: "19.99",
    json,
    at,
    bytes,
  },
  ...{ wide: "1234567890".repeat(4), tags: ["a,b", '"'], grid: [[1], [2]], span: "1 day 02:00:00" },
  ...{
    stamp: "2024-02-29 10:00:00.123456",
    day: "2024-02-29",
    time: "23:59:01",
    net: "192.0.2.0/24",
  },
  ...{ point: [1.5, -2], line: { a: 1, b: -1, c: 0 } },
};
const fullItem = {
  name: "é",
  done: true,
  at,
  count: 2 ** 40,
  real: 0.1,
  price: "19.99",
  json,
  big: 2n ** 100n,
  bytes,
};

/** Writes through the insert and update schemas, and returns what Drizzle reads, by type name. */
export async function realRows(schemas) {
  const postgres = new PGlite();
  await postgres.exec(`
    create type mood as enum ('calm', 'on edge');
    create table samples (
      id integer primary key generated always as identity, name varchar(4) not null,
      shout text generated always as (upper(name)) stored, mood mood not null default 'calm',
      uuid uuid not null default gen_random_uuid(), big bigint, real real, price numeric(10, 2),
      wide numeric(40), tags text[], grid integer[][], at timestamptz not null default now(),
      stamp timestamp, day date, time time, span interval, json jsonb, net cidr, point point,
      line line, bytes bytea);
    create table notes (sample integer not null, text text not null);
    create view noted as select name, text from samples left join notes on sample = id;`);
  const db = overPglite(postgres);
  const newSamples = [fullSample, { name: "" }, { name: "x" }];
  await db.insert(samples).values(newSamples.map((row) => schemas.SamplesInsertSchema.parse(row)));
  await db
    .update(samples)
    .set(schemas.SamplesUpdateSchema.parse({ tags: [] }))
    .where(eq(samples.id, 3));
  const rows = {
    Samples: await db.select().from(samples).orderBy(samples.id),
    Noted: await db.select().from(noted),
  };
  await postgres.close();

  const sqlite = createClient({ url: ":memory:" });
  await sqlite.execute(`create table items (
    id integer primary key, name text not null, done integer not null default 0, at integer,
    count integer, real real, price numeric, json text, big blob, bytes blob)`);
  const newItems = [fullItem, { name: "" }].map((row) => schemas.ItemsInsertSchema.parse(row));
  const Items = await overLibsql(sqlite).insert(items).values(newItems).returning();
  sqlite.close();
  return { ...rows, Items };
}
