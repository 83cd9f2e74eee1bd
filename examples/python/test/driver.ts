import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Driver } from "@x/conformance";
import { expandGenerics } from "@x/kit";
import { python } from "../src/index.js";
import { nameAll } from "../src/names.js";

const driver: Driver = {
  name: "python",
  target: python(),
  build({ directory, model, types }) {
    const names = nameAll(expandGenerics(model));
    const found = types.map(({ id, module, name }) => [
      id,
      [names.module(module), names.type(module, name)],
    ]);
    writeFileSync(join(directory, "types.json"), JSON.stringify(Object.fromEntries(found)));
    const script = fileURLToPath(new URL("answer.py", import.meta.url));
    return { command: "python3", args: [script, "types.json"], env: { PYTHONPATH: directory } };
  },
};

export default driver;
