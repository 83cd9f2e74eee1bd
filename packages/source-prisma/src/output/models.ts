import type { Field, Module, ObjectDeclaration, Type } from "@x/core";
import { pascalCase } from "@x/kit";
import type { Column, LoadedSchema, Table } from "../database.js";
import { keptByZod } from "../rules/calls.js";
import { decimalDeclaration } from "./decimal.js";
import { importsFor } from "./imports.js";
import { arrayOf, codeOf, Declarations, forZod, type Output, type Refiner } from "./output.js";
import { type Row, zenstackSchemas } from "./zenstack-schemas.js";

/** ZenStack does not look inside related rows. */
const RELATED: Type = {
  kind: "record",
  key: { kind: "string", checks: [] },
  value: { kind: "unknown" },
};

/** The module that every target gets: the enums, the models and their variants. */
export function modelsModule(
  output: Output,
  language: LoadedSchema["language"],
): Omit<Module, "imports"> {
  const { database, settings, module } = output;
  const taken = [...database.tables, ...database.enums].map(({ name }) => name);
  const declarations = new Declarations(module, taken);
  const { list } = declarations;
  const refiners: Refiner[] = [];
  // The operation schemas refer to the types that are stored inside columns.
  const tables = database.tables.filter(({ kind }) => settings.createModelTypes || kind === "type");

  list.push(...database.enums);
  if (tables.some(({ columns }) => columns.some(({ typeName }) => typeName === "Decimal"))) {
    list.push(decimalDeclaration("Decimal", settings));
  }
  for (const table of tables) {
    const columns = table.columns.filter(
      ({ value, omit }) => (value || language === "zmodel") && !omit?.includes("model"),
    );
    const row: Row = columns.map((column) => [column, fieldOf(table, column, declarations)]);
    if (language === "zmodel") refiners.push(...zenstackSchemas(table, row, declarations));
    else list.push(...prismaSchemas(table, row, output, declarations));
  }
  const imports = importsFor(list, output);
  return { name: module, declarations: list, services: [], ...forZod({ imports, refiners }) };
}

function fieldOf(table: Table, column: Column, declarations: Declarations): Field {
  const { name: key, description, isList, isOptional, listChecks: checks = [] } = column;
  const value = column.value ?? { type: RELATED };
  const itemName = `${table.name}${pascalCase(key)}Item`;
  const inner: Type = isList
    ? { ...arrayOf(declarations.typeOf(value, itemName, `${table.name}.${key}[]`)), checks }
    : value.type;
  // JSON has a null of its own, unless the author's schema takes its place.
  const addsNull = isOptional && (inner.kind !== "unknown" || value.isCustom);
  return {
    key,
    type: addsNull ? { kind: "nullable", inner } : inner,
    optional: false,
    ...(description && { description }),
    ...(!isList && codeOf(value)),
  };
}

function prismaSchemas(
  { name, kind, description, columns, rules }: Table,
  row: Row,
  { settings }: Output,
  declarations: Declarations,
): ObjectDeclaration[] {
  const omitted = columns.filter(({ omit }) => omit?.includes("model")).map((each) => each.name);
  const model: ObjectDeclaration = {
    kind: "object",
    name,
    path: name,
    fields: row.map(([, field]) => field),
    unknownKeys: "strip",
    ...(description && { description }),
    ...(rules && { unenforced: keptByZod(rules.rule) }),
    ...forZod({ chain: rules?.chain, omitted }),
  };
  if (!settings.createOptionalDefaultValuesTypes || kind !== "model") return [model];
  const fields = row.map(([{ hasDefault, constantDefault, typeName }, field]): Field => {
    // Text is no instance of Prisma.Decimal.
    const fits = !(typeName === "Decimal" && settings.useInstanceOfForDecimal);
    if (constantDefault !== undefined && fits) return { ...field, default: constantDefault };
    return { ...field, optional: hasDefault };
  });
  const variant = declarations.claim(`${name}OptionalDefaults`).name;
  return [model, { ...model, name: variant, fields }];
}
