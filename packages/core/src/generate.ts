import { adapt } from "./adapt.js";
import {
  type Diagnostic,
  type ErrorCode,
  errorDiagnostic,
  hasErrors,
  messageOf,
} from "./diagnostics.js";
import type { ReadResult } from "./model/assemble.js";
import type { Model } from "./model/declarations.js";
import { mergeModels } from "./model/merge.js";
import { isNamespaceObject } from "./reader/exports.js";
import { readZod } from "./reader/read.js";
import {
  API_VERSION,
  type GeneratedFile,
  type PreviousOutput,
  type Target,
  type TargetResult,
} from "./target.js";
import { reportUnenforced } from "./unenforced.js";

export interface GenerateOptions {
  /** The name of the module that the schemas become. The default is `schemas`. */
  readonly module?: string;
  /** Makes an error of each place where generated code may disagree with Zod. */
  readonly exact?: boolean;
  /** New names for types, by `MODULE.NAME`, or by `NAME` where one module has it. */
  readonly names?: Readonly<Record<string, string>>;
  /** The output folder as the last run left it. */
  readonly previous?: PreviousOutput;
}

export interface GenerateResult {
  /** Paths start with the target's name. Empty when a diagnostic is an error. */
  readonly files: readonly GeneratedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Runs the targets on schemas, layers and services given by name, or on a model. */
export function generate(
  input: Model | Readonly<Record<string, unknown>>,
  targets: readonly Target[],
  options: GenerateOptions = {},
): GenerateResult {
  if (!Array.isArray(targets) || targets.some((target) => typeof target !== "object")) {
    throw new TypeError(
      "generate() takes a list of targets, each made by calling its factory: [ts(), cpp()].",
    );
  }
  const read =
    input.kind === "model"
      ? mergeModels([{ model: input as Model, diagnostics: [] }], options)
      : readSchemas(input as Record<string, unknown>, options);
  if (hasErrors(read.diagnostics)) return { files: [], diagnostics: read.diagnostics };

  const names = targets.map(({ name }) => name);
  const results = targets.map((target, i) =>
    names.indexOf(target.name) < i
      ? failure(target, "duplicate-target", "is listed twice.")
      : run(target, read.model, options.previous),
  );
  const diagnostics = [
    ...read.diagnostics,
    ...reportUnenforced(read.model, names),
    ...results.flatMap((result) => result.diagnostics),
  ].map(
    (each): Diagnostic => (options.exact && each.inexact ? { ...each, severity: "error" } : each),
  );
  return {
    files: hasErrors(diagnostics) ? [] : results.flatMap(({ files }) => files),
    diagnostics,
  };
}

function readSchemas(
  exports: Record<string, unknown>,
  { module = "schemas", names }: GenerateOptions,
): ReadResult {
  const { model, diagnostics } = readZod([{ name: module, exports }], { names });
  // A whole module may export anything, but a name listed by hand was meant to be a schema.
  const missing = isNamespaceObject(exports)
    ? []
    : Object.keys(exports).filter((key) => exports[key] === undefined);
  const errors = missing.map((key) =>
    errorDiagnostic("undefined-schema", "The schema here is undefined.", key),
  );
  return { model, diagnostics: [...errors, ...diagnostics] };
}

function run(target: Target, model: Model, previous?: PreviousOutput): TargetResult {
  if (target.apiVersion !== API_VERSION) {
    const problem = `was written for API version ${target.apiVersion}, and this zodx has ${API_VERSION}.`;
    return failure(target, "target-api", problem);
  }
  try {
    const adapted = adapt(model, target);
    const result = target.generate(adapted.model, {
      previous: within(`${target.name}/`, previous),
    });
    if (!Array.isArray(result?.files) || !Array.isArray(result.diagnostics)) {
      return failure(target, "target-crash", "did not return { files, diagnostics }.");
    }
    const problem = findBadFile(target, result.files);
    if (problem) return failure(target, "target-path", problem);
    return {
      files: result.files.map((file) => ({ ...file, path: `${target.name}/${file.path}` })),
      diagnostics: [...adapted.diagnostics, ...result.diagnostics].map((each) => ({
        ...each,
        target: target.name,
      })),
    };
  } catch (thrown) {
    return failure(target, "target-crash", `crashed: ${messageOf(thrown)}`);
  }
}

function within(folder: string, previous?: PreviousOutput): PreviousOutput {
  return {
    list: () =>
      (previous?.list() ?? [])
        .filter((path) => path.startsWith(folder))
        .map((path) => path.slice(folder.length))
        .sort(),
    read: (path) => (staysInside(path) ? previous?.read(folder + path) : undefined),
  };
}

function staysInside(path: string): boolean {
  return !/[\\:\0]/.test(path) && path.split("/").every((part) => !/^\.{0,2}$/.test(part));
}

function findBadFile(target: Target, files: readonly GeneratedFile[]): string | undefined {
  const seen = new Set<string>();
  for (const { path, content } of files) {
    const quoted = JSON.stringify(path);
    if (typeof path !== "string" || !staysInside(`${target.name}/${path}`)) {
      return `wrote ${quoted}, which is not a relative path inside its output folder.`;
    }
    if (typeof content !== "string") return `gave no text for ${quoted}.`;
    // Paths that differ only in case are one file on Windows and macOS.
    if (seen.has(path.toLowerCase())) return `wrote ${quoted} twice.`;
    seen.add(path.toLowerCase());
  }
  return undefined;
}

function failure({ name }: Target, code: ErrorCode, problem: string): TargetResult {
  const diagnostic = errorDiagnostic(code, `The target "${name}" ${problem}`);
  return { files: [], diagnostics: [{ ...diagnostic, target: name }] };
}
