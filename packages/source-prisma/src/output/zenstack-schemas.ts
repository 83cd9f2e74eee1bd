import type { Field } from "@x/core";
import type { Column, Table } from "../database.js";
import { keptByZod } from "../rules/calls.js";
import { capitalize, type Declarations, forZod, type Refiner } from "./output.js";

export type Row = readonly (readonly [Column, Field])[];

/** Declares the schemas that ZenStack's plugin has for a model, and gives its refine function. */
export function zenstackSchemas(table: Table, row: Row, declarations: Declarations): Refiner[] {
  const { name, kind, description, rules } = table;
  const refiner = rules && {
    name: `refine${capitalize(name)}`,
    description: `Adds the @@validate rules of ${name} to a schema.`,
    type: rules.rowType ?? "unknown",
    chain: rules.chain,
  };
  const claim = (suffix: string): string =>
    suffix ? declarations.claim(name + suffix).name : name;
  const declare = (suffix: string, fields: Field[], isRefined: boolean): void => {
    const body = { kind: "object", path: name, fields, unknownKeys: "strip" } as const;
    const head = { name: claim(suffix), ...(description && !suffix && { description }) };
    if (!refiner || !isRefined) {
      declarations.list.push({ ...body, ...head });
      return;
    }
    const bare = declarations.claim(`${name}${suffix}WithoutRefinement`);
    declarations.list.push(
      { ...body, name: bare.name },
      {
        kind: "alias",
        path: name,
        ...head,
        type: { ...bare, unenforced: keptByZod(rules.rule) },
        ...forZod({ wrap: refiner.name }),
      },
    );
  };
  const fieldsOf = (columns: Row, mayBeAbsent: (column: Column) => boolean): Field[] =>
    columns.map(([column, field]) => ({ ...field, optional: mayBeAbsent(column) }));
  const always = (): boolean => true;
  const isSupplied = (column: Column): boolean => column.isOptional || column.hasDefault;
  const onCreate = (column: Column): boolean => isSupplied(column) || column.isList;

  declare("", fieldsOf(row, kind === "type" ? isSupplied : always), true);
  if (kind === "model") {
    const writable = row.filter(([{ value, omit }]) => value && !omit?.includes("input"));
    const scalars = writable.filter(([{ isForeignKey }]) => !isForeignKey);
    declare("Create", fieldsOf(writable, onCreate), true);
    declare("CreateScalar", fieldsOf(scalars, onCreate), false);
    declare("Update", fieldsOf(writable, always), true);
    declare("UpdateScalar", fieldsOf(scalars, always), false);
  }
  return refiner ? [refiner] : [];
}
