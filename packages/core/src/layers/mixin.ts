import { Zod2XModel } from "./model.js";

type Part = new () => object;

type Combined<Parts extends readonly Part[]> = Parts extends readonly [
  infer First extends Part,
  ...infer Rest extends readonly Part[],
]
  ? InstanceType<First> & Combined<Rest>
  : unknown;

/** A base class with the properties of all `parts`, for a layer that is too large for one class. */
export function Zod2XMixin<
  const Parts extends readonly Part[],
  Base extends Zod2XModel = Zod2XModel,
>(parts: Parts, base?: new () => Base): new () => Base & Combined<Parts> {
  class Mixed extends ((base ?? Zod2XModel) as typeof Zod2XModel) {
    constructor() {
      super();
      for (const part of parts) Object.assign(this, new part());
    }
  }
  for (const { prototype } of parts) {
    const { constructor: _own, ...methods } = Object.getOwnPropertyDescriptors(prototype);
    Object.defineProperties(Mixed.prototype, methods);
  }
  return Mixed as new () => Base & Combined<Parts>;
}
