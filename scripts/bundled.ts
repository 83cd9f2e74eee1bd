import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folders of the packages that the all-in-one `zodx` package is made of. */
export function bundledFolders(root: string): string[] {
  return ["packages", "targets"]
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")));
}

/** A package's entry points: what follows `@x/` in an import, and the source file. */
export function entriesOf(root: string, folder: string): [name: string, source: string][] {
  const { name, exports } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  return Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => [
      name.slice("@x/".length) + subpath.slice(1),
      `${folder}/src${subpath.slice(1)}/index.ts`,
    ]);
}

/** The all-in-one package has `zodx/NAME` for each `@x/NAME`. */
export function bundledEntries(root: string): Record<string, string> {
  return Object.fromEntries(bundledFolders(root).flatMap((folder) => entriesOf(root, folder)));
}
