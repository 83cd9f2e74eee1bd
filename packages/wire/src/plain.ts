import type { Schema } from "./definition.js";
import { classOf, defOf, lazyInner, valuesOf } from "./schema.js";

/** A schema factory may never end, so the search gives up here. Copying is always safe. */
const MAX_SEARCH = 2000;

/** Whether the schema, and all that it leads to, takes JSON as it is. */
export const isPlainJson: (root: Schema) => boolean = lacking(needsReviving);

export const lacksCodec: (root: Schema) => boolean = lacking((schema) => {
  const def = defOf(schema);
  return def.type === "pipe" && def.reverseTransform !== undefined;
});

/** Makes the test that neither a schema nor any that it leads to matches. */
function lacking(matches: (schema: Schema) => boolean): (root: Schema) => boolean {
  const known = new WeakMap<Schema, boolean>();
  const remember = (schemas: Iterable<Schema>, answer: boolean): boolean => {
    for (const schema of schemas) if (!known.has(schema)) known.set(schema, answer);
    return answer;
  };
  return (root) => {
    const found = new Set([root]);
    for (const schema of found) {
      if (known.get(schema)) continue;
      if (known.has(schema) || matches(schema)) return remember([root], false);
      if (found.size > MAX_SEARCH) return remember(found, false);
      for (const part of partsOf(schema)) found.add(part);
    }
    return remember(found, true);
  };
}

function needsReviving(schema: Schema): boolean {
  const def = defOf(schema);
  if (def.type === "literal") return hasBigint(valuesOf(schema));
  if (def.type === "custom") return classOf(schema) !== undefined;
  return ["date", "bigint", "set", "map"].includes(def.type);
}

export function hasBigint(values: Iterable<unknown> = []): boolean {
  return [...values].some((value) => typeof value === "bigint");
}

function partsOf(schema: Schema): readonly Schema[] {
  const def = defOf(schema);
  switch (def.type) {
    case "object":
      return [...Object.values(def.shape), ...(def.catchall ? [def.catchall] : [])];
    case "union":
      return def.options;
    case "intersection":
      return [def.left, def.right];
    case "array":
      return [def.element];
    case "tuple":
      return [...def.items, ...(def.rest ? [def.rest] : [])];
    case "record":
    case "set":
    case "map":
      return [def.valueType];
    case "pipe":
      return [def.in, def.out];
    case "lazy":
      return [lazyInner(schema)];
    default:
      return "innerType" in def ? [def.innerType] : [];
  }
}
