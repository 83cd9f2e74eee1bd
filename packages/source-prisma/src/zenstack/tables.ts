import { type EnumDeclaration, suggest } from "@x/core";
import type { DataField, Attribute as Declared, Enum } from "@zenstackhq/language/ast";
import type { Column, Database, Reading, Table } from "../database.js";
import { plainValue, SCALARS, settingOf } from "../rules/scalars.js";
import { readValidation, VALIDATING } from "./attributes.js";
import {
  type Attribute,
  argumentOf,
  attributeOf,
  type Holder,
  literalOf,
  typeNameOf,
  type ZModel,
} from "./schema.js";
import { readRowRules } from "./validate.js";

/** Attributes of ZenStack 1 and 2 that later became plugins. */
const FORMER = ["@allow", "@deny", "@@allow", "@@deny", "@password", "@encrypted"];

/** `attributes` are those that ZenStack or the schema declares. */
export function readTables(
  schema: ZModel,
  attributes: readonly Declared[],
  reading: Reading,
): Database {
  const known = new Set([...attributes.map(({ name }) => name), ...VALIDATING, ...FORMER]);
  const unread = attributes
    .filter((each) => each.attributes.some(({ decl }) => decl.$refText === "@@@validation"))
    .map(({ name }) => name)
    .filter((name) => !VALIDATING.includes(name));
  const check = (attribute: Attribute, path: string): void => {
    checkName(attribute, path, known, schema);
    const name = attribute.decl.$refText;
    if (!unread.includes(name)) return;
    const message = `The rule of ${name} is not known, so it is not checked.`;
    schema.problems.warning("unsupported-attribute", schema.placeOf(attribute, path), message);
  };
  const models = schema.models.filter((model) => !attributeOf(model, "@@ignore"));
  const holders = [...schema.holders.values()];
  const mixins = new Set(holders.flatMap((each) => each.mixins.map(({ $refText }) => $refText)));
  const stored = new Set(holders.flatMap((each) => each.fields.map(typeNameOf)));
  const types = holders.filter(
    ({ $type, name }) => $type === "TypeDef" && (stored.has(name) || !mixins.has(name)),
  );
  for (const { name, attributes: own, fields } of holders) {
    for (const each of own) check(each, name);
    for (const field of fields) {
      for (const each of field.attributes) check(each, `${name}.${field.name}`);
    }
  }
  return {
    tables: [...models, ...types].map((holder) => readTable(holder, schema, reading)),
    enums: [...schema.enums.values()].map(readEnum),
    imports: [],
  };
}

/** An attribute that is like no known one, in a schema with plugins, is taken for a plugin's. */
function checkName(attribute: Attribute, path: string, known: Set<string>, schema: ZModel): void {
  const name = attribute.decl.$refText;
  if (known.has(name) || name.includes(".")) return;
  const help = suggest(name, known);
  if (!help && schema.declarations.some(({ $type }) => $type === "Plugin")) return;
  schema.problems.error(
    "invalid-attribute",
    schema.placeOf(attribute, path),
    `There is no attribute ${name}.${help}`,
    `If a plugin brings it, import the plugin's own .zmodel file.`,
  );
}

function readTable(holder: Holder, schema: ZModel, reading: Reading): Table {
  const fields = schema.fieldsOf(holder).filter((field) => !attributeOf(field, "@ignore"));
  const foreignKeys = fields.flatMap((field) =>
    literalOf(argumentOf(attributeOf(field, "@relation"), "fields")),
  );
  const discriminators = schema
    .attributesOf(holder)
    .filter(({ decl }) => decl.$refText === "@@delegate")
    .map((attribute) => literalOf(argumentOf(attribute, "discriminator", 0)));
  const columns = fields.flatMap((field): Column[] => {
    const column = readColumn(holder, field, schema, reading);
    if (!column) return [];
    const isDerived = discriminators.includes(field.name) || attributeOf(field, "@computed");
    const isForeignKey = foreignKeys.includes(field.name);
    return [{ ...column, isForeignKey, omit: isDerived ? ["input"] : [] }];
  });
  return {
    name: holder.name,
    kind: holder.$type === "TypeDef" ? "type" : holder.isView ? "view" : "model",
    description: descriptionOf(holder),
    columns,
    rules: readRowRules(holder, schema),
  };
}

function readColumn(
  holder: Holder,
  field: DataField,
  schema: ZModel,
  reading: Reading,
): Column | undefined {
  const { problems } = reading;
  const path = `${holder.name}.${field.name}`;
  const typeName = typeNameOf(field);
  const related = schema.holders.get(typeName);
  if (field.type.unsupported) {
    const message = "The column is left out: the client cannot read or write an Unsupported type.";
    problems.warning("unsupported-column", schema.placeOf(field, path), message);
    return undefined;
  }
  if (!field.type.type && !related && !schema.enums.has(typeName)) {
    const names = [...SCALARS, ...schema.holders.keys(), ...schema.enums.keys()];
    schema.refuse(field, path, `There is no type "${typeName}".${suggest(typeName, names)}`);
    return undefined;
  }
  const shape = { typeName, isList: field.type.array, isOptional: field.type.optional };
  const hasDefault = Boolean(attributeOf(field, "@default") ?? attributeOf(field, "@updatedAt"));
  const head = { ...shape, name: field.name, description: descriptionOf(field), hasDefault };
  if (related?.$type === "DataModel") return head;

  const native = field.attributes.find(({ decl }) => decl.$refText.startsWith("@db."));
  const nativeType = native?.decl.$refText.slice("@db.".length);
  const setting = settingOf(reading, { provider: schema.provider, nativeType });
  const plain = plainValue(shape, setting);
  const validation = readValidation(field, plain, setting.storage, (attribute, message) =>
    problems.error("invalid-attribute", schema.placeOf(attribute, path), message),
  );
  return { ...head, plain, ...validation };
}

function descriptionOf({ comments }: { readonly comments: string[] }): string | undefined {
  return comments.map((line) => line.replace(/^\/\/\/ ?/, "")).join("\n") || undefined;
}

function readEnum(node: Enum): EnumDeclaration {
  const described = (each: { comments: string[] }): { description?: string } => {
    const description = descriptionOf(each);
    return description ? { description } : {};
  };
  const values = node.fields.map((field) => ({ value: field.name, ...described(field) }));
  return { kind: "enum", name: node.name, path: node.name, values, ...described(node) };
}
