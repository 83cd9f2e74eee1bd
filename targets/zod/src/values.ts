import { fitValue, type Json, type JsonObject, type Lookup, type Type } from "@x/core";
import type { Scope } from "./scope.js";
import { list, propertyKey, quote, scalar } from "./syntax.js";
import { valueType } from "./value-types.js";

const ANY: Type = { kind: "unknown" };

/** The argument of `.default()` or `.catch()`: a function, where Zod's shallow copy is not enough. */
export function supplied(type: Type, value: Json, scope: Scope): string {
  const code = valueCode(type, value, scope.plan.lookup);
  const unquoted = code.replace(/"(?:[^"\\]|\\.)*"/g, "");
  if (/^(?:new (?:Date|Uint8Array)|Buffer)/.test(code)) return `() => ${code}`;
  if (!/^new |.[[{(]/s.test(unquoted)) return code;
  // Among overloads, TypeScript widens what a function returns unless it is told the type.
  const { orUndefined: _never, ...defined } = type;
  const returns = scope.typed(`: ${valueType(defined, { scope, name: "output" })}`);
  return `()${returns} => ${code.startsWith("{") ? `(${code})` : code}`;
}

/** The JavaScript value that a piece of JSON stands for. */
function valueCode(type: Type, value: Json, lookup: Lookup): string {
  const shape = lookup.resolve(type);
  const part = (inner: Type | undefined, json: Json | undefined): string =>
    valueCode(inner ?? ANY, json ?? null, lookup);
  const items = (typeAt: (i: number) => Type | undefined): string =>
    list(
      "[",
      (value as Json[]).map((item, i) => part(typeAt(i), item)),
      "]",
    );
  const entries = (typeAt: (key: string) => Type | undefined): string =>
    list(
      "{",
      Object.entries(value as JsonObject).map(
        ([k, v]) => `${propertyKey(k)}: ${part(typeAt(k), v)}`,
      ),
      "}",
    );
  if (value === null) return "null";
  switch (shape.kind) {
    case "bigint":
      return `${BigInt(value as string)}n`;
    case "literal":
      return shape.bigint ? `${value}n` : scalar(shape.value);
    case "date":
      return `new Date(${quote(String(value))})`;
    case "bytes": {
      if (shape.jsType) return `Buffer.from(${quote(String(value))}, "base64")`;
      const bytes = Array.from(atob(String(value)), (char) => char.charCodeAt(0));
      return `new Uint8Array([${bytes.join(", ")}])`;
    }
    case "nullable":
    case "catch":
      return part(shape.inner, value);
    case "union": {
      const fits = (member: Type): boolean => fitValue(member, value, lookup.resolve) !== undefined;
      return part(shape.members.find((member) => fits(member.type))?.type, value);
    }
    case "array":
      return items(() => shape.item);
    case "set":
      return `new Set(${items(() => shape.item)})`;
    case "tuple":
      return items((i) => shape.items[i]?.type ?? shape.rest);
    case "map": {
      const pairs = (Array.isArray(value) ? value : Object.entries(value)) as Json[][];
      const codes = pairs.map(([k, v]) => `[${part(shape.key, k)}, ${part(shape.value, v)}]`);
      return `new Map(${list("[", codes, "]")})`;
    }
    case "record":
      return entries(() => shape.value);
    case "object": {
      const rest = typeof shape.unknownKeys === "string" ? undefined : shape.unknownKeys;
      return entries((key) => shape.fields.find((field) => field.key === key)?.type ?? rest);
    }
    default:
      if (typeof value !== "object") return scalar(value);
      return Array.isArray(value) ? items(() => ANY) : entries(() => ANY);
  }
}
