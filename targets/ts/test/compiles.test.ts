import { join } from "node:path";
import { corpus, mcp, random } from "@x/conformance";
import { hasErrors, readZod } from "@x/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { compile, complaints } from "./compiler.js";
import * as cycles from "./fixtures/cycles.js";
import * as shadows from "./fixtures/shadows.js";
import * as traits from "./fixtures/traits.js";
import { generated, load, writeProject } from "./project.js";

const STRICTEST = {
  target: "es2022",
  lib: ["es2020"],
  types: ["node"],
  isolatedModules: true,
  verbatimModuleSyntax: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noImplicitOverride: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
};

function modelOf(modules) {
  const { model, diagnostics } = readZod(modules);
  expect(hasErrors(diagnostics)).toBe(false);
  return model;
}

const models = {
  corpus: modelOf([...corpus.modules, ...random({ seed: 3, count: 40 }).modules]),
  traits: modelOf([{ name: "traits", exports: traits }]),
  cycles: modelOf([{ name: "cycles", exports: cycles }]),
  shadows: modelOf([{ name: "shadows", exports: shadows }]),
  mcp: modelOf(mcp().modules),
};

function problems(chosen, options, compilerOptions = {}) {
  const files = Object.entries(chosen).flatMap(([folder, model]) =>
    Object.entries(generated(model, options)).map(([path, text]) => [`${folder}/${path}`, text]),
  );
  const directory = writeProject(Object.fromEntries(files));
  const roots = files.map(([path]) => join(directory, path));
  return complaints(compile(roots, { ...STRICTEST, ...compilerOptions }));
}

describe("the strictest compiler accepts", () => {
  const { mcp: _large, ...small } = models;
  const classes = { outType: "class", enumType: "enum", keepKeys: false };

  it("the default output", () => {
    const flags = { erasableSyntaxOnly: true, exactOptionalPropertyTypes: true };
    expect(problems(models, {}, flags)).toEqual([]);
  });

  it("codecs", () => {
    expect(problems(models, { codecs: true }, { erasableSyntaxOnly: true })).toEqual([]);
  });

  it("classes and enums with codecs", () => {
    const options = { ...classes, codecs: true, explicitUndefined: true };
    expect(problems(small, options, { exactOptionalPropertyTypes: true })).toEqual([]);
  });

  it("inline support, as CommonJS with declarations", () => {
    const options = { ...classes, codecs: true, inlineSupport: true, importExtension: "none" };
    const flags = { module: "commonjs", verbatimModuleSyntax: false, declaration: true };
    expect(problems({ shadows: models.shadows }, options, flags)).toEqual([]);
  });

  it("codecs with neither Node's types nor the DOM's", () => {
    const Link = z.object({ to: z.url(), token: z.jwt(), at: z.date() });
    const options = { codecs: true, importExtension: "ts" };
    const flags = { types: [], target: "es2020", allowImportingTsExtensions: true };
    expect(problems({ link: { Link } }, options, flags)).toEqual([]);
  });

  it("and would notice a fault", () => {
    const directory = writeProject({ "bad.ts": "export interface A { b: Missing }" });
    const program = compile([join(directory, "bad.ts")], { ...STRICTEST, types: [] });
    expect(complaints(program)).toEqual([expect.stringContaining("Missing")]);
  });
});

it.each([false, true])("classes that hide globals work, with inlineSupport %s", (inlineSupport) => {
  const files = generated(models.shadows, { outType: "class", codecs: true, inlineSupport });
  const [layer, importer] = load(writeProject(files), ["zodx", "shadows"]);
  const document = {
    date: "2024-01-01T00:00:00.000Z",
    map: { a: ["1"] },
    record: { a: [null] },
    bytes: "AQI=",
    buffer: "AQI=",
    email: "a@example.com",
    link: "https://example.com",
    nested: { a: {} },
    box: { content: { n: 1 }, other: { n: 2 } },
    loose: { constructor: 1, toString: "s", more: true },
  };
  const value = layer.parseEverything(JSON.stringify(document));
  expect(value.date).toBeInstanceOf(Date);
  expect(value.box.content).toBeInstanceOf(layer.Date);
  expect(JSON.parse(layer.serializeEverything(value))).toEqual(document);
  expect(importer.parseImporter('{"map":[[1,{"n":2}]]}').map.get(1)).toBeInstanceOf(layer.Map);
  expect(() => importer.parseImporter('{"map":[[1,{}]]}')).toThrow("map[0][1].n: expected");
});
