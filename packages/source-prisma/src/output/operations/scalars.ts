import type { Annotations, Body, RefType, Type } from "@x/core";
import { pascalCase } from "@x/kit";
import type { Column, Table, Value } from "../../database.js";
import { JSON_TYPE, NOT_NULL } from "../../rules/scalars.js";
import { decimalDeclaration } from "../decimal.js";
import { forZod } from "../output.js";
import type { Registry } from "./registry.js";

const NULL_WORD = /^(?:Db|Json|Any)Null$/;

function coded(type: Type, meta: Record<string, string>): Body & Annotations {
  return { kind: "alias", type, ...forZod(meta) };
}

/** What the client takes for a scalar, which is more than it returns. */
export function scalarType(name: string, registry: Registry): Type {
  switch (name) {
    case "String":
      return { kind: "string", checks: [] };
    case "Boolean":
      return { kind: "boolean" };
    case "Int":
      return { kind: "integer", checks: [] };
    case "Float":
      return { kind: "number", checks: [] };
    case "Bytes":
      return { kind: "bytes" };
    case "BigInt":
      return registry.declare("BigIntInput", () =>
        coded(
          { kind: "bigint", checks: [] },
          {
            code: 'z.union([z.int64(), z.int().transform(BigInt)], "Expected a 64-bit integer")',
            type: "bigint",
          },
        ),
      );
    case "DateTime":
      return registry.declare("DateTimeInput", () =>
        coded(
          { kind: "date", checks: [] },
          {
            code: 'z.union([z.date(), z.iso.datetime({ offset: true }).transform((text) => new Date(text))], "Expected a date, or RFC 3339 text")',
            type: "globalThis.Date",
          },
        ),
      );
    case "Decimal":
      return registry.declare("DecimalInput", () =>
        decimalDeclaration("DecimalInput", registry.output.settings, true),
      );
    case "Json":
      return registry.declare("InputJsonValue", () => {
        const type = registry.output.client ? "Prisma.InputJsonValue" : "z.core.util.JSONType";
        return coded(JSON_TYPE, { chain: NOT_NULL, type });
      });
    default:
      throw new Error(`Prisma describes a scalar "${name}", which is newer than this zodx.`);
  }
}

/** What may be written to a column, with its validators if the options ask for them. */
export function columnType(table: Table, column: Column, registry: Registry): Type {
  const { name, typeName } = column;
  const isValidated = hasValidators(column, registry);
  const value = (isValidated ? column.value : column.plain) as Value;
  const converts = /^(?:BigInt|DateTime|Decimal|Json)$/.test(typeName) && !value.isCustom;
  if (converts && !isValidated) return scalarType(typeName, registry);
  return registry.once(`${table.name}.${name}`, () => {
    const input = converts ? (scalarType(typeName, registry) as RefType) : undefined;
    // What cannot be converted goes on as it is, to get the annotation's message.
    const rest = value.hasTypeMessage ? ".or(z.unknown())" : "";
    const chain = value.code ? `${rest}.pipe(${value.code})` : value.chain;
    // The author's schema is all that is printed, and the type under it may not be declared.
    const own = value.isCustom ? { ...value, type: JSON_TYPE } : value;
    const written = input ? { type: input, chain } : own;
    return registry.declarations.typeOf(written, `${table.name}${pascalCase(name)}Value`);
  });
}

export function hasValidators({ value, listChecks }: Column, { output }: Registry): boolean {
  return output.settings.addInputTypeValidation && Boolean(value?.isNarrowed || listChecks?.length);
}

export function isNullEnum(name: string): boolean {
  return /JsonNullValue(?:Input|Filter)$/.test(name);
}

/** One of Prisma's own enums. Those of its nulls take the word or the object, and give the object. */
export function prismaEnum(name: string, registry: Registry): Type {
  const values = registry.enums.get(name)?.values ?? [];
  return registry.declare(name, () => {
    if (!registry.output.client || !values.every((value) => NULL_WORD.test(value))) {
      return { kind: "enum", values: values.map((value) => ({ value })) };
    }
    const members = values.map((word) => ({ label: word, type: nullType(word, registry) }));
    const message = `Expected JSON, or ${values.join(" or ")}`;
    return { kind: "union", members, message, ...forZod({ type: `Prisma.${name}` }) };
  });
}

function nullType(word: string, registry: Registry): Type {
  const object = `Prisma.${word}`;
  const either = `z.literal("${word}"), z.custom((value) => value === ${object})`;
  return registry.declare(word, () =>
    coded(
      { kind: "literal", value: word },
      {
        code: `z.union([${either}]).transform(() => ${object})`,
        type: `typeof ${object}`,
      },
    ),
  );
}
