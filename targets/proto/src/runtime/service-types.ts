import type { Output, Schema } from "./schema-types.js";

/** One method, in the form that `@grpc/grpc-js` takes. */
export interface GrpcMethod<Request, Response> {
  readonly path: string;
  /** The name in the schema, where grpc-js cannot take that as the key. */
  readonly originalName?: string;
  readonly requestStream: boolean;
  readonly responseStream: boolean;
  requestSerialize(value: Request): Buffer;
  requestDeserialize(bytes: Uint8Array): Request;
  responseSerialize(value: Response): Buffer;
  responseDeserialize(bytes: Uint8Array): Response;
}

type Nothing = Record<string, never>;

/** grpc-js takes a falsy message for a missing one, so what is not always an object is `{ value }`. */
type Payload<Value> = unknown extends Value
  ? { value: Value }
  : [Value] extends [object]
    ? Value
    : [Exclude<Value, undefined>] extends [never]
      ? Nothing
      : // biome-ignore lint/suspicious/noConfusingVoidType: this is the type of z.void()
        [Value] extends [void]
        ? Nothing
        : { value: Value };

type RequestOf<Parameters> = unknown[] extends Parameters
  ? Nothing
  : Parameters extends readonly []
    ? Nothing
    : Parameters extends readonly [unknown?]
      ? Payload<Parameters[0]>
      : Parameters;

type ResponseOf<Result> = unknown extends Result ? Nothing : Payload<Awaited<Result>>;

/** Zod 3's `.args()` adds a rest of `unknown`, which no message carries. */
type Arguments3<Tuple> = Tuple extends { _def: { items: infer Items; rest: infer Rest } }
  ? Rest extends { _unknown: true }
    ? { [Index in keyof Items]: Output<Items[Index]> }
    : Output<Tuple>
  : never;

type OfFunction<Method> = Method extends
  | { _zod: { def: { input: infer Input; output: infer Result } } }
  | { def: { input: infer Input; output: infer Result } }
  ? GrpcMethod<RequestOf<Output<Input>>, ResponseOf<Output<Result>>>
  : Method extends { _def: { args: infer Tuple; returns: infer Result } }
    ? GrpcMethod<RequestOf<Arguments3<Tuple>>, ResponseOf<Output<Result>>>
    : never;

type OfFunctions<Shape> = { readonly [Name in keyof Shape]: OfFunction<Shape[Name]> };

type Side<Method, Key extends string> =
  Method extends Readonly<Record<Key, infer Given extends Schema>>
    ? Payload<Awaited<Output<Given>>>
    : Nothing;

type OfList<Method extends { readonly name: string }> = {
  readonly [Each in Method as Each["name"]]: GrpcMethod<
    Side<Each, "request">,
    Side<Each, "response">
  >;
};

/** The methods of a service, by their names in the schema. */
export type GrpcService<Definition> = Definition extends
  | { _zod: { def: { shape: infer Shape } } }
  | { _def: { shape(): infer Shape } }
  ? OfFunctions<Shape>
  : Definition extends readonly (infer Method extends { readonly name: string })[]
    ? OfList<Method>
    : Definition extends {
          readonly methods: readonly (infer Method extends { readonly name: string })[];
        }
      ? OfList<Method>
      : OfFunctions<Definition>;
