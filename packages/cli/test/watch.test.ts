import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { bin, project, schemas } from "./project.js";

test("--watch follows imports, new files and the config, and outlives broken edits", async () => {
  const config = (options) =>
    `export default { inputs: ["src"], targets: ["ts"], options: { ts: ${options} } };`;
  const { root, write, read, has, path } = project({
    "zodx.config.ts": config("{ indent: true }"),
    "lib/key.ts": 'export const key = "one";',
    "src/a.ts": `${schemas()}import { key } from "../lib/key.js";
      export const A = z.object({ [key]: z.int() }).meta({ id: "A" });`,
  });
  const child = spawn(process.execPath, [bin, "generate", "--watch"], { cwd: root });
  onTestFinished(() => void child.kill());
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (data) => {
      printed += data;
    });
  }
  const until = (check) => vi.waitFor(check, { timeout: 90_000 });
  const edit = async (files, outcome) => {
    printed = "";
    write(files);
    await until(outcome);
  };
  const prints = (text) => () => expect(printed).toContain(text);
  const generates = (text) => () => expect(read("gen/ts/a.ts")).toContain(text);

  await until(prints("Watching"));
  prints("invalid-option")();
  await edit({ "zodx.config.ts": config("{}") }, generates("one"));
  await edit({ "lib/key.ts": 'export const key = "two";' }, generates("two"));
  await edit({ "lib/key.ts": "export const key = ;" }, prints("lib/key.ts:1"));
  generates("two")();
  await edit({ "lib/key.ts": 'export { key } from "./new.js";' }, prints("new.js"));
  await edit({ "lib/new.ts": 'export const key = "three";' }, generates("three"));
  await edit(
    { "lib/new.ts": 'export const key = ""; console.log("stuck"); for (;;);' },
    prints("stuck"),
  );
  await edit({ "lib/new.ts": 'export const key = "four";' }, generates("four"));
  await edit({ "src/deep/b.ts": schemas("B") }, () => expect(has("gen/ts/deep/b.ts")).toBe(true));
  rmSync(path("src/deep"), { recursive: true });
  await until(() => expect(has("gen/ts/deep")).toBe(false));
  await edit({ "zodx.config.ts": config("{ heder: 1 }") }, prints('Did you mean "header"?'));
  await edit({ "zodx.config.ts": config('{ header: "Five" }') }, generates("Five"));
});
