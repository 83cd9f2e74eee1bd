import { realpathSync } from "node:fs";
import { basename, dirname, extname, isAbsolute, resolve } from "node:path";
import { compareText, suggest } from "@x/core";
import type { Input } from "../config/config.js";
import { diagnosticsOf, fail, failIfAny } from "../faults.js";
import { isInside, portablePath, resolvePath, SCRIPT, statOf, walk } from "../files.js";
import { resolveFirst } from "../loader/resolve.js";
import type { Session } from "../session.js";
import { groupBy } from "../values.js";

export interface InputFile extends Pick<Input, "layer" | "source"> {
  /** Absolute, with links followed. */
  readonly path: string;
  /** The name of its module. */
  readonly name: string;
  /** It was asked for by name, not found in a folder or by a glob. */
  readonly named: boolean;
}

export const PRISMA = /\.(prisma|zmodel)$/;
const NOT_A_MODEL =
  /\.(d|test|spec|test-d|bench|stories|config)\.[cm]?[jt]sx?$|(^|\/)(__tests__|__mocks__|tests?)\/|(^|\/)\./;

/** The files that the inputs stand for, in an order of their own. `outputs` are folders to skip. */
export async function expandInputs(
  inputs: readonly Input[],
  outputs: readonly string[],
  session: Session,
): Promise<InputFile[]> {
  const results = await Promise.allSettled(inputs.map((input) => expand(input, outputs, session)));
  failIfAny(
    results.flatMap((each) => (each.status === "rejected" ? diagnosticsOf(each.reason) : [])),
  );
  const files = results.flatMap((each) => (each.status === "fulfilled" ? each.value : []));
  // Of two inputs that reach one file, the more particular has the say.
  files.sort(
    (a, b) =>
      Number(b.named) - Number(a.named) ||
      a.name.length - b.name.length ||
      compareText(a.name, b.name) ||
      Number(b.layer !== undefined) - Number(a.layer !== undefined),
  );
  return [...groupBy(files, ({ path }) => path).values()]
    .map(([first]) => first as InputFile)
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.path, b.path));
}

async function expand(
  input: Input,
  outputs: readonly string[],
  session: Session,
): Promise<InputFile[]> {
  const { cwd, dependencies } = session;
  const written = input.path.replaceAll("\\", "/");
  const path = resolvePath(cwd, written);
  const stats = statOf(path);
  const entry = (file: string, name: string, named: boolean): InputFile => {
    const real = realpathSync(file);
    dependencies.add(real);
    return {
      path: real,
      name: name.normalize("NFC"),
      named,
      layer: input.layer,
      source: input.source,
    };
  };
  if (stats?.isFile()) return [entry(path, input.name ?? withoutExtension(basename(path)), true)];

  const glob = stats ? undefined : await parseGlob(written, cwd);
  if (stats || glob) {
    const root = glob?.root ?? path;
    const skipped = outputs.filter((output) => !isInside(output, root));
    const isInput = (each: string): boolean => !skipped.some((output) => isInside(output, each));
    const { files, folders } = walk(root);
    for (const folder of folders.filter(isInput)) dependencies.add(folder);
    const names = files
      .filter(isInput)
      .map((file) => portablePath(root, file))
      .filter((name) => !NOT_A_MODEL.test(name));
    const chosen = choose(glob ? names.filter(glob.matches) : names, input, !glob);
    if (chosen.length === 0) fail("missing-input", `There is no file to read in ${input.path}.`);
    const prefix = input.name ? `${input.name}/` : "";
    return chosen.map((name) => entry(resolve(root, name), prefix + withoutExtension(name), false));
  }

  const isBare = !written.startsWith(".") && !isAbsolute(written);
  const installed = isBare && (await resolveFirst([{ specifier: written, from: cwd }]));
  if (installed) {
    return [entry(installed, input.name ?? basename(written).replace(SCRIPT, ""), true)];
  }
  dependencies.add(path);
  const siblings = walk(dirname(path), false).files.map((file) => portablePath(cwd, file));
  const nearest = suggest(portablePath(cwd, path), siblings);
  fail("missing-input", `There is no file, folder or package "${input.path}".${nearest}`);
}

async function parseGlob(
  pattern: string,
  cwd: string,
): Promise<{ root: string; matches(name: string): boolean } | undefined> {
  if (!/[*?[{(]/.test(pattern)) return undefined;
  // The part that exists is a folder, though its name may hold brackets.
  const parts = pattern.split("/");
  const fixed = parts.findIndex(
    (part, i) => /[*?[{(]/.test(part) && !statOf(resolve(cwd, parts.slice(0, i + 1).join("/"))),
  );
  if (fixed < 0) return undefined;
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(parts.slice(fixed).join("/"));
  return { root: resolve(cwd, parts.slice(0, fixed).join("/")), matches: (name) => matches(name) };
}

/** The files of a folder or glob that its source can read. */
function choose(names: string[], { source }: Input, isFolder: boolean): string[] {
  const sourceName = typeof source === "object" ? source.name : source;
  const scripts = names.filter((name) => SCRIPT.test(name));
  // ZenStack writes a Prisma schema beside its own, with the same models.
  const zmodels = names.filter((name) => name.endsWith(".zmodel"));
  const schemas = zmodels.length > 0 ? zmodels : names.filter((name) => PRISMA.test(name));
  if (sourceName === "zod" || sourceName === "drizzle") return scripts;
  if (sourceName === "prisma") return schemas;
  if (sourceName !== undefined) return names;
  if (!isFolder) return [...scripts, ...schemas];
  // The scripts in a Prisma folder seed and migrate a database, and must not be run.
  const isPrismaFolder = schemas.some((name) => /^(schema\/)?[^/]+$/.test(name));
  return isPrismaFolder || scripts.length === 0 ? schemas : scripts;
}

function withoutExtension(name: string): string {
  return name.slice(0, name.length - extname(name).length);
}
