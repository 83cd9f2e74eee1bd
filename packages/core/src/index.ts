export { type Diagnostic, hasErrors, messageOf } from "./diagnostics.js";
export { type GenerateOptions, type GenerateResult, generate } from "./generate.js";
export {
  Application,
  Domain,
  Infrastructure,
  Layer,
  type LayerDecorator,
  Presentation,
} from "./layers/decorators.js";
export type {
  GenericParameter,
  Instance as GenericInstance,
  Placeholder,
} from "./layers/generic-types.js";
export { createGenericType, useGenericType } from "./layers/generics.js";
export { Zod2XMixin } from "./layers/mixin.js";
export { type LayerOptions, Zod2XModel } from "./layers/model.js";
export { approximate } from "./model/approximate.js";
export { createModel, type ReadResult } from "./model/assemble.js";
export type * from "./model/checks.js";
export type * from "./model/declarations.js";
export { compareText, components } from "./model/graph.js";
export { createLookup, type Lookup, type Resolved } from "./model/lookup.js";
export { type MergeOptions, mergeModels } from "./model/merge.js";
export { type Placement, type PlaceOptions, placeTypes } from "./model/place.js";
export { type Address, isSecondName } from "./model/relocate.js";
export { someType, typesIn } from "./model/search.js";
export { mapType, mapTypes } from "./model/traverse.js";
export type * from "./model/types.js";
export { fitValue } from "./model/values.js";
export { visitType, visitTypes } from "./model/visit.js";
export type { InputModule } from "./reader/bindings.js";
export { type ReadOptions, readZod, type ZodReadResult } from "./reader/read.js";
export type { MethodDefinition, ServiceDefinition } from "./reader/services.js";
export { matchesName } from "./select.js";
export type { Source, SourceContext, SourceFactory } from "./source.js";
export { suggest } from "./suggest.js";
export {
  API_VERSION,
  type Factory,
  type Feature,
  type GeneratedFile,
  type OptionInfo,
  type Origin,
  type PreviousOutput,
  type Target,
  type TargetContext,
  type TargetFactory,
  type TargetResult,
} from "./target.js";
