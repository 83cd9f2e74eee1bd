import { exec } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { blocksOf, missingPart } from "./docs/blocks.js";
import { createProject, packageFolders, root } from "./docs/project.js";

const pages = [
  join(root, "README.md"),
  join(root, "CONTRIBUTING.md"),
  ...readdirSync(join(root, "docs"), { recursive: true }).map((name) => join(root, "docs", name)),
  ...packageFolders.map((folder) => join(folder, "README.md")),
]
  .filter((path) => path.endsWith(".md") && existsSync(path))
  .map((path) => ({ name: relative(root, path), path, text: readFileSync(path, "utf8") }));

const CODE = ["ts", "js", "cpp", "go", "proto", "prisma"];

function shell(command, cwd) {
  const env = {
    ...process.env,
    NO_COLOR: "1",
    PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH,
  };
  // Starting npm for each `npx` would double the time, and the commands are on the path anyway.
  const script = `set -eo pipefail; exec 2>&1; npx() { "$@"; }\n${command}`;
  return new Promise((resolve) =>
    exec(script, { cwd, env, shell: "bash" }, (error, output) =>
      resolve({ failed: error !== null, output }),
    ),
  );
}

const withSamples = pages.filter(({ text }) =>
  blocksOf(text).some((block) => block.run || block.file || block.from),
);

it.each(withSamples)("the samples in $name work", async ({ name, text }) => {
  const project = createProject();
  onTestFinished(() => rmSync(project, { recursive: true, force: true }));
  let printed = "";
  for (const block of blocksOf(text)) {
    const place = `${name}:${block.line}`;
    const isShell = block.language === "sh";
    const file = block.file ?? (block.run && !isShell && `sample-${block.line}.${block.language}`);
    if (file) {
      mkdirSync(dirname(join(project, file)), { recursive: true });
      writeFileSync(join(project, file), block.text);
    }
    if (block.run) {
      const { failed, output } = await shell(
        isShell ? block.text : `node --import tsx ${file}`,
        project,
      );
      expect(failed, `${place} printed:\n${output}`).toBe(block.fails === true);
      printed = output;
    }
    const whole = block.from
      ? readFileSync(join(project, block.from), "utf8")
      : block.output && printed;
    if (whole !== undefined) {
      expect(missingPart(block.text, whole), `${place} is not part of:\n${whole}`).toBeUndefined();
    }
  }
});

describe.each(pages)("$name", ({ path, text }) => {
  it("marks how each code sample is tested, and links only to files that exist", () => {
    const unmarked = blocksOf(text).filter(
      (block) =>
        CODE.includes(block.language) && !(block.run || block.file || block.from || block.fragment),
    );
    expect(unmarked.map(({ line }) => line)).toEqual([]);
    const prose = text.replace(/```[\s\S]*?```|`[^`\n]*`/g, "");
    const links = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(dirname(path), link)))).toEqual([]);
  });
});

it("an excerpt must keep its lines whole and in order", () => {
  expect(missingPart("a\n// ...\nc\n", "a\nb\n  c\n")).toBeUndefined();
  expect(missingPart("c\n...\na\n", "a\nb\nc\n")).toBe("\na\n");
  expect(missingPart("a\n", "ab\n")).toBe("a\n");
});
