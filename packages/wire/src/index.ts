export { decode, safeDecode } from "./decode.js";
export { encode } from "./encode.js";
export { EncodeError } from "./encode-error.js";
export type { Json } from "./json.js";
