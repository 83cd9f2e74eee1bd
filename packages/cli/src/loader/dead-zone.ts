import { resolve } from "node:path";
import { runInThisContext } from "node:vm";
import { cycleThrough, type ImportGraph } from "./graph.js";

/** The `var` list that esbuild puts before a module's body, and the module's path. */
const VARIABLES = /^var ([^=;\n]+);(?=\nvar \S+ = __esm\(\{\n {2}(?:async )?(".*")\(\) \{$)/gm;

/**
 * A bundle makes a `var` of each `const`, so in a circular import an early use would get undefined,
 * and `z.object({ ...fields })` would lose its fields without a word. This moves the variables of
 * modules in a cycle to a scope where such a use throws, as it does in an ES module.
 */
export function restoreDeadZone(
  code: string,
  graph: ImportGraph,
  cwd: string,
  hasBegun: (path: string) => boolean,
): { code: string; scopes: object[] } {
  const scope = Object.create(null);
  const guarded = code.replace(VARIABLES, (statement, names: string, literal: string) => {
    const path = resolve(cwd, runInThisContext(literal));
    if (!cycleThrough(graph, path)) return statement;
    for (const name of names.split(", ")) {
      let value: unknown;
      Object.defineProperty(scope, name, {
        get(): unknown {
          if (value !== undefined || hasBegun(path)) return value;
          throw new ReferenceError(`Cannot access '${name}' before initialization`);
        },
        set(given: unknown): void {
          value = given;
        },
      });
    }
    return "";
  });
  return { code: guarded, scopes: guarded === code ? [] : [scope] };
}
