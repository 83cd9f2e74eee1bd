import { expect, test } from "vitest";
import { project, schemas } from "./project.js";

const z = 'import { z } from "zod";\n';
const circular = (use) => ({
  "a.ts": `${z}import "./b.js"; export const A = z.object({ id: z.int() }); export const fields = { id: z.int() };`,
  "b.ts": `${z}import { A, fields } from "./a.js";\nexport const B = ${use};`,
});

test.each([
  ["a missing file", { "aa.ts": "" }, "missing-input", undefined, /"a.ts". Did you mean "aa.ts"/],
  [
    "a module that throws",
    { "a.ts": 'import "./b.js";', "b.ts": '\n\nthrow new Error("no DATABASE_URL");' },
    "load-failed",
    "b.ts:3",
    /a.ts threw: no DATABASE_URL/,
  ],
  ["a thrown string", { "a.ts": 'throw "plain";' }, "load-failed", "a.ts", /plain/],
  [
    "a syntax error",
    { "a.ts": `${z}export const A = z.object({;` },
    "syntax-error",
    "a.ts:2",
    /Expected/,
  ],
  ["a missing import", { "a.ts": 'import "./gone.js";' }, "load-failed", "a.ts:1", /gone\.js/],
  [
    "a missing package",
    { "a.ts": 'import "gone";' },
    "load-failed",
    "a.ts",
    /Cannot find the module "gone"/,
  ],
  [
    "a legacy code page",
    { "a.ts": Buffer.from(`${z}export const A = z.literal("café");`, "latin1") },
    "text-encoding",
    "a.ts:2",
    /UTF-8/,
  ],
  [
    "imported JSON in a legacy code page",
    { "a.ts": 'import "./b.json";', "b.json": Buffer.from('[\n"café"]', "latin1") },
    "text-encoding",
    "b.json:2",
    /UTF-8/,
  ],
  [
    "a tsconfig.json in UTF-16",
    { "a.ts": schemas("A"), "tsconfig.json": Buffer.from("\ufeff{}", "utf16le") },
    "text-encoding",
    "tsconfig.json:1",
    /UTF-16/,
  ],
  [
    "no schema",
    { "a.ts": "export const n = 1;" },
    "no-schemas",
    undefined,
    /a.ts exports no Zod schema/,
  ],
  [
    "a lazy endless factory",
    {
      "a.ts": `${z}const mk = () => z.object({ get kids() { return z.array(mk()); } }); export const A = mk();`,
    },
    "endless-schema",
    undefined,
    /./,
  ],
  [
    "an eager endless factory",
    { "a.ts": `${z}const mk = () => z.object({ kids: z.array(mk()) }); export const A = mk();` },
    "endless-schema",
    "a.ts:2",
    /calls itself/,
  ],
  [
    "a circular field",
    circular("z.object({ a: A })"),
    "circular-import",
    "b.ts:3",
    /b.ts -> a.ts -> b.ts.*'A'/,
  ],
  ["a circular call", circular("A.optional()"), "circular-import", "b.ts:3", /'A'/],
  [
    "a circular spread",
    circular("z.object({ ...fields })"),
    "circular-import",
    "b.ts:3",
    /'fields'/,
  ],
  [
    "a circular require",
    {
      "a.ts": 'export const { B } = require("./c.cjs");',
      "b.cjs": 'exports.B = require("zod").z.object({ c: require("./c.cjs").C });',
      "c.cjs": 'exports.B = require("./b.cjs").B; exports.C = require("zod").z.int();',
    },
    "undefined-schema",
    undefined,
    /circular import: [bc].cjs -> /,
  ],
])("%s is an error that names the cause", async (_title, files, code, file, message) => {
  const { load, has } = project(files);
  const { ok, diagnostics } = await load(["a.ts"]);
  expect(ok).toBe(false);
  expect(diagnostics).toMatchObject([
    { code, severity: "error", message: expect.stringMatching(message) },
  ]);
  expect(diagnostics[0].file).toBe(file);
  expect(has("gen")).toBe(false);
});

