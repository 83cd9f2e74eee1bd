import {
  compareText,
  createModel,
  type Declaration,
  type Diagnostic,
  hasErrors,
  type ReadResult,
  readZod,
} from "@x/core";
import { pascalCase } from "@x/kit";
import type * as z from "zod-4.6";
import type { Reading } from "./columns.js";
import { diagnostic } from "./diagnostics.js";
import { type Entity, findEntities, qualifiedName, type SchemaFile } from "./entities.js";
import { Enums } from "./enums.js";
import type { DrizzleSettings } from "./options.js";
import { Overrides } from "./overrides.js";
import { tableSchemas } from "./tables.js";
import { viewSchema } from "./views.js";

interface NamedType {
  readonly name: string;
  readonly schema: z.ZodType;
  readonly entity: Entity;
}

/** These may be of any Zod, so they are only put inside our own schemas and never called. */
type UserSchemas = Readonly<Record<string, z.core.$ZodType>> | undefined;

/** The module of the tables that name no database schema. */
const DEFAULT_MODULE = "schema";

/**
 * Says in Zod what the tables hold, and leaves the rest to the Zod reader. The Zod is this package's
 * own, so that a column means the same whichever Zod the project has.
 */
export function readFiles(
  files: readonly SchemaFile[],
  settings: DrizzleSettings,
  only?: readonly string[],
): ReadResult {
  const diagnostics: Diagnostic[] = [];
  const types = describeAll(findEntities(files), settings, diagnostics);
  if (types.length === 0) {
    const message = "There is no Drizzle table, view or enum among the exports.";
    diagnostics.push(diagnostic("no-schemas", message, { file: files[0]?.path }));
  }
  const inputs = [...groupBySchema(types, diagnostics)].map(([namespace, group]) => ({
    name: namespace === DEFAULT_MODULE ? `${namespace}_` : (namespace ?? DEFAULT_MODULE),
    ...(namespace !== undefined && { namespace }),
    exports: Object.fromEntries([...group].map(([name, { schema }]) => [name, schema])),
  }));
  if (hasErrors(diagnostics)) return { model: createModel([]).model, diagnostics };

  const read = readZod(inputs, { only: only?.flatMap((name) => typesCalled(name, types)) });
  const modules = read.model.modules.map((module) => {
    const namespace = module.namespace ?? settings.defaultSchema;
    const declarations = module.declarations.filter((each) => !isSecondName(each));
    return { ...module, declarations, meta: { proto: { file: "gen_types", namespace } } };
  });
  return {
    model: { ...read.model, modules },
    diagnostics: [...diagnostics, ...read.diagnostics],
  };
}

/** The shapes share a column's type, and one name for it is enough. Nothing refers to the others. */
function isSecondName(declaration: Declaration): boolean {
  return declaration.kind === "alias" && !!declaration.anonymous && declaration.type.kind === "ref";
}

function describeAll(
  entities: ReadonlyMap<unknown, Entity>,
  settings: DrizzleSettings,
  diagnostics: Diagnostic[],
): NamedType[] {
  const names = new Overrides("names", settings.names);
  const columns = new Overrides("columns", settings.columns as UserSchemas);
  const customTypes = new Overrides("customTypes", settings.customTypes as UserSchemas);
  const enums = new Enums(entities);
  const types = [...entities.values()].sort(byName).flatMap((entity) => {
    const typeName = names.find(qualifiedName(entity)) ?? defaultName(entity);
    const enumSchema: Reading["enumSchema"] = (definition) => enums.usedBy(entity, definition);
    const reading = { entity, typeName, settings, columns, customTypes, diagnostics, enumSchema };
    if (entity.kind === "table") {
      return tableSchemas(reading, entity.table).map(([name, schema]) => ({
        name,
        schema,
        entity,
      }));
    }
    const schema =
      entity.kind === "view" ? viewSchema(reading, entity.view) : enums.declared(entity);
    return [{ name: typeName, schema, entity: entity as Entity }];
  });
  diagnostics.push(...[names, columns, customTypes].flatMap((option) => option.unmatched()));
  return types;
}

function byName(a: Entity, b: Entity): number {
  return compareText(qualifiedName(a), qualifiedName(b));
}

function defaultName({ name, kind }: Entity): string {
  const words = pascalCase(name);
  return /^[A-Z]/.test(words) ? words : pascalCase(kind) + words;
}

function groupBySchema(
  types: readonly NamedType[],
  diagnostics: Diagnostic[],
): Map<string | undefined, Map<string, NamedType>> {
  const groups = new Map<string | undefined, Map<string, NamedType>>();
  const clashed = new Set<Entity>();
  const title = (entity: Entity): string => `the ${entity.kind} ${qualifiedName(entity)}`;
  for (const type of types) {
    const { name, entity } = type;
    const group = groups.get(entity.schema) ?? new Map<string, NamedType>();
    const twin = group.get(name);
    if (twin && !clashed.has(entity)) {
      clashed.add(entity);
      const message = `Both ${title(twin.entity)} and ${title(entity)} give a type called ${name}.`;
      diagnostics.push(diagnostic("duplicate-name", message, { path: name, file: entity.file }));
    }
    groups.set(entity.schema, group.set(name, type));
  }
  return groups;
}

/** A table's export or SQL name stands for all of its types. */
function typesCalled(name: string, types: readonly NamedType[]): string[] {
  const found = types.filter(
    ({ entity }) => entity.exportedAs.includes(name) || qualifiedName(entity) === name,
  );
  return found.length > 0 ? found.map((type) => type.name) : [name];
}
