import { basename, extname, join } from "node:path";
import {
  createModel,
  hasErrors,
  type Module,
  messageOf,
  type ReadResult,
  type SourceContext,
} from "@x/core";
import { checkOptions } from "@x/kit";
import { pickOptions } from "./block-options.js";
import { choose } from "./choose.js";
import type { Block, LoadedSchema } from "./database.js";
import { optionSpecs, type PrismaOptions, type PrismaSettings } from "./options.js";
import { clientImport, type Destination } from "./output/client.js";
import { modelsModule } from "./output/models.js";
import { operationsModule } from "./output/operations/module.js";
import { loadPrisma } from "./prisma/load.js";
import { Problems } from "./problems.js";
import { loadZModel } from "./zenstack/load.js";

/** Blocks whose options are ours: our generator's, and those of the tools that it replaces. */
const OWN_PROVIDER = /zodx-prisma|^zod-prisma-types$|^@core\/zod$/;

export async function readSchema(
  files: readonly string[],
  options: PrismaOptions,
  context: SourceContext,
  destination: Destination = { folder: context.out && join(context.out, "zod") },
): Promise<ReadResult> {
  const problems = new Problems();
  const schema = await load(files, context, problems);
  const settings = schema && settle(schema.blocks, options, problems);
  const [file, ...others] = files;
  const name = file && others.length === 0 ? basename(file, extname(file)) : "schema";
  const modules =
    schema && settings
      ? buildModules(schema, settings, settings.module ?? name, {
          context,
          destination,
          problems,
          file,
        })
      : [];
  const { model, diagnostics } = createModel(hasErrors(problems.diagnostics) ? [] : modules);
  return { model, diagnostics: [...problems.diagnostics, ...diagnostics] };
}

async function load(
  files: readonly string[],
  context: SourceContext,
  problems: Problems,
): Promise<LoadedSchema | undefined> {
  const zmodels = files.filter((file) => file.endsWith(".zmodel"));
  if (zmodels.length === 0) return loadPrisma(files, problems);
  if (zmodels.length === files.length) return loadZModel(files, context, problems);
  problems.error(
    "unreadable-schema",
    { file: zmodels[0] },
    "The inputs hold both ZModel and Prisma files.",
    "Give the ZModel files alone, or generate from the two schemas in separate runs.",
  );
  return undefined;
}

function settle(
  blocks: readonly Block[],
  options: PrismaOptions,
  problems: Problems,
): PrismaSettings | undefined {
  const block = blocks.find(({ provider }) => OWN_PROVIDER.test(provider));
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const merged = { ...pickOptions(block?.values ?? {}, optionSpecs), ...Object.fromEntries(given) };
  try {
    return checkOptions<PrismaOptions, typeof optionSpecs>("prisma", optionSpecs, merged);
  } catch (thrown) {
    problems.error("invalid-option", block?.place ?? {}, messageOf(thrown));
    return undefined;
  }
}

interface Run {
  readonly context: SourceContext;
  readonly destination: Destination;
  readonly problems: Problems;
  /** The first of the schema's files. */
  readonly file?: string;
}

function buildModules(
  schema: LoadedSchema,
  settings: PrismaSettings,
  name: string,
  { context, destination, problems, file }: Run,
): Omit<Module, "imports">[] {
  const whole = schema.read({ settings, module: name, problems });
  // An emptied file must not pass for a schema whose types are all to be removed.
  if (whole.tables.length + whole.enums.length === 0 && !hasErrors(problems.diagnostics)) {
    problems.error("no-schemas", { file }, "The schema has no model or enum.");
  }
  const database = choose(whole, context.only ?? settings.generateModels, problems);
  if (hasErrors(problems.diagnostics)) return [];

  const client = settings.prismaClientPath ?? clientImport(schema.blocks, name, destination);
  const output = { database, settings, module: name, client };
  const models = modelsModule(output, schema.language);
  if (context.targets && !context.targets.includes("zod")) return [models];

  const wantsOperations = settings.createInputTypes && !settings.modelOnly;
  const document = wantsOperations ? schema.operations() : undefined;
  const modules = document ? [models, operationsModule(output, document, models)] : [models];
  if (!settings.index) return modules;
  const meta = { zod: { reexports: modules.map((module) => module.name) } };
  return [...modules, { name: "index", targets: ["zod"], meta, declarations: [], services: [] }];
}
