import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Driver } from "@x/conformance";
import { createLookup } from "@x/core";
import { go } from "@x/target-go";
import { settleGenerics } from "../src/generics.js";
import { namePackage } from "../src/names.js";
import { checkModule, run } from "./toolchain.js";

const driver: Driver = {
  name: "go",
  target: go(),
  build({ directory, model, types }) {
    const settled = settleGenerics(model);
    const [lookup, names] = [createLookup(settled), namePackage(settled, []).types];
    const entries = types.map(
      (type) =>
        `\t${JSON.stringify(type.id)}: (*model.${names.get(lookup.declaration(type))})(nil),\n`,
    );
    writeFileSync(
      join(directory, "types.go"),
      `package main\n\nimport model "example/go"\n\nvar types = map[string]any{\n${entries.join("")}}\n`,
    );
    for (const file of ["driver.go", "by_hand.go"]) {
      copyFileSync(new URL(`go/${file}`, import.meta.url), join(directory, file));
    }
    checkModule(directory);
    run(
      directory,
      "go",
      "build",
      "-gcflags=example/...=-N -l",
      "-ldflags=-s -w",
      "-o",
      "driver",
      ".",
    );
    return { command: join(directory, "driver") };
  },
};

export default driver;
