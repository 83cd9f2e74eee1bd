import type { Diagnostic } from "@x/core";
import { Column, is } from "drizzle-orm";
import * as z from "zod-4.6";
import { builtInType, type ColumnType } from "./column-types.js";
import { diagnostic } from "./diagnostics.js";
import { type Entity, enumOf, type PgEnum, qualifiedName } from "./entities.js";
import type { DrizzleSettings } from "./options.js";
import type { Overrides } from "./overrides.js";

/** What the columns of one table or view are read with. */
export interface Reading {
  readonly entity: Entity;
  readonly typeName: string;
  readonly settings: DrizzleSettings;
  readonly columns: Overrides<z.core.$ZodType>;
  readonly customTypes: Overrides<z.core.$ZodType>;
  readonly diagnostics: Diagnostic[];
  enumSchema(definition: PgEnum): z.core.$ZodType;
}

export interface FieldType extends ColumnType {
  /** The schema is the user's own. */
  readonly isOverride?: true;
  readonly description?: string;
}

/** The type at `key`: the user's, else that of `source`, which is a column or already a type. */
export function fieldType(reading: Reading, key: string, source?: Column | ColumnType): FieldType {
  const { entity, typeName, columns, diagnostics } = reading;
  const isColumn = is(source, Column);
  const known = isColumn ? columnType(reading, source) : source;
  const owner = qualifiedName(entity);
  const override = columns.find(
    `${owner}.${key}`,
    ...(isColumn ? [`${owner}.${source.name}`] : []),
  );
  if (override) return { schema: override, isOverride: true };
  if (known) return known;

  const what = isColumn ? `the SQL type ${source.getSQLType()}` : "an SQL expression";
  const message = `The column ${owner}.${key} has ${what}, whose values are not known, so any is accepted.`;
  const place = { path: `${typeName}.${key}`, file: entity.file };
  diagnostics.push(diagnostic("drizzle-unknown-column", message, place));
  return { schema: z.unknown(), description: `Not enforced: ${what}.` };
}

/** MySQL's SERIAL is NOT NULL, which Drizzle says in its types but not at run time. */
export function isNotNull(column: Column): boolean {
  return column.notNull || column.columnType === "MySqlSerial";
}

const BINARY = /^(?:bytea|(?:tiny|medium|long)?blob|(?:var)?binary)\b/i;

function columnType(reading: Reading, column: Column): FieldType | undefined {
  if ("baseColumn" in column) {
    // PostgreSQL does not hold an array to its declared size.
    const item = columnType(reading, column.baseColumn as Column);
    return item && { ...item, schema: z.array(item.schema) };
  }
  const definition = enumOf(column);
  if (definition) return { schema: reading.enumSchema(definition) };
  if (column.dataType !== "custom") return builtInType(column, reading.settings);

  const sqlType = column.getSQLType();
  const schema = reading.customTypes.find(sqlType, sqlType.replace(/\s*\(.*/s, ""));
  if (schema) return { schema, isOverride: true };
  // Without a fromDriver, a binary column holds what every driver gives for one.
  const isRaw = Reflect.get(column, "mapFrom") === undefined;
  return isRaw && BINARY.test(sqlType) ? { schema: z.instanceof(Uint8Array) } : undefined;
}

/** The schema of a field, with its notes outermost so that they stay off any named type inside. */
export function fieldSchema(
  { schema, proto, description }: FieldType,
  isNullable: boolean,
  wrap: (schema: z.core.$ZodType) => z.core.$ZodType = (same) => same,
): z.core.$ZodType {
  const wrapped = wrap(isNullable ? z.nullable(schema) : schema);
  if (!proto && !description) return wrapped;
  return (wrapped as z.ZodType).meta({
    ...(proto && { proto }),
    ...(description && { description }),
  });
}
