import type { Lookup, Type } from "@x/core";
import type { Message } from "../plan/types.js";
import { type Codec, type CodecContext, schemaCodec } from "./codec.js";
import { issuesOf, printIssues } from "./errors.js";
import type { LockedPlan } from "./locked-plan.js";
import type { Schema } from "./schema-types.js";
import type { GrpcMethod } from "./service-types.js";

interface Schemas {
  readonly request?: Schema;
  readonly response?: Schema;
}

export function grpcService(
  definition: object,
  { fullName, rpcs }: ReturnType<LockedPlan["service"]>,
  context: CodecContext,
): Record<string, GrpcMethod<unknown, unknown>> {
  const schemas = methodSchemas(definition);
  const service: Record<string, GrpcMethod<unknown, unknown>> = {};
  for (const rpc of rpcs) {
    const own = schemas.get(rpc.key);
    const request = payloadCodec(own?.request, rpc.input, rpc.request, context);
    const response = payloadCodec(own?.response, rpc.output, rpc.response, context);
    const method = {
      path: `/${fullName}/${rpc.name}`,
      requestStream: rpc.requestStream,
      responseStream: rpc.responseStream,
      requestSerialize: (value: unknown) => asBuffer(request.encode(value)),
      requestDeserialize: summarising(request, "request", context),
      responseSerialize: (value: unknown) => asBuffer(response.encode(value)),
      responseDeserialize: summarising(response, "response", context),
    };
    if (REFUSED_KEY.test(rpc.key)) {
      service[rpc.name] = { ...method, originalName: rpc.key };
      Object.defineProperty(service, rpc.key, { value: service[rpc.name] });
    } else service[rpc.key] = method;
  }
  return service;
}

/** A client of grpc-js would lack these methods, or could not be made at all. */
const REFUSED_KEY = /^(\$.*|constructor|prototype|__proto__)$/s;

/** grpc-js copies an error's message into a status, and Zod's has no bound and may quote values. */
function summarising(
  codec: Codec<unknown>,
  whole: string,
  context: CodecContext,
): (bytes: Uint8Array) => unknown {
  return (bytes) => {
    try {
      return codec.decode(bytes);
    } catch (thrown) {
      const issues = issuesOf(thrown);
      if (!issues) throw thrown;
      const summary = {
        value: printIssues(issues, whole, context),
        configurable: true,
        writable: true,
      };
      throw Object.defineProperties(thrown, { message: summary, details: summary });
    }
  };
}

function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** What is used here of Zod 4's definitions. */
interface Def4 {
  readonly type: string;
  readonly shape: object;
  readonly input: Schema;
  readonly output: Schema;
  readonly items?: readonly Schema[];
  readonly rest?: Schema | null;
  readonly innerType: Schema;
}

/** And of Zod 3's. */
interface Def3 extends Pick<Def4, "items" | "rest"> {
  readonly typeName: string;
  shape(): object;
  readonly args: Schema;
  readonly returns: Schema;
  readonly type: Schema;
}

function defOf(value: object): Def3 | Def4 | undefined {
  // A function of Zod 4.0 is no schema, and has only `_def`.
  const { _zod, _def } = value as { _zod?: { def: Def4 }; _def?: Def3 | Def4 };
  return _zod?.def ?? _def;
}

function methodSchemas(definition: object): Map<string, Schemas> {
  const list = "methods" in definition ? definition.methods : definition;
  if (Array.isArray(list)) return new Map(list.map((method) => [method.name, method]));
  const def = defOf(definition);
  const functions = def && ("typeName" in def ? def.shape() : def.shape);
  return new Map(
    Object.entries(functions ?? definition).map(([name, each]) => [name, functionSchemas(each)]),
  );
}

function functionSchemas(schema: object): Schemas {
  const def = defOf(schema) as Def3 | Def4;
  const [input, response] = "typeName" in def ? [def.args, def.returns] : [def.input, def.output];
  const { items = [], rest } = defOf(input) ?? {};
  // Zod 3's `.args()` lets any further arguments through.
  const hasRest = rest && (defOf(rest) as Partial<Def3>).typeName !== "ZodUnknown";
  return { request: items.length === 1 && !hasRest ? items[0] : input, response };
}

function awaited(schema: Schema): Schema {
  const def = defOf(schema) as Def3 | Def4;
  if ("typeName" in def) return def.typeName === "ZodPromise" ? awaited(def.type) : schema;
  return def.type === "promise" ? awaited(def.innerType) : schema;
}

function payloadCodec(
  schema: Schema | undefined,
  type: Type | undefined,
  message: Message,
  context: CodecContext,
): Codec<unknown> {
  if (!schema || !type) return { encode: () => new Uint8Array(), decode: () => ({}) };
  const codec = schemaCodec(awaited(schema), message, context);
  const { lookup } = context;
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
