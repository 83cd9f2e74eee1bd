import { expect, test, vi } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { splitPatterns } from "../src/command/arguments.js";
import { loadEnvFiles } from "../src/command/env.js";
import { formatDiagnostics } from "../src/index.js";
import { paintFor } from "../src/report/paint.js";
import { startProgress } from "../src/report/progress.js";
import { project, schemas } from "./project.js";

const refined = `${schemas()}export const A = z.object({ n: z.int().refine((n) => n % 2) });`;

test("generate prints a line for each target, and check a diff when the schema has moved on", () => {
  const { zodx, write } = project({ "a.ts": `${schemas("A")}setInterval(() => {}, 1000);` });
  expect(zodx("generate a.ts --target ts --target zod")).toMatchObject({
    status: 0,
    stdout:
      "ts   1 file in gen/ts (1 written)\nzod  1 file in gen/zod (1 written)\nts   1 of 1 types exact\nzod  1 of 1 types exact\n",
  });
  expect(zodx("check a.ts -t ts")).toMatchObject({
    status: 0,
    stdout: "ts  1 file in gen/ts (up to date)\nts  1 of 1 types exact\n",
  });
  write({ "a.ts": schemas("A").replace("int", "string") });
  const { status, stdout } = zodx("check a.ts -t ts");
  expect(status).toBe(1);
  expect(stdout).toContain("--- gen/ts/a.ts\n+++ gen/ts/a.ts\n");
  expect(stdout).toContain("-  id: number;\n+  id: string;\n");
  expect(zodx("check a.ts -t ts -o other").stdout).toContain("+++ other/ts/a.ts\n@@ -0,0 +1,");
});

test.each([
  ["generat", 2, 'Did you mean "generate"?'],
  ["generate a.ts --traget ts", 2, 'Did you mean "--target"?'],
  ["generate a.ts --target --out x", 2, "--target needs a value"],
  ["generate a.ts -t ts --exact=no", 2, "takes no value"],
  ["generate a.ts", 2, "There is no target"],
  ["generate  -t ts", 2, "An input is empty"],
  ["init -c zodx.json", 2, "cannot be called zodx.json"],
  ["generate -t ts", 2, "There is no input"],
  ["generate a.ts -t tss --watch", 2, 'Did you mean "ts"?'],
  ["generate a.ts -t ts --set indent", 2, "PLUGIN.OPTION=VALUE"],
  ["generate a.ts -t ts --set ts.indnet=2", 2, 'Did you mean "indent"?'],
  ["generate a.ts -t ts --set cpp.namespace=a", 2, "no target or source of this run"],
  ["generate a.ts -t ts --only B", 1, 'No input exports "B"'],
  ["generate a.ts -t ts --exact", 1, "error refinement\n  A.n: "],
  ["generate a.ts -t ts --allow refinement:", 2, "--allow takes CODE or CODE:PATH"],
  ["generate a.ts -t ts --load-timeout soon", 2, "a number of seconds"],
  ["generate a.ts -t ts --exclude *.ts", 1, "Every file of the inputs is excluded"],
  ["generate a.ts -t ts --exclude !a.ts", 2, "cannot be negated"],
  ["generate gone.ts -t ts", 1, "gone.ts"],
])("zodx %s exits with %i and writes nothing", (line, status, message) => {
  const { zodx, has } = project({ "a.ts": refined });
  const result = zodx(line);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(result.stderr).not.toContain("\x1b");
  expect(has("gen")).toBe(false);
});

test("--json prints one document, whatever the input prints and whatever goes wrong", () => {
  const { zodx } = project({ "a.ts": `${refined}console.log("noise");` });
  expect(JSON.parse(zodx("generate a.ts -t ts --json").stdout)).toMatchObject({
    version: 1,
    ok: true,
    diagnostics: [{ code: "refinement", severity: "warning", path: "A.n" }],
    targets: [{ name: "ts", folder: "gen/ts" }],
    files: [{ target: "ts", path: "gen/ts/a.ts", status: "created" }],
    types: [{ target: "ts", module: "a", name: "A", exact: false }],
    dependencies: expect.arrayContaining(["a.ts"]),
  });
  expect(JSON.parse(zodx("generate --json --wrong").stdout)).toMatchObject({
    ok: false,
    diagnostics: [{ code: "usage" }],
  });
});

test("commas separate names, but not inside a pattern or a path", () => {
  expect(splitPatterns('A, Order*,{B,C}Id,[a,b]*,refinement:D["x],y"].z,')).toEqual([
    "A",
    "Order*",
    "{B,C}Id",
    "[a,b]*",
    'refinement:D["x],y"].z',
  ]);
});

