import type { $ZodFunction, $ZodObject, $ZodType, output } from "zod/v4/core";

/** One method, in the form that `@grpc/grpc-js` takes. */
export interface GrpcMethod<Request, Response> {
  readonly path: string;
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

type OfFunctions<Shape> = {
  readonly [Name in keyof Shape]: Shape[Name] extends $ZodFunction<infer Input, infer Output>
    ? GrpcMethod<RequestOf<output<Input>>, ResponseOf<output<Output>>>
    : never;
};

type Side<Method, Key extends string> =
  Method extends Readonly<Record<Key, infer Schema extends $ZodType>>
    ? Payload<Awaited<output<Schema>>>
    : Nothing;

type OfList<Method extends { readonly name: string }> = {
  readonly [Each in Method as Each["name"]]: GrpcMethod<
    Side<Each, "request">,
    Side<Each, "response">
  >;
};

/** The methods of a service, by their names in the schema. */
export type GrpcService<Definition> =
  Definition extends $ZodObject<infer Shape>
    ? OfFunctions<Shape>
    : Definition extends readonly (infer Method extends { readonly name: string })[]
      ? OfList<Method>
      : Definition extends {
            readonly methods: readonly (infer Method extends { readonly name: string })[];
          }
        ? OfList<Method>
        : OfFunctions<Definition>;
