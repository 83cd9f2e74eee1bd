import type { InputType, InputTypeRef, SchemaArg } from "@prisma/dmmf";
import type { Field, RefType, Type } from "@x/core";
import { pascalCase } from "@x/kit";
import type { Column, Table } from "../../database.js";
import { arrayOf } from "../output.js";
import type { Registry } from "./registry.js";
import { rulesOfInput } from "./rules.js";
import { columnType, hasValidators, isNullEnum, prismaEnum, scalarType } from "./scalars.js";

/** The column that an argument writes to. */
interface Written {
  readonly table: Table;
  readonly column: Column;
}

/** One of Prisma's input types, such as `UserWhereInput`. */
export function inputType(name: string, registry: Registry): RefType {
  return registry.object(name, () => {
    const input = registry.inputs.get(name) as InputType;
    const table = tableWrittenBy(input, registry);
    const omitted = omittedKeys(name, registry);
    const fields = input.fields
      .filter((arg) => !omitted.includes(arg.name))
      .map((arg) => {
        const column = table?.columns.find((each) => each.name === arg.name && each.value);
        return argumentField(arg, registry, table && column && { table, column });
      });
    const keys = omitted.map((key) => `"${key}"`).join(" | ");
    const type = keys ? `globalThis.Omit<Prisma.${name}, ${keys}>` : undefined;
    return { fields, omitted, type, ...rulesOfInput(input) };
  });
}

/** A cursor has the type of a unique filter, but the engine takes only plain values in it. */
export function cursorType(name: string, registry: Registry): RefType {
  return registry.object(name.replace(/WhereUniqueInput$/, "CursorInput"), () => {
    const input = registry.inputs.get(name) as InputType;
    const isPlain = ({ location, type }: InputTypeRef): boolean =>
      location === "inputObjectTypes" ? type.endsWith("CompoundUniqueInput") : type !== "Null";
    const fields = input.fields
      .map((arg) => ({ ...arg, isNullable: false, inputTypes: arg.inputTypes.filter(isPlain) }))
      .filter((arg) => arg.inputTypes.length > 0)
      .map((arg) => argumentField(arg, registry));
    return { fields, type: `Prisma.${name}`, ...rulesOfInput(input) };
  });
}

/** The keys that `@zod.custom.omit([input])` takes out of an input type. */
export function omittedKeys(name: string, registry: Registry): string[] {
  const input = registry.inputs.get(name);
  const columns = (input && tableWrittenBy(input, registry)?.columns) ?? [];
  return columns
    .filter(
      (each) => each.omit?.includes("input") && input?.fields.some((f) => f.name === each.name),
    )
    .map((column) => column.name);
}

/** The table whose columns an input such as `UserUncheckedCreateWithoutPostsInput` holds. */
function tableWrittenBy({ name, fields }: InputType, { tables }: Registry): Table | undefined {
  for (const { index } of name.matchAll(/(?:Unchecked)?(?:Create|Update)(?=[A-Z])/g)) {
    const table = tables.get(name.slice(0, index));
    const isColumn = (arg: SchemaArg): boolean =>
      table?.columns.some((column) => column.name === arg.name) === true;
    if (table && fields.every(isColumn)) return table;
  }
  return undefined;
}

/** What an argument may be, less references to other fields, which only the client can make. */
export function choicesOf({ inputTypes }: SchemaArg, { output }: Registry): InputTypeRef[] {
  const objects = inputTypes.filter(({ location }) => location === "inputObjectTypes");
  // An unchecked input always comes after its checked twin.
  const isUnchecked = (choice: InputTypeRef): boolean =>
    objects.indexOf(choice) > 0 &&
    /Unchecked(?:Create|Update)/.test(choice.type) &&
    choice.type !== objects[0]?.type;
  const choices = inputTypes.filter(
    (choice) =>
      choice.location !== "fieldRefTypes" &&
      !(choice.location === "scalar" && choice.type === "Null") &&
      !(output.settings.noUncheckedInput && isUnchecked(choice)),
  );
  // JSON would take the word "DbNull" for itself.
  return choices.sort((a, b) => Number(isNullEnum(b.type)) - Number(isNullEnum(a.type)));
}

export function argumentField(arg: SchemaArg, registry: Registry, written?: Written): Field {
  const choices = choicesOf(arg, registry);
  const types = choices.map((choice) => {
    const item = choiceType(choice, registry, written);
    const isWhole = written && arg.name !== "push" && hasValidators(written.column, registry);
    const checks = (isWhole && written.column.listChecks) || [];
    // ZenStack keeps a list of stored objects in one JSON value.
    const isStoredList =
      written?.column.isList && choice.type === "Json" && written.column.typeName !== "Json";
    return choice.isList || isStoredList ? { ...arrayOf(item), checks } : item;
  });
  const inner = registry.union(types);
  const type: Type = arg.isNullable ? { kind: "nullable", inner } : inner;
  return { key: arg.name, type, optional: !arg.isRequired };
}

function choiceType(choice: InputTypeRef, registry: Registry, written?: Written): Type {
  const { type: name, location, namespace } = choice;
  if (location === "inputObjectTypes") {
    const isValidated = written && hasValidators(written.column, registry);
    return isValidated ? validatedOperations(name, registry, written) : inputType(name, registry);
  }
  if (location === "enumTypes" && namespace !== "model") return prismaEnum(name, registry);
  if (written) return columnType(written.table, written.column, registry);
  if (location === "scalar") return scalarType(name, registry);
  return { kind: "ref", module: registry.output.module, name };
}

/** A column's own copy of `{ set, push, increment }`, so that `set` cannot get round its rules. */
function validatedOperations(name: string, registry: Registry, written: Written): RefType {
  const { table, column } = written;
  const isShared = name.endsWith("FieldUpdateOperationsInput");
  const own = isShared ? `${table.name}${pascalCase(column.name)}FieldUpdateOperationsInput` : name;
  const key = isShared ? `${table.name}.${column.name} operations` : name;
  return registry.object(
    own,
    () => {
      const input = registry.inputs.get(name) as InputType;
      const fields = input.fields.map((arg) =>
        argumentField(arg, registry, /^(?:set|push)$/.test(arg.name) ? written : undefined),
      );
      return { fields, type: `Prisma.${name}`, ...rulesOfInput(input) };
    },
    key,
  );
}
