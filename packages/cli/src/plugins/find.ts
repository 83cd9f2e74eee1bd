import { dirname, isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { type Factory, messageOf, suggest } from "@x/core";
import { fail } from "../faults.js";
import { resolvePath, SCRIPT } from "../files.js";
import { loadInstalled } from "../loader/installed.js";
import { defaultExport, loadModule } from "../loader/load.js";
import { isInstalled } from "../loader/packages.js";
import { type Request, resolveFirst } from "../loader/resolve.js";
import type { Session } from "../session.js";
import type { Values } from "../values.js";

export type PluginKind = "target" | "source";

/** Only for help and messages. These are found like any other plugin. */
export const OFFICIAL: Readonly<Record<PluginKind, readonly string[]>> = {
  target: ["ts", "cpp", "proto", "go", "json-schema", "zod"],
  source: ["drizzle", "prisma"],
};

/** Likely guesses at those names. Most are also packages, which are not to be run as plugins. */
const GUESSES: ReadonlyMap<string, string> = new Map([
  ["typescript", "ts"],
  ["c++", "cpp"],
  ["cxx", "cpp"],
  ["protobuf", "proto"],
  ["proto3", "proto"],
  ["grpc", "proto"],
  ["golang", "go"],
  ["jsonschema", "json-schema"],
  ["drizzle-orm", "drizzle"],
  ["zenstack", "prisma"],
  ["zmodel", "prisma"],
]);

export function isPath(name: string): boolean {
  return name.startsWith(".") || isAbsolute(name);
}

/** A plugin's name, or the one that its path or package suggests. */
export function shortName(kind: PluginKind, plugin: string | { readonly name: string }): string {
  if (typeof plugin !== "string") return plugin.name;
  return plugin
    .replace(/^.*[\\/]/, "")
    .replace(new RegExp(`^(zodx-)?${kind}-|\\.[cm]?[jt]s$`, "g"), "");
}

/** Looks in the project, and then beside the command, which may be global or bundled. */
export function locatePlugin(
  kind: PluginKind,
  name: string,
  cwd: string,
): Promise<string | undefined> {
  const asPath: Request = { specifier: resolvePath(cwd, name), from: cwd };
  if (isPath(name)) return resolveFirst([asPath]);
  // The packages named zod and prisma are not the plugins of those names.
  const specifiers =
    OFFICIAL[kind].includes(name) || GUESSES.has(name.toLowerCase())
      ? [`@x/${kind}-${name}`, `zodx-${kind}-${name}`, `zodx/${kind}-${name}`]
      : [`@x/${kind}-${name}`, `zodx-${kind}-${name}`, name];
  const installed = [cwd, dirname(fileURLToPath(import.meta.url))].flatMap((from) =>
    specifiers.map((specifier) => ({ specifier, from })),
  );
  return resolveFirst(/[\\/]/.test(name) || SCRIPT.test(name) ? [...installed, asPath] : installed);
}

export async function findFactory(
  kind: PluginKind,
  name: string,
  session: Session,
): Promise<Factory<Values, unknown>> {
  const path = (await locatePlugin(kind, name, session.cwd)) ?? missing(kind, name);
  session.dependencies.add(path);
  const isOwnCode = !/\.[cm]?js$/.test(path) || (isPath(name) && !isInstalled(path));
  const exports = isOwnCode ? loadModule(path, session) : loadInstalled(path);
  const factory = await exports.then(defaultExport, (thrown: unknown) => {
    const absent = /(?:^Cannot find package '|tried to access )([^' ,]+)/.exec(
      messageOf(thrown),
    )?.[1];
    fail("invalid-plugin", `The ${kind} "${name}" failed to load: ${messageOf(thrown)}`, {
      hint: absent
        ? `It needs ${absent} in this project.${absent.startsWith("@x/") ? " Add its tarball." : ""}`
        : "Install it again, or report this to its authors.",
    });
  });
  if (typeof factory !== "function") {
    const fault =
      factory === undefined ? "no default export" : "a default export that is not a function";
    fail("invalid-plugin", `The ${kind} "${name}" has ${fault}.`);
  }
  return factory as Factory<Values, unknown>;
}

function missing(kind: PluginKind, name: string): never {
  if (isPath(name) || SCRIPT.test(name)) {
    fail("missing-plugin", `There is no ${kind} at ${name}.`, {
      hint: "Give the path of a module, or of a package that has been built.",
    });
  }
  const official = OFFICIAL[kind].find((each) => [each, `@x/${kind}-${each}`].includes(name));
  if (official) {
    const folder = kind === "target" ? `targets/${official}` : `packages/source-${official}`;
    fail(
      "missing-plugin",
      `The ${kind} "${official}" needs @x/${kind}-${official}, which is not installed.`,
      {
        hint: `Run "pnpm pack" in ${folder} of a built zodx clone, then here: npm install --save-dev path/to/x-${kind}-${official}-*.tgz`,
      },
    );
  }
  const nearest = suggest(GUESSES.get(name.toLowerCase()) ?? name, OFFICIAL[kind]);
  const own = kind === "source" ? ["zod", ...OFFICIAL.source] : OFFICIAL.target;
  // No package is offered for installing, as one with a likely name may be a stranger's.
  fail("missing-plugin", `There is no ${kind} "${name}".${nearest}`, {
    hint: `zodx's own ${kind}s are ${own.join(", ")}. Any other is a path, or a package that this project has.`,
  });
}
