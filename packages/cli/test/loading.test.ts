import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { loadModule, loadModules } from "../src/loader/load.js";
import { project, schemas } from "./project.js";

const z = 'import { z } from "zod";\n';
const keysOf = ({ model, diagnostics }) => {
  expect(diagnostics).toEqual([]);
  return model.modules
    .at(-1)
    .declarations.at(-1)
    .fields.map(({ key }) => key);
};
const commonjs = { "package.json": "{}" };
const utf16 = Buffer.from(`\ufeff${z}export const A = z.object({ é: z.int() });`, "utf16le");
const keyed = (key, before = "") =>
  `${z}${before}\nexport const A = z.object({ [${key}]: z.int() });`;
const importOnly = (folder = "") => ({
  [`${folder}node_modules/only/package.json`]:
    '{ "type": "module", "exports": { "import": "./i.js" } }',
  [`${folder}node_modules/only/i.js`]: 'export const key = await "k";',
});

test.each([
  ["TypeScript in a CommonJS project", "a.ts", { ...commonjs, "a.ts": schemas("A") }, ["id"]],
  ["an .mjs file", "a.mjs", { ...commonjs, "a.mjs": schemas("A") }, ["id"]],
  [
    "require and module.exports",
    "a.js",
    {
      ...commonjs,
      "a.js":
        'const { z } = require("zod"); module.exports = { A: z.object({ [require("./key")]: z.int() }) };',
      "key.js": 'module.exports = "k";',
    },
    ["k"],
  ],
  [
    "a schema as module.exports",
    "a.cjs",
    { "a.cjs": 'const { z } = require("zod"); module.exports = z.object({ k: z.int() });' },
    ["k"],
  ],
  [
    "a byte-order mark, a shebang and CRLF",
    "a.ts",
    { "a.ts": `\ufeff#!/usr/bin/env node\n${schemas("A")}`.replaceAll("\n", "\r\n") },
    ["id"],
  ],
  ["UTF-16LE", "a.ts", { "a.ts": utf16 }, ["é"]],
  ["UTF-16BE", "a.ts", { "a.ts": Buffer.from(utf16).swap16() }, ["é"]],
  [
    "tsconfig paths",
    "src/a.ts",
    {
      "tsconfig.json":
        '\ufeff{ /* comment */ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
      "lib/key.ts": 'export enum Key { One = "one" }',
      "src/a.ts": `${z}import { Key } from "@/key"; export const A = z.object({ [Key.One]: z.int() });`,
    },
    ["one"],
  ],
  [
    "JSON, and a type re-exported as if it were a value",
    "a.ts",
    {
      "key.json": '{ "key": "k" }',
      "types.ts": "export interface T {}",
      "a.ts": `${z}import data from "./key.json"; export { T } from "./types"; export const A = z.object({ [data.key]: z.int() });`,
    },
    ["k"],
  ],
  [
    "JSON in UTF-16",
    "a.ts",
    {
      "key.json": Buffer.from('\ufeff{ "key": "é" }', "utf16le"),
      "a.ts": `${z}import data from "./key.json" with { type: "json" }; export const A = z.object({ [data.key]: z.int() });`,
    },
    ["é"],
  ],
  [
    "each file's own location",
    "a.ts",
    {
      "sub/key.txt": "k",
      "sub/key.ts": `import { readFileSync } from "node:fs"; import path from "path";
      export const keys = [readFileSync(new URL("key.txt", import.meta.url), "utf8"), path.basename(__dirname)];`,
      "a.ts": `${z}import { keys } from "./sub/key.js"; export const A = z.object({ [keys.join()]: z.int() });`,
    },
    ["k,sub"],
  ],
  [
    "top-level await, in a package too",
    "a.ts",
    {
      "node_modules/slow/package.json": '{ "type": "module", "exports": "./i.js" }',
      "node_modules/slow/i.js": 'export default await "k";',
      "a.ts": `${z}import key from "slow"; export const A = z.object({ [await key]: z.int() });`,
    },
    ["k"],
  ],
  [
    "packages from the importer's own node_modules",
    "a.ts",
    {
      "lib/node_modules/esm/package.json":
        '{ "type": "module", "exports": { "import": "./i.js" } }',
      "lib/node_modules/esm/i.js": 'export default "d"; export const named = "n";',
      "lib/node_modules/cjs/index.js": 'module.exports = { ["o" + "ld"]: "c" };',
      "lib/key.ts":
        'import d, { named } from "esm"; import { old } from "cjs"; export const key = d + named + old;',
      "a.ts": `${z}import { key } from "./lib/key"; export const A = z.object({ [key]: z.int() });`,
    },
    ["dnc"],
  ],
  [
    "packages whose files end in .mjs and .cjs",
    "a.ts",
    {
      "node_modules/dual/package.json":
        '{ "exports": { "import": "./i.mjs", "require": "./i.cjs" } }',
      "node_modules/dual/i.mjs": 'export default "d"; export const named = "m";',
      "node_modules/dual/i.cjs": 'exports.named = "c";',
      "node_modules/only/package.json": '{ "exports": "./i.mjs" }',
      "node_modules/only/i.mjs": 'export const named = "o";',
      "old.cjs": 'module.exports = require("dual").named + require("only").named;',
      "a.ts": `${z}import d, { named } from "dual"; import old from "./old.cjs";
      export const A = z.object({ [d + named + old]: z.int() });`,
    },
    ["dmco"],
  ],
  ["a server-only module", "a.ts", { "a.ts": `import "server-only";${schemas("A")}` }, ["id"]],
  [
    "an absent package that is never loaded",
    "a.ts",
    { "a.ts": `${schemas("A")}export const later = () => import("absent");` },
    ["id"],
  ],
  [
    "a circular import that puts off its use",
    "a.ts",
    {
      "a.ts": `${z}import { extra } from "./b.js"; export enum Key { K = "k" } let late; late ??= 1;
      export const A = z.object({ [extra()]: z.int() });`,
      "b.ts": 'import { Key } from "./a.js"; export const extra = () => Key.K;',
    },
    ["k"],
  ],
  [
    "a file whose extension is in capitals",
    "Order.TS",
    { "Order.TS": keyed('"k" as string') },
    ["k"],
  ],
  [
    "a computed import of a package that only has an import export",
    "a.ts",
    {
      ...importOnly("lib/"),
      "lib/key.ts": 'const name = "only"; export const { key } = await import(name);',
      "a.ts": keyed("key", 'import { key } from "./lib/key";'),
    },
    ["k"],
  ],
  [
    "import.meta.resolve of such a package",
    "a.ts",
    { ...importOnly(), "a.ts": keyed('(await import(import.meta.resolve("only"))).key') },
    ["k"],
  ],
  [
    "computed imports of the user's files, which share what is loaded",
    "a.ts",
    {
      "lib/count.ts": "export const runs: string[] = [];",
      "lib/both.ts": 'import { runs } from "./count"; runs.push("both");',
      "lib/one.ts": 'import "./both"; export default 1;',
      "lib/two.ts": 'import "./both"; export default 2;',
      "lib/all.ts": `const load = (name: string) => import(name);
        export const all = await Promise.all(["./one.js", new URL("two.ts", import.meta.url).href].map(load));`,
      "a.ts": keyed(
        "runs + all.map((each) => each.default)",
        'import { runs } from "./lib/count"; import { all } from "./lib/all";',
      ),
    },
    ["both1,2"],
  ],
  [
    "a computed import that fails and is caught, and one of a built-in",
    "a.ts",
    {
      "a.ts": keyed(
        'await load("gone").catch((e) => e.code) + await load("./gone.js").catch((e) => e.code) + (await load("node:path")).posix.sep',
        "const load = (name) => import(name);",
      ),
    },
    ["ERR_MODULE_NOT_FOUNDERR_MODULE_NOT_FOUND/"],
  ],
  [
    "a computed require, from its own file",
    "a.ts",
    {
      "lib/key.json": '"k"',
      "lib/old.cjs": 'module.exports = require(require.resolve(["./key", "json"].join(".")));',
      "a.ts": keyed("key", 'import key from "./lib/old.cjs";'),
    },
    ["k"],
  ],
  [
    "assets, styles and components that no schema uses",
    "a.ts",
    {
      "icon.svg": "<svg/>",
      "logo.PNG": Buffer.from([0x89, 0xff]),
      "app.css": '@import "tailwindcss"; a { background: url(/gone.png) }',
      "a.module.scss": ".a { .b {} }",
      "Card.vue": "<template/>",
      "worker.ts": 'throw new Error("not here");',
      "node_modules/pdf/worker.mjs": 'throw new Error("not here");',
      "node_modules/pdf/style.css": "",
      "a.ts": keyed(
        '"k"',
        `import icon from "./icon.svg"; import logo from "./logo.PNG?url"; import "./app.css";
        import styles, { a } from "./a.module.scss"; import Worker from "./worker.ts?worker";
        import url from "pdf/worker.mjs?url"; import "pdf/style.css"; import vite from "/vite.svg";
        export { default as Card } from "./Card.vue";
        export const view = { icon, src: logo.src, class: \`\${styles.b} \${a}\`, url, vite, worker: new Worker() };`,
      ),
    },
    ["k"],
  ],
  [
    "the text of a file",
    "a.ts",
    {
      "notes.yaml": "y",
      "code.ts": "t(",
      "b.txt": "x",
      "q.sql": "s",
      "a.ts": keyed(
        "y + t + x + s",
        `import y from "./notes.yaml?raw"; import t from "./code.ts?raw"; import x from "./b.txt";
        import s from "./q.sql" with { type: "text" };`,
      ),
    },
    ["yt(xs"],
  ],
  [
    "import.meta.glob",
    "src/a.ts",
    {
      "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "src/locales/en.json": '"E"',
      "src/locales/old/de.json": '"D"',
      "src/locales/skip.json": "not JSON",
      "src/pages/home.ts": 'export const title = "H";',
      "src/pages/never.ts": 'throw new Error("lazy");',
      "src/a.ts": keyed(
        'Object.entries(locales) + await pages["/src/pages/home.ts"]() + Object.entries(raw)',
        `const locales = import.meta.glob<string>(["./locales/**/*.json", "!**/skip.json"], {
          eager: true, import: "default" });
        const pages = import.meta.glob("/src/pages/*.ts", { import: "title" });
        const raw = import.meta.glob("@/locales/s*", { eager: true, query: "?raw", import: "default" });`,
      ),
    },
    ["./locales/en.json,E,./locales/old/de.json,DH/src/locales/skip.json,not JSON"],
  ],
  [
    "JSX at the top of a module, without its framework",
    "a.tsx",
    {
      "tsconfig.json": '{ "compilerOptions": { "jsx": "preserve" } }',
      "a.tsx": keyed('"k"', "export const icon = <svg />;"),
    },
    ["k"],
  ],
  [
    "Deno's npm: specifiers and import map",
    "a.ts",
    {
      "deno.jsonc": '{ "imports": { "schema": "npm:zod@^4.0.0", "@/": "./lib/", } }',
      "lib/key.ts": 'import { z } from "npm:zod@4/v4"; export const key = z.string().parse("k");',
      "a.ts": `import { z } from "schema"; import { key } from "@/key.ts";
        export const A = z.object({ [key]: z.int() });`,
    },
    ["k"],
  ],
  [
    "paths and decorators of the referenced tsconfig that holds the file",
    "src/a.ts",
    {
      "tsconfig.json":
        '{ "files": [], "references": [{ "path": "./node" }, { "path": "./tsconfig.app.json" }], }',
      "node/tsconfig.json":
        '{ "include": ["../*.config.ts"], "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      "node/key.ts": 'export const key = "wrong";',
      "config/base.json": '{ "compilerOptions": { "paths": { "@/*": ["../src/*"] } } }',
      "tsconfig.app.json": `{ "extends": ["./absent.json", "./config/base"], "include": ["src/**/*.ts"],
        "compilerOptions": { "experimentalDecorators": true } }`,
      "src/key.ts": `export let key; const Inject = (_class, _key, index) => { key = "k" + index; };
        class Service { constructor(@Inject a: string) {} }`,
      "src/a.ts": keyed("key", 'import { key } from "@/key";'),
    },
    ["k0"],
  ],
])("loads %s", async (_title, input, files, keys) => {
  expect(keysOf(await project(files).load([input]))).toEqual(keys);
});

