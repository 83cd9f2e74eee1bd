import type { Body, Declaration, Service } from "./declarations.js";
import type { Type } from "./types.js";

type Visit = (type: Type, path: string) => void;

/** The common case, and much quicker to test. */
const PLAIN = /^[A-Za-z_]\w*$/;
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** How a schema path goes on to a key: `.price`, or `["content-type"]`. */
export function keyStep(key: string): string {
  return PLAIN.test(key) || IDENTIFIER.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** Visits `type` and every type inside it. References are not followed. */
export function visitType(type: Type, path: string, visit: Visit): void {
  visit(type, path);
  switch (type.kind) {
    case "array":
    case "set":
      visitType(type.item, `${path}[]`, visit);
      break;
    case "tuple":
      for (const [i, item] of type.items.entries()) visitType(item.type, `${path}[${i}]`, visit);
      if (type.rest) visitType(type.rest, `${path}[]`, visit);
      break;
    case "record":
    case "map":
      visitType(type.key, `${path}[key]`, visit);
      visitType(type.value, `${path}[]`, visit);
      break;
    case "nullable":
    case "catch":
      visitType(type.inner, path, visit);
      break;
    case "literal":
      if (type.enum) visitType(type.enum, path, visit);
      break;
    case "ref":
      if (type.arguments) {
        for (const given of Object.values(type.arguments)) visitType(given, path, visit);
      }
      break;
  }
}

/** Visits every type in a declaration or service, with its schema path. */
export function visitTypes(owner: Declaration | Body | Service, visit: Visit): void {
  if ("methods" in owner) {
    for (const { name, input, output } of owner.methods) {
      if (input) visitType(input, `${owner.name}${keyStep(name)}.input`, visit);
      if (output) visitType(output, `${owner.name}${keyStep(name)}.output`, visit);
    }
    return;
  }
  const root = "path" in owner ? owner.path : "";
  switch (owner.kind) {
    case "object": {
      const { bases, fields, unknownKeys } = owner;
      if (bases) for (const base of bases) visitType(base, root, visit);
      for (const { key, type } of fields) visitType(type, root + keyStep(key), visit);
      if (typeof unknownKeys !== "string") visitType(unknownKeys, `${root}[]`, visit);
      break;
    }
    case "union":
      for (const { type } of owner.members) visitType(type, root, visit);
      break;
    case "alias":
      visitType(owner.type, root, visit);
      break;
    case "enum":
      break;
  }
}
