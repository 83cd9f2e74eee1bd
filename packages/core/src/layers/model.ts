import * as z from "zod";
import { childOf } from "../reader/parts.js";
import { defOf, isSchema, type Schema, wrappedBy } from "../reader/schema.js";
import { pascalCase } from "../reader/words.js";
import { contentOf } from "../reader/zod3/definitions.js";
import { DESCRIBE_LAYER, LAYER_OPTIONS, type LayerInfo, marks, parameterOf } from "./marks.js";

export interface LayerOptions {
  /** A layer may use those with the same index or a lower one. */
  readonly index: number;
  readonly namespace: string;
  /** The output file, without an extension. */
  readonly file: string;
  /** Whether a property that holds another layer's type declares a type of its own. Default: true. */
  readonly externalInheritance?: boolean;
  /** Whether properties that hold scalars become aliases. Default: true. */
  readonly basicTypes?: boolean;
  /** Whether to leave out an object type with all the layer's properties. Default: true. */
  readonly skipLayerInterface?: boolean;
}

type ModelClass = (new () => object) & { readonly [LAYER_OPTIONS]?: LayerOptions };

const SCALARS = /^(string|number|boolean|bigint|date|literal|template_literal|null|any|unknown)$/;

/** The types of one layer class, which all its instances share. */
class LayerTypes implements LayerInfo {
  readonly index: number;
  readonly namespace: string;
  readonly file: string;
  readonly inherited = new Set<string>();
  readonly #options: LayerOptions;
  readonly #className: string;
  readonly #declared = new Map<string, Schema>();
  readonly #properties = new Map<string, Schema>();
  /** By property and by how often it was set before, since a subclass may override it. */
  readonly #definitions = new Map<string, Schema>();

  constructor(options: LayerOptions, className: string) {
    ({ index: this.index, namespace: this.namespace, file: this.file } = options);
    this.#options = options;
    this.#className = className || pascalCase(options.namespace.toLowerCase());
  }

  get types(): ReadonlyMap<string, Schema> {
    if (this.#options.skipLayerInterface ?? true) return this.#declared;
    const whole = z.object(Object.fromEntries(this.#properties));
    return new Map([...this.#declared, [this.#className, whole]]);
  }

  /** The schema that the property is to hold: that of the first instance, in every instance. */
  define(key: string, occurrence: number, schema: Schema): Schema {
    const id = `${occurrence} ${key}`;
    let defined = this.#definitions.get(id);
    if (!defined) {
      defined = this.#declare(key, schema);
      this.#definitions.set(id, defined);
      if (parameterOf(schema) === undefined) this.#properties.set(key, defined);
    }
    return defined;
  }

  #declare(key: string, schema: Schema): Schema {
    const { basicTypes = true, externalInheritance = true } = this.#options;
    const { owners } = marks();
    const isExternal = owners.has(schema) && owners.get(schema) !== this;
    if (parameterOf(schema) !== undefined) return schema;
    if ((!basicTypes && isScalar(schema)) || (isExternal && !externalInheritance)) return schema;
    // A second name needs a schema of its own, or uses of the two could not be told apart.
    const own = owners.has(schema) ? childOf(schema) : schema;
    owners.set(own, this);
    const content = contentOf(own);
    // A native enum's object is shared with schemas that have nothing to do with the layer.
    const isOwn = content && Object.getPrototypeOf(content) !== Object.prototype;
    if (isOwn && !owners.has(content)) owners.set(content, this);
    this.#declared.set(key, own);
    if (isExternal) this.inherited.add(key);
    return own;
  }
}

function isScalar(schema: Schema): boolean {
  const { type } = defOf(schema);
  // What a lazy schema refers to may not exist yet.
  const inner = type === "lazy" ? undefined : wrappedBy(schema);
  return inner ? isScalar(inner) : SCALARS.test(type);
}

const layers = new WeakMap<object, LayerTypes>();

/** The base of a layer. Each property that holds a schema becomes a type of that name. */
export class Zod2XModel {
  constructor() {
    const options = (new.target as ModelClass)[LAYER_OPTIONS];
    if (!options) return;
    const layer = layers.get(new.target) ?? new LayerTypes(options, new.target.name);
    layers.set(new.target, layer);
    const counts = new Map<string, number>();
    // biome-ignore lint/correctness/noConstructorReturn: only a proxy sees each field as it is defined, before the next one reads it.
    return new Proxy(this, {
      defineProperty(model, key, descriptor) {
        if (typeof key !== "string" || !isSchema(descriptor.value)) {
          return Reflect.defineProperty(model, key, descriptor);
        }
        const occurrence = counts.get(key) ?? 0;
        counts.set(key, occurrence + 1);
        const value = layer.define(key, occurrence, descriptor.value);
        return Reflect.defineProperty(model, key, { ...descriptor, value });
      },
    });
  }
}

// Not members of the class, to keep them out of its users' types.
Object.defineProperty(Zod2XModel.prototype, DESCRIBE_LAYER, {
  value(this: object): LayerInfo | undefined {
    return layers.get(this.constructor);
  },
});
Object.defineProperty(Zod2XModel, DESCRIBE_LAYER, {
  value(this: ModelClass): LayerInfo | undefined {
    if (this[LAYER_OPTIONS] && !layers.has(this)) new this();
    return layers.get(this);
  },
});