test("--safe-integers gives Zod 3's .int() an integer type", () => {
  const { zodx, read } = project({
    "a.ts": 'import { z } from "zod/v3"; export const A = z.object({ n: z.number().int() });',
  });
  zodx("generate a.ts -t go");
  expect(read("gen/go/a.go")).toContain("N float64");
  zodx("generate a.ts -t go --safe-integers");
  expect(read("gen/go/a.go")).toContain("N int64");
});

test("--allow lets --exact pass, and the type still counts as inexact", () => {
  const { zodx } = project({ "a.ts": `${refined}export const B = z.object({});` });
  expect(zodx("generate a.ts -t ts --exact --allow refinement:A.n")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("ts  1 of 2 types exact\n"),
    stderr: expect.not.stringContaining("refinement"),
  });
});

test("--env-file sets variables for the config and the inputs, by Node's rules", () => {
  const { zodx, read } = project({
    "zodx.config.ts": 'export default { inputs: ["a.ts"], targets: ["ts"], out: process.env.OUT };',
    "a.ts": `${schemas()}const { ONE, TWO, THREE } = process.env;
      export const A = z.literal([ONE, TWO, THREE].join("|"));`,
    ".env": '\ufeffOUT=built\r\n# a note\r\nexport ONE="a b"\r\nTWO=early\r\nTHREE=file\r\n',
    ".env.local": Buffer.from("\ufeffTWO=late", "utf16le"),
  });
  const { stdout } = zodx("generate --json --env-file .env --env-file=.env.local", {
    env: { ...process.env, THREE: "shell" },
  });
  expect(JSON.parse(stdout).dependencies).toEqual(expect.arrayContaining([".env", ".env.local"]));
  expect(read("built/ts/a.ts")).toContain('"a b|late|shell"');
  expect(zodx("generate --env-file gone", { node: ["--"] })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("There is no env file at gone."),
  });
});

test.each([
  ["A=1\rB=2\r", "1"],
  ["A=1\n  \nB=2", "1"],
  ["A=1 # one\n  # A=0\n\tB = 2", "1"],
  ["A=\nBARE\nB=2", ""],
  ['A="x\n  \n# y\nB=0"\nB=2', "x\n  \n# y\nB=0"],
])("the env file %j loses no variable", (text, value) => {
  const { root } = project({ ".env": text });
  for (const name of ["A", "B"]) vi.stubEnv(name, undefined);
  loadEnvFiles([".env"], { cwd: root, dependencies: new Set() });
  const { A, B } = process.env;
  vi.unstubAllEnvs();
  expect([A, B]).toEqual([value, "2"]);
});

test("--version, --help, and the options of a target", () => {
  const { zodx } = project();
  expect(zodx("--version").stdout).toBe(`${manifest.version}\n`);
  expect(zodx("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--watch") });
  expect(zodx([])).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage:") });
  expect(zodx("generate --help -t ts").stdout).toMatch(
    /outType=interface\|class .* \(default: "interface"\)/,
  );
});

test("hundreds of warnings take a few lines, and errors come last and whole", () => {
  const many = (length, severity) =>
    Array.from({ length }, (_, i) => ({
      code: "kind",
      severity,
      message: "Text.",
      hint: "Do this.",
      path: `T${i}`,
    }));
  expect(formatDiagnostics(many(300, "warning"))).toBe(
    "warning kind (300)\n  T0: Text.\n  T1: Text.\n  T2: Text.\n  and 297 more (--verbose lists them)\n  hint: Do this.\n",
  );
  expect(formatDiagnostics(many(300, "warning"), { verbose: true })).toContain("T299");
  expect(formatDiagnostics([...many(9, "error"), ...many(1, "warning")])).toMatch(
    /^warning.*error kind \(9\).*T8/s,
  );
});

test("colour is for terminals that want it", () => {
  const painted = (isTTY, wanted) => paintFor({ isTTY, hasColors: () => wanted })("red", "x");
  expect([painted(true, true), painted(true, false), painted(false, true)]).toEqual([
    "\x1b[31mx\x1b[39m",
    "x",
    "x",
  ]);
});

test("a log hears of progress only once a run is slow", () => {
  vi.useFakeTimers();
  const lines = [];
  const progress = startProgress({ isTTY: false, write: (line) => lines.push(line) });
  progress.step("Quick");
  progress.step("Slow");
  vi.advanceTimersByTime(1000);
  expect(lines).toEqual([]);
  vi.advanceTimersByTime(1000);
  progress.step("Next");
  vi.useRealTimers();
  expect(lines).toEqual(["Slow…\n", "Next…\n"]);
});
