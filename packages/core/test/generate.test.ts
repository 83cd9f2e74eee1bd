import { API_VERSION, approximate, generate } from "@x/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { read } from "./read.js";

const User = z.object({ name: z.string() });
const target = (name, run) => ({ name, apiVersion: API_VERSION, generate: run });
const writing = (...paths) =>
  target("t", () => ({ files: paths.map((path) => ({ path, content: "" })), diagnostics: [] }));

describe("generate", () => {
  it("puts each target's files in its own folder, and shows it that folder alone", () => {
    const earlier = { "t/lock": "1", "other/lock": "2" };
    const previous = { list: () => Object.keys(earlier), read: (path) => earlier[path] };
    const echo = target("t", ({ modules }, context) => {
      const seen = [
        context.previous.list(),
        context.previous.read("lock"),
        context.previous.read("../other/lock"),
      ];
      return {
        files: [{ path: `${modules[0].name}.txt`, content: JSON.stringify(seen) }],
        diagnostics: [],
      };
    });
    expect(generate({ User }, [echo], { module: "user", previous }).files).toEqual([
      { path: "t/user.txt", content: '[["lock"],"1",null]' },
    ]);
  });

  it.each(["../x", "/x", "a/../../x", "C:/x", "a\\b", "", "a//b"])(
    "refuses the path %j",
    (path) => {
      expect(generate({ User }, [writing(path)])).toMatchObject({
        files: [],
        diagnostics: [{ code: "target-path", target: "t" }],
      });
    },
  );

  it("refuses a path written twice, in any case", () => {
    expect(generate({ User }, [writing("a.x", "A.x")]).diagnostics[0].message).toBe(
      'The target "t" wrote "A.x" twice.',
    );
  });

  it("says so when a factory was not called, or a listed schema is undefined", () => {
    expect(() => generate({ User }, [writing])).toThrow("calling its factory");
    expect(generate({ User, Order: undefined }, []).diagnostics).toMatchObject([
      { code: "undefined-schema", path: "Order" },
    ]);
  });

  it("names each broken target and returns no file", () => {
    const { files, diagnostics } = generate({ User }, [
      writing("fine"),
      writing("again"),
      target("thrower", () => JSON.parse("{")),
      target("async", async () => ({ files: [], diagnostics: [] })),
      { ...writing(), name: "future", apiVersion: 2 },
    ]);
    expect(files).toEqual([]);
    expect(diagnostics.map((each) => [each.target, each.code])).toEqual([
      ["t", "duplicate-target"],
      ["thrower", "target-crash"],
      ["async", "target-crash"],
      ["future", "target-api"],
    ]);
  });

  it("turns inexact warnings, and only those, into errors with `exact`", () => {
    const schemas = { S: z.object({ n: z.int().refine(Boolean), s: z.symbol().optional() }) };
    expect(generate(schemas, [writing("a")]).files).toHaveLength(1);
    const { files, diagnostics } = generate(schemas, [writing("a")], { exact: true });
    expect(files).toEqual([]);
    expect(diagnostics.map(({ code, severity }) => `${code} ${severity}`)).toEqual([
      "no-json-form warning",
      "refinement error",
    ]);
  });

  it("hides a module from the targets it is not for, and is silent on a rule that all of them keep", () => {
    const [module] = read({ User }).model.modules;
    const kept = {
      ...module.declarations[0],
      unenforced: [{ code: "refinement", rule: "r", keptBy: "a" }],
    };
    const model = {
      kind: "model",
      modules: [
        { ...module, declarations: [kept] },
        { ...module, name: "extra", namespace: "extra", targets: ["a"] },
      ],
    };
    const listing = (name) =>
      target(name, ({ modules }) => ({
        files: modules.map((m) => ({ path: m.name, content: "" })),
        diagnostics: [],
      }));
    expect(generate(model, [listing("a")]).diagnostics).toEqual([]);
    const both = generate(model, [listing("a"), listing("b")]);
    expect(both.files.map(({ path }) => path)).toEqual(["a/m", "a/extra", "b/m"]);
    expect(both.diagnostics).toMatchObject([{ code: "refinement" }]);
  });
});

describe("approximate", () => {
  it("reports what a target gives up, and relaxes an exclusive union that reaches it", () => {
    const { model } = read({
      S: z.xor([z.object({ at: z.url() }), z.object({ n: z.int().min(1) })]),
    });
    const result = approximate(model, (type) =>
      type.kind === "string" ? { type: { ...type, checks: [] }, rules: ["the URL"] } : undefined,
    );
    expect(result.diagnostics.map(({ path, message }) => `${path} ${message}`)).toEqual([
      "S.at Not enforced: the URL.",
      "S Not enforced: that only one member matches.",
    ]);
    expect(result.model.modules[0].declarations.at(-1).exclusive).toBeUndefined();
  });
});
