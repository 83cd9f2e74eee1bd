import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const packageFolders = [
  ...["packages", "targets", "examples"].flatMap((group) =>
    (existsSync(join(root, group)) ? readdirSync(join(root, group)) : []).map((name) =>
      join(root, group, name),
    ),
  ),
  join(root, "conformance"),
].filter((folder) => existsSync(join(folder, "package.json")));

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** An empty ESM project that has the built packages, and all that they depend on, installed. */
export function createProject() {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "zodx-docs-")));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }\n');
  const link = (target, path) => {
    if (existsSync(path) || !existsSync(target)) return;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path);
  };
  const install = (name, folder) => {
    link(folder, join(project, "node_modules", name));
    const { bin = {} } = manifestOf(folder);
    for (const [command, file] of Object.entries(
      typeof bin === "string" ? { [name.replace(/.*\//, "")]: bin } : bin,
    )) {
      link(join(folder, file), join(project, "node_modules/.bin", command));
    }
  };
  for (const folder of packageFolders) install(manifestOf(folder).name, folder);
  for (const folder of [root, ...packageFolders]) {
    const { dependencies, devDependencies } = manifestOf(folder);
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      install(name, realpathSync(join(folder, "node_modules", name)));
    }
  }
  return project;
}
