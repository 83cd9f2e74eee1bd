import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as z3 from "zod/v3";
import { isAccountedFor } from "../src/reader/properties.js";
import { FORMATS } from "../src/reader/string-checks.js";
import { MEMBERS } from "../src/reader/zod3/schema.js";
import { read } from "./read.js";

const root = dirname(createRequire(import.meta.url).resolve("zod/package.json"));
const files = ["v4/core/schemas", "v4/core/checks", "v3/types"].map((name) =>
  join(root, `${name}.d.ts`),
);
const program = ts.createProgram(files, { strict: true, types: [], lib: ["lib.es2022.d.ts"] });
const checker = program.getTypeChecker();

/** Each definition that a file of Zod declares, with its properties and their literal types. */
const definitionsIn = (file) =>
  program
    .getSourceFile(file)
    .statements.filter((each) => ts.isInterfaceDeclaration(each) && /Def$/.test(each.name.text))
    .map((each) => {
      const properties = checker.getTypeAtLocation(each).getProperties();
      const literals = properties.map((it) => [it.name, checker.getTypeOfSymbol(it).value]);
      return { name: each.name.text, def: Object.fromEntries(literals) };
    });

const rulesOf = (S) =>
  [...JSON.stringify(read({ S }).model).matchAll(/"rule":("(?:[^"\\]|\\.)*")/g)].map(([, rule]) =>
    JSON.parse(rule),
  );

describe("the reader has met all that the installed Zod offers", () => {
  it("in the definitions of schemas and checks", () => {
    const all = files
      .slice(0, 2)
      .flatMap(definitionsIn)
      .filter(({ def }) => def.type ?? def.check);
    const unmet = all.flatMap(({ name, def }) =>
      Object.keys(def).flatMap((key) => (isAccountedFor(def, key) ? [] : `${name}.${key}`)),
    );
    expect(all.length).toBeGreaterThan(60);
    expect(unmet).toEqual([]);
  });

  it("in the definitions of Zod 3", () => {
    const keys = definitionsIn(files[2]).flatMap(({ def }) => Object.keys(def));
    expect(keys).toContain("unknownKeys");
    expect(keys.filter((key) => !MEMBERS.has(key))).toEqual([]);
  });

  it("among string formats", () => {
    const classes = Object.keys(z.core).filter((name) => /^\$Zod[A-Z]/.test(name));
    const makers = [...Object.entries(z), ...Object.entries(z.iso)].filter(([name]) =>
      /^[a-z]/.test(name),
    );
    const formats = makers.flatMap(([name, make]) => {
      const isFormat = classes.some((each) => each.toLowerCase().endsWith(name.toLowerCase()));
      const def =
        isFormat && make.length <= 1 && !/^(lazy|enum|literal)$/.test(name) && tried(make);
      return def?.check === "string_format" && !def.fn ? [def.format] : [];
    });
    expect(formats).toEqual(expect.arrayContaining(["email", "iban", "datetime"]));
    expect(formats.filter((format) => !FORMATS.has(format))).toEqual([]);
  });

  it("among the classes that give a definition its meaning", async () => {
    const names = Object.keys(z.core).filter((name) => typeof z.core[name]?.init === "function");
    await expect(`${names.sort().join("\n")}\n`).toMatchFileSnapshot("__snapshots__/classes.txt");
  });
});

/** Most functions that need an argument throw without one. No format does. */
function tried(make) {
  try {
    return make()?._zod?.def;
  } catch {
    return undefined;
  }
}

describe("a warning names", () => {
  const newer = { strictness: "high" };

  it.each([
    ["a scalar's", () => z.string(newer)],
    ["an object's", () => z.object({}, newer)],
    ["a wrapper's", () => z.optional(z.null()).clone({ ...z.null().optional().def, ...newer })],
    ["a check's", () => z.number().min(1, newer)],
    ["a format's", () => z.email(newer)],
    ["Zod 3's", () => new z3.ZodString({ ...z3.string()._def, ...newer })],
  ])("%s unknown option, once", (_, make) => {
    expect(rulesOf(make())).toEqual([expect.stringContaining('the option "strictness"')]);
  });

  it("an unknown format", () => {
    const format = { type: "string", check: "string_format", format: "isbn", pattern: /^\d+$/ };
    expect(rulesOf(new z.core.$ZodStringFormat(format))).toEqual([
      'what the format "isbn" asks beyond its pattern',
    ]);
  });

  it("a size check with a condition of the author's, which is then not applied", () => {
    const when = (payload) => payload.value !== "";
    for (const S of [z.string().min(2, { when }), z.set(z.null()).max(2, { when })]) {
      expect(read({ S }).get("S").type).toMatchObject({
        checks: [],
        unenforced: [{ code: "refinement" }],
      });
    }
  });

  it("a format whose function is not its pattern", () => {
    const S = z.stringFormat("even", (text) => text.length % 2 === 0, { pattern: /^a/ });
    expect(read({ S }).get("S").type).toMatchObject({ checks: [], unenforced: [{}] });
  });

  it("nothing for what only words an issue", () => {
    const S = z.string({ required_error: "x", description: "y" }).min(1, { abort: true, path: [] });
    expect(rulesOf(S)).toEqual([]);
  });
});
