import { dirname, join } from "node:path";
import { CONFIG_VERSION } from "../config/config.js";
import { CONFIG_NAMES, findConfig } from "../config/load.js";
import { fail } from "../faults.js";
import { portablePath, resolvePath, SCRIPT, statOf } from "../files.js";
import { resolveFirst } from "../loader/resolve.js";
import { commit } from "../output/transaction.js";
import { locatePlugin, OFFICIAL } from "../plugins/find.js";
import { parseSetting, splitList } from "../plugins/options.js";
import { Plugins } from "../plugins/plugins.js";
import type { Session } from "../session.js";
import { isRecord } from "../values.js";
import { type Arguments, splitPatterns } from "./arguments.js";

const USUAL_INPUTS = [
  ...["src/", "", "src/db/", "src/server/db/", "db/"]
    .flatMap((folder) => [`${folder}schemas`, `${folder}schema`])
    .flatMap((path) => [path, `${path}.ts`]),
  // ZenStack writes a Prisma schema from its own.
  ...["schema.zmodel", "zenstack/schema.zmodel"],
  ...["prisma/schema", "prisma/schema.prisma", "schema.prisma"],
];

/** Writes a config that says what the arguments say, and guesses the rest. Gives what to print. */
export async function init({ inputs, flags }: Arguments, session: Session): Promise<string> {
  const { cwd } = session;
  const file = flags.config
    ? resolvePath(cwd, flags.config)
    : (findConfig(cwd) ?? join(cwd, "zodx.config.ts"));
  const shown = portablePath(cwd, file);
  if (!SCRIPT.test(file)) {
    fail("usage", `A config is TypeScript or JavaScript, so it cannot be called ${shown}.`);
  }
  if (statOf(file)) {
    fail("foreign-file", `${shown} exists already.`, {
      hint: "Edit it, or delete it first.",
    });
  }
  const fromConfig = (path: string): string =>
    dirname(file) === cwd
      ? path.replaceAll("\\", "/")
      : portablePath(dirname(file), resolvePath(cwd, path));
  const found = USUAL_INPUTS.find((path) => statOf(join(cwd, path)));
  const paths = (inputs.length > 0 ? inputs : [found ?? "src/schemas"]).map(fromConfig);
  const targets = flags.target?.flatMap(splitList) ?? [await firstInstalledTarget(cwd)];

  const settings = (flags.set ?? []).map(parseSetting);
  const plugins = new Plugins(session, {}, settings);
  for (const name of flags.target ? targets : []) await plugins.target(name);
  for (const name of new Set(settings.map(({ plugin }) => plugin))) {
    if (name === flags.source || OFFICIAL.source.includes(name)) await plugins.source(name);
  }
  plugins.refuseUnclaimed();

  const config = {
    version: CONFIG_VERSION,
    inputs: paths.map((path) => (flags.source ? { path, source: flags.source } : path)),
    exclude: flags.exclude?.map(fromConfig),
    out: fromConfig(flags.out ?? "gen"),
    targets,
    options: settings.length > 0 ? plugins.given() : undefined,
    only: flags.only?.flatMap(splitPatterns),
    safeIntegers: flags["safe-integers"],
    exact: flags.exact,
    allow: flags.allow?.flatMap(splitPatterns),
  };
  commit([{ write: file, content: await configText(config, cwd), durable: false }]);
  const next = inputs.length > 0 || found ? "Now run" : `Put your schemas in ${paths[0]}, then run`;
  const flag = CONFIG_NAMES.includes(shown) ? "" : ` --config ${shown}`;
  return `Wrote ${shown}. ${next}: npx zodx generate${flag}\n`;
}

async function firstInstalledTarget(cwd: string): Promise<string> {
  for (const name of OFFICIAL.target) if (await locatePlugin("target", name, cwd)) return name;
  return "ts";
}

async function configText(config: object, cwd: string): Promise<string> {
  const members = Object.entries(config)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${key}: ${literal(value)},\n`);
  const body = `{\n${members.join("")}}`;
  for (const specifier of ["@x/cli", "zodx"]) {
    if (await resolveFirst([{ specifier, from: cwd }])) {
      return `import { defineConfig } from "${specifier}";\n\nexport default defineConfig(${body});\n`;
    }
  }
  return `export default ${body};\n`;
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, each]) => `${/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key)}: ${literal(each)}`,
  );
  return `{ ${members.join(", ")} }`;
}
