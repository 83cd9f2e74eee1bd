import { generate } from "@x/core";
import { proto } from "@x/target-proto";
import * as my from "drizzle-orm/mysql-core";
import { getMySqlColumnBuilders } from "drizzle-orm/mysql-core/columns/all";
import * as pg from "drizzle-orm/pg-core";
import { getPgColumnBuilders } from "drizzle-orm/pg-core/columns/all";
import * as lite from "drizzle-orm/sqlite-core";
import { getSQLiteColumnBuilders } from "drizzle-orm/sqlite-core/columns/all";
import { beforeAll, describe, expect, test } from "vitest";
import { modelOf, zodSchemas } from "./project.js";

const TIME = "google.protobuf.Timestamp";
const now = new Date();
const bytea = pg.customType({ dataType: () => "bytea" });

/** A column, its Protobuf type, a value at the edge of what it holds, and one just outside. */
const postgres = {
  smallint: [pg.smallint(), "int32", -32768, 32768],
  integer: [pg.integer(), "int32", 2 ** 31 - 1, 2 ** 31],
  serial: [pg.serial(), "int32", 1, 1.5],
  bigint: [pg.bigint({ mode: "number" }), "int64", 2 ** 53 - 1, 2 ** 53],
  bigserial: [pg.bigserial({ mode: "bigint" }), "int64", 2n ** 63n - 1n, 2n ** 63n],
  real: [pg.real(), "float", 3e38, 4e38],
  double: [pg.doublePrecision(), "double", 1e308, "1"],
  price: [pg.numeric({ precision: 10, scale: 2 }), "double", "-1.50", "1,5"],
  wide: [pg.numeric({ precision: 40 }), "string", "9".repeat(40), 9],
  huge: [pg.numeric({ precision: 40, mode: "bigint" }), "string", 10n ** 40n - 1n, 10n ** 40n],
  ratio: [pg.numeric({ mode: "number" }), "double", 0.5, "0.5"],
  varchar: [pg.varchar({ length: 2 }), "string", "😀😀", "abc"],
  letter: [pg.char(), "string", "a", "ab"],
  code: [pg.char({ length: 2 }), "string", "ab", "abc"],
  unbounded: [pg.numeric(), "double", "1.5", 1.5],
  tags: [pg.text().array(), "repeated string", ["a"], "a"],
  weights: [pg.real().array(), "repeated float", [0.5], [null]],
  uuid: [pg.uuid(), "string", "12345678-1234-0234-0234-123456789012", "1234"],
  flag: [pg.boolean(), "bool", false, 0],
  at: [pg.timestamp(), TIME, now, now.toISOString()],
  stamp: [pg.timestamp({ mode: "string" }), TIME, "2024-02-29 10:00:00", now],
  time: [pg.time(), TIME, "10:00:00", now],
  day: [pg.date(), TIME, "2024-02-29", "2023-02-29"],
  json: [pg.jsonb(), "string", { a: [null] }, undefined],
  inet: [pg.inet(), "string", "192.0.2.0/24", 1],
  bytes: [bytea(), "bytes", Buffer.from("a"), "a"],
  vector: [pg.vector({ dimensions: 2 }), "repeated float", [1, 2], [1]],
  bit: [pg.bit({ dimensions: 2 }), "string", "01", "02"],
  size: [pg.text({ enum: ["s", "m"] }), "AllSize", "m", "l"],
  place: [pg.geometry({ mode: "xy" }), "AllPlace", { x: 1, y: 2 }, [1, 2]],
};

const mysql = {
  tiny: [my.tinyint(), "int32", -128, 128],
  byte: [my.tinyint({ unsigned: true }), "int32", 255, -1],
  medium: [my.mediumint(), "int32", 2 ** 23 - 1, 2 ** 23],
  unsigned: [my.int({ unsigned: true }), "uint32", 2 ** 32 - 1, -1],
  big: [my.bigint({ mode: "bigint", unsigned: true }), "uint64", 2n ** 64n - 1n, -1n],
  serial: [my.serial(), "int64", 2 ** 40, -1],
  float: [my.float({ unsigned: true }), "float", 0, -1],
  precise: [my.float({ precision: 30 }), "double", 1e300, "1"],
  wide: [my.decimal({ precision: 40 }), "string", "9".repeat(40), 9],
  letter: [my.char(), "string", "a", "ab"],
  year: [my.year(), "int32", 2155, 2156],
  binary: [my.varbinary({ length: 2 }), "bytes", "ab", "abc"],
  at: [my.datetime(), TIME, now, "2024-02-29 10:00:00"],
  size: [my.mysqlEnum(["s", "m"]), "AllSize", "s", "l"],
};

const sqlite = {
  integer: [lite.integer(), "int64", 2 ** 40, 0.5],
  flag: [lite.integer({ mode: "boolean" }), "bool", true, 1],
  at: [lite.integer({ mode: "timestamp" }), TIME, now, 1],
  real: [lite.real(), "double", 1e300, "1"],
  text: [lite.text({ length: 1 }), "string", "not enforced", 1],
  blob: [lite.blob(), "bytes", Buffer.from("a"), "a"],
  big: [lite.blob({ mode: "bigint" }), "string", 2n ** 100n, 1],
};

const modes = "number bigint string date json buffer boolean timestamp timestamp_ms tuple xy abc";

describe.each([
  ["PostgreSQL", pg.pgTable, postgres, getPgColumnBuilders()],
  ["MySQL", my.mysqlTable, mysql, getMySqlColumnBuilders()],
  ["SQLite", lite.sqliteTable, sqlite, getSQLiteColumnBuilders()],
])("%s", (dialect, table, cases, { customType: _custom, ...builders }) => {
  let shape = {};
  let protoText = "";
  beforeAll(async () => {
    const columns = Object.entries(cases).map(([key, [column]]) => [key, column.notNull()]);
    const model = modelOf({ all: table("all", Object.fromEntries(columns)) }, { shapes: ["row"] });
    shape = (await zodSchemas(dialect, model)).AllSchema.shape;
    protoText = generate(model, [proto()]).files.find(({ path }) =>
      path.endsWith(".proto"),
    ).content;
  });

  test.each(Object.entries(cases))("%s", (key, [, protoType, good, bad]) => {
    expect(shape[key].parse(good)).toEqual(good);
    expect(shape[key].safeParse(bad).success).toBe(false);
    expect(protoText).toContain(`  ${protoType} ${key} = `);
  });

  test("every column that Drizzle can build is known, in every mode", () => {
    const columns = Object.entries(builders).flatMap(([name, build]) =>
      modes.split(" ").map((mode) => {
        const config = name === "mysqlEnum" ? ["a"] : { mode, length: 2, dimensions: 2 };
        return [`${name}_${mode}`, build(`${name}_${mode}`, config)];
      }),
    );
    const model = modelOf({ all: table("all", Object.fromEntries(columns)) }, { shapes: ["row"] });
    const row = model.modules[0].declarations.find(({ name }) => name === "All");
    expect(row.fields).toHaveLength(columns.length);
  });
});
