import type { OptionSpecs, Settings } from "@x/kit";

export const SHAPES = ["row", "insert", "update"] as const;

/** A schema of Zod 4 or of Zod 3, from any copy of Zod. */
type AnySchema = { readonly _zod: object } | { readonly _def: object };

export interface DrizzleOptions {
  /** The types to make of each table. The default is all three. */
  readonly shapes?: readonly ("row" | "insert" | "update")[];
  /** Schemas that replace the types of columns, by `table.column` or `schema.table.column`. */
  readonly columns?: Readonly<Record<string, AnySchema>>;
  /** Schemas for `customType` columns, by their SQL type. */
  readonly customTypes?: Readonly<Record<string, AnySchema>>;
  /** Type names for tables, views and enums, by `name` or `schema.name`. */
  readonly names?: Readonly<Record<string, string>>;
  /** Package names, and the paths to load them from. */
  readonly packageResolvers?: Readonly<Record<string, string>>;
  /** What Protobuf packages call the schema of tables that name none. The default is `public`. */
  readonly defaultSchema?: string;
  /** What holds a decimal in Protobuf. One declared with over 15 digits is always a string. */
  readonly decimals?: "double" | "string";
}

function each(
  what: string,
  fits: (value: unknown) => boolean,
): (record: object) => string | undefined {
  return (record) => {
    const [key] = Object.entries(record).find(([, value]) => !fits(value)) ?? [];
    return key === undefined ? undefined : `have ${what} at "${key}"`;
  };
}

const schemas = each(
  "a Zod schema (set in zodx.config.ts)",
  (value) => typeof value === "object" && value !== null && ("_zod" in value || "_def" in value),
);

export const optionSpecs = {
  shapes: {
    type: "list",
    description: "The types to make of each table: row, insert, update",
    default: SHAPES,
    check: (shapes) =>
      shapes.length > 0 && shapes.every((shape) => SHAPES.includes(shape))
        ? undefined
        : "list one or more of row, insert and update",
  },
  columns: { type: "record", description: "Zod schemas by table.column", check: schemas },
  customTypes: { type: "record", description: "Zod schemas by custom SQL type", check: schemas },
  names: {
    type: "record",
    description: "Type names by table, view or enum",
    check: each("a name such as User", (name) => /^\p{Lu}[\p{L}\p{N}_]*$/u.test(String(name))),
  },
  packageResolvers: {
    type: "record",
    description: "Package names, and the paths to load them from",
    check: each("a path", (path) => typeof path === "string"),
  },
  defaultSchema: {
    type: "string",
    description: "What Protobuf packages call the default schema",
    default: "public",
    check: (name) => (name === "" ? "be a name" : undefined),
  },
  decimals: {
    type: "string",
    description: "What holds a decimal in Protobuf",
    choices: ["double", "string"],
    default: "double",
  },
} as const satisfies OptionSpecs<DrizzleOptions>;

export type DrizzleSettings = Settings<DrizzleOptions, typeof optionSpecs>;
