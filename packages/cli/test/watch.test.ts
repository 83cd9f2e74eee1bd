import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { createInterface } from "node:readline";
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

test("--watch --json gives a line for each run of all jobs, and follows env files", async () => {
  const { root, write, read, path } = project({
    "zodx.config.ts": `export default ["a", "b"].map((name) => ({ inputs: [name + ".ts"], targets: ["ts"] }));`,
    "a.ts": `${schemas()}export const A = z.literal(process.env.WORD);`,
    "b.ts": 'process.send("ready"); process.exit(0);',
    ".env": "WORD=one",
  });
  const args = [bin, "generate", "--watch", "--json", "--env-file", ".env"];
  const child = spawn(process.execPath, args, { cwd: root, stdio: ["ignore", "pipe", "ignore"] });
  onTestFinished(() => void child.kill());
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  // A save may be seen twice, as the file is emptied and as it is filled.
  const until = async (text) => {
    for (;;) {
      const { value } = await lines.next();
      const report = JSON.parse(value);
      if (value.includes(text)) return report;
    }
  };
  const failsIn = (file) => ({ ok: false, diagnostics: [{ code: "load-failed", file }] });

  expect(await until("")).toMatchObject(failsIn("b.ts"));
  write({ "b.ts": 'process.kill(process.pid, "SIGKILL");' });
  expect(await until("SIGKILL")).toMatchObject(failsIn("b.ts"));
  write({ "b.ts": schemas("B") });
  expect((await until('"ok":true')).types).toMatchObject([{ name: "A" }, { name: "B" }]);
  rmSync(path(".env"));
  await until("There is no env file");
  write({ ".env": "WORD=two" });
  await until('"updated"');
  await vi.waitFor(() => expect(read("gen/ts/a.ts")).toContain('"two"'), { timeout: 90_000 });
});
