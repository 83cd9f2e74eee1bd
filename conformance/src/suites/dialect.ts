import { createRequire } from "node:module";
import * as installed from "zod";
import type * as Mini from "zod/mini";
import type * as Zod3 from "zod/v3";
import { type Entry, LeftOut } from "../suite.js";
import { overZod3 } from "./zod3.js";

export type Zod = typeof installed;

/** Which Zod makes the schemas. */
export interface ZodOptions {
  /** The module, as in `import * as zod from "zod/v3"`. The default is the installed `zod`. */
  readonly zod?: object;
  /** The same release's `zod/mini`. With `zod` alone, the cases of Zod Mini are left out. */
  readonly mini?: object;
}

/** The conditions that are not just the presence of a function. */
const CONDITIONS = {
  "Zod 3": ({ v3 }) => v3 !== undefined,
  "Zod Mini": ({ mini }) => mini !== undefined,
  "map sizes": ({ z }) => "min" in z.map(z.null(), z.null()),
  "function schemas": ({ z }) => "safeParse" in z.function(),
  "nested discriminated unions": ({ v3 }) => v3 === undefined,
  // Zod 4.0 throws on every document for a lazy tuple that holds itself.
  "recursive tuples": ({ z, v3 }) => v3 !== undefined || z.core.version.minor > 0,
  // From 4.2 to 4.5, `.catchall()` calls them before the schema that they refer to exists.
  "getters beside a catchall": ({ z }) => {
    let isCalled = false;
    z.object({
      get next() {
        isCalled = true;
        return z.null();
      },
    }).catchall(z.null());
    return !isCalled;
  },
  unionFallback: ({ v3 }) => v3 === undefined,
  "options of checks": ({ v3 }) => v3 === undefined,
  "numbers as bounds of dates": ({ v3 }) => v3 === undefined,
  "options of URLs": ({ v3 }) => v3 === undefined,
  "email patterns": ({ v3 }) => v3 === undefined,
  "CIDR formats": ({ z, v3 }) => v3 === undefined || "cidr" in z.string(),
} satisfies Record<string, (zod: Pick<Dialect, "z" | "v3" | "mini">) => boolean>;

/** What not every release has: a constructor, a method of `z.string()`, or a condition above. */
export type Ability = `z.${keyof Zod}` | `.${keyof installed.ZodString}` | keyof typeof CONDITIONS;

/** One release of Zod, as the corpus and the random schemas spell it. */
export interface Dialect {
  /** Zod 4's constructors, or those of them that Zod 3 can stand in for. */
  readonly z: Zod;
  readonly v3: typeof Zod3 | undefined;
  readonly mini: typeof Mini | undefined;
  has(ability: Ability): boolean;
  /** An entry that a release without the ability leaves out, and lists in its scorecard. */
  needs(ability: Ability, make: () => Entry): Entry | LeftOut;
}

export function dialectOf(options: ZodOptions): Dialect {
  const given: Record<string, unknown> = Object(options.zod ?? installed);
  if (typeof given.strictObject !== "function" || typeof given.ZodString !== "function") {
    throw new TypeError('The option zod must be a Zod module, as in import * as zod from "zod".');
  }
  const v3 = "ZodEffects" in given ? (given as typeof Zod3) : undefined;
  const z = v3 ? overZod3(v3) : (given as Zod);
  // Zod 3 has no such module, so it cannot be imported.
  const mini = (options.mini ??
    (v3 || options.zod
      ? undefined
      : createRequire(import.meta.url)("zod/mini"))) as Dialect["mini"];

  const has = (ability: Ability): boolean => {
    if (ability.startsWith("z.")) return ability.slice(2) in z;
    if (ability.startsWith(".")) return ability.slice(1) in z.string();
    return CONDITIONS[ability as keyof typeof CONDITIONS]({ z, v3, mini });
  };
  return { z, v3, mini, has, needs: (what, make) => (has(what) ? make() : new LeftOut(what)) };
}
