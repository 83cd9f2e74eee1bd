import { suggest } from "@x/core";
import type { Block, LoadedSchema } from "../database.js";
import type { Problems } from "../problems.js";
import { SCALARS } from "../rules/scalars.js";
import { readSchemaText } from "../text.js";
import {
  type Config,
  configOf,
  datamodelOf,
  documentOf,
  type Fault,
  faultsIn,
  type SchemaFiles,
} from "./engine.js";
import { type Entry, outlineOf } from "./outline.js";
import { readTables } from "./tables.js";

const MOVED_PROPERTY = /^The datasource property `\w+` is no longer supported/;
const RETIRED_FEATURE = /^The preview feature "(\w+)" is not known/;

/** Bounds the rounds of leaving out what is wrong, each of which can bring more to light. */
const MAX_ROUNDS = 8;

export function loadPrisma(paths: readonly string[], problems: Problems): LoadedSchema | undefined {
  const texts = paths.map((path) => readSchemaText(path, problems));
  if (texts.includes(undefined)) return undefined;
  const written: SchemaFiles = paths.map((path, i) => [path, texts[i] ?? ""]);
  const outline = outlineOf(written);
  const files = mend(written, (fault) => report(fault, outline, problems));
  if (!files) return undefined;
  const config = configOf(files);
  const provider = config.datasources[0]?.activeProvider ?? "postgresql";
  return {
    language: "prisma",
    blocks: config.generators.map((generator) => blockOf(generator, outline)),
    read: (reading) => readTables(datamodelOf(files), provider, outline, reading),
    operations: () => documentOf(files),
  };
}

/**
 * Takes out what Prisma 6 has and Prisma 7 refuses. Then it reports the mistakes and takes those
 * out too, so that the annotations in the rest can be checked in the same run.
 */
function mend(written: SchemaFiles, onFault: (fault: Fault) => void): SchemaFiles | undefined {
  let files = written;
  let hasReported = false;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const faults = faultsIn(files);
    if (faults.length === 0) return files;
    const outdated = faults.filter(
      ({ message }) => MOVED_PROPERTY.test(message) || RETIRED_FEATURE.test(message),
    );
    if (outdated.length === 0 || round === MAX_ROUNDS - 1) {
      // Later faults come from the lines that were taken out.
      if (!hasReported) faults.forEach(onFault);
      hasReported = true;
    }
    files = files.map(([file, text]) => {
      const own = (outdated.length > 0 ? outdated : faults).filter((each) => each.file === file);
      return [file, without(text, own)];
    });
  }
  return undefined;
}

/** Every line keeps its number. */
function without(text: string, faults: readonly Fault[]): string {
  const lines = text.split("\n");
  for (const { line, lastLine, message } of faults) {
    const feature = RETIRED_FEATURE.exec(message)?.[1];
    const part = feature ? new RegExp(`"${feature}"\\s*,|,?\\s*"${feature}"`) : /.+/;
    let first = line - 1;
    while (!feature && /^\s*\/\/\//.test(lines[first - 1] ?? "")) first--;
    for (let i = first; i < lastLine; i++) lines[i] = lines[i]?.replace(part, "") ?? "";
  }
  return lines.join("\n");
}

function report({ file, line, message }: Fault, outline: Entry[], problems: Problems): void {
  const path = outline.find((entry) => entry.file === file && entry.line === line)?.path;
  const unknownType = /^Type "(.+?)" is neither/.exec(message)?.[1];
  const unknownAttribute = /^Attribute not known: "(.+?)"/.exec(message)?.[1];
  const types = [...SCALARS, ...outline.map((entry) => entry.path.replace(/\..*/, ""))];
  const attributes = "id default unique relation map updatedAt ignore index schema".split(" ");
  const help = unknownType
    ? suggest(unknownType, types)
    : suggest(unknownAttribute ?? "", unknownAttribute ? attributes.map((name) => `@${name}`) : []);
  const isHelpful = !message.includes("Did you mean");
  problems.error(
    "invalid-database-schema",
    { file, line, path },
    message + (isHelpful ? help : ""),
  );
}

function blockOf(generator: Config["generators"][number], outline: Entry[]): Block {
  const { name, provider, output, config, sourceFilePath: file } = generator;
  const settingOf = (setting: typeof output): string | undefined =>
    setting?.fromEnvVar ? process.env[setting.fromEnvVar] : (setting?.value ?? undefined);
  const line = outline.find((each) => each.keyword === "generator" && each.path === name)?.line;
  return {
    provider: settingOf(provider) ?? "",
    output: settingOf(output),
    values: config,
    place: { file, line },
  };
}
