import type { GrpcMethod } from "./service-types.js";

const INVALID_ARGUMENT = 3;
/** The details travel in a header, and peers limit the size of those. */
const MAX_DETAILS = 1000;

/** Takes the place of a request that could not be read. It is also a gRPC status. */
class Rejection {
  readonly code = INVALID_ARGUMENT;
  readonly details: string;

  constructor(error: Error) {
    const { issues } = error as { issues?: readonly { path: PropertyKey[]; message: string }[] };
    const lines = issues?.map(({ path, message }) => `${path.join(".") || "request"}: ${message}`);
    const text = lines?.join("; ") ?? error.message;
    this.details = text.slice(0, MAX_DETAILS).replace(/\p{Cs}/gu, "");
  }
}

/** What is used here of the calls that grpc-js hands to a handler. */
interface Call {
  readonly request?: unknown;
  push(message: unknown): boolean;
  emit(event: "error", status: Rejection): unknown;
}

type Respond = (status: Rejection) => void;
type Handler = (call: Call, respond: Respond) => unknown;

/**
 * The arguments for `Server.addService`, such that a bad request is answered with INVALID_ARGUMENT
 * and the reason. By itself, grpc-js answers INTERNAL and gives none.
 */
export function explainRejections<Service extends object, Handlers extends object>(
  service: Service,
  handlers: Handlers,
): [Service, Handlers] {
  const methods = Object.entries(service) as [string, GrpcMethod<unknown, unknown>][];
  const served = methods.flatMap(([name, method]) => {
    const handler = (handlers as Record<string, Handler | undefined>)[name];
    return handler ? [{ name, method, handler: handler.bind(handlers) }] : [];
  });
  return [
    {
      ...service,
      ...Object.fromEntries(served.map(({ name, method }) => [name, lenient(method)])),
    },
    Object.fromEntries(
      served.map(({ name, method, handler }) => [name, guarded(method, handler)]),
    ) as Handlers,
  ];
}

function lenient(method: GrpcMethod<unknown, unknown>): GrpcMethod<unknown, unknown> {
  const requestDeserialize = (bytes: Uint8Array): unknown => {
    try {
      return method.requestDeserialize(bytes);
    } catch (thrown) {
      const isClientsFault = /^(\$?Zod|Decode)Error$/.test((thrown as Error).name);
      if (isClientsFault) return new Rejection(thrown as Error);
      throw thrown;
    }
  };
  return { ...method, requestDeserialize };
}

function guarded(
  { requestStream, responseStream }: GrpcMethod<unknown, unknown>,
  handler: Handler,
): Handler {
  return (call, respond) => {
    const reject = (status: Rejection): unknown =>
      responseStream ? call.emit("error", status) : respond(status);
    if (call.request instanceof Rejection) return reject(call.request);
    if (requestStream) {
      // grpc-js pushes each request into the stream. After a bad one the handler gets no more, and
      // no end either, so that it does not take half a stream for the whole.
      const push = call.push.bind(call);
      call.push = (message) => {
        if (!(message instanceof Rejection)) return push(message);
        call.push = () => false;
        reject(message);
        return false;
      };
    }
    return handler(call, respond);
  };
}
