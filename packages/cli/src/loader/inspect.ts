import { parse } from "node:path";
import { types } from "node:util";
import type { Diagnostic } from "@x/core";
import { problem } from "../faults.js";
import { isInside, portablePath } from "../files.js";
import type { Session } from "../session.js";
import { isRecord, type Values } from "../values.js";
import { showPosition } from "./failure.js";
import { reachedFrom } from "./graph.js";
import type { Package } from "./installed.js";
import type { Placeholder } from "./placeholders.js";
import type { Program } from "./program.js";
import { attempt, isLegacySchema, isObject, isPlain, isSchema, zod4Definition } from "./shapes.js";
import { bestMatch } from "./wildcards.js";
import { oldZodOf } from "./zod-version.js";

/** An exported value that zodx would read, or a part of one. */
interface Part {
  readonly value: unknown;
  readonly entry: string;
  /** The export's name, and the keys of the objects on the way. */
  readonly path: string;
}

const DESCRIBE_LAYER = Symbol.for("zodx.layer.1");
const LAYER_OPTIONS = Symbol.for("zodx.layerOptions.1");
const DRIZZLE = ["Columns", "ViewBaseConfig", "isPgEnum"].map((name) =>
  Symbol.for(`drizzle:${name}`),
);

/** The properties of a definition that give one of its parts when they are called. */
const THUNKS = /^(shape|getter|defaultValue|catchValue)$/;
/** Those that hold code, which is not carried into the output. */
const CODE = /^(fn|transform|reverseTransform|refinement|tx|defaultFn|onUpdateFn)$/;

/** Past this, the reader refuses the schema as endless. */
const MOST_SCHEMAS = 250_000;

/** Finds the exported schemas that cannot be trusted: made by too old a Zod, or from a placeholder. */
export function inspectExports(
  entries: ReadonlyMap<string, Values>,
  program: Program,
  session: Session,
): Diagnostic[] {
  const { placeholders, marks } = program.tracer;
  const isTraced = placeholders.uses > 0;
  const problems = new Map<string, Diagnostic>();
  const classes = new Set<unknown>();
  const seen = new Set<unknown>();
  // The objects that hold the fields of a schema.
  const shapes = new Set<object>();
  let schemas = 0;
  const parts = rootsOf(entries, program, session);
  const report = ({ entry, path }: Part, placeholder: Placeholder, at?: Error): void => {
    const file = showPosition(program.locate(at) ?? { path: entry }, session.cwd);
    const key = `${path} ${entry}`;
    if (!problems.has(key)) problems.set(key, guessed(placeholder, path, file));
  };
  for (const part of parts) {
    const { value, entry, path } = part;
    const placeholder = placeholders.of(value);
    if (placeholder) report(part, placeholder);
    if (typeof value !== "object" || value === null || seen.has(value)) continue;
    seen.add(value);
    const mark = marks.get(value);
    const isLegacy = isLegacySchema(value);
    if (isLegacy && !classes.has(value.constructor)) {
      classes.add(value.constructor);
      const zod = oldZodOf(value, program);
      if (zod && !problems.has(zod.folder)) {
        problems.set(zod.folder, tooOld(zod, part, program, session.cwd));
      }
    }
    const definition = isLegacy ? value._def : zod4Definition(value);
    if (definition && ++schemas > MOST_SCHEMAS) break;
    // Zod 4 cannot hold an older schema, so only a placeholder is worth the search there.
    if (!isObject(definition ?? value) || (definition && !isLegacy && !isTraced)) continue;
    if (mark) {
      report(part, mark.placeholder, mark.at);
      continue;
    }
    for (const key of Reflect.ownKeys(definition ?? value)) {
      const name = typeof key === "string" ? key : "";
      const isField = shapes.has(value);
      if (!isField && CODE.test(name)) continue;
      let member = attempt(() => Reflect.get(definition ?? value, key));
      if (definition && THUNKS.test(name) && typeof member === "function") {
        const isValue = /Value$/.test(name);
        if (isTraced || !isValue)
          member = attempt(() => member({ issues: [], error: { issues: [] } }));
      }
      if (definition && name === "shape" && isObject(member)) shapes.add(member);
      const hasName = isField && !placeholders.of(name);
      if (isTraced) parts.push({ value: name, entry, path });
      if (isTraced || isObject(member)) {
        parts.push({ value: member, entry, path: hasName ? `${path}.${name}` : path });
      }
    }
  }
  return [...problems.values()];
}

