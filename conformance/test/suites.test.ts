import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { corpus, mcp, random, runSuites } from "@x/conformance";
import { readZod, visitTypes } from "@x/core";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import * as z from "zod";
import { askZod } from "../src/judge/oracle.js";
import { driverOf } from "./drivers.js";

const hasValidSample = ({ schema, samples }) =>
  samples.some((text) => askZod(schema, text)?.kind === "accepted");
const namesOf = (cases) => cases.map(({ name }) => name);

/** The names of the constructors of every schema and check in a suite. */
function traitsIn({ cases }) {
  const found = new Set(cases.map(({ schema }) => schema));
  for (const { _zod } of found) {
    const { shape = {}, ...parts } = _zod.def;
    const all = [_zod.innerType, ...Object.values(shape), ...Object.values(parts).flat()];
    for (const part of all) if (part?._zod) found.add(part);
  }
  return new Set([...found].flatMap(({ _zod }) => [..._zod.traits]));
}

describe("the corpus", () => {
  it("has every kind of schema and check that Zod has", () => {
    const traits = traitsIn(corpus);
    const kinds = Object.keys(z.core).filter(
      (name) => /^\$Zod/.test(name) && z.core[name].init && !/Error/.test(name),
    );
    // Nothing can be parsed with a promise unless the caller awaits it.
    expect(kinds.filter((name) => !traits.has(name))).toEqual(["$ZodPromise"]);
  });

  it("has a valid sample in every case", () => {
    expect(namesOf(corpus.cases.filter((each) => !hasValidSample(each)))).toEqual([]);
  });

  it("stays small enough to compile often, and has generics and subtypes", () => {
    const declarations = readZod(corpus.modules).model.modules.flatMap((each) => each.declarations);
    expect(declarations.length).toBeLessThanOrEqual(450);
    expect(declarations.some(({ parameters }) => parameters)).toBe(true);
    expect(declarations.some(({ subtype }) => subtype)).toBe(true);
  });

  it("fails every feature of a driver that echoes its input", async () => {
    const { cases } = await runSuites(
      driverOf((json) => ({ ok: true, json })),
      [corpus],
      { changes: 1 },
    );
    const features = (all) => new Set(all.map(({ feature }) => feature));
    expect(features(cases.filter(({ status }) => status === "failed"))).toEqual(features(cases));
  });
});

describe("random schemas", () => {
  const suite = random({ seed: 1, count: 80 });
  const texts = ({ cases }) => cases.map(({ source, samples }) => [source, samples]);

  it("depend on the seed alone", () => {
    expect(texts(random({ seed: 1, count: 5 }))).toEqual(texts(suite).slice(0, 5));
    expect(texts(random({ seed: 2, count: 5 }))).not.toEqual(texts(suite).slice(0, 5));
  });

  it("mostly have valid documents, and range over the model's kinds", () => {
    expect(suite.cases.filter(hasValidSample).length).toBeGreaterThan(70);
    const kinds = new Set();
    for (const declaration of readZod(suite.modules).model.modules[0].declarations) {
      kinds.add(declaration.cycle ? "cycle" : declaration.kind);
      visitTypes(declaration, ({ kind }) => kinds.add(kind));
    }
    const wanted =
      "cycle object union enum array set map record tuple catch nullable date bigint bytes";
    expect([...kinds]).toEqual(expect.arrayContaining(wanted.split(" ")));
  });

  it("print the seed, the source and the document when they fail", async () => {
    const { problems } = await runSuites(
      driverOf(() => ({ ok: true, json: "0" })),
      [random({ seed: 7, count: 1 })],
    );
    expect(problems[0]).toMatch(
      /^random \(seed 7\): Seed7Case0 fails\.\n {2}const Seed7Case0 = z\..*;\n {2}\S.*\n {4}\w/,
    );
  });
});

describe("the MCP schemas", () => {
  afterEach(() => vi.unstubAllEnvs());
  const withSamples = (text) => {
    const folder = mkdtempSync(join(tmpdir(), "zodx-samples-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "samples.json"), text);
    vi.stubEnv("ZODX_MCP_SAMPLES", join(folder, "samples.json"));
    return mcp();
  };

  it("each have a valid document, and take more from a file", () => {
    const { cases } = withSamples('\ufeff{ "CursorSchema": ["from the file"] }');
    expect(cases.length).toBeGreaterThan(150);
    expect(namesOf(cases.filter((each) => !hasValidSample(each)))).toEqual([]);
    expect(cases.find(({ name }) => name === "CursorSchema").samples).toContain('"from the file"');
  });

  it.each([
    [Buffer.from('{ "CursorSchema": ["é"] }', "latin1"), "is not in UTF-8"],
    ["[", "is not a JSON object"],
    ['{ "Nope": [] }', "no such schema"],
    ['{ "CursorSchema": 1 }', "array of documents"],
  ])("refuse the file %s", (text, message) => {
    expect(() => withSamples(text)).toThrow(message);
  });
});
