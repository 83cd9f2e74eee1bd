import { readFileSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { projectForTest } from "./install/project.js";
import { manifestOf, pack, scratchFolder } from "./pack.js";

const zod = manifestOf("node_modules/zod").version;

test("under Plug'n'Play, the command finds its plugins and the inputs' packages", async () => {
  const vendor = scratchFolder();
  onTestFinished(() => rmSync(vendor, { recursive: true, force: true }));
  const tarballs = ["packages/core", "packages/kit", "packages/cli", "targets/ts"]
    .map((folder) => pack(folder, vendor))
    .map((path) => [`./vendor/${basename(path)}`, readFileSync(path)]);
  const workspace = (name, more) =>
    JSON.stringify({ name, type: "module", dependencies: { zod }, ...more });
  const project = await projectForTest("Yarn 4 with Plug'n'Play", {
    ...Object.fromEntries(tarballs),
    "package.json": workspace("shop", {
      workspaces: ["packages/*"],
      dependencies: { zod, shared: "workspace:*", "zodx-target-count": "workspace:*" },
    }),
    "tsconfig.json": '{ "compilerOptions": { "customConditions": ["source"] } }',
    "packages/shared/package.json": workspace("shared", { exports: { source: "./money.ts" } }),
    "packages/shared/money.ts":
      'import { z } from "zod"; export const Money = z.object({ cents: z.int() }).meta({ id: "Money" });',
    "packages/count/package.json": workspace("zodx-target-count", { exports: "./index.js" }),
    "packages/count/index.js": `import { z } from "zod";
      export default () => ({ name: "count", apiVersion: 1, generate: ({ modules }) => ({
        files: [{ path: "modules.txt", content: z.coerce.string().parse(modules.length) }], diagnostics: [] }) });`,
    "zodx.config.ts": `import { defineConfig } from "@x/cli";
      export default defineConfig({ inputs: ["src"], targets: ["ts", "count"] });`,
    "src/icon.svg": "<svg/>",
    "src/order.ts": `import { Money } from "shared"; export { default as icon } from "./icon.svg";
      const name = "zod"; const { z } = await import(name);
      export const Order = z.object({ total: Money });`,
    "src/note.cjs":
      'const { z } = require("zod"); module.exports = z.object({ text: z.string() });',
  });
  await project.add("-D", ...tarballs.map(([path]) => path));
  expect(await project.exec("yarn", "node", "-p", '"pnp" in process.versions')).toContain("true");

  expect(await project.zodx("--help")).toContain("Usage: zodx");
  await project.zodx("generate");
  expect(project.read("gen/ts/order.ts")).toContain("total: Money;");
  expect(project.read("gen/ts/note.ts")).toContain("text: string;");
  expect(project.read("gen/count/modules.txt")).toBe("2");
});
