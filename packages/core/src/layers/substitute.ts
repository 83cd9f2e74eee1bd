import { withMetaOf } from "../reader/annotations.js";
import { childOf, mapParts, schemasIn } from "../reader/parts.js";
import { defOf, parentOf, type Schema } from "../reader/schema.js";
import { isZod3Schema } from "../reader/zod3/schema.js";
import { parameterOf } from "./marks.js";

/** The parameter that `schema` is, or is a described or refined copy of. */
export function parameterBehind(schema: Schema | undefined): string | undefined {
  return schema && (parameterOf(schema) ?? parameterBehind(parentOf(schema)));
}

/** The parameters in a schema. `undefined` stands for a part that cannot be seen yet. */
export function* parametersIn(root: Schema): Generator<string | undefined> {
  for (const schema of schemasIn(root)) {
    const name = parameterBehind(schema);
    if (name !== undefined || !schema) yield name;
  }
}

/** A copy of `generic` with the arguments in place. Parts without a parameter stay the same objects. */
export function substitute(generic: Schema, given: ReadonlyMap<string, Schema>): Schema {
  const copies = new Map<Schema, Schema>();
  const fill = (schema: Schema): Schema => {
    const name = parameterBehind(schema);
    // A refinement or a brand in Zod 3 is a wrapper, which is copied like any other.
    const isWrapper = isZod3Schema(schema) && ("schema" in schema._def || "type" in schema._def);
    if (name !== undefined && !isWrapper) return withChecksOf(schema, given.get(name) ?? schema);
    if (!copies.has(schema)) {
      copies.set(
        schema,
        needsFilling(schema) ? withMetaOf(schema, mapParts(schema, fill)) : schema,
      );
    }
    return copies.get(schema) as Schema;
  };
  const needsFilling = (schema: Schema): boolean => {
    for (const name of parametersIn(schema)) if (name === undefined || given.has(name)) return true;
    return false;
  };
  const instance = mapParts(generic, fill);
  copies.set(generic, instance);
  return instance;
}

function withChecksOf(parameter: Schema, argument: Schema): Schema {
  const { checks = [] } = defOf(parameter);
  if (parameter === argument || checks.length === 0) return argument;
  return childOf(argument, { checks: [...(defOf(argument).checks ?? []), ...checks] });
}
