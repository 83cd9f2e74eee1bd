import type { Column } from "drizzle-orm";
import * as z from "zod-4.6";
import type { DrizzleSettings } from "./options.js";

/** The values of a column, null aside. */
export interface ColumnType {
  readonly schema: z.core.$ZodType;
  /** What the Protobuf target cannot tell from the schema. */
  readonly proto?: { readonly type: string } | { readonly column: string };
}

/** The arguments of Drizzle's column builders. */
interface Config {
  readonly length?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly dimensions?: number;
  readonly unsigned?: boolean;
  readonly withTimezone?: boolean;
}

type Mapping = (config: Config, settings: DrizzleSettings) => ColumnType;

const plain =
  (make: () => z.core.$ZodType): Mapping =>
  () => ({ schema: make() });

function integer(bits: number): Mapping {
  return ({ unsigned }) => {
    if (bits === 32) return { schema: unsigned ? z.uint32() : z.int32() };
    const min = unsigned ? 0 : -(2 ** (bits - 1));
    return {
      schema: z
        .int()
        .min(min)
        .max(min + 2 ** bits - 1),
    };
  };
}

const safeInteger: Mapping = ({ unsigned }) => ({ schema: unsigned ? z.int().min(0) : z.int() });
const bigint: Mapping = ({ unsigned }) => ({ schema: unsigned ? z.uint64() : z.int64() });
const double: Mapping = ({ unsigned }) => ({ schema: unsigned ? z.number().min(0) : z.number() });

const float: Mapping = ({ unsigned }) => ({
  schema: unsigned ? z.float32().min(0) : z.float32(),
  proto: { type: "float" },
});

/** MySQL's FLOAT(p) is a DOUBLE from 25 bits on. With a scale, p counts digits instead. */
const mysqlFloat: Mapping = (config, settings) =>
  ((config.precision ?? 0) > 24 && config.scale === undefined ? double : float)(config, settings);

const DECIMAL = /^(?:[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|NaN|-?Infinity)$/;
const DIGITS_IN_A_DOUBLE = 15;

const decimalText: Mapping = ({ precision = 0 }, { decimals }) => ({
  schema: z.string().regex(DECIMAL),
  ...(decimals === "double" && precision <= DIGITS_IN_A_DOUBLE && { proto: { type: "double" } }),
});

const decimalBigint: Mapping = ({ precision, scale = 0, unsigned }) => {
  if (precision === undefined) return { schema: unsigned ? z.bigint().min(0n) : z.bigint() };
  const max = 10n ** BigInt(Math.max(precision - scale, 0)) - 1n;
  return {
    schema: z
      .bigint()
      .min(unsigned ? 0n : -max)
      .max(max),
  };
};

const text: Mapping = ({ length }) => ({
  schema: length === undefined ? z.string() : z.string().max(length),
});

/** CHAR without a length is CHAR(1). */
const char: Mapping = ({ length = 1 }, settings) => text({ length }, settings);

const binaryText: Mapping = (config, settings) => ({
  ...text(config, settings),
  proto: { type: "bytes" },
});

/** Times in text are spelt as the server and its settings choose, so only dates are checked. */
function temporal(column: "date" | "time" | "timestamp", make: () => z.core.$ZodType): Mapping {
  return ({ withTimezone }) => ({
    schema: make(),
    proto: { column: column === "timestamp" && withTimezone ? "timestamptz" : column },
  });
}

const json: Mapping = () => ({ schema: z.json(), proto: { column: "json" } });

const vector: Mapping = ({ dimensions }) => {
  const items = z.array(z.float32());
  return { schema: dimensions ? items.length(dimensions) : items, proto: { type: "float" } };
};

const bits: Mapping = ({ dimensions }) => {
  const digits = z.string().regex(/^[01]*$/);
  return { schema: dimensions ? digits.length(dimensions) : digits };
};

/** Each mapping, with the `columnType` of the Drizzle columns that have it. */
const mappings: readonly (readonly [Mapping, string])[] = [
  [integer(8), "MySqlTinyInt"],
  [integer(16), "PgSmallInt PgSmallSerial MySqlSmallInt"],
  [integer(24), "MySqlMediumInt"],
  [integer(32), "PgInteger PgSerial MySqlInt"],
  [safeInteger, "PgBigInt53 PgBigSerial53 MySqlBigInt53 SQLiteInteger"],
  [plain(() => z.int().min(0)), "MySqlSerial"],
  [plain(() => z.int().min(0).max(2155)), "MySqlYear"],
  [bigint, "PgBigInt64 PgBigSerial64 MySqlBigInt64"],
  [plain(z.bigint), "SQLiteBigInt"],
  [float, "PgReal"],
  [mysqlFloat, "MySqlFloat"],
  [double, "PgDoublePrecision MySqlDouble MySqlReal SQLiteReal"],
  [decimalText, "PgNumeric MySqlDecimal SQLiteNumeric"],
  [double, "PgNumericNumber MySqlDecimalNumber SQLiteNumericNumber"],
  [decimalBigint, "PgNumericBigInt MySqlDecimalBigInt SQLiteNumericBigInt"],
  [plain(z.boolean), "PgBoolean MySqlBoolean SQLiteBoolean"],
  [text, "PgText PgVarchar MySqlText MySqlVarChar"],
  [char, "PgChar MySqlChar"],
  [binaryText, "MySqlBinary MySqlVarBinary"],
  // SQLite does not hold text to its declared length.
  [plain(z.string), "SQLiteText PgInterval PgInet PgCidr PgMacaddr PgMacaddr8 PgSparseVector"],
  // PostgreSQL takes any 128 bits, where z.uuid() asks for a version.
  [plain(z.guid), "PgUUID"],
  [temporal("date", z.date), "PgDate MySqlDate"],
  [temporal("date", z.iso.date), "PgDateString MySqlDateString"],
  [temporal("time", z.string), "PgTime MySqlTime"],
  [temporal("timestamp", z.date), "PgTimestamp MySqlTimestamp MySqlDateTime SQLiteTimestamp"],
  [temporal("timestamp", z.string), "PgTimestampString MySqlTimestampString MySqlDateTimeString"],
  [json, "PgJson PgJsonb MySqlJson SQLiteTextJson SQLiteBlobJson"],
  [plain(() => z.instanceof(Buffer)), "SQLiteBlobBuffer"],
  [vector, "PgVector PgHalfVector"],
  [bits, "PgBinaryVector"],
  [plain(() => z.tuple([z.number(), z.number()])), "PgPointTuple PgGeometry"],
  [plain(() => z.object({ x: z.number(), y: z.number() })), "PgPointObject PgGeometryObject"],
  [plain(() => z.tuple([z.number(), z.number(), z.number()])), "PgLine"],
  [plain(() => z.object({ a: z.number(), b: z.number(), c: z.number() })), "PgLineABC"],
];

const byColumnType = new Map(
  mappings.flatMap(([mapping, names]) => names.split(" ").map((name) => [name, mapping] as const)),
);

/** The type of one of Drizzle's own columns, other than an array or a `pgEnum`. */
export function builtInType(column: Column, settings: DrizzleSettings): ColumnType | undefined {
  if (column.enumValues?.length) return { schema: z.enum(column.enumValues) };
  return byColumnType.get(column.columnType)?.(Reflect.get(column, "config"), settings);
}
