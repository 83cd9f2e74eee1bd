export {
  Application,
  Domain,
  Infrastructure,
  Layer,
  type LayerOptions as IZod2xLayerMetadata,
  Presentation,
  useGenericType,
  Zod2XMixin,
} from "@x/core";
export {
  type ProtoGenConfig,
  type ProtoGenOptions,
  ProtoGenRunner,
} from "./drizzle-proto-generator/runner.js";
export { type ZodToProtobufOptions, zodToProtobufService } from "./zod-to-proto/service.js";
export { type AstNodes, type AstOptions, Zod2Ast } from "./zod-to-x/ast.js";
export * as Zod2XConverters from "./zod-to-x/converters.js";
export { zod2JsonSchemaDefinitions } from "./zod-to-x/definitions.js";
export { createGenericType, extendZod } from "./zod-to-x/extend.js";
export { Zod2XModel } from "./zod-to-x/model.js";
export * from "./zod-to-x/transpilers.js";
export * as Zod2XTranspilers from "./zod-to-x/transpilers.js";
