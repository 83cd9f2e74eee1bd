import { getTableColumns, isTable, isView, type Table, type View } from "drizzle-orm";

export interface SchemaFile {
  readonly path?: string;
  readonly exports: Readonly<Record<string, unknown>>;
}

export interface PgEnum {
  readonly enumName: string;
  readonly enumValues: readonly string[];
  readonly schema?: string;
}

export interface ViewConfig {
  readonly name: string;
  readonly schema?: string;
  readonly selectedFields: Readonly<Record<string, unknown>>;
  readonly query?: unknown;
}

type Definition =
  | { readonly kind: "table"; readonly table: Table }
  | { readonly kind: "view"; readonly view: ViewConfig }
  | { readonly kind: "enum"; readonly values: readonly string[] };

export type Entity = Definition & {
  /** The name in SQL, less the prefix that a table creator adds. */
  readonly name: string;
  /** Absent for the default schema. */
  readonly schema?: string;
  readonly file?: string;
  readonly exportedAs: string[];
};

/** Drizzle keeps these under registered symbols, which drizzle-kit reads too. */
function internal<Value>(owner: object, name: string): Value {
  return Reflect.get(owner, Symbol.for(`drizzle:${name}`));
}

export function baseName(table: Table): string {
  return internal(table, "BaseName");
}

export function viewConfig(view: View): ViewConfig {
  return internal(view, "ViewBaseConfig");
}

/** The entity's name in options and messages: `users`, or `auth.users`. */
export function qualifiedName({ schema, name }: Pick<Entity, "schema" | "name">): string {
  return schema === undefined ? name : `${schema}.${name}`;
}

export function enumOf(column: object): PgEnum | undefined {
  if ("baseColumn" in column) return enumOf(column.baseColumn as object);
  return "enum" in column ? (column.enum as PgEnum) : undefined;
}

/** What the files export, and the enums of their tables, by the Drizzle object. */
export function findEntities(files: readonly SchemaFile[]): Map<unknown, Entity> {
  const entities = new Map<unknown, Entity>();
  const add = (value: unknown, file: string | undefined): Entity | undefined => {
    const found = entities.has(value) ? undefined : identify(value);
    if (found) entities.set(value, { ...found, file, exportedAs: [] });
    return entities.get(value);
  };
  // An index file exports all that its neighbours do, and messages should name the neighbour.
  const size = ({ exports }: SchemaFile): number => Object.keys(exports).length;
  for (const { path, exports } of [...files].sort((a, b) => size(a) - size(b))) {
    for (const [name, value] of Object.entries(exports)) add(value, path)?.exportedAs.push(name);
  }
  for (const entity of entities.values()) {
    if (entity.kind !== "table") continue;
    for (const column of Object.values(getTableColumns(entity.table))) {
      add(enumOf(column), entity.file);
    }
  }
  return entities;
}

function identify(value: unknown): (Definition & Pick<Entity, "name" | "schema">) | undefined {
  if (isTable(value)) {
    if (internal(value, "IsAlias")) return undefined;
    return {
      kind: "table",
      table: value,
      name: baseName(value),
      schema: internal(value, "Schema"),
    };
  }
  if (isView(value)) {
    const view = viewConfig(value);
    return { kind: "view", view, name: view.name, schema: view.schema };
  }
  if (typeof value === "function" && internal(value, "isPgEnum")) {
    const { enumName, enumValues, schema } = value as unknown as PgEnum;
    return { kind: "enum", values: enumValues, name: enumName, schema };
  }
  return undefined;
}
