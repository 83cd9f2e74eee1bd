import type { Annotations, Method, Service } from "../model/declarations.js";
import { withTraits } from "../model/traits.js";
import type { Type } from "../model/types.js";
import { keyStep } from "../model/visit.js";
import { idOf } from "./annotations.js";
import { type Reader, readPart } from "./context.js";
import type { Place } from "./drafts.js";
import { type DefOf, defOf, isSchema, parentOf, type Schema } from "./schema.js";
import { nameFor } from "./words.js";

export interface MethodDefinition {
  readonly name: string;
  readonly request?: Schema;
  readonly response?: Schema;
  readonly streaming?: Method["streaming"];
  readonly description?: string;
}

/** A service as a list of methods. The other form is an object of `z.function()`. */
export interface ServiceDefinition {
  readonly name: string;
  readonly methods: readonly MethodDefinition[];
  readonly description?: string;
}

export interface ServiceBinding {
  readonly name: string;
  readonly exported: string;
  /** What the author wrote, in any of its forms. */
  readonly definition: object;
  readonly methods: readonly (MethodDefinition | readonly [string, Schema])[];
}

const STREAMING: readonly unknown[] = ["client", "server", "bidirectional", undefined];

/** The services that an export holds: none, one, or several in a list of definitions. */
export function findServices(value: unknown, exported: string): ServiceBinding[] {
  const name = nameFor(exported);
  if (Array.isArray(value)) {
    if (isMethodList(value)) return [{ name, exported, definition: value, methods: value }];
    const isList = value.every((each) => isMethodList(each?.methods));
    return isList ? value.flatMap((each) => findServices(each, exported)) : [];
  }
  if (typeof value !== "object" || value === null) return [];
  if (isSchema(value)) {
    const def = defOf(value);
    const methods = def.type === "object" ? functionsIn(() => def.shape) : undefined;
    return methods ? [{ name: idOf(value) ?? name, exported, definition: value, methods }] : [];
  }
  const definition = value as Partial<ServiceDefinition>;
  if (isMethodList(definition.methods)) {
    return [{ name: definition.name ?? name, exported, definition, methods: definition.methods }];
  }
  const methods = functionsIn(() => value);
  return methods ? [{ name, exported, definition: value, methods }] : [];
}

function isMethodList(value: unknown): value is MethodDefinition[] {
  const isMethod = (each?: Partial<MethodDefinition>): boolean => typeof each?.name === "string";
  return (
    Array.isArray(value) &&
    value.every(isMethod) &&
    value.some((each) => isSchema(each.request) || isSchema(each.response))
  );
}

function functionsIn(shapeOf: () => object): [string, Schema][] | undefined {
  try {
    const shape = shapeOf();
    const keys = Object.keys(shape);
    const isMethod = (key: string): boolean => asFunction(Reflect.get(shape, key)) !== undefined;
    if (keys.length === 0 || !keys.every(isMethod)) return undefined;
    return keys.map((key) => [key, asFunction(Reflect.get(shape, key)) as Schema]);
  } catch {
    // A getter that throws is reported when the schema is read as a type.
    return undefined;
  }
}

/** Before Zod 4.1, a function is no schema, but it has a schema's definition. */
function asFunction(value: unknown): Schema | undefined {
  if (isSchema(value)) return defOf(value).type === "function" ? value : undefined;
  const { def } = Object(value) as { def?: DefOf<"function"> };
  if (def?.type !== "function" || !isSchema(def.input)) return undefined;
  return { _zod: { def, traits: new Set(), bag: {} } } as unknown as Schema;
}

export function readService(
  reader: Reader,
  { name, definition, methods }: ServiceBinding,
): Service {
  const read = methods.map((method): Method => {
    const methodName = "name" in method ? method.name : method[0];
    const at: Place = { path: name + keyStep(methodName), depth: 0 };
    const { streaming, ...rest } =
      "name" in method ? readDefinition(reader, method, at) : readFunction(reader, method[1], at);
    if (!STREAMING.includes(streaming)) {
      const message = `streaming is ${JSON.stringify(streaming)}, not "client", "server" or "bidirectional".`;
      reader.drafts.report("invalid-service", message, at);
    }
    return { name: methodName, ...rest, ...(streaming && { streaming }) };
  });
  const twice = read.find((method, i) => read.findIndex((each) => each.name === method.name) < i);
  if (twice) {
    reader.drafts.report("invalid-service", `Two methods are named ${twice.name}.`, { path: name });
  }
  return {
    name,
    ...(isSchema(definition) ? reader.annotations(definition) : described(definition)),
    methods: read,
  };
}

function described({ description }: { description?: string }): Annotations {
  return typeof description === "string" ? { description } : {};
}

type MethodParts = Omit<Method, "name">;

function readDefinition(reader: Reader, method: MethodDefinition, at: Place): MethodParts {
  const { request, response, streaming } = method;
  const [input, output] = [
    "request" in method ? readMessage(reader, request as Schema, at, ".input") : undefined,
    "response" in method ? readMessage(reader, response as Schema, at, ".output") : undefined,
  ];
  return { ...described(method), ...(input && { input }), ...(output && { output }), streaming };
}

function readFunction(reader: Reader, schema: Schema, at: Place): MethodParts {
  const def = defOf(schema) as DefOf<"function">;
  const { meta: { streaming, ...meta } = {}, ...annotations } = reader.annotations(schema);
  const parameters = defOf(def.input);
  // Zod's stand-ins for a missing input and a missing output are unknown[] and unknown.
  const list = parameters.type === "tuple" && !parameters.rest ? parameters.items : undefined;
  const takesNothing =
    list?.length === 0 ||
    (parameters.type === "array" && defOf(parameters.element).type === "unknown");
  const input = takesNothing
    ? undefined
    : readMessage(reader, (list?.length === 1 && list[0]) || def.input, at, ".input");
  const isUnstated = defOf(def.output).type === "unknown" && !parentOf(def.output);
  const output = isUnstated ? undefined : readMessage(reader, def.output, at, ".output");
  return {
    ...annotations,
    ...(Object.keys(meta).length > 0 && { meta }),
    ...(input && { input }),
    ...(output && { output }),
    streaming: streaming as Method["streaming"],
  };
}

function readMessage(reader: Reader, schema: Schema, at: Place, step: string): Type | undefined {
  const def = isSchema(schema) ? defOf(schema) : undefined;
  if (def?.type === "void" || def?.type === "undefined") return undefined;
  // Every remote call is asynchronous, so a promise says nothing about the message.
  if (def?.type === "promise") return readMessage(reader, def.innerType, at, step);
  const type = readPart(reader, schema, { path: at.path + step, depth: 0 });
  // The sender may leave it out, and the receiver's Zod supplies it.
  const hasDefault = def?.type === "default" || def?.type === "prefault";
  return hasDefault ? withTraits(type, { orUndefined: true }) : type;
}
