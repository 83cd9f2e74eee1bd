import * as z from "zod";
import { defOf, isSchema, type Schema } from "../reader/schema.js";
import { ORIGINAL } from "../reader/zod3/definitions.js";
import { isZod3Schema } from "../reader/zod3/schema.js";
import { suggest } from "../suggest.js";
import type { Arguments, GenericParameter, Instance, ParameterOf } from "./generic-types.js";
import { marks } from "./marks.js";
import { parameterBehind, parametersIn, substitute } from "./substitute.js";

/**
 * A type parameter. A schema that contains it is generic, and accepts any value in its place.
 *
 * @param zod The Zod that those schemas are made with, if it is not the project's `zod`.
 */
export function createGenericType<const Name extends string>(name: Name): GenericParameter<Name>;
export function createGenericType<const Name extends string, Unknown extends Schema>(
  name: Name,
  zod: { unknown(): Unknown },
): ParameterOf<Unknown, Name>;
export function createGenericType(name: string, zod: { unknown(): Schema } = z): Schema {
  if (typeof name !== "string" || !/^[A-Za-z]\w*$/.test(name)) {
    throw new TypeError(
      `A type parameter's name must be an identifier, not ${JSON.stringify(name)}.`,
    );
  }
  const parameter = zod.unknown();
  if (isZod3Schema(parameter)) Reflect.set(parameter._def, ORIGINAL, parameter);
  marks().parameters.set(parameter, name);
  return parameter;
}

/**
 * An instance of a generic schema, which validates like any other. Each argument is given under its
 * parameter's name, or under the key of a property that holds the parameter.
 *
 * @param _skipLazy Has no effect, as instances are never lazy. It lets zod-to-x models compile.
 */
export function useGenericType<Generic extends Schema, const Given extends Arguments>(
  generic: Generic,
  given: Given,
  _skipLazy?: boolean,
): Instance<Generic, Given> {
  if (!isSchema(generic)) {
    throw new TypeError("useGenericType needs a schema that is defined by now.");
  }
  const def = defOf(generic);
  const byName = new Map<string, Schema>();
  for (const [key, argument] of Object.entries(given)) {
    if (!isSchema(argument)) {
      throw new TypeError(`The type argument "${key}" is not a Zod schema.`);
    }
    const isOpen = parameterBehind(argument) !== undefined;
    if (!isOpen && isZod3Schema(argument) !== isZod3Schema(generic)) {
      throw new TypeError(
        `The type argument "${key}" and its generic are of different Zod majors.`,
      );
    }
    const property =
      def.type === "object" && Object.hasOwn(def.shape, key) ? def.shape[key] : undefined;
    const name = heldBy(property) ?? checkedName(generic, key);
    if ((byName.get(name) ?? argument) !== argument) {
      throw new TypeError(`The type parameter ${name} is given two different arguments.`);
    }
    byName.set(name, argument);
  }
  const instance = substitute(generic, byName);
  marks().instances.set(instance, { generic, given: Object.fromEntries(byName) });
  return instance as Instance<Generic, Given>;
}

/** The parameter that a property is, or is an optional, a nullable or an array of. */
function heldBy(schema: Schema | undefined): string | undefined {
  const def = schema && defOf(schema);
  if (def?.type === "optional" || def?.type === "nullable") return heldBy(def.innerType);
  return parameterBehind(def?.type === "array" ? def.element : schema);
}

function checkedName(generic: Schema, key: string): string {
  const names = new Set<string>();
  for (const name of parametersIn(generic)) {
    if (name === key || name === undefined) return key;
    names.add(name);
  }
  const known = names.size > 0 ? ` Its parameters are ${[...names].join(", ")}.` : "";
  throw new TypeError(
    `The generic schema has no parameter "${key}".${suggest(key, names) || known}`,
  );
}
