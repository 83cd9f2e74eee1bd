import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { ancestorsOf, isInside, portablePath, readText, statOf } from "../files.js";
import { isRecord, type Values } from "../values.js";
import { bestMatch } from "./wildcards.js";

/** A tsconfig file, with what it inherits. Its paths are absolute. */
export interface Project {
  readonly path: string;
  readonly options: Values;
  /** Where `paths` start from, without a `baseUrl`. */
  readonly pathsFolder?: string;
  readonly baseUrl?: string;
  readonly files?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  readonly references: readonly string[];
}

/**
 * Reads what esbuild passes over in tsconfig files: references and `customConditions`. A file that is
 * absent or broken counts as empty, since frameworks generate some, and esbuild reports the rest.
 */
export class Tsconfigs {
  readonly #nearest = new Map<string, readonly Project[]>();

  /** Each of the user's files that is read is added to `dependencies`. */
  constructor(private readonly dependencies = new Set<string>()) {}

  /** The nearest `tsconfig.json` of a folder, and then those that it refers to. */
  around(folder: string): readonly Project[] {
    let projects = this.#nearest.get(folder);
    if (projects) return projects;
    const path = join(folder, "tsconfig.json");
    if (statOf(path)) {
      const paths = new Set([path]);
      const found: Project[] = [];
      for (const each of paths) {
        const project = this.#read(each, dirname(each), []);
        found.push(project);
        for (const reference of project.references) paths.add(reference);
      }
      projects = found;
    } else {
      const [, parent] = ancestorsOf(folder);
      projects = parent ? this.around(parent) : [];
    }
    this.#nearest.set(folder, projects);
    return projects;
  }

  /** The project that a file belongs to, as an editor would choose it. */
  async of(file: string): Promise<Project | undefined> {
    const [nearest, ...referred] = this.around(dirname(file));
    if (!nearest || referred.length === 0) return nearest;
    const { default: picomatch } = await import("picomatch");
    const matches = (pattern: string): boolean => {
      const root = ancestorsOf(pattern).find((each) => !/[*?]/.test(each)) as string;
      if (root === pattern || !isInside(root, file)) return isInside(root, file);
      return picomatch(portablePath(root, pattern))(portablePath(root, file));
    };
    const holds = ({ path, files, include, exclude = [] }: Project): boolean =>
      files?.includes(file) ||
      ((include ?? (files ? [] : [dirname(path)])).some(matches) && !exclude.some(matches));
    return [nearest, ...referred].find(holds) ?? nearest;
  }

  #read(path: string, configDir: string, heirs: readonly string[]): Project {
    if (!/[\\/]node_modules[\\/]/.test(path)) this.dependencies.add(path);
    const folder = dirname(path);
    const json = parseJsonc(readText(path));
    const own = isRecord(json.compilerOptions) ? json.compilerOptions : {};
    const absolute = (each: string): string => inProject(folder, each, configDir);
    const bases = stringsIn(json.extends)
      .flatMap((name) => findBase(name, path) ?? [])
      .filter((base) => !heirs.includes(base))
      .map((base) => this.#read(base, configDir, [...heirs, path]));
    const lists = (["files", "include", "exclude"] as const)
      .filter((key) => key in json)
      .map((key) => [key, stringsIn(json[key]).map(absolute)]);
    const references = (Array.isArray(json.references) ? json.references : [])
      .flatMap((each) => stringsIn(each?.path).map(absolute))
      .map((each) => (statOf(each)?.isDirectory() ? join(each, "tsconfig.json") : each));
    return {
      ...Object.assign({}, ...bases),
      ...Object.fromEntries(lists),
      ...(isRecord(own.paths) && { pathsFolder: folder }),
      ...(typeof own.baseUrl === "string" && { baseUrl: absolute(own.baseUrl) }),
      path,
      options: Object.assign({}, ...bases.map(({ options }) => options), own),
      references,
    };
  }
}

export function conditionsOf(project: Project | undefined): string[] {
  return stringsIn(project?.options.customConditions);
}

/** Where a project's `paths` and `baseUrl` would have a specifier, in order. */
export function placesOf(specifier: string, project: Project): string[] {
  const { path, options, baseUrl, pathsFolder } = project;
  const paths = isRecord(options.paths) ? options.paths : {};
  const match = bestMatch(Object.keys(paths), specifier);
  const mapped = (match ? stringsIn(paths[match.pattern]).map(match.fill) : []).map((each) =>
    inProject(baseUrl ?? pathsFolder ?? "", each, dirname(path)),
  );
  return baseUrl ? [...mapped, resolve(baseUrl, specifier)] : mapped;
}

function inProject(folder: string, path: string, configDir: string): string {
  return resolve(
    folder,
    path.replace(/^\$\{configDir\}/, () => configDir),
  );
}

function findBase(name: string, heir: string): string | undefined {
  if (/^[./]/.test(name)) {
    const path = resolve(dirname(heir), name);
    return statOf(path)?.isFile() ? path : path.replace(/(\.json)?$/, ".json");
  }
  for (const specifier of [name, `${name}.json`, `${name}/tsconfig.json`]) {
    try {
      const path = createRequire(heir).resolve(specifier);
      if (path.endsWith(".json")) return path;
    } catch {
      // The package may have it under the next name.
    }
  }
  return undefined;
}

/** An object in JSON with comments and trailing commas. Empty if it is anything else. */
export function parseJsonc(text = ""): Values {
  const json = text
    .replace(/("(?:\\.|[^"\\])*")|\/\/.*|\/\*[\s\S]*?\*\//g, "$1")
    .replace(/("(?:\\.|[^"\\])*")|,(?=\s*[}\]])/g, "$1");
  try {
    const value: unknown = JSON.parse(json);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

function stringsIn(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === "string");
}
