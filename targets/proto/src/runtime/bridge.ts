import { type InputModule, type Json, type Model, readZod, type ZodReadResult } from "@x/core";
import { type Codec, jsonCodec, schemaCodec } from "./codec.js";
import type { ErrorOptions } from "./errors.js";
import { type LockedPlan, lockedPlan } from "./locked-plan.js";
import type { Input4, Output4, Schema, Zod3Schema, Zod4Schema } from "./schema-types.js";
import { grpcService } from "./service.js";
import type { GrpcService } from "./service-types.js";

export interface BridgeOptions extends ErrorOptions {
  /** The text of `zodx.lock`. It has the numbers, and the options that shape the bytes. */
  readonly lock: string;
  /** The config's `names`, if it has any. */
  readonly names?: Readonly<Record<string, string>>;
}

export interface Bridge {
  /** Zod values to bytes, and bytes to validated Zod values. */
  message<S extends Zod4Schema>(schema: S): Codec<Output4<S>, Input4<S>>;
  message<S extends Zod3Schema>(schema: S): Codec<S["_output"], S["_input"]>;
  /** For `Server.addService` and `makeGenericClientConstructor` of `@grpc/grpc-js`. */
  service<Definition extends object>(definition: Definition): GrpcService<Definition>;
  /** The JSON form of a model's type to bytes and back. Nothing is validated. */
  json(module: string, name: string): Codec<Json>;
}

type Exports = InputModule["exports"];

/** Takes what the .proto files were generated from: a module's exports, several modules, or a model. */
export function createBridge(
  source: Exports | readonly InputModule[] | Model,
  { lock, names, quoteValues }: BridgeOptions,
): Bridge {
  if (typeof lock !== "string") throw new TypeError("lock must be the text of zodx.lock.");
  const isModel = "kind" in source && source.kind === "model";
  const modules = Array.isArray(source) ? source : [{ name: "schemas", exports: source }];
  const { read, plan } = isModel
    ? { read: undefined, plan: lockedPlan(source as Model, lock) }
    : readAsLocked(modules, { lock, names });
  const context = { lookup: plan.lookup, quoteValues };
  const nameOf = (value: unknown, what: string): { module: string; name: string } => {
    const name = read?.nameOf(value);
    if (name) return name;
    throw new Error(`This ${what} is not among the exports that createBridge was given.`);
  };
  return {
    message: (schema: Schema) =>
      schemaCodec(schema, plan.message(nameOf(schema, "schema")), context),
    service: <Definition extends object>(definition: Definition) => {
      const service = plan.service(nameOf(definition, "service"));
      return grpcService(definition, service, context) as GrpcService<Definition>;
    },
    json: (module, name) => jsonCodec(plan.message({ module, name }), context),
  };
}

/**
 * `safeIntegers` turns Zod 3's `.int()` from a double into an integer. It is no option of the
 * target's, so the lock shows it only in the types of the fields.
 */
function readAsLocked(
  modules: readonly InputModule[],
  { lock, names }: BridgeOptions,
): { read: ZodReadResult; plan: LockedPlan } {
  const attempt = (safeIntegers: boolean): ReturnType<typeof readAsLocked> => {
    const read = readZod(modules, { names, safeIntegers });
    const errors = read.diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join("\n"));
    return { read, plan: lockedPlan(read.model, lock) };
  };
  const plain = attempt(false);
  if (plain.plan.unlocked === 0) return plain;
  const safe = attempt(true);
  return safe.plan.unlocked < plain.plan.unlocked ? safe : plain;
}
