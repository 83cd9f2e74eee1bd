import type { Body, Service } from "./declarations.js";
import type { Type } from "./types.js";

// Most passes first ask whether a declaration concerns them at all, so the search allocates nothing.

type Test = (type: Type) => boolean;

/** The types that `visitType` or `visitTypes` would visit, in the same order. */
export function typesIn(subject: Type | Body | Service): Type[] {
  const found: Type[] = [];
  someType(subject, (type) => {
    found.push(type);
    return false;
  });
  return found;
}

/** Whether one of `typesIn(subject)` passes the test. Stops at the first that does. */
export function someType(subject: Type | Body | Service, test: Test): boolean {
  const owner = subject as Type | Body | (Service & { readonly kind?: undefined });
  switch (owner.kind) {
    case undefined:
      return owner.methods.some(({ input, output }) => passes(input, test) || passes(output, test));
    case "object": {
      const { bases, fields, unknownKeys } = owner;
      if (bases && somePasses(bases, test)) return true;
      return (
        somePart(fields, test) || (typeof unknownKeys !== "string" && passes(unknownKeys, test))
      );
    }
    case "union":
      return somePart(owner.members, test);
    case "alias":
      return passes(owner.type, test);
    case "enum":
      return false;
    default:
      return passes(owner, test);
  }
}

function passes(type: Type | undefined, test: Test): boolean {
  if (type === undefined) return false;
  if (test(type)) return true;
  switch (type.kind) {
    case "array":
    case "set":
      return passes(type.item, test);
    case "tuple":
      return somePart(type.items, test) || passes(type.rest, test);
    case "record":
    case "map":
      return passes(type.key, test) || passes(type.value, test);
    case "nullable":
    case "catch":
      return passes(type.inner, test);
    case "literal":
      return passes(type.enum, test);
    case "ref":
      return type.arguments !== undefined && somePasses(Object.values(type.arguments), test);
    default:
      return false;
  }
}

function somePasses(types: readonly Type[], test: Test): boolean {
  return types.some((type) => passes(type, test));
}

function somePart(parts: readonly { readonly type: Type }[], test: Test): boolean {
  for (let i = 0; i < parts.length; i++) if (passes(parts[i]?.type, test)) return true;
  return false;
}
