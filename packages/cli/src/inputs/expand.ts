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

/** A glob of files and folders, and the folder that it starts from. */
export interface Exclusion {
  readonly pattern: string;
  readonly from: string;
}

/** What is no input. */
export interface Skipped {
  /** Folders, which an input may still name outright. */
  readonly outputs: readonly string[];
  readonly exclusions: readonly Exclusion[];
}

type Test = (path: string) => boolean;

export const PRISMA = /\.(prisma|zmodel)$/i;
const ZMODEL = /\.zmodel$/i;
const WILDCARD = /[*?[{(]/;
const NOT_A_MODEL = /\.(d|test|spec|test-d|bench|stories|config)\.[cm]?[jt]sx?$/i;
const NOT_FOR_MODELS = /(^|\/)(__tests__|__mocks__|tests?)\/|(^|\/)\./;

/** The files that the inputs stand for, in an order of their own. */
export async function expandInputs(
  inputs: readonly Input[],
  { outputs, exclusions }: Skipped,
  session: Session,
): Promise<InputFile[]> {
  const tests = await Promise.all(exclusions.map(exclusionTest));
  const isExcluded: Test = (path) => tests.some((test) => test(path));
  const results = await Promise.allSettled(
    inputs.map((input) => expand(input, outputs, isExcluded, session)),
  );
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
  isExcluded: Test,
  session: Session,
): Promise<InputFile[]> {
  const { cwd, dependencies } = session;
  const written = input.path.replaceAll("\\", "/");
  const path = resolvePath(cwd, written);
  const stats = statOf(path);
  const entry = (file: string, name: string, named: boolean): InputFile[] => {
    const real = realpathSync(file);
    if (isExcluded(file) || isExcluded(real)) return [];
    dependencies.add(real);
    return [
      { path: real, name: name.normalize("NFC"), named, layer: input.layer, source: input.source },
    ];
  };
  if (stats?.isFile()) return entry(path, input.name ?? withoutExtension(basename(path)), true);

  const { root, glob } = splitGlob(written, cwd);
  if (stats || glob) {
    const matches = glob === undefined ? () => true : await globTest(glob);
    const skipped = outputs.filter((output) => !isInside(output, root));
    const isInput = (each: string): boolean => !skipped.some((output) => isInside(output, each));
    const { files, folders } = walk(root);
    for (const folder of folders)
      if (isInput(folder) && !isExcluded(folder)) dependencies.add(folder);
    const names = files
      .filter(isInput)
      .map((file) => portablePath(root, file))
      .filter((name) => !NOT_A_MODEL.test(name) && !NOT_FOR_MODELS.test(name));
    // Exclusions come after this, or to exclude a Prisma schema would run the scripts beside it.
    const chosen = choose(names.filter(matches), input, !glob);
    if (chosen.length === 0) fail("missing-input", `There is no file to read in ${input.path}.`);
    const prefix = input.name ? `${input.name}/` : "";
    return chosen.flatMap((name) =>
      entry(resolve(root, name), prefix + withoutExtension(name), false),
    );
  }

  const isBare = !written.startsWith(".") && !isAbsolute(written);
  const installed = isBare && (await resolveFirst([{ specifier: written, from: cwd }]));
  if (installed) return entry(installed, input.name ?? basename(written).replace(SCRIPT, ""), true);
  dependencies.add(path);
  const siblings = walk(dirname(path), false).files.map((file) => portablePath(cwd, file));
  const nearest = suggest(portablePath(cwd, path), siblings);
  fail("missing-input", `There is no file, folder or package "${input.path}".${nearest}`);
}

/** The absolute path before the first wildcard, and the rest, if there is one. */
export function splitGlob(pattern: string, cwd: string): { root: string; glob?: string } {
  const parts = pattern.split(/[\\/]/);
  const upTo = (end: number): string => resolve(cwd, [...parts.slice(0, end), "."].join("/"));
  // The part that exists is a folder, though its name may hold brackets.
  const fixed = parts.findIndex((part, i) => WILDCARD.test(part) && !statOf(upTo(i + 1)));
  if (fixed < 0) return { root: upTo(parts.length) };
  return { root: upTo(fixed), glob: parts.slice(fixed).join("/") };
}

async function globTest(glob: string, options?: { dot: boolean }): Promise<Test> {
  const { default: picomatch } = await import("picomatch");
  const matches = picomatch(glob, options);
  return (name) => matches(name);
}

/** A pattern that matches a folder excludes all that is in it. */
async function exclusionTest({ pattern, from }: Exclusion): Promise<Test> {
  if (/^!(?!\()/.test(pattern)) {
    fail("usage", `An exclusion cannot be negated, as "${pattern}" is.`, {
      hint: "Write only what is to be left out. In a name, !(a|b) matches all but a and b.",
    });
  }
  const { root, glob } = splitGlob(pattern.replace(/(?<=.)[\\/]+$/, ""), from);
  if (glob === undefined) return (path) => isInside(root, path);
  const matches = await globTest(glob, { dot: true });
  return (path) => {
    if (path === root || !isInside(root, path)) return false;
    const parts = portablePath(root, path).split("/");
    return parts.some((_part, i) => matches(parts.slice(0, i + 1).join("/")));
  };
}

/** The files of a folder or glob that its source can read. */
function choose(names: string[], { source }: Input, isFolder: boolean): string[] {
  const sourceName = typeof source === "object" ? source.name : source;
  const scripts = names.filter((name) => SCRIPT.test(name));
  // ZenStack writes a Prisma schema beside its own, with the same models.
  const zmodels = names.filter((name) => ZMODEL.test(name));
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
