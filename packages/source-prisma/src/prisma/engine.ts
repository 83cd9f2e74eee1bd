import type { Datamodel, Document } from "@prisma/dmmf";
import { getInternalDMMF } from "@prisma/get-dmmf";
import wasm from "@prisma/prisma-schema-wasm";

// Prisma's own parser. get-dmmf has only the whole description, and gives errors as coloured text,
// so the rest comes from the WebAssembly module under it.

export type SchemaFiles = [file: string, text: string][];

export interface Fault {
  readonly file: string;
  readonly line: number;
  readonly lastLine: number;
  readonly message: string;
}

interface Setting {
  readonly value: string | null;
  readonly fromEnvVar: string | null;
}

export interface Config {
  readonly generators: readonly {
    readonly name: string;
    readonly provider: Setting;
    readonly output: Setting | null;
    readonly config: Readonly<Record<string, unknown>>;
    readonly sourceFilePath: string;
  }[];
  readonly datasources: readonly { readonly activeProvider: string }[];
}

interface Lint {
  readonly file_name: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly is_warning: boolean;
}

export function faultsIn(files: SchemaFiles): Fault[] {
  const texts = new Map(files);
  const lints: Lint[] = JSON.parse(wasm.lint(JSON.stringify(files)));
  return lints
    .filter((lint) => !lint.is_warning)
    .map(({ file_name: file, start, end, text: message }) => {
      const lineAt = (offset: number): number =>
        (texts.get(file) ?? "").slice(0, offset).split("\n").length;
      return { file, line: lineAt(start), lastLine: lineAt(Math.max(start, end - 1)), message };
    });
}

export function configOf(files: SchemaFiles): Config {
  return JSON.parse(wasm.get_config(JSON.stringify({ prismaSchema: files }))).config;
}

export function datamodelOf(files: SchemaFiles): Datamodel {
  return JSON.parse(wasm.get_datamodel(JSON.stringify({ prismaSchema: files })));
}

export function documentOf(files: SchemaFiles): Document {
  const result = getInternalDMMF({ datamodel: files });
  if ("error" in result) throw result.error;
  return result;
}
