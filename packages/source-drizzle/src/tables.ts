import { type Column, getTableColumns, type Table } from "drizzle-orm";
import * as z from "zod-4.6";
import { type FieldType, fieldSchema, fieldType, isNotNull, type Reading } from "./columns.js";
import { qualifiedName } from "./entities.js";
import type { SHAPES } from "./options.js";

type Shape = (typeof SHAPES)[number];

const shapes: Readonly<Record<Shape, { suffix: string; about: string }>> = {
  row: { suffix: "", about: "A row of" },
  insert: { suffix: "Insert", about: "A new row for" },
  update: { suffix: "Update", about: "Changes to a row of" },
};

/** What follows a table's name in those of its types, in the order of `tableSchemas`. */
export function shapeSuffixes(wanted: readonly Shape[]): string[] {
  return [...new Set(wanted)].map((shape) => shapes[shape].suffix);
}

export function tableSchemas(reading: Reading, table: Table): z.ZodType[] {
  const columns = Object.entries(getTableColumns(table)).map(([key, column]) => ({
    key,
    column,
    type: fieldType(reading, key, column),
  }));
  return [...new Set(reading.settings.shapes)].map((shape) => {
    const fields = columns
      .filter(({ column }) => shape === "row" || isWritable(column))
      .map(({ key, column, type }) => [
        key,
        fieldSchema(type, !isNotNull(column), (schema) =>
          withPresence(shape, column, type, schema),
        ),
      ]);
    const description = `${shapes[shape].about} the table ${qualifiedName(reading.entity)}.`;
    return z.object(Object.fromEntries(fields)).describe(description);
  });
}

function isWritable({ generated, generatedIdentity }: Column): boolean {
  return (generated ?? generatedIdentity ?? { type: "byDefault" }).type === "byDefault";
}

function withPresence(
  shape: Shape,
  column: Column,
  type: FieldType,
  schema: z.core.$ZodType,
): z.core.$ZodType {
  if (shape === "row") return schema;
  if (shape === "update") return z.optional(schema);
  if (hasConstantDefault(column, type, schema)) return z._default(schema, column.default);
  return isNotNull(column) && !column.hasDefault ? schema : z.optional(schema);
}

/** A default that SQL or a function computes is left for the insert to fill in. */
function hasConstantDefault(column: Column, type: FieldType, schema: z.core.$ZodType): boolean {
  if (column.default === undefined || column.defaultFn) return false;
  // `new Date()` would put the time of each run in the output, and then in every row.
  if ([column.default].flat().some((value) => value instanceof Date)) return false;
  // The default is a value that Drizzle holds, which need not be the input of the user's schema.
  if (type.isOverride || type.schema instanceof z.ZodUnknown) return false;
  return z.safeParse(schema, column.default).success;
}
