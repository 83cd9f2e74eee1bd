import {
  type AliasDeclaration,
  type Declaration,
  type Lookup,
  type NumberCheck,
  type NumberType,
  type RefType,
  type Type,
  typesIn,
} from "@x/core";
import type { WidthOf } from "./integers.js";

/** What decides how a type is held in C++, before anything has a name. */
export interface Shapes {
  readonly lookup: Lookup;
  readonly widthOf: WidthOf;
}

const limits = {
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  int64: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  uint64: [0, Number.MAX_SAFE_INTEGER],
} as const;

/** The checks of an integer, less the bounds that its C++ type has anyway. */
export function integerChecks(type: NumberType, { widthOf }: Shapes): readonly NumberCheck[] {
  const [lowest, highest] = limits[widthOf(type) ?? "int64"];
  return type.checks.filter(
    (check) =>
      check.kind === "multipleOf" ||
      check.message !== undefined ||
      !check.inclusive ||
      (check.kind === "min" ? check.value > lowest : check.value < highest),
  );
}

const orderedKinds = new Set([
  "string",
  "number",
  "integer",
  "bigint",
  "boolean",
  "literal",
  "enum",
]);

/** Whether the type can be the key of a `std::set` or `std::map`. */
export function isOrdered(type: Type, { lookup }: Shapes): boolean {
  return orderedKinds.has(lookup.resolve(type).kind);
}

/** Whether the codec of the C++ type says all there is to say, so that no rule is needed. */
export function isPlain(type: Type, shapes: Shapes): boolean {
  switch (type.kind) {
    case "string":
    case "number":
    case "bigint":
    case "date":
      return type.checks.length === 0;
    case "integer":
      return type.checks.length === 0 || integerChecks(type, shapes).length === 0;
    case "array":
      return type.checks.length === 0 && isPlain(type.item, shapes);
    case "set":
      return type.checks.length === 0 && isPlain(type.item, shapes) && isOrdered(type.item, shapes);
    case "record":
      if (type.exhaustive || type.refusesConstructor) return false;
      if (type.checksProto || type.checksRewrittenProto) return false;
      return isPlain(type.key, shapes) && isPlain(type.value, shapes);
    case "nullable":
      return isPlain(type.inner, shapes);
    case "literal":
    case "tuple":
    case "map":
    case "catch":
      return false;
    default:
      return true;
  }
}

/** `z.json()` is a plain `nlohmann::json`, but is read with a rule wherever one can be given. */
export function needsRule(type: Type, shapes: Shapes): boolean {
  const holdsJson = (part: Type): boolean => {
    switch (part.kind) {
      case "unknown":
        return part.jsType === "json";
      case "array":
        return holdsJson(part.item);
      case "record":
        return holdsJson(part.value);
      case "nullable":
        return holdsJson(part.inner);
      case "ref": {
        const target = shapes.lookup.declaration(part);
        return !part.arguments && isSynonym(target, shapes) && holdsJson(target.type);
      }
      default:
        return false;
    }
  };
  return !isPlain(type, shapes) || holdsJson(type);
}

/** What nlohmann converts exactly as Zod would, with no help. */
const nativeKinds = new Set(["string", "number", "boolean", "unknown", "parameter"]);

/** Whether a declaration is a `using`. Other aliases are types of their own, to have a codec. */
export function isSynonym(
  declaration: Declaration,
  shapes: Shapes,
): declaration is AliasDeclaration & { readonly subtype?: undefined } {
  if (declaration.kind !== "alias" || declaration.subtype) return false;
  const { type, cycle } = declaration;
  if (type.kind === "unknown" && declaration.anonymous) return false;
  if (type.kind !== "ref") return nativeKinds.has(type.kind) && isPlain(type, shapes);
  // A `using` cannot be declared ahead, so `X = Page<X>` needs a struct.
  const isAliasInCycle = (ref: RefType): boolean => {
    const target = shapes.lookup.declaration(ref);
    return target.kind === "alias" && target.cycle === cycle;
  };
  return cycle === undefined || !refsIn(type).slice(1).some(isAliasInCycle);
}

export function refsIn(subject: Type | Declaration): RefType[] {
  return typesIn(subject).filter((each) => each.kind === "ref");
}

export function parametersIn(type: Type): string[] {
  const parameters = typesIn(type).filter((each) => each.kind === "parameter");
  return [...new Set(parameters.map(({ name }) => name))];
}

/** The references that must be complete types before a value of `type` can be declared. */
export function refsHeldBy(type: Type): RefType[] {
  switch (type.kind) {
    case "ref":
      return [type, ...Object.values(type.arguments ?? {}).flatMap(refsHeldBy)];
    case "nullable":
    case "catch":
      return refsHeldBy(type.inner);
    case "tuple":
      return type.items.flatMap((item) => refsHeldBy(item.type));
    case "literal":
      return type.enum ? [type.enum] : [];
    default:
      return [];
  }
}
