import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { bin, project, schemas } from "./project.js";

const files = {
  "a.ts": schemas("A"),
  // No banner, so only the record can say whose the files are.
  "t.js": `export default ({ n, size = 1 }) => ({ name: "t", apiVersion: 1, generate: () => ({ diagnostics: [],
    files: [{ path: "always", content: "" + n }, { path: "in" + n + "/only", content: "x".repeat(size) },
            { path: "lock", content: "" + n, keep: true }] }) });`,
  "kill.cjs": `const fs = require("node:fs"); const { renameSync } = fs; let left = Number(process.env.RENAMES);
    fs.renameSync = (...args) => left-- > 0 ? renameSync(...args) : process.kill(process.pid, "SIGKILL");`,
};
const version = (n) => `generate a.ts -t ./t.js --set t.n=${n}`;

test.each([0, 1, 2, 3, 4])(
  "after a kill at rename %i, files are whole and the next run tidies up",
  (renames) => {
    const { zodx, tree } = project(files);
    zodx(version(1));
    const killed = zodx(version(2), {
      node: ["--require", "./kill.cjs"],
      env: { ...process.env, RENAMES: renames },
    });
    expect(killed.signal).toBe("SIGKILL");
    // The record goes first, then the lock, then the files that depend on the lock.
    expect(tree("gen/t")).toMatchObject({
      lock: renames > 1 ? "2" : "1",
      always: renames > 2 ? "2" : "1",
    });
    expect(zodx(version(3)).status).toBe(0);
    expect(tree()).toEqual({
      ".zodx/t.json": expect.any(String),
      "t/always": "3",
      "t/in3/only": "x",
      "t/lock": "3",
    });
  },
);

test("a write that runs out of room changes nothing", () => {
  const { zodx, tree, root, has } = project(files);
  zodx(version(1));
  const before = tree();
  const args = [process.execPath, bin, ...`${version(2)} --set t.size=1000000`.split(" ")];
  const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -f 100; exec "$@"', "sh", ...args], {
    cwd: root,
    encoding: "utf8",
  });
  expect(status).toBe(1);
  expect(stderr).toContain("error file-system");
  expect(tree()).toEqual(before);
  expect(has("gen/t/in2")).toBe(false);
});