test("every module that fails is listed, and a shared one once", async () => {
  const { load } = project({
    "lib/env.ts": 'throw new Error("no DATABASE_URL");',
    "lib/old.cjs": 'throw new Error("too old");',
    "src/a.ts": 'import "../lib/env.js";',
    "src/b.ts": 'import "../lib/env.js";',
    "src/c.ts": `${z}export const C = z.strng();`,
    "src/d.ts": schemas("D"),
    "src/e.ts": 'import "gone";',
    "src/f.ts": 'import "../lib/old.cjs";',
    "src/g.ts": 'import "../lib/old.cjs";',
    "src/h.ts": 'await Promise.reject(new Error("late"));',
  });
  const { diagnostics } = await load(["src"]);
  expect(diagnostics.map(({ file }) => file)).toEqual([
    "lib/env.ts:1",
    "src/c.ts:2",
    "src/e.ts",
    "lib/old.cjs:1",
    "src/h.ts:1",
  ]);
});

test("a failure that the importer catches is no error", async () => {
  const { load } = project({
    "a.ts": `${schemas("A")}await import("./optional.js").catch(() => {});`,
    "optional.ts": 'throw new Error("not here");',
  });
  expect(await load(["a.ts"])).toMatchObject({ ok: true, names: { a: ["A"] } });
});

test("every file of an unknown kind is listed", async () => {
  const { diagnostics } = await project({ "a.json": "{}", "b.yaml": "" }).load([
    "a.json",
    "b.yaml",
  ]);
  expect(diagnostics.map(({ message }) => message.split(" ")[0])).toEqual(["a.json", "b.yaml"]);
});

test("a named file without a schema is an error, also beside a good one", async () => {
  const { load } = project({ "a.ts": schemas("A"), "b.ts": "export {};" });
  expect((await load(["a.ts", "b.ts"])).diagnostics).toMatchObject([{ code: "no-schemas" }]);
});

test("a named file without a schema is no error if another input imports it", async () => {
  const { load } = project({ "a.ts": `${schemas("A")}import "./b.js";`, "b.ts": "export {};" });
  expect(await load(["a.ts", "b.ts"])).toMatchObject({ ok: true, names: { a: ["A"] } });
});

test("every missing input is listed, and so are folders and globs with nothing to read", async () => {
  const { load } = project({ "docs/a.md": "" });
  const { diagnostics } = await load(["a.ts", "docs", "*.mts", "@acme/gone"]);
  expect(diagnostics.map(({ code }) => code)).toEqual(Array(4).fill("missing-input"));
});

const alive = "setInterval(() => {}, 1000);";
const forever = "await new Promise(() => {});";

test.each([
  ["ends the process", "process.exit(0);", /ended the process, with status 0/],
  ["ends it after a wait", 'await import("./z.js"); process.exit(3);', /with status 3/],
  ["waits for ever", forever, /never comes/],
  ["waits for ever beside a timer", alive + forever, /still waiting after 0.5 s/],
  ["throws later", `setTimeout(() => { throw new Error("late"); }); ${alive}${forever}`, /late/],
  ["rejects later", `Promise.reject(new Error("late")); ${alive}${forever}`, /late/],
])("a file that %s is named on one line of JSON", (_title, code, message) => {
  const { zodx, has } = project({
    "a.ts": `${schemas("A")}import "./b.js";`,
    "b.ts": `console.log("noise"); process.on("exit", () => console.log("bye")); ${code}`,
    "z.ts": "",
  });
  const { status, stdout } = zodx("generate a.ts -t ts --json --load-timeout 0.5");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^.*\n$/);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    diagnostics: [{ code: "load-failed", file: "b.ts", message: expect.stringMatching(message) }],
    dependencies: expect.arrayContaining(["a.ts", "b.ts"]),
  });
  expect(has("gen")).toBe(false);
});

test("a throw in the background is laid to the file that began it, without a stack trace", () => {
  const { zodx } = project({
    "a.ts": `${schemas("A")}setTimeout(() => { throw new Error("late"); });`,
    "b.ts": `${schemas("B")}${alive}${forever}`,
  });
  const { status, stderr } = zodx("generate a.ts b.ts -t ts");
  expect(status).toBe(1);
  expect(stderr).toMatch(/a\.ts: .*threw in the background: late/);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a config that ends the process is named too", () => {
  const { stdout } = project({ "zodx.config.ts": "process.exit();" }).zodx("check --json");
  expect(JSON.parse(stdout).diagnostics).toMatchObject([{ file: "zodx.config.ts" }]);
});
