import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { Fault, problem } from "../faults.js";
import { portablePath, SCRIPT } from "../files.js";
import type { Session } from "../session.js";
import type { Values } from "../values.js";
import {
  type Bundle,
  bundle,
  type Compilation,
  hasPlaceholders,
  link,
  type Position,
} from "./bundle.js";
import { restoreDeadZone } from "./dead-zone.js";
import { HOST, type Host, importMeta } from "./host.js";
import { AsyncPackage, mustImport, needsImport } from "./installed.js";
import { TRACER } from "./instrument.js";
import type { Aliases, External } from "./packages.js";
import { Placeholders } from "./placeholders.js";
import { Stubs } from "./stubs.js";
import { Tracer } from "./tracer.js";
import { Tsconfigs } from "./tsconfigs.js";

/** With a number, a bundle's name in stack traces. */
const BUNDLE_NAME = "zodx-inputs-";

export type Outcome = { readonly exports: Values } | { readonly thrown: unknown };

type Loader = () => Promise<Values>;

/** A bundle that is ready to run. */
interface Prepared {
  readonly loaders: ReadonlyMap<string, Loader>;
  /** Gives loaders that start afresh. */
  restart(): ReadonlyMap<string, Loader>;
  /** What has to be loaded first, since the bundle cannot wait for it. */
  readonly needs: ReadonlyMap<string, Loader>;
}

/** One run of the user's code: a bundle of the entries, and one for each computed `import()`. */
export class Program {
  readonly graph = new Map<string, readonly string[]>();
  readonly externals: External[] = [];
  readonly tracer = new Tracer(new Placeholders());
  readonly #compilation: Compilation;
  readonly #bundles: Bundle[] = [];
  /** For each of the user's files, the function that runs it once and gives its exports. */
  readonly #loaders = new Map<string, Loader>();
  /** What `require` cannot load, or must not load again. */
  readonly #imported = new Map<string, Outcome>();
  readonly #begun = new Set<string>();
  /** The files whose bodies have started and not ended. */
  #running: string[] = [];
  #isTraced: boolean;
  #prepared: Promise<unknown> = Promise.resolve();

  constructor(session: Session, aliases: Aliases) {
    const stubs = new Stubs(session);
    const tsconfigs = new Tsconfigs(session.dependencies);
    this.#compilation = { session, aliases, stubs, tsconfigs, shared: this.#loaders };
    this.#isTraced = stubs.globals.length > 0;
  }

  /** Runs entries, which are absolute paths, or specifiers as the file `from` would write them. */
  async run(entries: readonly string[], from?: string): Promise<Map<string, Outcome>> {
    // One at a time, so that imports which run side by side know of each other's files.
    const preparing = this.#prepared.then(() => this.#prepare(entries, from));
    this.#prepared = preparing.catch(() => {});
    let { loaders, restart, needs } = await preparing;
    for (const [path, loader] of needs) this.#imported.set(path, await settle(loader));
    // Files that nothing imports go first, so that a cycle is entered where the program enters it.
    const imported = new Set([...this.graph.values()].flat());
    const order = [...entries].sort((a, b) => Number(imported.has(a)) - Number(imported.has(b)));

    const attempt = async (): Promise<Map<string, Outcome>> => {
      const outcomes = new Map<string, Outcome>();
      for (const entry of order) {
        if (!from) this.#track([entry]);
        const outcome = await settle(loaders.get(entry) as Loader);
        if ("thrown" in outcome && outcome.thrown instanceof AsyncPackage) {
          const { path } = outcome.thrown;
          this.#imported.set(path, await settle(importer(path)));
          loaders = restart();
          return attempt();
        }
        outcomes.set(entry, outcome);
      }
      return outcomes;
    };
    return attempt();
  }

  /** The exports of the user's files that have run to their end. */
  async modules(): Promise<Map<string, Values>> {
    const modules = new Map<string, Values>();
    for (const [path, loader] of this.#loaders) {
      const outcome = this.#begun.has(path) && (await settle(loader));
      if (outcome && "exports" in outcome) modules.set(path, outcome.exports);
    }
    return modules;
  }

  /** The innermost place in the user's files on an error's stack. */
  locate(thrown: unknown): Position | undefined {
    const stack = (thrown instanceof Error && thrown.stack) || "";
    const frames = stack.matchAll(new RegExp(`${BUNDLE_NAME}(\\d+):(\\d+):(\\d+)`, "g"));
    for (const [, index, line, column] of frames) {
      const position = this.#bundles[Number(index)]?.locate(Number(line), Number(column));
      if (position) return position;
    }
    return undefined;
  }

