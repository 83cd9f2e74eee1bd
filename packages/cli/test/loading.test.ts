import { expect, test } from "vitest";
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
