import type { GeneratorOptions } from "@prisma/generator-helper";
import { type Source, suggest } from "@x/core";
import { pickOptions } from "../block-options.js";
import { prisma } from "../index.js";
import { optionSpecs } from "../options.js";
import { readSchema } from "../read.js";
import { isSkipped } from "./skip.js";
import { importExtensionFor } from "./tsconfig.js";

/** What `prisma generate` runs. An error fails that command, and its message is printed. */
export async function runGenerator({ generator, schemaPath }: GeneratorOptions): Promise<void> {
  if (await isSkipped(process.cwd())) {
    console.log("zodx: skipped the Zod schemas, as the environment asks.");
    return;
  }
  const [{ run, formatDiagnostics }, { zod }] = await Promise.all([
    peer("@x/cli", () => import("@x/cli")),
    peer("@x/target-zod", () => import("@x/target-zod")),
  ]);
  const { config, output } = generator;
  const known = [...Object.keys({ ...optionSpecs, ...zod.options }), "tsConfigFilePath"];
  const unknown = Object.keys(config).filter((key) => !known.includes(key));
  if (unknown.length > 0) {
    const lines = unknown.map((key) => `It has no option "${key}".${suggest(key, known)}`);
    const title = `${generator.sourceFilePath}: the generator "${generator.name}" is not valid.`;
    throw new Error([title, ...lines, `Its options are ${known.join(", ")}.`].join("\n"));
  }

  const folder = output?.value ?? "";
  const importExtension = importExtensionFor(folder, config.tsConfigFilePath);
  const targetOptions = { importExtension, ...pickOptions(config, zod.options ?? {}) };
  const options = { index: true, module: "models", ...pickOptions(config, optionSpecs) };
  // JavaScript has no bundler to find the file for it.
  const isCompiled = (config.language ?? "ts") !== "ts";
  const destination = {
    folder,
    importExtension: isCompiled ? "js" : targetOptions.importExtension,
  };
  const { name, apiVersion } = prisma(options);
  const source: Source = {
    name,
    apiVersion,
    read: (files, context) => readSchema(files, options, context, destination),
  };
  const { ok, diagnostics } = await run({
    inputs: [{ path: schemaPath, source }],
    targets: [zod(targetOptions)],
    out: folder,
    flat: true,
  });
  if (!ok) throw new Error(`\n${formatDiagnostics(diagnostics)}`);
  if (diagnostics.length > 0) console.log(formatDiagnostics(diagnostics));
}

async function peer<Exports>(name: string, load: () => Promise<Exports>): Promise<Exports> {
  try {
    return await load();
  } catch (thrown) {
    if ((thrown as { code?: string }).code !== "ERR_MODULE_NOT_FOUND") throw thrown;
    throw new Error(`The generator needs ${name}. Install it beside @x/source-prisma.`);
  }
}
