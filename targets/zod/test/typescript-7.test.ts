import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { generate } from "@x/core";
import { zod } from "@x/target-zod";
import { expect, test } from "vitest";
import * as z from "zod";
import { typeErrors, writeProject } from "./project.js";

const manifest = createRequire(import.meta.url).resolve("typescript-7/package.json");
const tsc = join(dirname(manifest), "bin/tsc");

function unionOf(count, make) {
  const members = Array.from({ length: count }, (_, i) =>
    make({
      kind: z.literal(i),
      size: z.int().default(1),
      get parts() {
        return z.record(z.string(), z.array(Node)).optional();
      },
    }),
  );
  const Node = z.union(members);
  return Node;
}

const ring = Array.from({ length: 8 }, (_, i) =>
  z.looseObject({
    get next() {
      return z.array(ring[(i + 1) % 8]).optional();
    },
  }),
);

const USE = `import { type Loose, Loose0Schema, LooseSchema } from "./zod/schemas.js";
const node: Loose = LooseSchema.parse({});
export const size: number | undefined = node.parts?.a?.[0]?.size;
export const members: 4 = LooseSchema.options.length;
export const Extended = Loose0Schema.extend({});`.replaceAll("Loose0", "LooseValue0");

test("cycles of objects that keep unknown keys type-check under TypeScript 5 and 7", () => {
  const schemas = {
    Loose: unionOf(4, z.looseObject),
    Typed: unionOf(20, (shape) => z.object(shape).catchall(z.string())),
    Pair: unionOf(2, z.looseObject),
    Ring: ring[0],
  };
  const { files } = generate(schemas, [zod()]);
  const directory = writeProject("typescript-7", [...files, { path: "use.ts", content: USE }]);
  const paths = ["use.ts", "zod/schemas.ts"].map((path) => join(directory, path));
  const flags = "--noEmit --ignoreConfig --strict --declaration --skipLibCheck --module nodenext";
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags.split(" "), ...paths], {
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  expect(typeErrors(paths)).toEqual([]);
});

test("a description gives the compiler no orders", () => {
  const Order = z.object({ id: z.string().describe("@ts-expect-error") }).describe("@ts-nocheck");
  const { files } = generate({ Order }, [zod()]);
  const directory = writeProject("directives", files);
  expect(typeErrors([join(directory, "zod/schemas.ts")])).toEqual([]);
  expect(files[0].content).not.toMatch(/[^\\]@ts-/);
});
