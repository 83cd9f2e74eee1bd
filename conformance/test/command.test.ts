import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { readArguments, UsageError } from "../src/command/arguments.js";
import { main } from "../src/command/main.js";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const folder = path("../build/command test");
const command = (...args) =>
  spawnSync(process.execPath, [path("../bin/zodx-conformance.js"), ...args], {
    cwd: folder,
    encoding: "utf8",
  });

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = {
    "right.ts": `import { driverOf } from "../../test/drivers.js";
      export default driverOf();
      export const knownFailures: Record<string, string> = { ToolSchema: "in another suite" };`,
    "wrong.cjs": `const target = { name: "none", apiVersion: 1, generate: () => ({ files: [], diagnostics: [] }) };
      module.exports = { name: "lax", target, verdictsOnly: true, build: () => ({ answer: () => ({ ok: true }) }) };`,
    "none.mjs": "export default { name: 'none', target() {} };",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
});

describe("zodx-conformance", () => {
  it("prints the scorecard and writes it as JSON", () => {
    const { status, stdout, stderr } = command(
      "right.ts",
      "--feature=enums",
      "--feature=mini",
      "--json=out/card.json",
    );
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(
      /feature +exact +reported +failed\nenums +3 +0 +0\nmini +3 +0 +0\ntotal +6 +0 +0/,
    );
    expect(JSON.parse(readFileSync(join(folder, "out/card.json"), "utf8"))).toMatchObject({
      version: 1,
      driver: "stub",
      features: { enums: { exact: 3, reported: 0, failed: 0 } },
    });
  });

  it("shows what fails, and exits with 1", () => {
    const { status, stdout, stderr } = command("wrong.cjs", "--feature=enums");
    expect(status).toBe(1);
    expect(stderr).toContain("corpus: Access fails.");
    expect(stdout).toMatch(/total +0 +0 +3/);
  });

  it("says what a module lacks to be a driver", () => {
    const { status, stderr } = command("none.mjs");
    expect(status).toBe(1);
    expect(stderr).toBe(
      "The default export of none.mjs is not a driver. It needs a target (call the factory), a build function.\n",
    );
  });

  it("tells wrong usage from a missing driver", async () => {
    const errors = vi.spyOn(console, "error").mockImplementation(() => {});
    expect([await main([]), await main([join(folder, "absent.ts")])]).toEqual([2, 1]);
    expect(errors.mock.lastCall[0]).toMatch(/absent\.ts does not exist/);
    errors.mockRestore();
  });

  it.each([
    [["a", "--suite=corpsu"], /no suite "corpsu".*corpus/],
    [["a", "--feature=union"], /no feature "union".*unions/],
    [["a", "--count=0"], /--count takes a whole number from 1/],
    [["a", "--sed=1"], /--sed/],
    [["a", "b"], /one driver module/],
  ])("refuses %j", (args, message) => {
    expect(() => readArguments(args)).toThrow(UsageError);
    expect(() => readArguments(args)).toThrow(message);
  });
});
