import { readFileSync, rmSync } from "node:fs";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { bundledFolders } from "../scripts/bundled.js";
import { root } from "./docs/project.js";
import { isOurs } from "./install/registry.js";
import { pack, scratchFolder } from "./pack.js";

const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([...bundledFolders(root), "conformance"])("the tarball of %s", (folder) => {
  let tarball = new Uint8Array();
  beforeAll(() => {
    tarball = new Uint8Array(readFileSync(pack(folder, scratch)));
  });

  test("passes publint", async () => {
    const { messages, pkg } = await publint({
      pack: { tarball: tarball.buffer },
      level: "warning",
    });
    expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
  });

  test("passes arethetypeswrong", async () => {
    const analysis = await checkPackage(createPackageFromTarballData(tarball));
    expect(analysis.types).toEqual({ kind: "included" });
    expect(analysis.problems).toEqual([]);
  });

  test("names no package of ours where a package manager would fetch it", () => {
    const contents = createPackageFromTarballData(tarball);
    const path = `/node_modules/${contents.packageName}/package.json`;
    const fetched = Object.entries(JSON.parse(contents.readFile(path)))
      .filter(([field]) => /dependencies$/i.test(field))
      .flatMap(([, ranges]) => Object.keys(ranges));
    expect(fetched.filter(isOurs)).toEqual([]);
  });

  test("has a README and the licence", () => {
    const contents = createPackageFromTarballData(tarball);
    for (const file of ["README.md", "LICENSE"]) {
      expect(contents.fileExists(`/node_modules/${contents.packageName}/${file}`), file).toBe(true);
    }
  });
});
