import { Column, is, isTable, isView, Name, SQL, StringChunk, Subquery } from "drizzle-orm";
import * as z from "zod-4.6";
import type { ColumnType } from "./column-types.js";
import { fieldSchema, fieldType, isNotNull, type Reading } from "./columns.js";
import { baseName, qualifiedName, type ViewConfig, viewConfig } from "./entities.js";

export function viewSchema(reading: Reading, view: ViewConfig): z.ZodType {
  const keepsNotNull = notNullTest(view);
  const objectOf = (fields: ViewConfig["selectedFields"], prefix: string): z.ZodObject => {
    const entries = Object.keys(fields).map((key) => {
      const [field, path] = [selected(fields, key), prefix + key];
      if (is(field, Column)) {
        return [key, fieldSchema(fieldType(reading, path, field), !keepsNotNull(field))];
      }
      if (isGroup(field)) return [key, objectOf(field, `${path}.`)];
      const type = fieldType(reading, path, decodedType(field));
      // Nothing says whether an expression may be null, unless the user's schema does.
      return [key, fieldSchema(type, !type.isOverride)];
    });
    return z.object(Object.fromEntries(entries));
  };
  return objectOf(view.selectedFields, "").describe(
    `A row of the view ${qualifiedName(reading.entity)}.`,
  );
}

/** Drizzle throws for an expression that has no alias. It is then reported as unknown. */
function selected(fields: ViewConfig["selectedFields"], key: string): unknown {
  try {
    return fields[key];
  } catch {
    return undefined;
  }
}

function isGroup(field: unknown): field is ViewConfig["selectedFields"] {
  return typeof field === "object" && field !== null && !("getSQL" in field && field.getSQL);
}

/** What `.mapWith()` makes of an expression, as `count()` and `max()` use it. */
function decodedType(field: unknown): Column | ColumnType | undefined {
  const decoder = is(field, SQL.Aliased) ? Reflect.get(field.sql, "decoder") : undefined;
  if (is(decoder, Column)) return decoder;
  const schemas = new Map<unknown, () => z.ZodType>([
    [Number, z.number],
    [String, z.string],
    [Boolean, z.boolean],
    [BigInt, z.bigint],
  ]);
  const schema = schemas.get(decoder?.mapFromDriverValue)?.();
  return schema && { schema };
}

/**
 * An outer join puts nulls in NOT NULL columns, and a view does not record which. They stay NOT NULL
 * when the view declares them itself, or when they come from the table that left joins start from.
 */
function notNullTest({ name, query }: ViewConfig): (column: Column) => boolean {
  const text = outline(query);
  const first = /\bfrom "(.*?)"/i.exec(text)?.[1];
  const isOpen = /\b(?:right|full)(?: outer)? join\b|\bunion\b/i.test(text);
  const hasLeftJoin = /\bleft(?: outer)? join\b/i.test(text);
  return (column) => {
    const table = baseName(column.table);
    if (!isNotNull(column) || table === name) return isNotNull(column);
    if (isOpen || !hasLeftJoin) return !isOpen;
    return table === first && text.split(`${table}"`).length === 2;
  };
}

/** The text of a query, with its tables and joins but not its columns and values. */
function outline(chunk: unknown): string {
  if (Array.isArray(chunk)) return chunk.map(outline).join("");
  if (is(chunk, SQL)) return outline(chunk.queryChunks);
  if (is(chunk, StringChunk)) return chunk.value.join("");
  if (is(chunk, Name)) return `"${chunk.value}"`;
  if (is(chunk, Subquery)) return `(${outline(chunk._.sql)})`;
  if (isView(chunk)) return `(${outline(viewConfig(chunk).query)})`;
  return isTable(chunk) ? `"${baseName(chunk)}"` : "";
}
