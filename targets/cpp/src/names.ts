import type { Annotations, Diagnostic, EnumValue, Module } from "@x/core";
import { isIdentifier, NameScope, pascalCase, snakeCase, words } from "@x/kit";
import { isReserved } from "./reserved.js";

/** Generated code names these without a leading `::`, so nothing of the user's may hide them. */
export const libraryNamespaces: ReadonlySet<string> = new Set(["std", "boost", "nlohmann", "zodx"]);

/** Bases whose constructors are inherited by name, and what each namespace gets from zodx. */
const notForTypes = new Set([
  "Named",
  "Wrapped",
  "variant",
  "from_json",
  "to_json",
  "zodx_announce",
]);

export interface NameRequest {
  /** What the name is made from. Where two want one name, text that needed no change wins. */
  readonly text: string;
  readonly wanted: string;
  /** What `.meta({ cpp })` holds. */
  readonly settings?: unknown;
  readonly path: string;
}

/** A leading underscore and capital, or two underscores, belong to the implementation. */
function isPlainIdentifier(name: string): boolean {
  return isIdentifier(name) && !/^_(?:[A-Z_]|$)/.test(name);
}

export function isUsableName(name: string): boolean {
  return isPlainIdentifier(name) && !isReserved(name);
}

function usable(name: string, fallback: string): string {
  if (name === "") return fallback;
  if (name.charCodeAt(0) <= 57) return `_${name}`;
  return isReserved(name) ? `${name}_` : name;
}

/** Nothing for settings that are empty. */
export function settingsOf({ meta }: Annotations): unknown {
  return JSON.stringify(meta?.cpp) === "{}" ? undefined : meta?.cpp;
}

export function typeName(name: string): string {
  const spelt = usable(isPlainIdentifier(name) ? name : pascalCase(name), "Type");
  return notForTypes.has(spelt) || libraryNamespaces.has(spelt) ? `${spelt}_` : spelt;
}

/** With accessors, a member's name always follows a prefix, so keywords are free. */
export function memberName(key: string, keepKeys: boolean, hasPrefix: boolean): string {
  const name = keepKeys ? keptKey(key) : snakeCase(key);
  return hasPrefix ? name || "field" : usable(name, "field");
}

function keptKey(key: string): string {
  return isPlainIdentifier(key) ? key : words(key).join("_");
}

/** PascalCase, and never all capitals, which is how macros are spelt. */
export function enumeratorName({ name, value }: EnumValue): string {
  const text = name ?? (typeof value === "string" ? value : spellNumber(value));
  const spelt = pascalCase(/[a-z]/.test(text) ? text : text.toLowerCase());
  return usable(/^\d/.test(spelt) ? `Value${spelt}` : spelt, text === "" ? "Empty" : "Value");
}

function spellNumber(value: number): string {
  return `value ${String(value).replace(/-/g, " minus ").replace(".", " point ")}`;
}

export interface Namespace {
  /** In full: `shop::orders`. */
  readonly name: string;
  readonly levels: readonly string[];
  /** The outermost level. */
  readonly root: string;
}

export function namespaceOf(module: Module, option: string | undefined): Namespace {
  const own = module.namespace?.split(/::|\./).map(typeName);
  const levels = own ? [...(option?.split("::") ?? []), ...own] : (option ?? "schemas").split("::");
  return { name: levels.join("::"), levels, root: levels[0] ?? "" };
}

/** Distinct names for one C++ scope. A chosen name is used exactly, or reported. */
export function assignNames(
  requests: readonly NameRequest[],
  taken: readonly string[],
  diagnostics: Diagnostic[],
): string[] {
  const wanted = requests.map((request) => request.wanted);
  const used = new Set(taken);
  const isSimple =
    requests.every((request) => request.settings === undefined && !used.has(request.wanted)) &&
    new Set(wanted).size === wanted.length;
  if (isSimple) return wanted;

  const scope = new NameScope();
  for (const name of used) scope.claim(name);
  const chosen = requests.map((request) => claimChosen(scope, request, diagnostics));
  const others = scope.claimAll(requests.filter((_, i) => chosen[i] === undefined)).values();
  return chosen.map((name) => name ?? (others.next().value as string));
}

function claimChosen(
  scope: NameScope,
  { settings, path }: NameRequest,
  diagnostics: Diagnostic[],
): string | undefined {
  if (settings === undefined) return undefined;
  const [[key, name] = [], ...others] = Object.entries(settings ?? {});
  if (key !== "name" || others.length > 0) {
    diagnostics.push({
      code: "invalid-meta",
      severity: "error",
      message: `The settings for C++ are not valid: ${JSON.stringify(settings)}.`,
      hint: 'The only one is the name: .meta({ cpp: { name: "Name" } }).',
      path,
    });
    return undefined;
  }
  const isValid = typeof name === "string" && typeName(name) === name;
  if (isValid && scope.claim(name) === name) return name;
  const problem = isValid ? "is taken" : "is a keyword, a macro or no identifier";
  diagnostics.push({
    code: "invalid-meta",
    severity: "error",
    message: `The C++ name ${JSON.stringify(name)} ${problem}.`,
    hint: "Choose another in .meta({ cpp: { name } }), or leave the name to zodx.",
    path,
  });
  return undefined;
}
