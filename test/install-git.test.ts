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
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundledEntries } from "../scripts/bundled.js";
import { root } from "./docs/project.js";
import { exec, manifestOf, scratchFolder, typeCheck, writeFiles } from "./pack.js";

const scratch = scratchFolder();
const project = join(scratch, "project");
const zodx = (...args) => exec(project, join(project, "node_modules/.bin/zodx"), ...args);
const read = (path) => readFileSync(join(project, path), "utf8");

beforeAll(() => {
  // A repository of the working tree, so that changes are tested before they are committed.
  const repository = mkdtempSync(join(tmpdir(), "zodx-git-"));
  const unversioned = ["node_modules", "dist", "build", ".git", ".turbo"];
  try {
    cpSync(root, repository, {
      recursive: true,
      filter: (path) => path === root || !unversioned.includes(basename(path)),
    });
    const git = (...args) =>
      exec(repository, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", ...args);
    git("init");
    git("add", ".");
    git("commit", "--no-gpg-sign", "--no-verify", "--message", "Snapshot");
    writeFiles(project, { "package.json": "{}" });
    exec(
      project,
      "npm",
      "install",
      `git+${pathToFileURL(repository)}`,
      `zod@${manifestOf("node_modules/zod").version}`,
    );
  } finally {
    rmSync(repository, { recursive: true, force: true });
  }
  writeFiles(project, {
    "shop.ts": `import { z } from "zod";
      import { Domain, Zod2XModel } from "zodx/core";
      @Domain({ namespace: "SHOP", file: "shop" })
      export class Shop extends Zod2XModel { readonly Order = z.object({ id: z.int(), mail: z.email() }); }`,
  });
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("the command has every target, and needs no @x package", () => {
  const targets = Object.keys(bundledEntries(root)).flatMap(
    (name) => /^target-([\w-]+)$/.exec(name)?.[1] ?? [],
  );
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
    return exec(project, process.execPath, "--input-type=module", "-e", script).trim().split("\n");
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

test("the bundled sources are found by the kind of input", () => {
  writeFiles(project, {
    "schema.prisma": 'datasource db {\n  provider = "sqlite"\n}\nmodel User {\n  id Int @id\n}\n',
  });
  zodx("generate", "schema.prisma", "--no-config", "--target", "ts", "--out", "db");
  const [file] = readdirSync(join(project, "db/ts"));
  expect(read(`db/ts/${file}`)).toContain("interface User");
});

test("the Prisma generator answers Prisma's first call", () => {
  const call = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "getManifest", params: {} });
  expect(exec(project, "sh", "-c", `echo '${call}' | node_modules/.bin/zodx-prisma`)).toContain(
    '"manifest":{',
  );
});
