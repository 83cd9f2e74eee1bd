import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundledEntries } from "../scripts/bundled.js";
import { root } from "./docs/project.js";
import { managers } from "./install/managers.js";
import { ABOUT_SCRIPTS, createProject, projectForTest } from "./install/project.js";
import { exec, manifestOf, typeCheck, userEnv, writeFiles } from "./pack.js";

const TARBALL = "./vendor/zodx-0.0.0.tgz";
const zod = `zod@${manifestOf("node_modules/zod").version}`;
const targets = Object.keys(bundledEntries(root)).flatMap(
  (name) => /^target-([\w-]+)$/.exec(name)?.[1] ?? [],
);
const order = {
  "order.ts": 'import { z } from "zod"; export const Order = z.object({ id: z.string() });',
};

const repository = mkdtempSync(join(tmpdir(), "zodx-git-"));
const git = (...args) =>
  exec(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
afterAll(() => rmSync(repository, { recursive: true, force: true }));

let packed = "";
let vendor = {};

beforeAll(() => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const unversioned = ["node_modules", "dist", "build", ".git", ".turbo"];
  cpSync(root, repository, {
    recursive: true,
    filter: (path) => path === root || !unversioned.includes(basename(path)),
  });
  git("init");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--no-verify", "--message", "Snapshot");
  packed = execFileSync("npm", ["pack"], {
    cwd: repository,
    env: userEnv,
    encoding: "utf8",
    stdio: "pipe",
  });
  vendor = { [TARBALL]: readFileSync(join(repository, basename(TARBALL))) };
});

test("npm pack needs no step before it, ends with the tarball's name, and leaves the clone as it was", () => {
  expect(packed.trim().split("\n").at(-1)).toBe(basename(TARBALL));
  expect(git("status", "--porcelain")).toBe("");
});

test.each(Object.keys(managers))(
  "%s installs the tarball with no script, beside an older drizzle-orm",
  async (manager) => {
    const project = await projectForTest(manager, {
      ...vendor,
      ...order,
      "tables.ts": `import { integer, pgTable } from "drizzle-orm/pg-core";
      export const seats = pgTable("seats", { row: integer().notNull() });`,
      "schema.prisma": 'datasource db {\n  provider = "sqlite"\n}\nmodel User {\n  id Int @id\n}\n',
      "main.js": `import { z } from "zod";
      import { encode } from "zodx/wire";
      console.log(encode(z.date(), new Date(0)));`,
    });
    expect(await project.add("-D", zod, "drizzle-orm@0.44.7", TARBALL)).not.toMatch(ABOUT_SCRIPTS);
    // The stand-in would have seen a request for one of our names, as it saw this one.
    expect(project.asked).toContain("picomatch");

    await project.zodx("generate", "order.ts", "--target", targets.join(","));
    expect(project.read("gen/ts/order.ts")).toContain("id: string;");
    for (const [input, expected] of [
      ["tables.ts", "interface Seats"],
      ["schema.prisma", "interface User"],
    ]) {
      await project.zodx("generate", input, "--target", "ts", "--out", "db");
      expect(project.read("db/ts/schema.ts")).toContain(expected);
    }
    expect(await project.exec(...project.node, "main.js")).toContain("1970-01-01T00:00:00.000Z");
  },
);

// What docs/install.md says that each manager needs.
test.each([
  ["npm 10", () => ({})],
  ["npm 12", () => ({ files: { ".npmrc": "allow-git=root\n" } })],
  ["pnpm 10", (url) => ({ files: allowingBuild(url) })],
  ["pnpm 12", (url) => ({ files: allowingBuild(url), env: { pnpm_config_pm_on_fail: "ignore" } })],
  ["Yarn 1", () => ({})],
])("%s installs from a git URL", async (manager, needs) => {
  const url = `git+${pathToFileURL(repository)}#${git("rev-parse", "HEAD").trim()}`;
  const { files, env } = needs(url);
  const project = await projectForTest(manager, { ...order, ...files }, env);
  await project.add("-D", zod, url);
  await project.zodx("generate", "order.ts", "--target", "ts");
  expect(project.read("gen/ts/order.ts")).toContain("id: string;");
});