/** The schemas, services and tables among the exports, and in their namespaces and layers. */
function rootsOf(
  entries: ReadonlyMap<string, Values>,
  { tracer: { placeholders } }: Program,
  { only }: Session,
): Part[] {
  const roots: Part[] = [];
  const layers: Part[] = [];
  const seen = new Set<unknown>();
  const search = (exports: object, entry: string, prefix: string): void => {
    for (const key of Object.keys(exports)) {
      const value = attempt(() => Reflect.get(exports, key));
      const part = { value, entry, path: prefix + (key === "default" ? parse(entry).name : key) };
      const placeholder = placeholders.of(value);
      const isType = placeholder || attempt(() => isSchema(value) && !isFunctionSchema(value));
      if (isType && !isNamed(exports, key, prefix)) continue;
      if (placeholder) {
        const { unknown, path, isSchema } = placeholder;
        const isImported = unknown.kind === "stub" && !path.includes("()");
        if (isSchema || (isImported && /.Schema$/.test(key))) roots.push(part);
      } else if (isObject(value)) {
        attempt(() => {
          if (isSchema(value) || isMethod(value) || DRIZZLE.some((mark) => mark in value)) {
            roots.push(part);
          } else if (DESCRIBE_LAYER in value) {
            layers.push(part);
          } else if ((isPlain(value) || Array.isArray(value)) && !seen.has(value)) {
            seen.add(value);
            search(value, entry, `${part.path}.`);
          }
        });
      }
    }
  };
  for (const [entry, exports] of entries) search(exports, entry, "");
  // Describing a layer instantiates it, which has to happen in the order that the reader keeps.
  const indexOf = ({ value }: Part): number => Object(value)[LAYER_OPTIONS]?.index ?? 0;
  for (const { value, entry, path } of layers.sort((a, b) => indexOf(a) - indexOf(b))) {
    const schemas: Map<string, unknown> =
      attempt(() => Object(value)[DESCRIBE_LAYER]().types) ?? [];
    search(Object.fromEntries(schemas), entry, `${path}.`);
  }
  return only ? roots.filter((root) => mayBeChosen(root, only)) : roots;
}

/** A schema in a module or a namespace is read. One in a shape or among settings is not. */
function isNamed(holder: object, key: string, prefix: string): boolean {
  const isModule =
    types.isModuleNamespaceObject(holder) || Object.getOwnPropertyDescriptor(holder, key)?.get;
  return (
    Boolean(isModule) || /^$|(^|\.)\p{Lu}[^.]*\.$/u.test(prefix) || /^\p{Lu}|.Schema$/u.test(key)
  );
}

/** An object of these is a service. */
function isFunctionSchema(schema: object): boolean {
  const { type, typeName } = Object(isLegacySchema(schema) ? schema._def : zod4Definition(schema));
  return type === "function" || typeName === "ZodFunction";
}

function isMethod(value: unknown): boolean {
  if (!isRecord(value) || typeof value.name !== "string") return false;
  return isSchema(value.request) || isSchema(value.response);
}

/** Errs on the side of yes, as the reader knows a schema by several spellings of its name. */
function mayBeChosen({ value, path }: Part, only: readonly string[]): boolean {
  const bare = (name: string): string => name.toLowerCase().replace(/schema|[^\p{L}\p{N}*]/gu, "");
  const id = isSchema(value) && attempt(() => Object(value).meta().id);
  const names = [path, ...path.split("."), ...(id ? [String(id)] : [])];
  const patterns = only
    .flatMap((each) => [each, each.replace(/^.*\./, "")])
    .map((each) => bare(each.replaceAll("?", "*")));
  return names.some((name) => bestMatch(patterns, bare(name)));
}

function guessed({ unknown, path: steps }: Placeholder, path: string, file: string): Diagnostic {
  const { kind, name } = unknown;
  const member = /^[\w$]+$/.test(steps[0] ?? "") && steps[0] !== "default" ? `${steps[0]} of ` : "";
  const [source, hint] = {
    stub: [`${member}the stub "${name}"`],
    asset: [
      `${name}, whose value only the application's bundler knows`,
      "Write the value in the schema, import the file's text with ?raw, or give stubs a file to load in its place.",
    ],
    variable: [
      `import.meta.env.${name}, which is not set`,
      `Set ${name} in the environment, or in a file that you give with --env-file.`,
    ],
    flag: [
      `${name}, which only the application's bundler knows`,
      "Export a schema that is the same in every build.",
    ],
  }[kind];
  const details = { path, file, ...(hint && { hint }) };
  return problem("stub-value", `The schema depends on ${source}.`, details);
}

function tooOld(zod: Package, { entry, path }: Part, program: Program, cwd: string): Diagnostic {
  const reached = [entry, ...reachedFrom(program.graph, entry).keys()];
  const importers = program.externals
    .filter((each) => isInside(zod.folder, each.path))
    .map(({ importer }) => importer);
  const importer = reached.find((file) => importers.includes(file)) ?? entry;
  const message = `This schema is made with Zod ${zod.version}, from ${portablePath(cwd, zod.folder)}. zodx needs 3.23 or later.`;
  return problem("old-zod", message, { path, file: portablePath(cwd, importer) });
}
