import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));

const PROGRAM = `
import { corpus, random, runSuites } from "@x/conformance";
import { API_VERSION } from "@x/core";

const driver = {
  name: "echo",
  target: { name: "echo", apiVersion: API_VERSION, generate: () => ({ files: [], diagnostics: [] }) },
  build: () => ({ answer: ({ json }) => ({ ok: true, json }) }),
};
const options = { features: ["zod3", "mini", "random"], changes: 0 };
const { cases, leftOut } = await runSuites(driver, [corpus, random({ count: 2 })], options);
console.log(JSON.stringify({ cases, leftOut }));
`;

it("the built package runs in a project whose only Zod is 3.23", () => {
  const project = mkdtempSync(join(tmpdir(), "zodx-zod3-"));
  onTestFinished(() => rmSync(project, { recursive: true }));
  const installed = (...parts) => join(project, "node_modules", ...parts);
  const own = { conformance: "conformance", core: "packages/core", wire: "packages/wire" };
  for (const [name, folder] of Object.entries(own)) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(root, folder, part), installed("@x", name, part), { recursive: true });
    }
  }
  for (const [name, alias] of Object.entries({ zod: "zod-3.23", "fast-check": "fast-check" })) {
    symlinkSync(realpathSync(join(root, "node_modules", alias)), installed(name), "junction");
  }
  writeFileSync(join(project, "run.mjs"), PROGRAM);

  const output = execFileSync(process.execPath, ["run.mjs"], { cwd: project, encoding: "utf8" });
  const { cases, leftOut } = JSON.parse(output);
  expect(cases.find(({ name }) => name === "Zod3Times").failures[0].problem).toContain(
    "Zod rejects",
  );
  expect(cases.filter(({ feature }) => feature === "random")).toHaveLength(2);
  expect(leftOut).toMatchObject({ MiniTree: "Zod Mini", "Zod3Formats.cidr": "CIDR formats" });
});
