import type { Schema } from "../reader/schema.js";

export interface LayerInfo {
  readonly index: number;
  readonly namespace: string;
  readonly file: string;
  /** Its types by property name, in the order of their definition. */
  readonly types: ReadonlyMap<string, Schema>;
  /** The properties that give a name to a type of another layer. */
  readonly inherited: ReadonlySet<string>;
}

export interface GenericInstance {
  readonly generic: Schema;
  readonly given: Readonly<Record<string, Schema>>;
}

interface Marks {
  /** The layer that a schema belongs to. In Zod 3, also by what its described copies share. */
  readonly owners: WeakMap<object, LayerInfo>;
  readonly parameters: WeakMap<Schema, string>;
  readonly instances: WeakMap<Schema, GenericInstance>;
}

// Kept beside the schemas, which are never changed, and shared by every copy of this package: a
// CommonJS project marks its schemas with one copy, and the command reads them with another.
const host = globalThis as { [key: symbol]: Marks | undefined };
const MARKS = Symbol.for("zodx.marks.1");
let shared: Marks | undefined;

export function marks(): Marks {
  if (shared) return shared;
  shared = host[MARKS] ?? {
    owners: new WeakMap(),
    parameters: new WeakMap(),
    instances: new WeakMap(),
  };
  host[MARKS] = shared;
  return shared;
}

/** A method of a layer's class and of its instances, which gives the complete `LayerInfo`. */
export const DESCRIBE_LAYER = Symbol.for("zodx.layer.1");

/** What the decorator leaves on the class. */
export const LAYER_OPTIONS = Symbol.for("zodx.layerOptions.1");

/** A class that extends `Zod2XModel`, or an instance of one. */
export interface ModelExport {
  readonly [LAYER_OPTIONS]?: Pick<LayerInfo, "index">;
  [DESCRIBE_LAYER](): LayerInfo | undefined;
}

export function isModelExport(value: unknown): value is ModelExport {
  const isObject = typeof value === "function" || (typeof value === "object" && value !== null);
  return isObject && DESCRIBE_LAYER in value;
}

export function parameterOf(schema: Schema): string | undefined {
  return marks().parameters.get(schema);
}

export function instanceOf(schema: Schema): GenericInstance | undefined {
  return marks().instances.get(schema);
}
