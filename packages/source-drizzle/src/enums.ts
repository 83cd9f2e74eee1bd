import * as z from "zod-4.6";
import type { Entity, PgEnum } from "./entities.js";

/** The schemas of `pgEnum`s, which every column of one enum shares. */
export class Enums {
  readonly #entities: ReadonlyMap<unknown, Entity>;
  readonly #schemas = new Map<Entity, z.ZodType>();
  /** For each database schema, the others whose enums it uses. */
  readonly #uses = new Map<string | undefined, Set<string | undefined>>();

  constructor(entities: ReadonlyMap<unknown, Entity>) {
    this.#entities = entities;
  }

  declared(entity: Entity & { kind: "enum" }): z.ZodType {
    const schema = this.#schemas.get(entity) ?? z.enum(entity.values);
    this.#schemas.set(entity, schema);
    return schema;
  }

  /** Two database schemas may use each other's enums and two modules may not, so one gets a copy. */
  usedBy(user: Entity, definition: PgEnum): z.ZodType {
    const entity = this.#entities.get(definition);
    if (entity?.kind !== "enum") return z.enum(definition.enumValues);
    if (entity.schema !== user.schema) {
      if (this.#reachedFrom(entity.schema).has(user.schema)) return z.enum(entity.values);
      this.#uses.set(user.schema, new Set(this.#uses.get(user.schema)).add(entity.schema));
    }
    return this.declared(entity);
  }

  #reachedFrom(start: string | undefined): Set<string | undefined> {
    const reached = new Set([start]);
    for (const schema of reached) {
      for (const next of this.#uses.get(schema) ?? []) reached.add(next);
    }
    return reached;
  }
}
