export { EncodeError } from "@x/wire";
export { type Bridge, type BridgeOptions, createBridge } from "./bridge.js";
export type { Codec } from "./codec.js";
export { DecodeError } from "./errors.js";
export { explainRejections, type ServeOptions } from "./rejections.js";
export type { GrpcMethod, GrpcService } from "./service-types.js";
