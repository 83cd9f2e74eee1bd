import { spawnSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { defineConfig, run } from "../src/index.js";
import { project, schemas } from "./project.js";

const inputs = { "a/order.ts": schemas("Order", "OrderLine"), "b/user.ts": schemas("User") };
const job = (input, more) => ({ inputs: [input], targets: ["ts"], ...more });
const configOf = (...jobs) => ({ "zodx.config.ts": `export default ${JSON.stringify(jobs)};` });

test("each job has its own inputs, targets and folder, under generate and check", () => {
  const { zodx, write } = project({
    ...inputs,
    ...configOf(job("a", { out: "a/gen" }), job("b", { targets: ["go"], out: "b/gen" })),
  });
  expect(zodx("generate").stdout).toBe(
    [
      "ts  1 file in a/gen/ts (1 written)\nts  2 of 2 types exact\n",
      "go  2 files in b/gen/go (2 written)\ngo  1 of 1 types exact\n",
    ].join("\n"),
  );
  write({ "b/user.ts": schemas("Member") });
  const { status, stdout } = zodx("check --json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    targets: [{ folder: "a/gen/ts" }, { folder: "b/gen/go" }],
    files: expect.arrayContaining([{ target: "go", path: "b/gen/go/user.go", status: "updated" }]),
    types: [{ name: "Order" }, { name: "OrderLine" }, { target: "go", name: "Member" }],
  });
});

test("a fault in one job keeps all from writing, and each job's fault is reported", async () => {
  const { root, has } = project({ ...inputs, "c.ts": "export const = ;" });
  const jobs = defineConfig([job("a"), job("c.ts"), job("b", { targets: [] })]);
  expect((await run(jobs, { cwd: root })).diagnostics).toMatchObject([
    { code: "syntax-error", file: "c.ts:1" },
    { message: "Job 3: There is no target." },
  ]);
  expect(has("gen")).toBe(false);
});

test("a folder that cannot be written keeps the other jobs from writing", async () => {
  const { root, has } = project({ ...inputs, blocked: "a file" });
  const { diagnostics } = await run([job("a"), job("b", { out: "blocked" })], { cwd: root });
  expect(diagnostics).toMatchObject([{ code: "file-system" }]);
  expect(has("gen")).toBe(false);
});

test("one job's output is no input of another", async () => {
  const { root } = project(inputs);
  const jobs = [job("a", { targets: ["zod"], out: "b/made" }), job("b")];
  await run(jobs, { cwd: root });
  expect((await run(jobs, { cwd: root, check: true })).ok).toBe(true);
});

describe("jobs that share an output folder", () => {
  test.each(["gen", "link"])("keep each other's files, and lose stale ones (%s)", async (out) => {
    const { root, tree, path } = project({ ...inputs, "a/old.ts": schemas("Old"), "gen/x": "" });
    symlinkSync(path("gen"), path("link"));
    const options = { ts: { codecs: true } };
    const jobs = [job("a", { options }), job("b", { options, out })];
    await run(jobs, { cwd: root });
    rmSync(path("a/old.ts"));
    await run(jobs, { cwd: root });
    expect(Object.keys(tree("gen/ts")).sort()).toEqual(["order.ts", "user.ts", "zodx.ts"]);
    expect((await run(jobs, { cwd: root, check: true })).ok).toBe(true);
  });

  test("keep a file that passes from one record to another", async () => {
    const { root, has } = project(inputs);
    const flat = { out: "gen/ts", flat: true };
    await run([job("a"), job("b", flat)], { cwd: root });
    await run([job("b"), job("a", flat)], { cwd: root });
    expect(["gen/ts/order.ts", "gen/ts/user.ts"].map(has)).toEqual([true, true]);
  });

  test("may not disagree on a file, such as the Protobuf lock", async () => {
    const { root, has } = project(inputs);
    const jobs = ["a", "b"].map((input) => job(input, { targets: ["proto"] }));
    expect((await run(jobs, { cwd: root })).diagnostics).toMatchObject([
      { file: "gen/proto/zodx.lock", message: expect.stringContaining("Jobs 1 and 2") },
    ]);
    expect(has("gen")).toBe(false);
  });

  test.each(["a", "--only OrderLine", "--exclude b"])("survive generate %s", (flags) => {
    const { zodx, tree } = project({ ...inputs, ...configOf(job("a"), job("b")) });
    zodx("generate");
    const before = tree();
    expect(JSON.parse(zodx(`generate ${flags} --json`).stdout).files).toMatchObject([
      { path: "gen/ts/order.ts" },
    ]);
    expect({ ...tree(), "ts/order.ts": "" }).toEqual({ ...before, "ts/order.ts": "" });
  });
});

