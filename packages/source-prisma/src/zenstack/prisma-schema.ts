import type { Document } from "@prisma/dmmf";
import type { DataField, DataModel } from "@zenstackhq/language/ast";
import { documentOf, faultsIn, type SchemaFiles } from "../prisma/engine.js";
import type { Place } from "../problems.js";
import {
  type Attribute,
  argumentOf,
  attributeOf,
  literalOf,
  typeNameOf,
  type ZModel,
} from "./schema.js";

// Prisma describes the operations, from a schema with just the parts that shape them.

type Line = readonly [text: string, place?: Place];

const SHAPING = /^@(?:@?(?:id|unique|ignore)|relation|updatedAt|map|db\.ObjectId|@fulltext)$/;
const SHAPING_ARGUMENTS = [undefined, "name", "fields", "references"];

export function describeOperations(schema: ZModel): Document | undefined {
  const lines: Line[] = [
    ...headerOf(schema).map((text): Line => [text]),
    ...[...schema.enums.values()].flatMap(({ name, fields }) =>
      [`enum ${name} {`, ...fields.map((field) => field.name), "}"].map((text): Line => [text]),
    ),
    ...schema.models.flatMap((model) => modelLines(model, schema)),
  ];
  const files: SchemaFiles = [["schema.prisma", lines.map(([text]) => text).join("\n")]];
  const faults = faultsIn(files);
  for (const { line, message } of faults) {
    const hint = "Mend the schema, or set modelOnly to go without the operation schemas.";
    schema.problems.error("invalid-database-schema", lines[line - 1]?.[1] ?? {}, message, hint);
  }
  return faults.length === 0 ? documentOf(files) : undefined;
}

function headerOf(schema: ZModel): string[] {
  const asked = schema.declarations
    .flatMap((each) => (each.$type === "GeneratorDecl" ? each.fields : []))
    .flatMap(({ name, value }) => (name === "previewFeatures" ? literalOf(value) : []));
  const shaping = ["relationJoins", "fullTextSearchPostgres"].filter((each) =>
    asked.includes(each),
  );
  return [
    "datasource db {",
    `provider = ${JSON.stringify(schema.provider)}`,
    "}",
    "generator client {",
    'provider = "prisma-client-js"',
    `previewFeatures = ${JSON.stringify(["views", ...shaping])}`,
    "}",
  ];
}

function modelLines(model: DataModel, schema: ZModel): Line[] {
  // The other side of a delegate's relation belongs to the delegate, not to its heirs.
  const delegates = schema.lineage(model).filter((each) => attributeOf(each, "@@delegate"));
  const foreign = delegates.flatMap((each) => (each === model ? [] : schema.fieldsOf(each)));
  const fields = schema
    .fieldsOf(model)
    .filter((field) => !(foreign.includes(field) && isRelation(field, schema)));
  const attributes = schema.attributesOf(model).filter(isShaping);
  return [
    [`${model.isView ? "view" : "model"} ${model.name} {`, schema.placeOf(model, model.name)],
    ...fields.map(
      (field): Line => [
        fieldText(field, model, schema),
        schema.placeOf(field, `${model.name}.${field.name}`),
      ],
    ),
    ...(model.isView ? [] : attributes).map(
      (each): Line => [attributeText(each), schema.placeOf(each, model.name)],
    ),
    ["}"],
  ];
}

function isRelation(field: DataField, schema: ZModel): boolean {
  return schema.holders.get(typeNameOf(field))?.$type === "DataModel";
}

function isShaping({ decl }: Attribute): boolean {
  return SHAPING.test(decl.$refText);
}

function fieldText(field: DataField, model: DataModel, schema: ZModel): string {
  const name = typeNameOf(field);
  const isStored = schema.holders.get(name)?.$type === "TypeDef";
  const type = isStored ? "Json" : field.type.unsupported ? 'Unsupported("")' : name;
  const mark = field.type.array && !isStored ? "[]" : field.type.optional ? "?" : "";
  const attributes = field.attributes
    .filter((each) => isShaping(each) && !(model.isView && each.decl.$refText === "@id"))
    .map(attributeText);
  return [field.name, type + mark, ...attributes, defaultText(field, schema)].join(" ");
}

/** Only whether there is a default counts, and whether it is a counter, which cannot be set. */
function defaultText(field: DataField, schema: ZModel): string {
  const given = argumentOf(attributeOf(field, "@default"), "value", 0);
  if (!given) return "";
  const name = given.$type === "InvocationExpr" ? given.function.$refText : "";
  if (name === "autoincrement" || name === "auto") return `@default(${name}())`;
  if (schema.provider !== "mongodb") return "@default(dbgenerated())";
  return `@default(${given.$cstNode?.text.replace(/^'(.*)'$/, '"$1"')})`;
}

function attributeText({ decl, args }: Attribute): string {
  const isBare = decl.$refText === "@updatedAt";
  const kept = args.filter(({ name }) => !isBare && SHAPING_ARGUMENTS.includes(name));
  const texts = kept.map(({ name, value }) => {
    const literal = literalOf(value);
    const text = Array.isArray(literal) ? `[${literal.join(", ")}]` : JSON.stringify(literal);
    return name ? `${name}: ${text}` : text;
  });
  // Some databases refuse the default actions on a cycle of relations.
  if (decl.$refText === "@relation" && args.some(({ name }) => name === "fields")) {
    texts.push("onDelete: NoAction, onUpdate: NoAction");
  }
  return decl.$refText + (texts.length > 0 ? `(${texts.join(", ")})` : "");
}
