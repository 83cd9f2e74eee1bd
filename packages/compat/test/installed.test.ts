import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";

const compat = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "zodx-compat-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Our packages are copied, because a link would find every peer, and Zod, beside the original. */
function projectWith(zod: string): string {
  const project = mkdtempSync(join(scratch, "project-"));
  const install = (name: string, from: string): void => {
    const to = join(project, "node_modules", name);
    if (existsSync(to)) return;
    mkdirSync(dirname(to), { recursive: true });
    if (!name.startsWith("@x/")) {
      symlinkSync(realpathSync(from), to);
      return;
    }
    for (const path of ["dist", "package.json"]) {
      cpSync(join(from, path), join(to, path), { recursive: true });
    }
    const { dependencies = {} } = JSON.parse(readFileSync(join(from, "package.json"), "utf8"));
    for (const each of Object.keys(dependencies)) install(each, join(from, "node_modules", each));
  };
  install("zod", join(compat, "../../node_modules", zod));
  install("@x/compat", compat);
  install("@x/target-ts", join(compat, "node_modules/@x/target-ts"));
  return project;
}

function node(cwd: string, ...args: string[]): string {
  const env = { ...process.env, NODE_PATH: "" };
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd, env });
  expect(status, `${stdout}${stderr}`).toBe(0);
  return String(stdout);
}

const MODEL = `
  import * as z from "zod/v4";
  import { createGenericType, Domain, extendZod, useGenericType, zod2JsonSchemaDefinitions, type IZod2xLayerMetadata, Layer, Zod2Cpp, Zod2XModel, Zod2XTranspilers } from "@x/compat";
  extendZod(z);
  declare const console: { log(text: string): void };

  const Core = (options: Omit<IZod2xLayerMetadata, "index">) => Layer({ ...options, index: -1 });

  @Core({ namespace: "KINDS", file: "kinds" })
  class Kinds extends Zod2XModel {
    kind = z.enum(["Novel", "Atlas"]).zod2x("Genre");
  }
  const kinds = new Kinds();

  @Domain({ namespace: "BOOKS", file: "books" })
  class Books extends Zod2XModel {
    novel = z.object({ genre: z.literal("Novel").zod2x(kinds.kind) }).zod2x("Story").extend({});
    reply = z.object({ data: createGenericType("T") });
    found = useGenericType(this.reply, { data: this.novel });
  }
  const widened: z.ZodType = z.object({ a: z.string() }).zod2x("A").or(kinds.kind).zod2x("B");
  const parts = zod2JsonSchemaDefinitions(kinds.kind);
  console.log(Object.values(parts).map((part) => z.array(part).parse(["Atlas"])).join());
  console.log(new Books().transpile(Zod2XTranspilers.Zod2Ts, { outType: "class" }, { strict: true }));
  try {
    // @ts-expect-error
    new Books().transpile(Zod2Cpp, { outType: "interface" });
  } catch (error) {
    console.log((error as Error).message);
  }
`;

describe("the built package, with only the TypeScript target beside it", () => {
  it.each([
    ["an ES module with standard decorators", "zod", "zod/v4", "mts", "mjs", []],
    [
      "CommonJS with legacy decorators",
      "zod",
      "zod/v4",
      "cts",
      "cjs",
      ["--experimentalDecorators"],
    ],
    ["an ES module on Zod 3.23", "zod-3.23", "zod", "mts", "mjs", []],
    ["CommonJS on Zod 3.25", "zod-3.25", "zod", "cts", "cjs", []],
    ["an ES module on Zod 4's root", "zod", "zod", "mts", "mjs", []],
  ])("type-checks and runs as %s", (_, zod, specifier, source, compiled, flags) => {
    const project = projectWith(zod);
    writeFileSync(join(project, `model.${source}`), MODEL.replace("zod/v4", specifier));
    const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
    const settings = ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
    node(project, tsc, ...settings, "--lib", "es2022", ...flags, `model.${source}`);
    const output = node(project, `model.${compiled}`);
    expect(output).toMatch(/^Atlas\n/);
    expect(output).toContain("export class Novel {\n    genre: KINDS.Genre.Novel;");
    expect(output).toContain("Reply<Novel>");
    expect(output).toContain("Zod2Cpp needs @x/target-cpp, which is not installed.");
  });
});
