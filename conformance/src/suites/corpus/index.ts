import { joinSuites, type Suite } from "../../suite.js";
import { dialectOf, type ZodOptions } from "../dialect.js";
import { combinations } from "./combinations.js";
import { containers } from "./containers.js";
import { everyday } from "./everyday.js";
import { formats } from "./formats.js";
import { javascript } from "./javascript.js";
import { layers } from "./layers.js";
import { modules } from "./modules.js";
import { names } from "./names.js";
import { numbers } from "./numbers.js";
import { presence } from "./presence.js";
import { recursion } from "./recursion.js";
import { releases } from "./releases.js";
import { rich } from "./rich.js";
import { strings } from "./strings.js";
import { unions } from "./unions.js";

const PARTS = [
  everyday,
  numbers,
  strings,
  formats,
  presence,
  containers,
  rich,
  unions,
  combinations,
  recursion,
  names,
  javascript,
  releases,
  modules,
  layers,
];

/** The corpus, made with the given Zod. The cases that it cannot express are in `leftOut`. */
export function createCorpus(options: ZodOptions = {}): Suite {
  const dialect = dialectOf(options);
  return joinSuites(
    "corpus",
    PARTS.flatMap((part) => part(dialect)),
  );
}

let made: Suite | undefined;
const ofInstalledZod = (): Suite => (made ??= createCorpus());

/**
 * Every kind of schema and check in the installed Zod, and the inputs that generators are known to
 * get wrong. It is made on first use.
 */
export const corpus: Suite = {
  name: "corpus",
  get modules() {
    return ofInstalledZod().modules;
  },
  get cases() {
    return ofInstalledZod().cases;
  },
  get leftOut() {
    return ofInstalledZod().leftOut;
  },
};