test.each([true, false])(
  "generates an exported layer, with experimentalDecorators %s",
  async (legacy) => {
    const { model } = await project({
      "tsconfig.json": JSON.stringify({ compilerOptions: { experimentalDecorators: legacy } }),
      "a.ts": `${z}import { Domain, Zod2XModel } from "@x/core";
      @Domain({ namespace: "SHOP", file: "shop" })
      export class Shop extends Zod2XModel { readonly Order = z.object({ id: z.int() }); }`,
    }).load(["a.ts"]);
    expect(model.modules).toMatchObject([
      { name: "shop", namespace: "SHOP", declarations: [{ name: "Order" }] },
    ]);
  },
);

test("lists what the result depends on, though an import is broken", async () => {
  const { load, path } = project({
    "a.ts": 'export * from "./b.js";',
    "b.ts": "export const = ;",
    "other.ts": "",
  });
  expect((await load(["a.ts"])).dependencies).toEqual([path("a.ts"), path("b.ts")]);
});

test("depends on the tsconfig.json, and on what that extends", async () => {
  const { load, path } = project({
    "app/a.ts": schemas("A"),
    "app/tsconfig.json": '{ // The app\n "extends": ["../base", "../strict.json"] }',
    "base.json": '{ "extends": "./strict.json" }',
    "strict.json": "{}",
  });
  expect((await load(["app/a.ts"])).dependencies).toEqual(
    ["app/a.ts", "app/tsconfig.json", "base.json", "strict.json"].map(path),
  );
});

