import { Zod2Ast } from "./ast.js";
import { idOf, parentOf, type Schema, walk } from "./walk.js";

/** Any schema of the Zod that made `Root`. */
type Part<Root> = Root extends { _zod: { parent?: infer Any } }
  ? NonNullable<Any>
  : Root extends { or(other: infer Any): unknown }
    ? Any
    : never;

/** The named schemas that `schema` reaches, itself included, each after those it is made of. */
export function zod2JsonSchemaDefinitions<Root extends Schema>(
  schema: Root,
): Record<string, Part<Root>> {
  // Building refuses what could not be listed: a name used twice, or a schema without end.
  new Zod2Ast({ strict: false }).build(schema);
  const definitions = new Map<string, Schema>();
  walk({ schema }, (part) => {
    for (let each: Schema | undefined = part; each; each = parentOf(each)) {
      const id = idOf(each);
      if (id !== undefined) definitions.set(id, each);
    }
  });
  return Object.fromEntries(definitions) as Record<string, Part<Root>>;
}
