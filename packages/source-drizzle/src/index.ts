import { API_VERSION, type ReadOptions, type ReadResult, type SourceFactory } from "@x/core";
import { checkOptions } from "@x/kit";
import type { SchemaFile } from "./entities.js";
import { type DrizzleOptions, type DrizzleSettings, optionSpecs } from "./options.js";
import { readFiles } from "./read.js";

export type { DrizzleOptions };

function settle(options: DrizzleOptions | undefined): DrizzleSettings {
  return checkOptions<DrizzleOptions, typeof optionSpecs>("drizzle", optionSpecs, options);
}

const factory: SourceFactory<DrizzleOptions> = (options) => {
  const settings = settle(options);
  return {
    name: "drizzle",
    apiVersion: API_VERSION,
    origin: { factory, options: options ?? {} },
    async read(paths, context) {
      const files: SchemaFile[] = [];
      for (const path of paths) {
        const exports = await context.importModule(path, { alias: settings.packageResolvers });
        files.push({ path, exports });
      }
      return readFiles(files, settings, context.only);
    },
  };
};

/** Reads the tables, views and enums that schema files export. It connects to no database. */
export const drizzle: SourceFactory<DrizzleOptions> = Object.assign(factory, {
  options: optionSpecs,
});

export default drizzle;

/** Makes a model of a schema that is already imported: `import * as schema from "./schema.js"`. */
export function readDrizzle(
  schema: Readonly<Record<string, unknown>>,
  { only, ...options }: Omit<DrizzleOptions, "packageResolvers"> & Omit<ReadOptions, "names"> = {},
): ReadResult {
  return readFiles([{ exports: schema }], settle(options), only);
}
