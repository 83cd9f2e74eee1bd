import { isAbsolute } from "node:path";
import { fail } from "../faults.js";
import { portablePath, resolvePath, SCRIPT } from "../files.js";
import type { Session } from "../session.js";
import { bestMatch } from "./wildcards.js";

const GLOBAL = "globalThis.";

export interface Stub {
  /** The absolute path of the module that is loaded in its place, if the config has one. */
  readonly replacement?: string;
}

/** The config's `stubs`: which imports and global variables are not the real thing. */
export class Stubs {
  readonly globals: readonly string[];
  readonly #cwd: string;
  readonly #bySpecifier = new Map<string, string | undefined>();
  readonly #byFile = new Map<string, string | undefined>();

  constructor({ cwd, stubs = [] }: Session) {
    const entries: [string, string | undefined][] = Array.isArray(stubs)
      ? stubs.map((name) => [name, undefined])
      : Object.entries(stubs);
    const globals: string[] = [];
    for (const [name, replacement] of entries) {
      if (!name.startsWith(GLOBAL)) {
        if (!name.startsWith(".")) this.#bySpecifier.set(name, replacement);
        // The package "redis" is not the file redis.ts.
        if (/[./\\]/.test(name))
          this.#byFile.set(moduleName(cwd, resolvePath(cwd, name)), replacement);
      } else if (replacement === undefined) {
        globals.push(name.slice(GLOBAL.length));
      } else {
        fail("invalid-config", `"stubs" gives a file for ${name}, which is no module.`, {
          hint: "Put global variables in the list form of stubs.",
        });
      }
    }
    this.globals = globals;
    this.#cwd = cwd;
  }

  get isEmpty(): boolean {
    return this.#byFile.size + this.#bySpecifier.size === 0;
  }

  ofSpecifier(specifier: string): Stub | undefined {
    const isPath = specifier.startsWith(".") || isAbsolute(specifier);
    return isPath ? undefined : this.#find(this.#bySpecifier, specifier);
  }

  /** A file of the user's is a stub however it is imported, and need not exist. */
  ofFile(path: string): Stub | undefined {
    return this.#find(this.#byFile, moduleName(this.#cwd, path));
  }

  #find(table: ReadonlyMap<string, string | undefined>, name: string): Stub | undefined {
    const match = bestMatch([...table.keys()], name);
    const replacement = match && table.get(match.pattern);
    if (!match || !replacement) return match && {};
    return { replacement: resolvePath(this.#cwd, match.fill(replacement)) };
  }
}

/** The same for `db`, `db.js`, `db.ts` and `db/index.ts`, which may all be one module. */
function moduleName(cwd: string, path: string): string {
  return portablePath(cwd, path)
    .replace(SCRIPT, "")
    .replace(/\/index$/, "");
}
