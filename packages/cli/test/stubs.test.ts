import { symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { loadModules } from "../src/loader/load.js";
import { project, schemas } from "./project.js";

afterEach(() => vi.unstubAllEnvs());

const z = 'import { z } from "zod";\n';
const fieldsOf = ({ model, diagnostics }) => {
  expect(diagnostics).toEqual([]);
  return model.modules.at(-1).declarations.at(-1).fields;
};

describe("the hint names a cure that works", () => {
  test.each([
    ["cloudflare:workers", 'import { env } from "cloudflare:workers";env.DB;'],
    ["bun:sqlite", 'import { Database } from "bun:sqlite"; new Database();'],
    ["$env/static/public", 'import { PUBLIC_URL } from "$env/static/public"; PUBLIC_URL.trim();'],
    ["#imports", 'import { useState } from "#imports"; useState();'],
    ["https://example.invalid/a.ts", 'import "https://example.invalid/a.ts";'],
    ["./lib/env.ts", 'import "../lib/env.js";'],
    ["./generated/client.js", 'import { Client } from "../generated/client.js"; new Client();'],
    ["globalThis.defineEventHandler", "export default defineEventHandler(() => {});"],
  ])("%s", async (name, code) => {
    const { load } = project({
      "src/a.ts": schemas("A") + code,
      "lib/env.ts": 'if (!process.env.ZODX_UNSET) throw new Error("no ZODX_UNSET");',
    });
    expect((await load(["src"])).diagnostics).toMatchObject([
      { code: "load-failed", hint: expect.stringContaining(`add "${name}" to stubs`) },
    ]);
    expect(await load(["src"], { stubs: [name] })).toMatchObject({ ok: true, names: { a: ["A"] } });
  });

  test("--env-file, for a check of process.env", async () => {
    const { load } = project({
      "a.ts": `${z}z.object({ ZODX_UNSET: z.url() }).parse(process.env);`,
    });
    expect((await load(["a.ts"])).diagnostics[0].hint).toMatch(/--env-file/);
  });
});

test("a stub serves any purpose but a schema's", async () => {
  const { load } = project({
    "tsconfig.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
    "barrel.ts": 'export * from "app/more";',
    "node_modules/client/index.js":
      "exports.connect = (url) => new URL(url); exports.open = async ({ url }) => new URL(url);",
    "a.ts": `${z}import db, { Base, Inject, env, icons, isValid, route } from "app/all";
      import * as all from "app/all"; import { deep } from "./barrel"; import { connect, open } from "client";
      export { Base }; export const client = connect(env.URL), opened = await open({ url: env.URL });
      if (!env.KEY) throw new Error("no KEY");
      if (env.MODE === "test") process.exit(1);
      while (db.next()) db.skip();
      export const checked = z.object({ KEY: z.string() }).parse(env);
      @Inject() export class Store extends Base {
        static MAX = 3;
        @Inject() name;
        constructor() { super(); this.size = 4; this.ctx.storage.get(); }
      }
      const settings = Object.freeze({ url: \`\${env.URL}/api\`, port: Number(env.PORT ?? 1), max: 5 });
      export const rows = [...db.query(), await deep.x(), all.other, (await import("app/lazy")).x];
      export const A = z.object({
        a: z.int32().max(Store.MAX), b: z.int32().max(new Store().size), c: z.int32().max(settings.max),
        d: z.enum(Object.keys({ home: icons.home })), fn: z.string().refine(isValid),
      });
      export const handler = route({ body: A }), routes = { get: { query: z.literal(env.KEY) } };`,
    "plain/a.ts": `${z}export const A = z.object({
        a: z.int32().max(3), b: z.int32().max(4), c: z.int32().max(5),
        d: z.enum(["home"]), fn: z.string().refine(() => true),
      });`,
  });
  const [stubbed, plain] = [await load(["a.ts"], { stubs: ["app/*"] }), await load(["plain/a.ts"])];
  expect(stubbed.diagnostics).toMatchObject([{ code: "refinement" }]);
  expect(stubbed.model.modules[0].declarations).toEqual(plain.model.modules[0].declarations);
});

test("a schema may call a stub as it parses, or ask for its class", async () => {
  const { load } = project({
    "a.ts": `${z}import { t, Money } from "app"; import { z as z3 } from "zod/v3";
      export const A = z.object({ a: z.string().min(1, { error: () => t("short") }), b: z.instanceof(Money) });
      export const B = z3.object({ a: z3.string().transform(t), b: z3.instanceof(Money) });`,
  });
  const result = await load(["a.ts"], { stubs: ["app"] });
  expect(result).toMatchObject({ ok: true, names: { a: ["A", "B"] } });
  expect(JSON.stringify([result.model, result.diagnostics])).not.toMatch(/unknown \d/);
});

const DEPENDENT = {
  bound: "z.string().max(X)",
  convertedBound: "z.number().max(Number(X) || 10)",
  parsedBound: "z.number().max(Math.min(parseInt(X, 10), 5))",
  arithmetic: "z.number().max(-X * 2)",
  compound: "z.number().max((() => { let n = 1; n += X; return n; })())",
  length: `z.string().max(\`\${X}a\`.length)`,
  date: "z.date().min(new Date(X))",
  fallback: 'z.string().default(X ?? "a")',
  lazyDefault: "z.string().default(() => X.name)",
  caught: "z.string().catch(X)",
  nestedDefault: "z.object({ a: z.string() }).default({ a: X })",
  enumValue: 'z.enum(["a", X])',
  enumList: 'z.enum(X.split(","))',
  enumSpread: 'z.enum(["a", ...X])',
  enumKeys: "z.enum(Object.keys(X))",
  filtered: 'z.enum(["a", "b"].filter((each) => each !== X))',
  literal: `z.literal(\`\${X}/a\`.toUpperCase())`,
  joined: 'z.literal(["a", X].join())',
  pattern: 'z.string().regex(new RegExp("^" + X))',
  prefix: "z.string().startsWith(X)",
  key: "z.object({ [X]: z.string() })",
  fields: "z.object({ a: z.string(), ...X })",
  field: "z.object({ a: X })",
  member: "z.union([z.string(), X])",
  lazy: "z.lazy(() => X)",
  description: "z.string().describe(X).min(1)",
  message: "z.string().min(1, X)",
  destructured: "z.string().max((([, second]) => second)(X))",
  looked: "z.string().max({ a: 1 }[X])",
  parsed: "z.string().max(z.object({ n: z.coerce.number().catch(1) }).parse({ n: X }).n)",
  conditional: "z.string().max(X ? 1 : 2)",
  compared: 'z.string().max(X === "production" ? 1 : 2)',
  typed: 'z.string().max(typeof X === "string" ? 1 : 2)',
  optionalField: "z.object({ ...(!X && { a: z.string() }) })",
  chosen: "X ? z.string() : z.number()",
  chosenAndUsed: "(X ? z.string() : z.number()).optional()",
  chosenByKey: "({ a: z.string() })[X]",
  returned: "(() => { if (X) return z.string(); return z.number(); })()",
  assigned: "(() => { let max = 1; if (X) max = 2; return z.string().max(max); })()",
  pushed: '(() => { const all = ["a"]; if (X) all.push("b"); return z.enum([...all]); })()',
  added: "(() => { const all = {}; if (X) all.a = z.string(); return z.object(all); })()",
  calledBack: `(() => { const all = {}; X.split(",").forEach((key) => { all[key] = z.string(); });
    return z.object(all); })()`,
  mapped:
    '(() => { const all = ["a"]; X.split(",").map((it) => all.push(it)); return z.enum([...all]); })()',
  keyed: `(() => { const all = {}; Object.keys(X).forEach(function (key) { all[key] = z.string(); });
    return z.object(all); })()`,
  switched:
    '(() => { let n = 1; switch (X) { case "a": n = 2; break; } return z.string().max(n); })()',
  skipped: `(() => { const all = {}; for (const key of ["a"]) { if (X) continue; all[key] = z.string(); }
    return z.object(all); })()`,
};
const dependent = Object.entries(DEPENDENT)
  .map(([name, code]) => `export const ${name} = ${code};\n`)
  .join("");

test.each([
  [
    "a stub",
    'import { X } from "$env/static/public";',
    /X of the stub "\$env\/static\/public"/,
    "zod",
  ],
  ["a stub, in Zod 3", 'import { X } from "./barrel";', /X of the stub/, "zod/v3"],
  ["an asset", 'import X from "./icon.svg";', /icon.svg, whose value/, "zod"],
  ["import.meta.env", "const X = import.meta.env.VITE_X;", /VITE_X, which is not set/, "zod"],
])("each schema that depends on %s is an error", async (_title, code, message, zod) => {
  const { load, has } = project({
    "icon.svg": "<svg/>",
    "barrel.ts": 'export * from "./inner";',
    "inner.ts": 'export * from "$env/static/public";',
    "a.ts": `import { z } from "${zod}"; ${code}\n${dependent}export const Fine = z.string();`,
  });
  const { diagnostics } = await load(["a.ts"], { stubs: ["$env/*"] });
  const failed = new Set(diagnostics.map(({ path }) => path?.split(".")[0]));
  expect([...failed].sort()).toEqual(Object.keys(DEPENDENT).sort());
  for (const each of diagnostics) {
    expect(each).toMatchObject({ code: "stub-value", message: expect.stringMatching(message) });
  }
  expect(has("gen")).toBe(false);
});

test.each([
  ["a field", "export const A = z.object({\na: z.int().max(X) });", "A.a", "a.ts:3"],
  ["a stub's own schema", "export const A = X.User.extend({ a: z.int() });", "A", "a.ts"],
  ["a re-export", 'export { userSchema } from "app";', "userSchema", "a.ts"],
  ["a namespace", "export namespace N { export const A = z.literal(X); }", "N.A", "a.ts:2"],
  [
    "a layer",
    `import { Domain, Zod2XModel } from "@x/core"; export @Domain({ namespace: "S", file: "s" })
    class Shop extends Zod2XModel { A = z.literal(X); }`,
    "Shop.A",
    "a.ts:3",
  ],
  [
    "a Drizzle table",
    `import { pgTable, varchar } from "drizzle-orm/pg-core";
    export const users = pgTable("users", { name: varchar({ length: X }) });`,
    "users",
    "a.ts",
  ],
])("the error for %s says where", async (_title, code, path, file) => {
  const made = project({ "a.ts": `import { z } from "zod"; import { X } from "app";\n${code}` });
  const drizzle = fileURLToPath(new URL("../../../node_modules/drizzle-orm", import.meta.url));
  symlinkSync(drizzle, made.path("node_modules/drizzle-orm"));
  const { diagnostics } = await made.load(["a.ts"], { stubs: ["app"] });
  expect(diagnostics).toMatchObject([{ code: "stub-value", path, file }]);
});

test("a schema that is left out may depend on a stub", async () => {
  const { root, path } = project({
    "a.ts": `${schemas("A")}import { X } from "app"; export const limitSchema = z.literal(X);`,
  });
  const load = (only) =>
    loadModules([path("a.ts")], { cwd: root, dependencies: new Set(), stubs: ["app"], only });
  expect((await load(["A"])).modules.get(path("a.ts"))).toHaveProperty("A");
  await expect(load(["Lim*"])).rejects.toThrow(/depends on X/);
});

test("import.meta.env has the variables that are set", async () => {
  vi.stubEnv("VITE_KEY", "k");
  vi.stubEnv("DEV", false);
  const { load } = project({
    "a.ts": `${z}const env = z.object({ VITE_KEY: z.string() }).parse(import.meta.env);
      export const url = new URL(import.meta.env.VITE_URL); import.meta.hot?.accept();
      export const A = z.object({ [import.meta.env.DEV ? "dev" : env.VITE_KEY]: z.int() });`,
  });
  expect(fieldsOf(await load(["a.ts"]))).toMatchObject([{ key: "k" }]);
});

test("a file that stubs gives is loaded in the module's place", async () => {
  const { load, path } = project({
    "fake/env.ts": 'export const A = "a";',
    "fake/limits.ts": 'import { c } from "../src/limits"; export const C = c;',
    "src/lib/b.ts": 'export const B = "b";',
    "src/limits.ts": 'export const c = "c";',
    "src/a.ts": `${z}import { A } from "$env/static/public"; import { B } from "$lib/b";
      import { C } from "./limits.js"; export const S = z.object({ [A + B + C]: z.int() });`,
  });
  const stubs = {
    "$env/*": "fake/env.ts",
    "$lib/*": "./src/lib/*",
    "src/limits.ts": "fake/limits.ts",
  };
  const result = await load(["src/a.ts"], { stubs });
  expect(fieldsOf(result)).toMatchObject([{ key: "abc" }]);
  expect(result.dependencies).toContain(path("fake/env.ts"));
  const { diagnostics } = await load(["src/a.ts"], { stubs: { ...stubs, "$env/*": "gone.ts" } });
  expect(diagnostics).toMatchObject([
    { code: "load-failed", file: "src/a.ts:2", message: expect.stringMatching(/gone.ts.*stubs/) },
  ]);
});

test("a stubbed file in an input folder is not run", async () => {
  const { load } = project({ "src/a.ts": schemas("A"), "src/db/index.ts": "throw 1;" });
  expect(await load(["src"], { stubs: ["./src/db"] })).toMatchObject({
    ok: true,
    names: { a: ["A"] },
  });
});

test("a stubbed package is not the user's file of that name", async () => {
  const { load } = project({ "redis.ts": `${schemas("A")}import "redis";` });
  expect(await load(["redis.ts"], { stubs: ["redis"] })).toMatchObject({ names: { redis: ["A"] } });
});

test("a file can give the value of an asset", async () => {
  const { load } = project({
    "icon.svg": "<svg/>",
    "url.ts": 'export default "k";',
    "a.ts": `${z}import url from "./icon.svg?url"; export const A = z.object({ [url]: z.int() });`,
  });
  const stubs = { "./icon.svg?url": "./url.ts" };
  expect(fieldsOf(await load(["a.ts"], { stubs }))).toMatchObject([{ key: "k" }]);
});

test("code that uses no placeholder means the same beside one", async () => {
  const code = `
    class A { #n = 1; static has = (a) => #n in a; get n() { return this.#n; } add(n) { this.#n += n; return this; } }
    class B extends A { add(n) { return super.add(n * 2)?.n; } }
    function* count() { for (let i = 0; i < 3; i++) { if (i === 1) continue; yield i; } }
    const tag = (parts, ...values) => parts.raw + values, log = [], o = { k: 1, f() { return this.k; } };
    outer: for (const a of [1, 2]) switch (a) { case 1: if (a) continue outer; default: log.push(a); }
    if (log.length) if (!log) log.push("inner"); else log.push("else");
    [o["a"], o["b"] = 2] = [1]; o["a"]++; delete o["b"]; o.k **= 2;
    do log.push(typeof absent, - -1, (0, o.f).call({ k: 9 })); while (false);
    try { o.gone(); } catch (error) { log.push(error.message); }
    export const result = JSON.stringify([
      new B().add(2), A.has(new B()), [...count()], tag\`a\${1}\`, log, o, o["f"](), o.x?.y.z(), null ?? (0 || "" && 1),
      await Promise.resolve(1 ? 2 : 3), new (class { v = 1 })().v, new Date(0).getTime(), 2n ** 3n > 7, "a" in o,
    ]);`;
  const { root, path } = project({ "plain.ts": code, "traced.ts": `${code} import.meta.env.X;` });
  const result = async (file) => {
    const { modules } = await loadModules([path(file)], { cwd: root, dependencies: new Set() });
    return modules.get(path(file)).result;
  };
  expect(await result("traced.ts")).toBe(await result("plain.ts"));
});

test("the built command loads a file with assets, and refuses a guess", () => {
  const { zodx, write } = project({
    "icon.svg": "<svg/>",
    "a.ts": `${schemas("A")}import icon from "./icon.svg"; export const view = { icon };`,
  });
  expect(zodx("generate a.ts -t ts")).toMatchObject({ status: 0 });
  write({ "a.ts": `${z}import icon from "./icon.svg"; export const A = z.literal(icon);` });
  expect(zodx("generate a.ts -t ts")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("depends on icon.svg"),
  });
});
