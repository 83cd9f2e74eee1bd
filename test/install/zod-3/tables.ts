import { integer, jsonb, pgTable, uuid } from "drizzle-orm/pg-core";

export const seats = pgTable("seats", {
  id: uuid().primaryKey(),
  row: integer().notNull().default(1),
  holder: jsonb().notNull(),
  extras: jsonb(),
});
