import { Zod2XModel as LayerModel } from "@x/core";
import { type AstNodes, type AstOptions, buildLayer } from "./ast.js";
import { noteProperty } from "./suffixes.js";

/** The base of a layer. Each property that holds a schema becomes a type of that name. */
export class Zod2XModel extends LayerModel {
  constructor() {
    super();
    // biome-ignore lint/correctness/noConstructorReturn: only a proxy sees the fields of a subclass.
    return new Proxy(this, {
      defineProperty(model, key, descriptor): boolean {
        const isDefined = Reflect.defineProperty(model, key, descriptor);
        if (typeof key === "string" && descriptor.value) noteProperty(key, Reflect.get(model, key));
        return isDefined;
      },
    });
  }

  /** The text of this layer's file, which imports other layers by their `file`. */
  transpile<Options>(
    Transpiler: new (options?: Options) => { transpile(nodes: AstNodes): string },
    options?: NoInfer<Options>,
    astOptions?: AstOptions,
  ): string {
    if (typeof Transpiler !== "function") {
      throw new TypeError("transpile takes a transpiler's class, such as Zod2Ts, not an instance.");
    }
    return new Transpiler(options).transpile(buildLayer(this, astOptions));
  }
}
