// Measures one installed package, and sends the result to the census that started this process.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { formatDiagnostics, run } from "@x/cli";
import { type Diagnostic, type Model, messageOf, readZod, type Target } from "@x/core";
import go from "../../../targets/go/test/driver.js";
import { Chance } from "../../src/documents/chance.js";
import { examplesOf } from "../../src/documents/examples.js";
import { isSchema } from "../../src/documents/outline.js";
import { askZod } from "../../src/judge/oracle.js";
import type { CaseResult } from "../../src/report.js";
import { type PreparedCase, placer, watch } from "../../src/run/prepare.js";
import { runCases } from "../../src/run/run.js";
import type { Schema } from "../../src/suite.js";
import { BUILDS } from "./builds.js";
import type { Measurement } from "./table.js";

interface Request {
  readonly input: string;
  readonly folder: string;
  readonly allTargets: boolean;
}

type Exports = Record<string, unknown>;

const EXAMPLES_PER_SCHEMA = 6;
const CHANGES_PER_VALUE = 2;

const { input, folder, allTargets }: Request = JSON.parse(process.argv[2] as string);
const out = join(folder, "census");

/** Does what `zodx generate INPUT --target NAME` does in the package's folder. */
async function generateFor(
  target: Target,
): Promise<{ model: Model; diagnostics: readonly Diagnostic[] }> {
  let model: Model | undefined;
  const watched = watch(target, (given) => {
    model = given;
  });
  const { ok, diagnostics } = await run(
    { inputs: [input], targets: [watched], out },
    { cwd: folder },
  );
  if (ok && model) return { model, diagnostics };
  throw new Error(formatDiagnostics(diagnostics.filter(({ severity }) => severity === "error")));
}

/** As Node loads them for a program in the package's folder. */
async function loadExports(): Promise<Exports> {
  const file = join(out, "exports.mjs");
  const specifier = input.startsWith(".") ? pathToFileURL(join(folder, input)).href : input;
  writeFileSync(file, `export * as all from ${JSON.stringify(specifier)};\n`);
  const { all } = await import(pathToFileURL(file).href);
  return all.default?.__esModule ? all.default : all;
}

/** The schemas among the exports and in their namespaces, by dotted name. */
function schemasIn(exports: Exports, prefix = "", outer: unknown[] = []): [string, Schema][] {
  return Object.entries(exports).flatMap(([name, value]): [string, Schema][] => {
    if (isSchema(value)) return [[prefix + name, value]];
    const isNamespace =
      typeof value === "object" &&
      value !== null &&
      [null, Object.prototype].includes(Object.getPrototypeOf(value));
    if (!isNamespace || outer.includes(value)) return [];
    return schemasIn(value as Exports, `${prefix}${name}.`, [...outer, value]);
  });
}

/** A schema that hides its members in a function may take the documents of another. */
function documentsFor(schemas: readonly [string, Schema][]): string[][] {
  const own = schemas.map(([name, schema]) =>
    examplesOf(schema, EXAMPLES_PER_SCHEMA, new Chance(1, name)),
  );
  const all = [...new Set(own.flat())];
  return schemas.map(([, schema], i) => {
    const texts = own[i] as string[];
    const isValid = (text: string): boolean => askZod(schema, text, true)?.kind === "accepted";
    if (texts.some(isValid)) return texts;
    return [...all.filter(isValid).slice(0, EXAMPLES_PER_SCHEMA), ...texts];
  });
}

async function measureGo(): Promise<Measurement> {
  const { model, diagnostics } = await generateFor(go.target);
  const exports = await loadExports();
  const schemas = schemasIn(exports);
  // The command does not say which type an export became, so the reader is asked again.
  const read = readZod([{ name: "census", exports }]);
  const place = placer(read.model, model, diagnostics);
  const documents = documentsFor(schemas);
  const cases = schemas.flatMap(([name, schema], i): PreparedCase[] => {
    const found = read.nameOf(schema);
    if (!found) return [];
    const samples = documents[i] as string[];
    const origin = { suite: "go", feature: "census", module: found.module, exported: name };
    return [
      {
        ...origin,
        name,
        schema,
        samples,
        mayThrow: true,
        ...place(found.module, found.name, schema),
      },
    ];
  });
  const types = [...new Map(cases.map(({ type }) => [type.id, type])).values()];
  const job = { directory: out, model, files: [], types };
  const { cases: results, problems } = await runCases(go, job, cases, {
    changes: CHANGES_PER_VALUE,
  });

  const list = (what: string, names: readonly string[]): number => {
    if (names.length > 0) console.error(`  ${what}: ${names.join(", ")}`);
    return names.length;
  };
  const sum = (of: (result: CaseResult) => number | boolean): number =>
    results.reduce((total, each) => total + Number(of(each)), 0);
  const counts = {
    schemas: schemas.length,
    exact: sum(({ status }) => status === "exact"),
    reported: sum(({ status }) => status === "reported"),
    disagree: sum(({ status }) => status === "failed"),
    unread: list(
      "Not read",
      schemas.filter(([, schema]) => !read.nameOf(schema)).map(([name]) => name),
    ),
    neverValid: list(
      "No valid document",
      results.filter(({ valid }) => valid === 0).map(({ name }) => name),
    ),
    documents: sum(({ documents }) => documents),
    valid: sum(({ valid }) => valid),
  };
  return { counts, problems };
}

async function measure(): Promise<Measurement> {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out);
  const inGo: Measurement = await measureGo().catch((thrown) => ({
    problems: [`go: ${messageOf(thrown)}`],
  }));
  if (!allTargets) return inGo;
  const [built, problems]: [string[], string[]] = [[], [...inGo.problems]];
  for (const { target, build } of BUILDS) {
    try {
      await generateFor(target);
      await build(join(out, target.name));
      built.push(target.name);
    } catch (thrown) {
      problems.push(`${target.name}: ${messageOf(thrown)}`);
    }
  }
  return { ...inGo, built, problems };
}

// A package may have left a timer running.
process.send?.(await measure(), () => process.exit());
