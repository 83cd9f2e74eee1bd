import type { Lookup, MethodDefinition, Type } from "@x/core";
import type { $ZodFunction, $ZodType, $ZodTypes } from "zod/v4/core";
import type { Message } from "../plan/types.js";
import { type Codec, schemaCodec } from "./codec.js";
import type { LockedPlan } from "./locked-plan.js";
import type { GrpcMethod } from "./service-types.js";

type Schemas = Pick<MethodDefinition, "request" | "response">;

export function grpcService(
  definition: object,
  { fullName, rpcs }: ReturnType<LockedPlan["service"]>,
  lookup: Lookup,
): Record<string, GrpcMethod<unknown, unknown>> {
  const schemas = methodSchemas(definition);
  const methods = rpcs.map((rpc): [string, GrpcMethod<unknown, unknown>] => {
    const own = schemas.get(rpc.key);
    const request = payloadCodec(own?.request, rpc.input, rpc.request, lookup);
    const response = payloadCodec(own?.response, rpc.output, rpc.response, lookup);
    const method = {
      path: `/${fullName}/${rpc.name}`,
      requestStream: rpc.requestStream,
      responseStream: rpc.responseStream,
      requestSerialize: (value: unknown) => asBuffer(request.encode(value)),
      requestDeserialize: request.decode,
      responseSerialize: (value: unknown) => asBuffer(response.encode(value)),
      responseDeserialize: response.decode,
    };
    return [rpc.key, method];
  });
  return Object.fromEntries(methods);
}

function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

function defOf(schema: $ZodType): $ZodTypes["_zod"]["def"] {
  return (schema as $ZodTypes)._zod.def;
}

function methodSchemas(definition: object): Map<string, Schemas> {
  const list = "methods" in definition ? definition.methods : definition;
  if (Array.isArray(list)) return new Map(list.map((method) => [method.name, method]));
  const def = "_zod" in definition ? defOf(definition as $ZodType) : undefined;
  const functions = Object.entries(def?.type === "object" ? def.shape : definition);
  return new Map(
    functions.map(([name, schema]) => {
      const { input, output } = (schema as $ZodFunction)._zod.def;
      const parameters = defOf(input);
      const isSingle =
        parameters.type === "tuple" && parameters.items.length === 1 && !parameters.rest;
      return [name, { request: isSingle ? parameters.items[0] : input, response: output }];
    }),
  );
}

function awaited(schema: $ZodType): $ZodType {
  const def = defOf(schema);
  return def.type === "promise" ? awaited(def.innerType) : schema;
}

function payloadCodec(
  schema: $ZodType | undefined,
  type: Type | undefined,
  message: Message,
  lookup: Lookup,
): Codec<unknown> {
  if (!schema || !type) return { encode: () => new Uint8Array(), decode: () => ({}) };
  const codec = schemaCodec(awaited(schema), message, lookup);
  const mayBeAbsent = lookup.resolve(type).orUndefined;
  if (!mayBeAbsent && isAlwaysObject(type, lookup)) return codec;
  return {
    encode: (payload) => {
      const value = (payload as { value?: unknown } | undefined)?.value;
      return value === undefined && mayBeAbsent ? new Uint8Array() : codec.encode(value);
    },
    decode: (bytes) => ({ value: codec.decode(bytes) }),
  };
}

const OBJECT_KINDS = ["object", "array", "set", "tuple", "record", "map", "date", "bytes"];

function isAlwaysObject(type: Type, lookup: Lookup): boolean {
  const shape = lookup.resolve(type);
  if (shape.kind === "catch") return isAlwaysObject(shape.inner, lookup);
  return shape.kind === "union"
    ? shape.members.every((member) => isAlwaysObject(member.type, lookup))
    : OBJECT_KINDS.includes(shape.kind);
}
