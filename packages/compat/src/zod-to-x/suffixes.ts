import type { Model, ZodReadResult } from "@x/core";
import { renameTypes } from "./rename.js";
import { idOf, isSchema, type Schema } from "./walk.js";

// The reader names the property `userSchema` `User`, where zod-to-x names it `UserSchema`.

const held = new WeakSet<Schema>();
/** The schemas of all layers' properties that end in "Schema", with that ending. */
const suffixes = new Map<Schema, string>();

/** To be called for each property of a layer. The first that holds a schema is its definition. */
export function noteProperty(key: string, value: unknown): void {
  if (!isSchema(value) || held.has(value)) return;
  held.add(value);
  const spelt = /^\p{Ll}/u.test(key) ? key.replace(/_s/g, "S").replaceAll("_", "") : key;
  const suffix = /(?<=.)_?(?:Schema|SCHEMA)$/.exec(spelt)?.[0];
  if (suffix && idOf(value) === undefined) suffixes.set(value, suffix);
}

export function withSuffixes({ model, nameOf }: ZodReadResult): Model {
  const names = new Map<string, string>();
  for (const [schema, suffix] of suffixes) {
    const place = nameOf(schema);
    // The reader keeps the suffix itself when the short name is taken.
    if (!place || place.name.endsWith(suffix)) continue;
    const whole = place.name + suffix;
    const module = model.modules.find(({ name }) => name === place.module);
    if (module?.declarations.every(({ name }) => name !== whole)) {
      names.set(`${place.module}\n${place.name}`, whole);
    }
  }
  return renameTypes(model, (module, name) => names.get(`${module}\n${name}`) ?? name);
}
