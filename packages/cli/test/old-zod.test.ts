import { cpSync, realpathSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { project, schemas } from "./project.js";

/** A project with a copy of a release of Zod in a folder. */
function withZod(release, folder, files) {
  const made = project(files);
  const source = fileURLToPath(new URL(`../../../node_modules/zod-${release}`, import.meta.url));
  rmSync(made.path(folder), { force: true });
  cpSync(realpathSync(source), made.path(folder), { recursive: true });
  return made;
}

const old = (specifier = "zod") =>
  `import { z } from "${specifier}"; export const Old = z.object({ id: z.string() });`;
const installed = {
  "node_modules/api/package.json": '{ "name": "api", "type": "module", "exports": "./i.js" }',
  "node_modules/api/i.js": `${old()} export const key = "id";`,
};

test.each([
  ["the project's only Zod", "node_modules/zod", { "a.ts": old() }, "a.ts", "a.ts"],
  [
    "a workspace package's",
    "lib/node_modules/zod",
    { "lib/old.ts": old(), "a.ts": `${schemas("A")}export * from "./lib/old";` },
    "a.ts",
    "lib/old.ts",
  ],
  [
    "an alias, deep in a newer schema",
    "node_modules/legacy",
    {
      "old.cjs": 'exports.Id = require("legacy").z.string();',
      "a.ts": `import { z } from "zod/v3"; import { Id } from "./old.cjs";
        export const A = z.object({ ids: z.lazy(() => z.array(Id)) });`,
    },
    "a.ts",
    "old.cjs",
  ],
  ["a copy among the sources", "vendor/zod", { "a.ts": old("./vendor/zod") }, "a.ts", "a.ts"],
  [
    "an installed input's",
    "node_modules/api/node_modules/zod",
    installed,
    "api",
    "node_modules/api/i.js",
  ],
])("Zod 3.22 as %s is an error", async (_title, folder, files, input, file) => {
  const { diagnostics } = await withZod("3.22", folder, files).load([input]);
  expect(diagnostics).toMatchObject([{ code: "old-zod", severity: "error", file }]);
  expect(diagnostics[0].message).toMatch(new RegExp(`Zod 3\\.22\\.\\d+, from ${folder}\\.`));
});

test("an old Zod that made none of the schemas stops nothing", async () => {
  const { load } = withZod("3.22", "node_modules/api/node_modules/zod", {
    ...installed,
    "a.ts": `${schemas("A")}import { key, Old } from "api"; Old.parse({ [key]: "" });`,
  });
  expect(await load(["a.ts"])).toMatchObject({ ok: true, diagnostics: [], names: { a: ["A"] } });
});

test("Zod 3.23 is not too old", async () => {
  const { diagnostics } = await withZod("3.23", "node_modules/zod", { "a.ts": old() }).load([
    "a.ts",
  ]);
  expect(diagnostics.map(({ code }) => code)).not.toContain("old-zod");
});
