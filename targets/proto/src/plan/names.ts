import { camelCase, constantCase, isIdentifier, NameScope, pascalCase, snakeCase } from "@x/kit";
import type { ProtoSettings } from "../options.js";

/** protoc refuses two fields, or two values of an enum, that differ only in case and underscores. */
export function fold(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

export function typeScope(): NameScope {
  return new NameScope({ numbered: (name, n) => `${name}${n}` });
}

/** Claims the first of `candidate(1)`, `candidate(2)` and so on that is free. */
export function claimFirst(scope: NameScope, candidate: (n: number) => string): string {
  for (let n = 1; ; n++) {
    const name = candidate(n);
    if (scope.claim(name) === name) return name;
  }
}

export function typeName(text: string, fallback = "Type"): string {
  const name = pascalCase(text);
  return /^[A-Z]/.test(name) ? name : fallback + name;
}

/** A lower-case name, with `fallback` in front where the text gives no letter to start with. */
export function lowerName(text: string, fallback: string): string {
  const name = snakeCase(text);
  return /^[a-z]/.test(name) ? name : snakeCase(`${fallback} ${name}`);
}

export function fieldName(key: string, settings: ProtoSettings): string {
  if (settings.keepKeys && isIdentifier(key) && fold(key) !== "") return key;
  const name = lowerName(key, "field");
  return settings.camelCase ? camelCase(name) : name;
}

/** The JSON name that protoc gives a field by itself. */
export function defaultJsonName(name: string): string {
  return name.replace(/_+(.?)/g, (_, next: string) => next.toUpperCase());
}

/** The message that protoc makes for the entries of a map field. */
export function mapEntryName(name: string): string {
  return `${defaultJsonName(`_${name}`)}Entry`;
}

/** Splits words where `buf lint` does, which is not quite where the kit does: `URLs` is `UR_LS`. */
export function enumValuePrefix(enumName: string): string {
  return enumName.replace(/(?<=[a-z])(?=[A-Z])|(?<=[^_])(?=[A-Z][a-z])/g, "_").toUpperCase();
}

export function enumValueName(value: string | number): string {
  const text = typeof value === "number" ? String(value).replace("-", "minus ") : value;
  return constantCase(text) || (text === "" ? "EMPTY" : "VALUE");
}

/** What a key adds to a path in a diagnostic. */
export function stepTo(key: string): string {
  return isIdentifier(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** A part of an id in the lock, where it must be one word. */
export function idPart(text: string): string {
  return text.replace(/[^\w$-]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function idIn(namespace: string | undefined, name: string): string {
  return (namespace === undefined ? "" : `${idPart(namespace)}:`) + idPart(name);
}

/** Where several modules have one name, its id has the module in front: `billing%002finvoice::Status`. */
export function scopedId(module: string, id: string): string {
  return `${idPart(module)}::${id}`;
}

export function unscopedId(id: string): string {
  return id.replace(/^[^:]*::/, "");
}
