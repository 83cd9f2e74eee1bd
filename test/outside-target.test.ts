import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { root } from "./docs/project.js";
import { createProject } from "./install/project.js";
import { exec, manifestOf, pack, writeFiles } from "./pack.js";

const example = "examples/python";
let project: string;

beforeAll(async () => {
  const { dependencies: _ours, devDependencies, ...manifest } = manifestOf(example);
  const tools = Object.entries(devDependencies).filter(([name]) => !name.startsWith("@x/"));
  const installed = await createProject("npm 10");
  project = installed.folder;
  const ours = ["packages/core", "packages/kit", "packages/wire", "packages/cli", "conformance"];
  await installed.add(
    ...ours.map((folder) => pack(folder, project)),
    ...tools.map(([name, range]) => `${name}@${range}`),
  );
  const copy = join(project, "target");
  for (const part of ["src", "support", "test", "tsconfig.json"]) {
    cpSync(join(root, example, part), join(copy, part), { recursive: true });
  }
  writeFiles(copy, { "package.json": JSON.stringify(manifest) });
  exec(copy, "npm", "run", "build");
  symlinkSync(copy, join(project, "node_modules", manifest.name), "junction");
  return installed.remove;
});

test("a target built outside the repository runs by its short name", () => {
  writeFiles(project, {
    "order.ts": `import * as z from "zod";
      export const Order = z.object({ to: z.email(), seats: z.int().default(3) });`,
    "main.py": `from python import order, zodx
print(order.Order({"to": "ann@example.com", "other": 1}))
try:
    order.Order({"to": "ann"})
except zodx.Invalid as error:
    print(error)`,
  });
  exec(
    project,
    join(project, "node_modules/.bin/zodx"),
    "generate",
    "order.ts",
    "--target",
    "python",
    "--out",
    ".",
  );
  expect(exec(project, "python3", "main.py").trim().split(/\r?\n/)).toEqual([
    "{'to': 'ann@example.com', 'seats': 3}",
    'expected email at ["to"]',
  ]);
});

test("the installed conformance command scores it", () => {
  const driver = "target/test/driver.ts";
  exec(
    project,
    join(project, "node_modules/.bin/zodx-conformance"),
    driver,
    "--json",
    "score.json",
  );
  const { features, failed } = JSON.parse(readFileSync(join(project, "score.json"), "utf8"));
  const total = (status) => Object.values(features).reduce((sum, each) => sum + each[status], 0);
  expect(failed).toEqual({});
  expect(total("exact")).toBeGreaterThan(total("reported"));
});
