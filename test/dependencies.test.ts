import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { bundledFolders } from "../scripts/bundled.js";
import { root } from "./docs/project.js";
import { manifestOf } from "./pack.js";

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
const isOurs = (name) => name.startsWith("@x/");

const packages = bundledFolders(root).map((folder) => {
  const manifest = manifestOf(folder);
  const imports = readdirSync(join(root, folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(root, folder, "src", file), "utf8"))
        .importedFiles.map(({ fileName }) => ({ file, specifier: fileName })),
    );
  const { name, dependencies, peerDependencies, optionalDependencies } = manifest;
  const declared = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
  // The build embeds esbuild's API in the package that depends on its binaries.
  if (declared.some((each) => each.startsWith("@esbuild/"))) declared.push("esbuild");
  return { name, folder, manifest, imports, declared };
});
const named = (name) => packages.find((each) => each.name === name);
const importsWhere = ({ imports }, test) =>
  imports
    .filter(({ specifier, file }) => test(specifier, file))
    .map(({ file, specifier }) => `${file}: ${specifier}`);

describe.each(packages)("$name", (subject) => {
  test("imports only its own files, and the public exports of packages that it declares", () => {
    const isAllowed = (specifier, file) => {
      if (specifier.startsWith(".")) {
        return !relative(
          subject.folder,
          resolve(subject.folder, "src", dirname(file), specifier),
        ).startsWith("..");
      }
      const name = packageOf(specifier);
      const isPublic =
        !isOurs(name) || `.${specifier.slice(name.length)}` in named(name).manifest.exports;
      return isBuiltin(specifier) || (subject.declared.includes(name) && isPublic);
    };
    expect(importsWhere(subject, (specifier, file) => !isAllowed(specifier, file))).toEqual([]);
  });
});

test("core needs Zod alone, as a peer, and no Node built-in", () => {
  const core = named("@x/core");
  expect(core.declared).toEqual(["zod"]);
  expect(core.manifest.dependencies).toBeUndefined();
  expect(importsWhere(core, isBuiltin)).toEqual([]);
});

test.each(["@x/kit", "@x/cli"])("%s depends on no package of ours but core", (name) => {
  expect(named(name).declared.filter(isOurs)).toEqual(["@x/core"]);
});

describe.each(packages.filter(({ folder }) => folder.startsWith("targets/")))(
  "the target $name",
  (target) => {
    // A runtime entry point serves the user's program, and takes no part in generating.
    const generator = { imports: target.imports.filter(({ file }) => !file.startsWith("runtime")) };

    test("depends on core and the kit only", () => {
      const allowed = ["@x/core", "@x/kit"];
      // Its runtime entry point may use @x/wire, if that is not installed along with it.
      const isSpare = (name) =>
        name === "@x/wire" && target.manifest.peerDependenciesMeta?.[name]?.optional;
      expect(target.declared.filter((name) => isOurs(name) && !isSpare(name)).sort()).toEqual(
        allowed,
      );
      expect(
        importsWhere(generator, (specifier) => isOurs(specifier) && !allowed.includes(specifier)),
      ).toEqual([]);
    });

    test("never sees Zod and does no I/O", () => {
      expect(
        importsWhere(
          generator,
          (specifier) => isBuiltin(specifier) || packageOf(specifier) === "zod",
        ),
      ).toEqual([]);
    });
  },
);

test("the all-in-one package declares just the libraries that its parts do", () => {
  const union = (key) =>
    Object.fromEntries(
      packages
        .flatMap(({ manifest }) => Object.entries(manifest[key] ?? {}))
        .filter(([name]) => !isOurs(name)),
    );
  const all = manifestOf(".");
  expect(all.dependencies).toEqual(union("dependencies"));
  expect(all.optionalDependencies).toEqual(union("optionalDependencies"));
  // npm resolves even an optional peer, and that peer's peers, unless only this field names it.
  const { zod, ...optional } = union("peerDependencies");
  expect(all.peerDependencies).toEqual({ zod });
  expect(all.peerDependenciesMeta).toEqual(
    Object.fromEntries(Object.keys(optional).map((name) => [name, { optional: true }])),
  );
});

test("no peer has a range, which would stop the install in a project that is outside it", () => {
  const manifests = [...packages.map(({ manifest }) => manifest), manifestOf("conformance")];
  const ranged = manifests
    .flatMap(({ peerDependencies }) => Object.entries(peerDependencies ?? {}))
    .filter(([name, range]) => !isOurs(name) && range !== "*");
  expect(ranged).toEqual([]);
});
