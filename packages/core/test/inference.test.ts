import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

it.each(["standard", "legacy"])(
  "layers and generics type-check and run with %s decorators",
  (form) => {
    const project = here(`decorated/tsconfig.${form}.json`);
    const run = (command, ...args) => {
      const { status, stdout, stderr } = spawnSync(
        here(`../../../node_modules/.bin/${command}`),
        args,
        { encoding: "utf8" },
      );
      return { status, output: stdout + stderr };
    };
    expect(run("tsc", "-p", project)).toEqual({ status: 0, output: "" });
    expect(run("tsx", "--tsconfig", project, here("decorated/models.ts"))).toEqual({
      status: 0,
      output: "shop: Sku Product Page\napi: Note Products ReplyFalse Reply\n",
    });
  },
);