const sessionIn = (cwd, more) => ({ cwd, dependencies: new Set(), step() {}, ...more });

test("a Zod 3 schema as module.exports is one export", async () => {
  const { root, path } = project({ "a.cjs": 'module.exports = require("zod/v3").z.string();' });
  expect(Object.keys(await loadModule(path("a.cjs"), sessionIn(root)))).toEqual(["default"]);
});

test.each(["a.ts", "@acme/shared"])("customConditions choose the source, for %s", async (input) => {
  const { load, path } = project({
    "node_modules/base/tsconfig.json": '{ "compilerOptions": { "customConditions": ["source"] } }',
    "tsconfig.json": '{ "extends": "base" }',
    "node_modules/published/package.json":
      '{ "exports": { "source": "./not-shipped.ts", "default": "./i.js" } }',
    "node_modules/published/i.js": 'exports.key = "fresh";',
    "shared/package.json": '{ "exports": { "source": "./src.ts", "default": "./dist.js" } }',
    "shared/tsconfig.json": "{}",
    "shared/src.ts": keyed("key", 'import { key } from "published";'),
    "shared/dist.js": keyed('"stale"'),
    "a.ts": 'export { A } from "@acme/shared";',
  });
  mkdirSync(path("node_modules/@acme"));
  symlinkSync(path("shared"), path("node_modules/@acme/shared"));
  expect(keysOf(await load([input]))).toEqual(["fresh"]);
});

