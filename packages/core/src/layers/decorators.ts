import { suggest } from "../suggest.js";
import { DESCRIBE_LAYER, LAYER_OPTIONS } from "./marks.js";
import type { LayerOptions, Zod2XModel } from "./model.js";

/** Works as a standard decorator, as a legacy one, and as a plain call on a class. */
export type LayerDecorator = <Class extends new () => Zod2XModel>(
  model: Class,
  context?: unknown,
) => Class;

const optionTypes: Readonly<Record<keyof LayerOptions, string>> = {
  index: "number",
  namespace: "string",
  file: "string",
  externalInheritance: "boolean",
  basicTypes: "boolean",
  skipLayerInterface: "boolean",
};

/** Makes a class that extends `Zod2XModel` a layer: a file and a namespace of its own. */
export function Layer(options: LayerOptions): LayerDecorator {
  checkOptions(options);
  return (model) => {
    if (typeof model !== "function" || !(DESCRIBE_LAYER in model)) {
      throw new TypeError(
        `The layer ${options.namespace} must be a class that extends Zod2XModel.`,
      );
    }
    return Object.defineProperty(model, LAYER_OPTIONS, {
      value: { ...options, file: options.file.replace(/^\.\//, "") },
      configurable: true,
    });
  };
}

function checkOptions(options: LayerOptions): void {
  const given = new Map<string, unknown>(Object.entries(options ?? {}));
  for (const name of given.keys()) {
    if (Object.hasOwn(optionTypes, name)) continue;
    throw new TypeError(
      `A layer has no option "${name}".${suggest(name, Object.keys(optionTypes))}`,
    );
  }
  for (const [name, type] of Object.entries(optionTypes)) {
    const value = given.get(name);
    if (value === undefined && type === "boolean") continue;
    if (typeof value === type && value !== "" && !Number.isNaN(value)) continue;
    throw new TypeError(`A layer's ${name} must be a ${type}, not ${JSON.stringify(value)}.`);
  }
}

function layerAt(index: number): (options: Omit<LayerOptions, "index">) => LayerDecorator {
  return (options) => Layer({ ...options, index });
}

/** The innermost layer, with index 0. */
export const Domain = layerAt(0);
/** The layer with index 1. */
export const Application = layerAt(1);
/** The layer with index 2. */
export const Infrastructure = layerAt(2);
/** The outermost layer, with index 3. */
export const Presentation = layerAt(3);
