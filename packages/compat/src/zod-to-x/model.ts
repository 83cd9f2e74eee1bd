import { Zod2XModel as LayerModel } from "@x/core";
import { type AstNodes, type AstOptions, buildLayer } from "./ast.js";

/** The base of a layer. Each property that holds a schema becomes a type of that name. */
export class Zod2XModel extends LayerModel {
  /** The text of this layer's file, which imports other layers by their `file`. */
  transpile<Options>(
    Transpiler: new (options?: Options) => { transpile(nodes: AstNodes): string },
    options?: NoInfer<Options>,
    astOptions?: AstOptions,
  ): string {
    return new Transpiler(options).transpile(buildLayer(this, astOptions));
  }
}