function allowingBuild(url) {
  return { "pnpm-workspace.yaml": `allowBuilds:\n  "zodx@${url}": true\n` };
}

describe("the installed package", () => {
  let project = "";
  const zodx = (...args) => exec(project, join(project, "node_modules/.bin/zodx"), ...args);
  const read = (path) => readFileSync(join(project, path), "utf8");

  beforeAll(async () => {
    const installed = await createProject("npm 10", {
      ...vendor,
      "package.json": "{}",
      "shop.ts": `import { z } from "zod";
      import { Domain, Zod2XModel } from "zodx/core";
      @Domain({ namespace: "SHOP", file: "shop" })
      export class Shop extends Zod2XModel { readonly Order = z.object({ id: z.int(), mail: z.email() }); }`,
    });
    project = installed.folder;
    await installed.add(zod, TARBALL);
    return installed.remove;
  });

  test("the command has every target, and needs no @x package", () => {
    expect(targets).toContain("ts");
    const output = zodx("generate", "shop.ts", "--no-config", "--target", targets.join(","));
    for (const name of targets) expect(output).toContain(`in gen/${name} (`);
    expect(read("gen/ts/shop.ts")).toContain("mail: string;");
    expect(existsSync(join(project, "node_modules/@x"))).toBe(false);
  });

  test("every entry point loads, and only the Drizzle source needs an optional peer to", () => {
    const loading = (names) => {
      const script = `for (const name of ${JSON.stringify(names)})
      if (Object.keys(await import("zodx/" + name)).length > 0) console.log(name)`;
      return exec(project, process.execPath, "--input-type=module", "-e", script)
        .trim()
        .split("\n");
    };
    const others = Object.keys(bundledEntries(root)).filter((name) => name !== "source-drizzle");
    expect(loading(others)).toEqual(others);

    const peer = "node_modules/drizzle-orm";
    symlinkSync(realpathSync(join(root, "packages/source-drizzle", peer)), join(project, peer));
    expect(loading(["source-drizzle"])).toEqual(["source-drizzle"]);
  });

  test("a config imports defineConfig and the factories, with their types", () => {
    zodx("init", "shop.ts");
    expect(read("zodx.config.ts")).toContain('import { defineConfig } from "zodx";');
    writeFiles(project, {
      "zodx.config.ts": `import { z } from "zod";
      import { defineConfig } from "zodx";
      import { ts } from "zodx/target-ts";
      import { decode } from "zodx/wire";
      export const when = (): Date => decode(z.date(), "2026-01-01T00:00:00Z");
      // @ts-expect-error The options are typed.
      export const wrong = () => ts({ outType: "struct" });
      export default defineConfig({ inputs: ["shop.ts"], targets: [ts({ outType: "class" })], out: "typed" });`,
    });
    zodx("generate");
    expect(read("typed/ts/shop.ts")).toContain("class Order");
    typeCheck(project, "zodx.config.ts", "shop.ts");
  });

  test("the compatibility layer finds the bundled targets, also from CommonJS", () => {
    const script = `const { z } = require("zod");
    const { extendZod, Zod2Ast, Zod2XTranspilers } = require("zodx/compat");
    extendZod(z);
    const ast = new Zod2Ast().build(z.object({ id: z.string() }).zod2x("Visitor"));
    console.log(new Zod2XTranspilers.Zod2Ts().transpile(ast))`;
    expect(exec(project, process.execPath, "-e", script)).toContain("interface Visitor");
  });

  test("the CMake function finds the command", () => {
    writeFiles(project, {
      "CMakeLists.txt": `cmake_minimum_required(VERSION 3.19)
      project(shop NONE)
      include(node_modules/zodx/dist/cmake/zodx.cmake)
      zodx_generate(messages INPUTS shop.ts LINK)`,
    });
    exec(project, "cmake", "-S", ".", "-B", "build");
    expect(read("build/zodx/messages/cpp/shop.hpp")).toContain("struct Order");
  });

  test("the Prisma generator answers Prisma's first call", () => {
    const call = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "getManifest", params: {} });
    expect(exec(project, "sh", "-c", `echo '${call}' | node_modules/.bin/zodx-prisma`)).toContain(
      '"manifest":{',
    );
  });
});