test("an npm: specifier does not get another release than it asks for", async () => {
  const { diagnostics } = await project({ "a.ts": 'import "npm:zod@3";' }).load(["a.ts"]);
  expect(diagnostics).toMatchObject([{ message: 'Cannot find the module "npm:zod@3".' }]);
});

test.each([
  ["a file that stops short", "export const a = [", /end of file/],
  ["a computed glob", "import.meta.glob(name);", /must be literals/],
])("%s is a syntax error on its line", async (_title, code, message) => {
  const { diagnostics } = await project({ "a.ts": `\n${code}` }).load(["a.ts"]);
  expect(diagnostics).toMatchObject([
    { code: "syntax-error", file: "a.ts:2", message: expect.stringMatching(message) },
  ]);
});

test("tells the session whose body is running", async () => {
  const { root, path } = project({
    "a.ts": 'import "./b.js"; globalThis.note(); await import("./c.js"); globalThis.note();',
    "b.ts": "globalThis.note();",
    "c.ts": "globalThis.note();",
  });
  let running: unknown;
  const notes = [];
  vi.stubGlobal("note", () => notes.push(running));
  await loadModules([path("a.ts")], sessionIn(root, { loading: (file) => (running = file) }));
  vi.unstubAllGlobals();
  expect(notes).toEqual(["b.ts", "a.ts", "c.ts", "a.ts"].map(path));
  expect(running).toBeUndefined();
});
