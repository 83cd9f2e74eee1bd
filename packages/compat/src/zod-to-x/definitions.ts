import { globalRegistry } from "zod/v4/core";
import { Zod2Ast } from "./ast.js";
import { type Schema, walk } from "./walk.js";

/** The named schemas that `schema` reaches, itself included, each after those it is made of. */
export function zod2JsonSchemaDefinitions(schema: Schema): Record<string, Schema> {
  // Building refuses what could not be listed: a name used twice, or a schema without end.
  new Zod2Ast({ strict: false }).build(schema);
  const definitions = new Map<string, Schema>();
  walk({ schema }, (part) => {
    for (let each: Schema | undefined = part; each; each = each._zod.parent) {
      const id = globalRegistry.get(each)?.id;
      if (id !== undefined) definitions.set(id, each);
    }
  });
  return Object.fromEntries(definitions);
}