describe("flags over jobs", () => {
  const files = {
    ...inputs,
    ...configOf(job("a", { targets: ["ts", "zod"] }), job("b/*.ts", { out: "other" })),
  };

  test.each([
    ["-t zod", ["gen/zod"]],
    ["-t json-schema", ["gen/json-schema", "other/json-schema"]],
    ["b/user.ts", ["other/ts"]],
    ["-t ts --out one", ["one/ts", "one/ts"]],
    ["--only User", ["other/ts"]],
    ["--only Us*", ["other/ts"]],
    ["--only User,Order* -t ts", ["gen/ts", "other/ts"]],
    ["--set zod.header=Hello", ["gen/ts", "gen/zod", "other/ts"]],
  ])("%s writes to %j", (flags, folders) => {
    const report = JSON.parse(project(files).zodx(`generate --json ${flags}`).stdout);
    expect(report.diagnostics).toEqual([]);
    expect(report.targets.map(({ folder }) => folder)).toEqual(folders);
  });

  test.each([
    ["--only Usr", 1, /"Usr".*Did you mean "User"/],
    ["--set go.package=p", 2, /no target or source of this run/],
    ["elsewhere", 2, /No job of the config reads elsewhere/],
  ])("%s is refused", (flags, status, message) => {
    const { zodx, has } = project(files);
    const stderr = expect.stringMatching(message);
    expect(zodx(`generate ${flags}`)).toMatchObject({ status, stderr });
    expect(has("gen")).toBe(false);
  });

  test("--exclude starts from where it is typed, and adds to the config's", () => {
    const { zodx, tree } = project({
      "app/zodx.config.ts": configOf(job("src", { exclude: ["src/x.ts"] }))["zodx.config.ts"],
      "app/src/a.ts": schemas("A"),
      "app/src/x.ts": "process.exit(1);",
      "app/src/y.ts": "process.exit(1);",
    });
    zodx("generate -c app/zodx.config.ts --exclude app/*/y.ts");
    expect(Object.keys(tree("app/gen/ts"))).toEqual(["a.ts"]);
  });
});

test("the CMake function makes one library of the jobs that generate C++", () => {
  const { root, tree } = project({
    ...inputs,
    "a/seed.ts": "process.exit(1);",
    "b/odd.ts": `${schemas()}export const Odd = z.object({ [process.env.KEY]: z.array(z.int().refine((n) => n % 2)) });`,
    "build.env": "KEY=items",
    ...configOf(
      job("a", { targets: ["cpp"], options: { cpp: { standard: 11 } } }),
      job("b", { targets: ["ts", "cpp"], out: "other", flat: false }),
      job("unread"),
    ),
    "CMakeLists.txt": `cmake_minimum_required(VERSION 3.19)
      project(jobs NONE)
      include(node_modules/@x/cli/cmake/zodx.cmake)
      zodx_generate(both CONFIG zodx.config.ts EXCLUDE "**/seed.ts" ENV_FILE build.env SAFE_INTEGERS
        EXACT ALLOW "refinement:Odd.items[]" SET "cpp.header=one; two" LINK)
      get_target_property(features both INTERFACE_COMPILE_FEATURES)
      get_target_property(folders both INTERFACE_INCLUDE_DIRECTORIES)
      message(STATUS "\${features} \${folders}")`,
  });
  expect(spawnSync("cmake", ["-S.", "-Bbuild"], { cwd: root, encoding: "utf8" })).toMatchObject({
    stderr: "",
    stdout: expect.stringContaining(
      `cxx_std_11;cxx_std_17 $<BUILD_INTERFACE:${root}/build/zodx/both/cpp>\n`,
    ),
  });
  expect(tree("build/zodx/both/cpp")).toMatchObject({
    "order.hpp": expect.stringContaining("one; two"),
    "odd.hpp": expect.stringContaining("items"),
  });
});
