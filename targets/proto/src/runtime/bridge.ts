import { type InputModule, type Json, type Model, readZod } from "@x/core";
import type { $ZodType, input, output } from "zod/v4/core";
import { type Codec, jsonCodec, schemaCodec } from "./codec.js";
import { lockedPlan } from "./locked-plan.js";
import { grpcService } from "./service.js";
import type { GrpcService } from "./service-types.js";

export interface BridgeOptions {
  /** The text of `zodx.lock`. It has the numbers, and the options that shape the bytes. */
  readonly lock: string;
}

export interface Bridge {
  /** Zod values to bytes, and bytes to validated Zod values. */
  message<Schema extends $ZodType>(schema: Schema): Codec<output<Schema>, input<Schema>>;
  /** For `Server.addService` and `makeGenericClientConstructor` of `@grpc/grpc-js`. */
  service<Definition extends object>(definition: Definition): GrpcService<Definition>;
  /** The JSON form of a model's type to bytes and back. Nothing is validated. */
  json(module: string, name: string): Codec<Json>;
}

type Exports = InputModule["exports"];

/** Takes what the .proto files were generated from: a module's exports, several modules, or a model. */
export function createBridge(
  source: Exports | readonly InputModule[] | Model,
  { lock }: BridgeOptions,
): Bridge {
  if (typeof lock !== "string") throw new TypeError("lock must be the text of zodx.lock.");
  const isModel = "kind" in source && source.kind === "model";
  const modules = Array.isArray(source) ? source : [{ name: "schemas", exports: source }];
  const read = isModel ? undefined : readZod(modules);
  const errors = read?.diagnostics.filter(({ severity }) => severity === "error") ?? [];
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));

  const plan = lockedPlan(read?.model ?? (source as Model), lock);
  const nameOf = (value: unknown, what: string): { module: string; name: string } => {
    const name = read?.nameOf(value);
    if (name) return name;
    throw new Error(`This ${what} is not among the exports that createBridge was given.`);
  };
  return {
    message: (schema) => schemaCodec(schema, plan.message(nameOf(schema, "schema")), plan.lookup),
    service: <Definition extends object>(definition: Definition) => {
      const service = plan.service(nameOf(definition, "service"));
      return grpcService(definition, service, plan.lookup) as GrpcService<Definition>;
    },
    json: (module, name) => jsonCodec(plan.message({ module, name }), plan.lookup),
  };
}
