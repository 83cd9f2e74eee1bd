import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { messageOf, type SourceContext } from "@x/core";
import type { ZModelServices } from "@zenstackhq/language";
import type { Block, LoadedSchema } from "../database.js";
import type { Place, Problems } from "../problems.js";
import { readSchemaText } from "../text.js";
import { type ParsedFile, parseZModel } from "./parse.js";
import { describeOperations } from "./prisma-schema.js";
import { literalOf, ZModel } from "./schema.js";
import { readTables } from "./tables.js";

const LANGUAGE = "@zenstackhq/language";

export async function loadZModel(
  paths: readonly string[],
  context: SourceContext,
  problems: Problems,
): Promise<LoadedSchema | undefined> {
  const services = await loadServices(paths[0], problems);
  if (!services) return undefined;
  const parse = (file: string, from?: Place): ParsedFile | undefined => {
    const text = readSchemaText(file, problems, from);
    return text === undefined ? undefined : parseZModel(file, text, services, problems);
  };

  const importers = new Map<string, Place | undefined>(paths.map((path) => [path, undefined]));
  const parsed = new Map<string, ParsedFile>();
  for (const [file, from] of importers) {
    context.dependsOn(file);
    const each = parse(file, from);
    if (each) parsed.set(file, each);
    for (const { path, $cstNode } of each?.model.imports ?? []) {
      const imported = resolve(dirname(file), path.replace(/(?:\.zmodel)?$/, ".zmodel"));
      const line = ($cstNode?.range.start.line ?? 0) + 1;
      if (!importers.has(imported)) importers.set(imported, { file, line });
    }
  }
  if (parsed.size < importers.size) return undefined;

  const home = dirname(createRequire(import.meta.url).resolve(`${LANGUAGE}/package.json`));
  const builtIn = parse(join(home, "res/stdlib.zmodel"))?.model.declarations ?? [];
  const files = [...parsed.values()];
  const schema = new ZModel(
    files.flatMap(({ model }) => model.declarations),
    new Map([...parsed].map(([file, { model }]) => [model, file])),
    new Set(files.flatMap(({ abstract }) => abstract)),
    problems,
  );
  const attributes = [...builtIn, ...schema.declarations].filter(
    (each) => each.$type === "Attribute",
  );
  return {
    language: "zmodel",
    blocks: blocksOf(schema),
    read: (reading) => readTables(schema, attributes, reading),
    operations: () => describeOperations(schema),
  };
}

async function loadServices(
  file: string | undefined,
  problems: Problems,
): Promise<ZModelServices | undefined> {
  try {
    const { createZModelServices } = await import("@zenstackhq/language");
    return createZModelServices().ZModelLanguage;
  } catch (thrown) {
    const message = `Reading ZModel needs ${LANGUAGE}, which did not load: ${messageOf(thrown)}`;
    problems.error("missing-package", { file }, message);
    return undefined;
  }
}

function blocksOf(schema: ZModel): Block[] {
  return schema.declarations.flatMap((block) => {
    if (block.$type !== "Plugin" && block.$type !== "GeneratorDecl") return [];
    const entries = block.fields.map(({ name, value }) => [name, literalOf(value)]);
    const { provider, output, ...values } = Object.fromEntries(entries);
    return { provider: String(provider), output, values, place: schema.placeOf(block) };
  });
}
