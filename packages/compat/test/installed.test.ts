import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";

const compat = fileURLToPath(new URL("..", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "zodx-compat-"));
afterAll(() => rmSync(project, { recursive: true }));

// A copy, because a link would find every peer beside the original.
mkdirSync(join(project, "node_modules/@x"), { recursive: true });
for (const path of ["dist", "package.json"]) {
  cpSync(join(compat, path), join(project, "node_modules/@x/compat", path), { recursive: true });
}
for (const name of ["zod", "@x/core", "@x/target-ts"]) {
  symlinkSync(
    realpathSync(join(compat, "node_modules", name)),
    join(project, "node_modules", name),
  );
}

function node(...args: string[]): string {
  const env = { ...process.env, NODE_PATH: "" };
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd: project, env });
  expect(status, `${stdout}${stderr}`).toBe(0);
  return String(stdout);
}

const MODEL = `
  import { z } from "zod/v4";
  import { Domain, extendZod, type IZod2xLayerMetadata, Layer, Zod2Cpp, Zod2XModel, Zod2XTranspilers } from "@x/compat";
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
  }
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
    ["an ES module with standard decorators", "mts", "mjs", []],
    ["CommonJS with legacy decorators", "cts", "cjs", ["--experimentalDecorators"]],
  ])("type-checks and runs as %s", (_, source, compiled, flags) => {
    writeFileSync(join(project, `model.${source}`), MODEL);
    const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
    const settings = ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022"];
    node(tsc, ...settings, "--lib", "es2022", ...flags, `model.${source}`);
    const output = node(`model.${compiled}`);
    expect(output).toContain("export class Novel {\n    genre: KINDS.Genre.Novel;");
    expect(output).toContain("Zod2Cpp needs @x/target-cpp, which is not installed.");
  });
});
