import type { Annotations, Declaration, JsonObject, RefType, Type } from "@x/core";
import { NameScope } from "@x/kit";
import type { Database, Value } from "../database.js";
import type { PrismaSettings } from "../options.js";

/** What the modules are made from. */
export interface Output {
  readonly database: Database;
  readonly settings: PrismaSettings;
  /** The name of the module that holds the models and enums. */
  readonly module: string;
  /** Where `Prisma` is imported from. Absent when the project has no Prisma client. */
  readonly client?: string;
}

/** An exported function that adds `chain` to any schema whose values have `type`. */
export type Refiner = { name: string; description: string; type: string; chain: string };

/** As Prisma and ZenStack build names: the rest of the word stays as it is. */
export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Settings for the Zod target, less those that are empty. */
export function forZod(settings: Record<string, JsonObject[string] | undefined>): Annotations {
  const given = Object.entries(settings).filter(([, value]) => value && String(value) !== "");
  return given.length > 0 ? { meta: { zod: Object.fromEntries(given) as JsonObject } } : {};
}

export function codeOf({ code, isModelled, chain }: Value): Annotations {
  return forZod({ code: isModelled ? undefined : code, chain });
}

export function arrayOf(item: Type): Extract<Type, { kind: "array" | "set" }> {
  return { kind: "array", item, checks: [] };
}

/** The declarations of one module. */
export class Declarations {
  readonly list: Declaration[] = [];
  readonly #names = new NameScope();

  constructor(
    readonly module: string,
    taken: Iterable<string>,
  ) {
    for (const name of taken) this.#names.claim(name);
  }

  /** A name that neither the schema nor an earlier claim has. */
  claim(wanted: string): RefType {
    return { kind: "ref", module: this.module, name: this.#names.claim(wanted) };
  }

  /** The value's type. Only a declaration can carry code to an item or a union's member. */
  typeOf(value: Value, name: string, path = name): Type {
    const annotations = codeOf(value);
    if (!annotations.meta) return value.type;
    const ref = this.claim(name);
    const head = { name: ref.name, path, anonymous: true } as const;
    this.list.push({ kind: "alias", ...head, ...annotations, type: value.type });
    return ref;
  }
}