describe("a project whose only Zod is 3.23", () => {
  let project: Awaited<ReturnType<typeof createProject>>;

  beforeAll(async () => {
    project = await createProject("npm 10", vendor);
    cpSync(join(root, "test/install/zod-3"), project.folder, { recursive: true });
    const nodeTypes = `@types/node@${manifestOf("node_modules/@types/node").version}`;
    await project.add("zod@3.23.8", "drizzle-orm@0.44.7", nodeTypes, TARBALL);
    await project.zodx(
      "generate",
      "order.ts",
      "layers.ts",
      "--no-config",
      "--target",
      targets.join(","),
    );
    return project.remove;
  });

  test("generates for every target", () => {
    expect(readdirSync(join(project.folder, "gen"))).toEqual(expect.arrayContaining(targets));
    expect(project.read("gen/ts/order.ts")).toContain("seats: number;");
    expect(project.read("gen/ts/shop.ts")).toContain("Page<Product>");
  });

  test("runs core, wire, compat and the Protobuf runtime", async () => {
    const printed = await project.exec(join(root, "node_modules/.bin/tsx"), "main.ts");
    const order = { mail: "ann@example.com", at: "2026-01-01T00:00:00.000Z", seats: 2 };
    expect(JSON.parse(printed)).toEqual({
      wire: order,
      proto: order,
      compat: expect.stringContaining("interface Visitor"),
      core: expect.stringContaining("interface Order"),
    });
  });

  test("reads Drizzle tables, with its own schemas for some columns", async () => {
    await project.zodx("generate");
    expect(project.read("db/ts/schema.ts")).toContain("name: string;");
    expect(project.read("db/ts/schema.ts")).toContain("extras: string[] | null;");
  });

  test("reads a Prisma schema, with its annotations", async () => {
    await project.zodx(
      "generate",
      "schema.prisma",
      "--no-config",
      "--target",
      "json-schema",
      "--out",
      "prisma",
    );
    const [file] = readdirSync(join(project.folder, "prisma/json-schema"));
    expect(project.read(`prisma/json-schema/${file}`)).toContain('"maxLength": 40');
  });

  test("type-checks", () => {
    typeCheck(project.folder, "zodx.config.ts", "layers.ts", "main.ts");
    // Drizzle's declarations need skipLibCheck, and ours must not.
    typeCheck(project.folder, "--skipLibCheck", "false", "layers.ts", "main.ts");
  });

  test("can add a package that has Zod 4, and each schema keeps its own Zod's meaning", async () => {
    const code = (name) =>
      `import { z } from "zod"; export const ${name} = z.object({ code: z.string().max(1) });`;
    project.write({
      "old.ts": code("Old"),
      "packages/new/new.ts": code("New"),
      "judge.ts": `import { Old } from "./old.js";
        import { New } from "./packages/new/new.js";
        import { parseOld } from "./mixed/ts/old.js";
        import { parseNew } from "./mixed/ts/new.js";
        const value = { code: "😀" };
        const accepts = (parse) => { try { return !!parse(JSON.stringify(value)); } catch { return false; } };
        const byZod = [Old, New].map((schema) => schema.safeParse(value).success);
        console.log(JSON.stringify([byZod, [parseOld, parseNew].map(accepts)]));`,
    });
    const copy = join(project.folder, "packages/new/node_modules/zod");
    cpSync(realpathSync(join(root, "node_modules/zod")), copy, { recursive: true });
    await project.zodx(
      "generate",
      "old.ts",
      "packages/new/new.ts",
      "--no-config",
      "--target",
      "ts",
      "--set",
      "ts.codecs=true",
      "--out",
      "mixed",
    );
    const [byZod, generated] = JSON.parse(
      await project.exec(join(root, "node_modules/.bin/tsx"), "judge.ts"),
    );
    expect(byZod[0]).not.toBe(byZod[1]);
    expect(generated).toEqual(byZod);
  });
});

test("a project on Zod 3.22 installs, and is told of its version when zodx runs", async () => {
  const project = await projectForTest("npm 10", { ...vendor, ...order });
  await project.add("zod@3.22.5", TARBALL);
  await expect(project.zodx("generate", "order.ts", "--target", "ts")).rejects.toThrow(/3\.22\.5/);
});
