import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type * as Cli from "@x/cli";
import type * as Drizzle from "@x/source-drizzle";
import type * as Proto from "@x/target-proto";
import { refuseUnknown } from "../errors.js";
import { loadPeer } from "../peers.js";

export interface ProtoGenOptions {
  readonly useGoogleTimestamp?: boolean;
  readonly useGoogleDate?: boolean;
  readonly useGoogleStruct?: boolean;
  readonly enumPrefix?: string;
  readonly addUnspecified?: boolean;
  readonly useCamelCase?: boolean;
  readonly generateComments?: boolean;
  readonly fresh?: boolean;
}

export interface ProtoGenConfig {
  readonly inputPath: string;
  readonly outputPath: string;
  readonly protoPackageName: string;
  /** Package names, and paths from the current folder or from a workspace root above it. */
  readonly packageResolvers?: Readonly<Record<string, string>>;
  readonly options?: ProtoGenOptions;
  /** Message names by table, for keeping those of earlier output. An addition of zodx's. */
  readonly names?: Readonly<Record<string, string>>;
  /** The folder for tables without a `pgSchema`, by default `public`. An addition of zodx's. */
  readonly defaultSchema?: string;
}

const CONFIG_KEYS: readonly (keyof ProtoGenConfig)[] = [
  "inputPath",
  "outputPath",
  "protoPackageName",
  "packageResolvers",
  "options",
  "names",
  "defaultSchema",
];

const OPTION_KEYS: readonly (keyof ProtoGenOptions)[] = [
  "useGoogleTimestamp",
  "useGoogleDate",
  "useGoogleStruct",
  "enumPrefix",
  "addUnspecified",
  "useCamelCase",
  "generateComments",
  "fresh",
];

/** Stands in for the class of that name in drizzle-proto-generator. */
export class ProtoGenRunner {
  readonly #config: ProtoGenConfig;

  constructor(config: ProtoGenConfig) {
    for (const name of ["inputPath", "outputPath", "protoPackageName"] as const) {
      if (typeof config?.[name] !== "string" || config[name] === "") {
        throw new TypeError(`ProtoGenRunner needs ${name}, as a string.`);
      }
    }
    refuseUnknown("ProtoGenRunner", config, CONFIG_KEYS);
    refuseUnknown("ProtoGenRunner", config.options ?? {}, OPTION_KEYS);
    this.#config = config;
  }

  /** Writes the .proto files and prints any warnings. On an error it throws and writes nothing. */
  async run(): Promise<void> {
    const { run, formatDiagnostics } = loadPeer<typeof Cli>("@x/cli", "ProtoGenRunner");
    const { drizzle } = loadPeer<typeof Drizzle>("@x/source-drizzle", "ProtoGenRunner");
    const { proto } = loadPeer<typeof Proto>("@x/target-proto", "ProtoGenRunner");
    const { inputPath, outputPath, packageResolvers = {}, names, defaultSchema } = this.#config;
    const resolvers = Object.entries(packageResolvers).map(([name, path]) => [name, locate(path)]);
    const source = drizzle({
      shapes: ["row"],
      packageResolvers: Object.fromEntries(resolvers),
      names,
      defaultSchema,
    });
    const { ok, diagnostics } = await run({
      inputs: [{ path: inputPath, source }],
      targets: [proto(protoOptions(this.#config))],
      out: outputPath,
      flat: true,
    });
    if (!ok) throw new Error(formatDiagnostics(diagnostics));
    if (diagnostics.length > 0) console.warn(formatDiagnostics(diagnostics));
  }
}

function protoOptions({ protoPackageName, options = {} }: ProtoGenConfig): Proto.ProtoOptions {
  return {
    packageName: protoPackageName,
    dates: options.useGoogleTimestamp === false ? "string" : "timestamp",
    googleDate: options.useGoogleDate,
    json: options.useGoogleStruct ? "struct" : undefined,
    enumPrefix: options.enumPrefix,
    unspecified: options.addUnspecified,
    camelCase: options.useCamelCase,
    includeComments: options.generateComments,
    fresh: options.fresh,
    // A wrapper around a nullable array would be another type on the wire.
    presenceWrappers: false,
  };
}

/** Every kind of workspace has its root above the current folder, so the nearest match serves. */
function locate(path: string): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(resolve(folder, path))) return resolve(folder, path);
    if (folder === dirname(folder)) return path;
  }
}