  async #prepare(entries: readonly string[], from?: string): Promise<Prepared> {
    const first = await bundle(entries, this.#compilation, from);
    const files = [...first.graph.keys()].filter((path) => SCRIPT.test(path));
    // A bundle hands out the exports of its entries only, so imported files become entries too.
    const all = [...new Set([...entries, ...files])];
    const compiled =
      all.length > entries.length ? await bundle(all, this.#compilation, from) : first;
    this.#isTraced ||= hasPlaceholders(compiled);
    const code = await link(compiled, this.#isTraced, this.#compilation.session.cwd);
    if (this.#isTraced) this.tracer.add(code);
    for (const [path, imports] of first.graph) this.graph.set(path, imports);
    const filename = `${BUNDLE_NAME}${this.#bundles.push(compiled) - 1}`;

    const needs = new Map<string, Loader>();
    for (const external of first.externals) {
      const { path, isLazy } = external;
      const loader = this.#loaders.get(path);
      if (loader) needs.set(path, loader);
      else if (!isLazy && !needs.has(path) && mustImport(path)) needs.set(path, importer(path));
      this.externals.push(external);
    }
    const restart = (): Map<string, Loader> => {
      const offered = this.#start(code, compiled, filename);
      const loaders = new Map(all.map((entry, i) => [entry, offered[i] as Loader]));
      for (const file of files) {
        this.#begun.delete(file);
        this.#loaders.set(file, loaders.get(file) as Loader);
      }
      return loaders;
    };
    return { loaders: restart(), restart, needs };
  }

  #track(running: string[]): void {
    this.#running = running;
    this.#compilation.session.loading?.(running.at(-1));
  }

  #start(linked: string, { graph }: Bundle, filename: string): readonly Loader[] {
    const { session, stubs } = this.#compilation;
    const { placeholders } = this.tracer;
    const require = createRequire(pathToFileURL(`${session.cwd}/`));
    let loaders: readonly Loader[] = [];
    const host: Host = {
      offer(offered) {
        loaders = offered;
      },
      require: (path) => {
        const outcome = this.#imported.get(path);
        if (outcome) return unwrap(outcome);
        if (mustImport(path)) throw new AsyncPackage(path);
        try {
          return require(path);
        } catch (thrown) {
          throw needsImport(thrown) ? new AsyncPackage(path) : thrown;
        }
      },
      missing(specifier, from) {
        throw missingModule(specifier, portablePath(session.cwd, from));
      },
      placeholder: (unknown) => placeholders.create(unknown),
      begin: (path) => {
        this.#begun.add(path);
        this.#track([...this.#running, path]);
        return importMeta(path, placeholders);
      },
      end: (path) => {
        const index = this.#running.lastIndexOf(path);
        if (index >= 0) this.#track(this.#running.toSpliced(index, 1));
      },
      importFrom: (from) => async (specifier) => {
        if (placeholders.of(specifier)) return this.tracer.text(String(specifier)) as Values;
        const [outcome] = (await this.run([String(specifier)], from)).values();
        return unwrap(outcome as Outcome);
      },
      requireFrom: (from) => createRequire(from),
    };
    const { code, scopes } = restoreDeadZone(linked, graph, session.cwd, (path) =>
      this.#begun.has(path),
    );
    const globals = stubs.globals.map((name) => [
      name,
      placeholders.create({ kind: "stub", name: `globalThis.${name}` }),
    ]);
    if (globals.length > 0)
      scopes.unshift(Object.setPrototypeOf(Object.fromEntries(globals), null));
    const options = { filename, contextExtensions: scopes };
    compileFunction(code, [HOST, TRACER, "require"], options)(host, this.tracer, require);
    return loaders;
  }
}

function importer(path: string): Loader {
  return () => import(pathToFileURL(path).href);
}

async function settle(loader: Loader): Promise<Outcome> {
  try {
    return { exports: await loader() };
  } catch (thrown) {
    return { thrown };
  }
}

function unwrap(outcome: Outcome): Values {
  if ("thrown" in outcome) throw outcome.thrown;
  return outcome.exports;
}

function missingModule(specifier: string, file: string): Fault {
  const stub = `add "${specifier}" to stubs in the config`;
  const hint = /^[a-z]+:(?<!npm:)/.test(specifier)
    ? `Another runtime or a bundler provides it. If no schema needs it, ${stub}.`
    : `Install the package, or check the spelling and the paths in tsconfig.json. If a framework provides it and no schema needs it, ${stub}.`;
  const message = `Cannot find the module "${specifier}".`;
  // With Node's code, for an input that can do without the module.
  return Object.assign(new Fault([problem("load-failed", message, { file, hint })]), {
    code: "ERR_MODULE_NOT_FOUND",
  });
}
