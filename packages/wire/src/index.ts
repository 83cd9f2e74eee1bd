export { decode, safeDecode } from "./decode.js";
export { encode, encodeWithChoices } from "./encode.js";
export { EncodeError } from "./encode-error.js";
export type { Json } from "./json.js";
export type { UnionChoice } from "./walk.js";
