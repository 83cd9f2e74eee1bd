import { type GenericInstance, instanceOf } from "../layers/marks.js";
import { parameterBehind, parametersIn } from "../layers/substitute.js";
import { partsOf, schemasIn } from "./parts.js";
import { presenceInObject, toleratesAbsence } from "./presence.js";
import { defOf, isSchema, rootOf, type Schema, wrappedBy } from "./schema.js";

const known = new WeakMap<Schema, boolean>();

/** Whether the instance means no more than its generic with types put in. If not, it is written out. */
export function isPlainInstance({ generic, given }: GenericInstance): boolean {
  // An optional argument changes which keys may be missing.
  if (Object.values(given).some((argument) => mayBeMissing(argument, generic))) return false;
  if (!known.has(generic)) {
    known.set(generic, ![...schemasIn(generic, writtenParts)].some(dependsOnArgument));
  }
  return known.get(generic) === true;
}

function mayBeMissing(argument: Schema, generic: Schema): boolean {
  for (const part of schemasIn(generic, writtenParts)) {
    if (part && defOf(part).type === "object") {
      return presenceInObject(rootOf(part), argument).supplied !== undefined;
    }
  }
  return toleratesAbsence(argument);
}

/** An instance stands for what its author wrote. Its own parts are made on demand, maybe for ever. */
function writtenParts(schema: Schema): unknown[] {
  const instance = instanceOf(schema);
  return instance ? [instance.generic, ...Object.values(instance.given)] : partsOf(schema);
}

/** These are read in a way that depends on what kind of schema the parameter turns out to be. */
function dependsOnArgument(schema: Schema | undefined): boolean {
  const def = schema && defOf(schema);
  switch (def?.type) {
    case "record":
    case "map":
      return isGeneric(def.keyType);
    case "default":
    case "prefault":
    case "catch":
      return isParameter(def.innerType);
    case "pipe":
      return defOf(def.out).type !== "transform" && (isParameter(def.in) || isParameter(def.out));
    case "intersection":
      return isGeneric(schema as Schema) && !hasSeparateKeys(schema as Schema, new Set());
    default:
      return false;
  }
}

function isGeneric(schema: Schema): boolean {
  for (const name of parametersIn(schema)) if (name !== undefined) return true;
  return false;
}

function isParameter(schema: Schema | undefined): boolean {
  if (!isSchema(schema) || defOf(schema).type === "lazy") return false;
  return parameterBehind(schema) !== undefined || isParameter(wrappedBy(schema));
}

function hasSeparateKeys(schema: Schema, keys: Set<string>): boolean {
  const def = isSchema(schema) ? defOf(schema) : undefined;
  if (def?.type === "intersection") {
    return hasSeparateKeys(def.left, keys) && hasSeparateKeys(def.right, keys);
  }
  if (def?.type !== "object" || def.catchall) return false;
  return Object.keys(def.shape).every((key) => !keys.has(key) && keys.add(key));
}
