import { joinSuites, type Suite } from "../../suite.js";
import { collections, objects } from "./containers.js";
import { everyday } from "./everyday.js";
import { formats } from "./formats.js";
import { javascript, zodMini } from "./javascript.js";
import { layers } from "./layers.js";
import { modules } from "./modules.js";
import { names, text } from "./names.js";
import { numbers } from "./numbers.js";
import { defaults, presence } from "./presence.js";
import { recursion } from "./recursion.js";
import { rich } from "./rich.js";
import { patterns, strings } from "./strings.js";
import { enums, intersections, unions } from "./unions.js";

/** Every kind of schema and check in Zod, and the inputs that generators are known to get wrong. */
export const corpus: Suite = joinSuites("corpus", [
  everyday,
  numbers,
  strings,
  patterns,
  formats,
  presence,
  defaults,
  objects,
  collections,
  rich,
  enums,
  unions,
  intersections,
  recursion,
  names,
  text,
  javascript,
  zodMini,
  modules,
  layers,
]);
