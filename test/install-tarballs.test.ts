import { readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { managers } from "./install/managers.js";
import { ABOUT_SCRIPTS, createProject, projectForTest } from "./install/project.js";
import { attempt, exec, manifestOf, pack, scratchFolder, typeCheck } from "./pack.js";

const vendor = scratchFolder();
afterAll(() => rmSync(vendor, { recursive: true, force: true }));

const tarballs = new Map<string, Buffer>();
beforeAll(() => {
  for (const folder of ["packages/core", "packages/kit", "packages/cli", "targets/ts"]) {
    tarballs.set(manifestOf(folder).name, readFileSync(pack(folder, vendor)));
  }
});

const pathOf = (name) => `./vendor/${name.slice(1).replace("/", "-")}.tgz`;
const zod = `zod@${manifestOf("node_modules/zod").version}`;
const files = () => ({
  ...Object.fromEntries([...tarballs].map(([name, bytes]) => [pathOf(name), bytes])),
  "order.ts": 'import { z } from "zod"; export const Order = z.object({ id: z.int() });',
});

test.each(Object.keys(managers))(
  "%s installs them in any order, and zodx names the one that is missing",
  async (manager) => {
    const project = await projectForTest(manager, files());
    const generate = () =>
      project.attempt(...project.bin("zodx"), "generate", "order.ts", "--target", "ts");
    expect(await project.add("-D", zod, pathOf("@x/cli"), pathOf("@x/target-ts"))).not.toMatch(
      ABOUT_SCRIPTS,
    );
    for (const name of ["@x/core", "@x/kit"]) {
      const { status, output } = await generate();
      expect(status).not.toBe(0);
      expect(output).toMatch(new RegExp(`(needs|tried to access) ${name}\\b`));
      await project.add("-D", pathOf(name));
    }
    expect(await generate()).toMatchObject({ status: 0 });
    expect(project.read("gen/ts/order.ts")).toContain("id: number;");
  },
);

describe("with core, the kit, the command and one target", () => {
  let project = "";
  const zodx = (...args) => attempt(project, join(project, "node_modules/.bin/zodx"), ...args);

  beforeAll(async () => {
    const installed = await createProject("npm 10", {
      ...files(),
      "schema.prisma": "model User {\n  id Int @id\n}\n",
      "tables.ts": 'export const users = { [Symbol.for("drizzle:IsDrizzleTable")]: true };',
    });
    project = installed.folder;
    await installed.add(zod, ...[...tarballs.keys()].map(pathOf));
    return installed.remove;
  });

  test("one target brings no other", () => {
    expect(readdirSync(join(project, "node_modules/@x"))).toEqual([
      "cli",
      "core",
      "kit",
      "target-ts",
    ]);
  });

  test("init, generate and check work, and the config type-checks", () => {
    expect(zodx("init", "order.ts").status).toBe(0);
    expect(zodx("generate").output).toContain("ts  1 file in gen/ts (1 written)");
    expect(readFileSync(join(project, "gen/ts/order.ts"), "utf8")).toContain("id: number;");
    expect(zodx("check").status).toBe(0);
    typeCheck(project, "zodx.config.ts");
  });

  test("CommonJS code can call it", () => {
    const script = `require("@x/cli").run({ inputs: ["order.ts"], targets: ["ts"], out: "cjs" })
    .then(({ ok, files }) => console.log(ok, files[0].status))`;
    expect(exec(project, process.execPath, "--input-type=commonjs", "-e", script)).toBe(
      "true created\n",
    );
  });

  test.each([
    [["order.ts", "--target", "cpp"], "@x/target-cpp"],
    [["order.ts", "--target", "zod"], "@x/target-zod"],
    [["schema.prisma"], "@x/source-prisma"],
    [["tables.ts"], "@x/source-drizzle"],
  ])("generate %j says to install %s from a tarball", (args, name) => {
    const { status, output } = zodx("generate", ...args);
    expect(status).toBe(2);
    expect(output).toContain(`needs ${name}, which is not installed`);
    expect(output).toMatch(/npm install --save-dev \S+\.tgz/);
  });

  test("a project without Zod is told so", () => {
    const [installed, aside] = [join(project, "node_modules/zod"), join(project, "zod")];
    renameSync(installed, aside);
    onTestFinished(() => renameSync(aside, installed));
    expect(zodx("generate")).toEqual({
      status: 1,
      output: expect.stringContaining("this project has no Zod"),
    });
  });
});
