import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { corpus, mcp } from "@x/conformance";
import { generate, readZod } from "@x/core";
import { ts } from "@x/target-ts";
import typescript from "typescript";
import { describe, expect, it } from "vitest";
import { compile } from "./compiler.js";
import * as traits from "./fixtures/traits.js";
import { generated, writeProject } from "./project.js";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const corpusFolder = here("../../../conformance/src/suites/corpus");
const corpusFiles = readdirSync(corpusFolder).map((name) => join(corpusFolder, name));
const traitsFile = here("fixtures/traits.ts");
const mcpFile = createRequire(import.meta.url)
  .resolve("@modelcontextprotocol/sdk/types.js")
  .replace(/\.js$/, ".d.ts");

/** The corpus's helpers, with types that keep those of the schemas. */
const TYPED_HELPERS = {
  "conformance/src/suite.ts": `
    export declare function defineSuite<const E>(name: string, entries: E): E;`,
  "corpus/build.ts": `
    import * as z from "zod";
    type Schema = z.core.$ZodType;
    export declare const ABSENT: undefined;
    export declare function raw(...texts: string[]): unknown[];
    export declare function feature<const E>(name: string, entries: E): E;
    export declare function builders(dialect: unknown): {
      z: typeof z;
      mini: typeof import("zod/mini");
      has(ability: string): true;
      needs<const E>(ability: string, make: () => E): E;
      sized<S>(map: S, bound: string, size: number): S;
      keyed(keys: readonly string[]): [Schema];
      field<S extends Schema>(schema: S, ...values: unknown[]): [z.ZodObject<{ v: S }>];
      packed<const E extends Record<string, readonly [Schema, ...unknown[]]>>(
        entries: E,
      ): [z.ZodObject<{ -readonly [K in keyof E]: z.ZodOptional<E[K][0]> }>];
    };`,
};

const inputs = [...corpus.modules, ...mcp().modules];
const models = [inputs, [{ name: "traits", exports: traits }]].map((each) => readZod(each).model);
const files = Object.assign({}, ...models.map((model) => generated(model)));
const directory = writeProject(files);
const program = compile(
  [...corpusFiles, traitsFile, mcpFile, ...Object.keys(files).map((path) => join(directory, path))],
  {
    target: "es2022",
    lib: ["es2023"],
    types: ["node"],
    module: "esnext",
    moduleResolution: "bundler",
    paths: { "@x/core": [here("../../../packages/core/src/index.ts")] },
  },
  TYPED_HELPERS,
);
const checker = program.getTypeChecker();

/** Where the compiler and the schema at run time know different things. */
const KNOWN_DIFFERENCES = {
  "CaughtTags.inUnion": "the schema's type is erased",
  "CaughtTags.one": "the schema's type is erased",
  "CaughtTags.two": "the schema's type is erased",
  "EnumKinds.mixed": "a value is computed",
  "EnumKinds.reversed": "Zod's type keeps the reverse entries, which it rejects",
  "Expression.v": "the schema's type is erased",
  HostileEnum: "the values are computed",
  "HostileText.literal": "the value is computed",
  "LoosePatternKeys.v": "Zod's type claims too much for the keys that do not match",
  "Mixtures.caughtTags": "the schema's type is erased",
  "Mixtures.jsonSide": "Zod's type keeps a bigint, which z.json() rejects",
  "Multiples.zero": "no number is a multiple of zero",
  NamedSku: "a brand leaves no trace at run time",
  "SizedBigints.literal": "the value is computed",
  "Wrappers.brand": "a brand leaves no trace at run time",
  "Wrappers.native": "Zod's type keeps the reverse entries, which it rejects",
};

/** A transform's input is generated, where z.infer gives its output. */
const transforms = models
  .flatMap((model) => generate(model, [ts()]).diagnostics)
  .filter(({ code }) => code === "transform")
  .map(({ path }) => path);

function propertyType(type, ...keys) {
  return keys.reduce((each, key) => {
    const property = each?.getProperty(key);
    return property && checker.getTypeOfSymbol(property);
  }, type);
}

function exportsOf(path) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
}

/** Compares schemas, as `[name, the type of the schema]`, with the types generated for them. */
function compare(module, schemas) {
  const declared = exportsOf(join(directory, `${module}.ts`));
  return schemas.flatMap(([exported, schema]) => {
    const inferred = propertyType(schema, "_zod", "output");
    // Either no schema, or one whose type its author has erased.
    if (!inferred || inferred.flags & typescript.TypeFlags.Unknown) return [];
    const [symbol] = [exported, exported.replace(/Schema$/, "")].flatMap((name) =>
      declared.filter((each) => each.name === name),
    );
    const own = checker.getDeclaredTypeOfSymbol(symbol);
    return [{ name: symbol.name, differences: differences(symbol.name, own, inferred) }];
  });
}

function differences(path, own, inferred) {
  const agree = (a, b) => checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a);
  // A type that failed to resolve would agree with everything.
  if (inferred.intrinsicName === "error" || own.intrinsicName === "error") return [path];
  if (agree(own, inferred)) return [];
  const keys = own.getProperties().flatMap(({ name }) => {
    const [a, b] = [own, inferred].map((type) => propertyType(type, name));
    return b && agree(a, b) ? [] : [`${path}.${name}`];
  });
  const places = keys.length > 0 && own.isClassOrInterface() ? keys : [path];
  return places.filter((place) => !transforms.some((each) => `${each}.`.startsWith(`${place}.`)));
}

function typedSymbols(symbols) {
  return symbols.map((symbol) => [symbol.name, checker.getTypeOfSymbol(symbol)]);
}

function suitesIn(node) {
  const found = [];
  if (typescript.isCallExpression(node) && /^(defineSuite|feature)$/.test(node.expression.text)) {
    const entries = typedSymbols(checker.getTypeAtLocation(node).getProperties());
    const schemas = entries.map(([name, entry]) => [name, propertyType(entry, "0")]);
    const module = node.arguments[0].text;
    // The others need Zod 3.
    if (inputs.some(({ name }) => name === module)) found.push(...compare(module, schemas));
  }
  node.forEachChild((child) => void found.push(...suitesIn(child)));
  return found;
}

describe("a generated type and z.infer are assignable to each other", () => {
  const differing = (results) => results.flatMap((result) => result.differences);

  it("in the corpus", () => {
    const results = corpusFiles.flatMap((path) => suitesIn(program.getSourceFile(path)));
    expect(results.length).toBeGreaterThan(140);
    expect(differing(results).sort()).toEqual(Object.keys(KNOWN_DIFFERENCES));
  });

  it("in the Model Context Protocol", () => {
    const results = compare("mcp", typedSymbols(exportsOf(mcpFile)));
    expect(results.length).toBeGreaterThan(150);
    expect(differing(results)).toEqual([]);
  });

  it("with readonly, undefined, templates, catchalls, layers and generics", () => {
    const exported = typedSymbols(exportsOf(traitsFile));
    const outer = new Map(exported).get("outer");
    const results = [
      ...compare("traits", exported),
      ...compare("api/outer", typedSymbols(outer.getProperties())),
    ];
    expect(results).toHaveLength(25);
    expect(differing(results)).toEqual([]);
  });
});
