import type { Datamodel, DatamodelEnum, Field, Model } from "@prisma/dmmf";
import { type EnumDeclaration, suggest } from "@x/core";
import type { Binding, Column, Database, Reading, Table } from "../database.js";
import type { Place } from "../problems.js";
import { plainValue, settingOf } from "../rules/scalars.js";
import { splitComment } from "./annotation-syntax.js";
import { type Annotating, readFieldAnnotations, readModelAnnotations } from "./annotations.js";
import { constantDefault, formatOfDefault } from "./defaults.js";
import { freeNames, isProvided } from "./free-names.js";
import { parseImportsOption } from "./import-statements.js";
import type { Entry } from "./outline.js";

export function readTables(
  datamodel: Datamodel,
  provider: string,
  outline: readonly Entry[],
  reading: Reading,
): Database {
  const { settings, problems } = reading;
  const declared = outline.filter(({ keyword }) => !/^(?:generator|datasource)$/.test(keyword));
  const entries = new Map(declared.toReversed().map((entry) => [entry.path, entry]));
  const imports: Binding[] = [];
  const annotating = (path: string): Annotating => {
    const place: Place = entries.get(path) ?? { path };
    return {
      imports,
      report: (message, hint) => problems.error("invalid-annotation", place, message, hint),
    };
  };

  const uses: { name: string; path: string }[] = [];
  const readComment = (path: string, comment?: string): ReturnType<typeof splitComment> => {
    const parts = splitComment(comment, annotating(path).report);
    uses.push(...parts.annotations.flatMap(freeNames).map((name) => ({ name, path })));
    return parts;
  };

  const readColumn = (model: Model, field: Field): Column => {
    const path = `${model.name}.${field.name}`;
    const context = annotating(path);
    const { description, annotations } = readComment(path, field.documentation);
    const shape = { typeName: field.type, isList: field.isList, isOptional: !field.isRequired };
    const head = { ...shape, name: field.name, description };
    if (field.relationName !== undefined) {
      if (annotations.length > 0) {
        context.report("A relation takes no annotation.", "Annotate the fields of its model.");
      }
      return { ...head, hasDefault: false };
    }
    const setting = settingOf(reading, { provider, nativeType: field.nativeType?.[0] });
    const subject = { ...setting, shape, defaults: setting.storage ? formatOfDefault(field) : [] };
    const { value, omit } = readFieldAnnotations(annotations, subject, context);
    // The author's own schema may give values of another type.
    const keepsType = !value.isCustom && !value.code?.includes(".transform(");
    return {
      ...head,
      value,
      omit,
      plain: plainValue(shape, setting),
      hasDefault: field.hasDefaultValue || field.isUpdatedAt === true,
      ...(keepsType && { constantDefault: constantDefault(field, entries.get(path)?.text ?? "") }),
    };
  };

  const readTable = (model: Model, kind: Table["kind"]): Table => {
    const context = annotating(model.name);
    const { description, annotations } = readComment(model.name, model.documentation);
    const rules = readModelAnnotations(annotations, context);
    const columns = model.fields.map((field) => readColumn(model, field));
    return { name: model.name, kind, description, columns, rules };
  };

  const tables = [
    ...datamodel.models.map((model) =>
      readTable(model, entries.get(model.name)?.keyword === "view" ? "view" : "model"),
    ),
    ...datamodel.types.map((type) => readTable(type, "type")),
  ];
  imports.unshift(...parseImportsOption(settings.imports, problems));
  const imported = imports.flatMap(({ name }) => name ?? []);
  const typeNames = ["Decimal", ...[...tables, ...datamodel.enums].map(({ name }) => name)];
  for (const { name, path } of uses) {
    if (imported.includes(name) || isProvided(name, typeNames)) continue;
    const message = `The annotation uses "${name}", which nothing imports.${suggest(name, imported)}`;
    problems.warning("missing-import", entries.get(path) ?? { path }, message);
  }
  for (const entry of declared) {
    const type = /^\s*[\p{L}\d_]+\s+(Unsupported\(".*?"\))/u.exec(entry.text)?.[1];
    if (!type || /@ignore\b/.test(entry.text)) continue;
    const message = `The column is left out: the Prisma client cannot read or write ${type}.`;
    problems.warning("unsupported-column", entry, message);
  }
  return { tables, enums: datamodel.enums.map(readEnum), imports };
}

function readEnum({ name, documentation, values }: DatamodelEnum): EnumDeclaration {
  return {
    kind: "enum",
    name,
    path: name,
    ...(documentation && { description: documentation }),
    values: values.map((each: { name: string; documentation?: string }) => ({
      value: each.name,
      ...(each.documentation && { description: each.documentation }),
    })),
  };
}
