import type { Document, InputType, Model, OutputType, SchemaEnum } from "@prisma/dmmf";
import type { Annotations, Body, Field, RefType, Type } from "@x/core";
import type { Table } from "../../database.js";
import { Declarations, forZod, type Output } from "../output.js";
import { FIELD_ISSUES } from "./field-issues.js";

/** A strict object. Its type is Prisma's of the same name, unless another is given. */
export interface Shape {
  readonly fields: readonly Field[];
  readonly type?: string;
  readonly chain?: string;
  readonly wrap?: string;
  readonly omitted?: readonly string[];
}

function byName<Item extends { readonly name: string }>(
  ...lists: (readonly Item[] | undefined)[]
): ReadonlyMap<string, Item> {
  return new Map(lists.flatMap((list) => list ?? []).map((item) => [item.name, item]));
}

function keyOf(type: Type): string {
  if (type.kind === "ref") return type.name;
  return type.kind === "array" && type.checks.length === 0
    ? `${keyOf(type.item)}[]`
    : JSON.stringify(type);
}

/** Declares each type on its first use, so that only what the chosen models reach is written. */
export class Registry {
  readonly declarations: Declarations;
  readonly tables: ReadonlyMap<string, Table>;
  readonly models: ReadonlyMap<string, Model>;
  readonly inputs: ReadonlyMap<string, InputType>;
  readonly outputs: ReadonlyMap<string, OutputType>;
  readonly enums: ReadonlyMap<string, SchemaEnum>;
  readonly #types = new Map<string, Type>();
  readonly #pending: (() => void)[] = [];

  constructor(
    readonly output: Output,
    { datamodel, schema }: Document,
    taken: readonly string[],
  ) {
    this.declarations = new Declarations(`${output.module}-operations`, taken);
    this.tables = byName(output.database.tables);
    this.models = byName(datamodel.models);
    this.inputs = byName(schema.inputObjectTypes.prisma, schema.inputObjectTypes.model);
    this.outputs = byName(schema.outputObjectTypes.prisma, schema.outputObjectTypes.model);
    this.enums = byName(schema.enumTypes.prisma);
  }

  once<Made extends Type>(key: string, make: () => Made): Made {
    const type = this.#types.get(key) ?? make();
    this.#types.set(key, type);
    return type as Made;
  }

  /** The body is made later, because chains of types outgrow the call stack. */
  declare(wanted: string, make: () => Body & Annotations, key = wanted): RefType {
    return this.once(key, () => {
      const ref = this.declarations.claim(wanted);
      const head = { name: ref.name, path: ref.name };
      this.#pending.push(() => this.declarations.list.push({ ...make(), ...head }));
      return ref;
    });
  }

  object(name: string, make: () => Shape, key = name): RefType {
    return this.declare(
      name,
      () => {
        const { fields, type = `Prisma.${name}`, ...code } = make();
        const stated = this.output.client ? type : "{ [key: string]: unknown }";
        return {
          kind: "object",
          fields,
          unknownKeys: "reject",
          ...forZod({ ...code, type: stated }),
        };
      },
      key,
    );
  }

  /** The first member that matches wins. */
  union(types: readonly Type[]): Type {
    if (types.length < 2) return types[0] ?? { kind: "never" };
    return this.once(types.map(keyOf).join("|"), () => {
      const ref = this.declarations.claim("Choice");
      const members = types.map((type, i) => ({ label: `Member${i + 1}`, type }));
      const head = { name: ref.name, path: ref.name, anonymous: true } as const;
      const meta = forZod({ wrap: FIELD_ISSUES.name });
      this.declarations.list.push({ kind: "union", members, ...head, ...meta });
      return ref;
    });
  }

  finish(): void {
    for (const make of this.#pending) make();
  }
}

export function optional(key: string, type: Type): Field {
  return { key, type, optional: true };
}
