import type { Model } from "@x/core";
import { NameScope } from "@x/kit";
import checks from "../support/checks.ts?raw";
import codec from "../support/codec.ts?raw";
import collections from "../support/collections.ts?raw";
import internals from "../support/internals.ts?raw";
import objects from "../support/objects.ts?raw";
import scalars from "../support/scalars.ts?raw";
import strings from "../support/strings.ts?raw";
import unions from "../support/unions.ts?raw";
import type { TsSettings } from "./options.js";

/** A comment or a string, which stay as they are, or a global that the support code uses. */
const GLOBAL_USE =
  /\/\*[\s\S]*?\*\/|\/\/ .*|"[^"\n]*"|\b(Array|BigInt|Date|Error|Iterable|JSON|Map|Math|Number|Object|ReadonlyMap|Set|String|Uint8Array|WeakMap)\b/g;

/** The support file's name without its extension: `zodx`, unless a module has that. */
export function supportModule({ modules }: Model): string {
  const scope = new NameScope({ fold: (name) => name.toLowerCase() });
  for (const { name } of modules) scope.claim(name);
  return scope.claim("zodx");
}

/** The support files joined as one. `global` spells a global that the user's types may hide. */
export function supportLines(
  { indent, quoteValues }: TsSettings,
  global = (name: string): string => name,
): string[] {
  const hidden = internals
    .replace(/^export /gm, "")
    .replace(/(?<=^const QUOTE_VALUES: boolean = )false/m, String(quoteValues));
  return [codec, scalars, checks, strings, objects, collections, unions, hidden]
    .map((text) => text.replace(/^import [^;]*;/gm, "").trim())
    .join("\n\n")
    .replace(GLOBAL_USE, (match, name?: string) => (name ? global(name) : match))
    .replace(/^(?: {2})+/gm, (spaces) => " ".repeat((spaces.length / 2) * indent))
    .split("\n");
}
