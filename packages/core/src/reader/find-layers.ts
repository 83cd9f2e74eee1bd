import { type Diagnostic, errorDiagnostic, messageOf } from "../diagnostics.js";
import {
  DESCRIBE_LAYER,
  isModelExport,
  LAYER_OPTIONS,
  type LayerInfo,
  type ModelExport,
} from "../layers/marks.js";

/** The layers among the exported values, each with the places that export it. */
export function findLayers<Place extends { readonly exported: string }>(
  exports: ReadonlyMap<unknown, readonly Place[]>,
  report: (diagnostic: Diagnostic, places: readonly Place[]) => void,
): Map<LayerInfo, Place[]> {
  const models = [...exports.keys()].filter(isModelExport);
  // Describing a class instantiates it, and a schema from outside goes to the first that lists it.
  const indexOf = (model: ModelExport): number => model[LAYER_OPTIONS]?.index ?? 0;
  models.sort((a, b) => indexOf(a) - indexOf(b));

  const layers = new Map<LayerInfo, Place[]>();
  for (const model of models) {
    const places = exports.get(model) ?? [];
    const path = places[0]?.exported;
    let layer: LayerInfo | undefined;
    try {
      layer = model[DESCRIBE_LAYER]();
    } catch (thrown) {
      const message = `Reading the exports threw: ${messageOf(thrown)}`;
      report(errorDiagnostic("invalid-schema", message, path), places);
      continue;
    }
    if (layer) {
      layers.set(layer, [...(layers.get(layer) ?? []), ...places]);
    } else if (!models.some((other) => Object.prototype.isPrototypeOf.call(model, other))) {
      const warning: Diagnostic = {
        code: "not-a-layer",
        severity: "warning",
        message: "It extends Zod2XModel but has no layer decorator, so its types are passed over.",
        hint: "Decorate the class with @Domain, @Application, @Infrastructure, @Presentation or @Layer.",
        path,
      };
      report(warning, places);
    }
  }
  return layers;
}
