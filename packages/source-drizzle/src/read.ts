import {
  compareText,
  createModel,
  type Declaration,
  type Diagnostic,
  hasErrors,
  isSecondName,
  matchesName,
  messageOf,
  type ReadResult,
  readZod,
} from "@x/core";
import type * as z from "zod-4.6";
import type { Reading } from "./columns.js";
import { diagnostic } from "./diagnostics.js";
import { type Entity, findEntities, qualifiedName, type SchemaFile } from "./entities.js";
import { Enums } from "./enums.js";
import { nameEntities } from "./names.js";
import type { DrizzleSettings } from "./options.js";
import { Overrides } from "./overrides.js";
import { tableSchemas } from "./tables.js";
import { viewSchema } from "./views.js";

interface NamedType {
  readonly name: string;
  readonly schema: z.ZodType;
  readonly entity: Entity;
  /** What zodx put after the entity's name, for a shape. */
  readonly suffix: string;
}

/** What reading one table, view or enum gave. */
interface Described {
  readonly entity: Entity;
  readonly typeName: string;
  readonly schemas: readonly (readonly [suffix: string, schema: z.ZodType])[];
  readonly diagnostics: readonly Diagnostic[];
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
  const described = describeAll(findEntities(files), settings, diagnostics);
  if (described.length === 0) {
    const message = "There is no Drizzle table, view or enum among the exports.";
    diagnostics.push(diagnostic("no-schemas", message, { file: files[0]?.path }));
  }
  const types = described.flatMap(({ entity, typeName, schemas }) =>
    schemas.map(([suffix, schema]) => ({ name: typeName + suffix, schema, entity, suffix })),
  );
  const calledBy = (pattern: string): NamedType[] =>
    types.filter((type) => isCalled(type.entity, pattern) || matchesName(pattern, type.name));
  const wanted = described.filter(
    ({ entity, typeName }) =>
      only?.some(
        (each) =>
          isCalled(entity, each) ||
          matchesName(each, typeName) ||
          calledBy(each).some((type) => type.entity === entity),
      ) ?? true,
  );
  diagnostics.push(...wanted.flatMap((each) => each.diagnostics));
  if (hasErrors(diagnostics)) return { model: createModel([]).model, diagnostics };

  const inputs = [...groupBySchema(types)].map(([namespace, group]) => ({
    name: moduleOf(namespace),
    ...(namespace !== undefined && { namespace }),
    exports: Object.fromEntries(group.map(({ name, schema }) => [name, schema])),
  }));
  const read = readZod(inputs, {
    only: only?.flatMap((pattern) => {
      const found = calledBy(pattern).map(
        ({ name, entity }) => `${moduleOf(entity.schema)}.${name}`,
      );
      return found.length > 0 ? found : [pattern];
    }),
  });
  const modules = read.model.modules.map((module) => {
    const namespace = module.namespace ?? settings.defaultSchema;
    const declarations = module.declarations.filter((each) => !isForOtherShape(each, types));
    return { ...module, declarations, meta: { proto: { file: "gen_types", namespace } } };
  });
  // A table's export and SQL names stand for its row.
  const exports = (read.exports ?? []).flatMap((each) => {
    const row = types.find(
      ({ name, entity, suffix }) =>
        !suffix && name === each.exported && moduleOf(entity.schema) === each.module,
    );
    const names = row ? [...row.entity.exportedAs, row.entity.name] : [];
    return names.map((exported) => ({ ...each, exported }));
  });
  return {
    model: { ...read.model, modules },
    diagnostics: [...diagnostics, ...read.diagnostics],
    exports,
  };
}

function moduleOf(schema: string | undefined): string {
  return schema === DEFAULT_MODULE ? `${schema}_` : (schema ?? DEFAULT_MODULE);
}

/** A table's export or SQL name stands for all of its types. */
function isCalled(entity: Entity, pattern: string): boolean {
  return [...entity.exportedAs, qualifiedName(entity)].some((name) => matchesName(pattern, name));
}

/** The shapes of a table share a column's type, and its name in the first of them is enough. */
function isForOtherShape(declaration: Declaration, types: readonly NamedType[]): boolean {
  if (!isSecondName(declaration)) return false;
  const steps = declaration.path.split(/[.[]/);
  const shape = types.find(({ name }) => steps.slice(0, 2).includes(name));
  const shapes = types.filter(({ entity }) => entity === shape?.entity);
  return shape !== shapes.sort((a, b) => compareText(a.suffix, b.suffix))[0];
}

function describeAll(
  entities: ReadonlyMap<unknown, Entity>,
  settings: DrizzleSettings,
  diagnostics: Diagnostic[],
): Described[] {
  const names = new Overrides("names", settings.names);
  const columns = new Overrides("columns", settings.columns as UserSchemas);
  const customTypes = new Overrides("customTypes", settings.customTypes as UserSchemas);
  const enums = new Enums(entities);
  const sorted = [...entities.values()].sort(byName);
  const described = nameEntities(sorted, names, settings).map(
    ({ entity, typeName, suffixes, diagnostics }): Described => {
      const enumSchema: Reading["enumSchema"] = (definition) => enums.usedBy(entity, definition);
      const reading = { entity, typeName, settings, columns, customTypes, diagnostics, enumSchema };
      try {
        const schemas =
          entity.kind === "table"
            ? tableSchemas(reading, entity.table)
            : [entity.kind === "view" ? viewSchema(reading, entity.view) : enums.declared(entity)];
        return {
          entity,
          typeName,
          diagnostics,
          schemas: schemas.map((schema, i) => [suffixes[i] as string, schema]),
        };
      } catch (thrown) {
        const message = `Reading the ${entity.kind} ${qualifiedName(entity)} threw: ${messageOf(thrown)}`;
        diagnostics.push(
          diagnostic("invalid-schema", message, { path: typeName, file: entity.file }),
        );
        return { entity, typeName, diagnostics, schemas: [] };
      }
    },
  );
  diagnostics.push(...[names, columns, customTypes].flatMap((option) => option.unmatched()));
  return described;
}

function byName(a: Entity, b: Entity): number {
  return compareText(qualifiedName(a), qualifiedName(b));
}

function groupBySchema(types: readonly NamedType[]): Map<string | undefined, NamedType[]> {
  const groups = new Map<string | undefined, NamedType[]>();
  for (const type of types) {
    groups.set(type.entity.schema, [...(groups.get(type.entity.schema) ?? []), type]);
  }
  return groups;
}
