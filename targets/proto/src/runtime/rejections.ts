import { type Call, type Ending, GuardedCall, type Respond, StatusError } from "./call.js";
import { cut, issuesOf, printIssues } from "./errors.js";
import type { GrpcMethod } from "./service-types.js";

type Method = GrpcMethod<unknown, unknown>;
type Handler = (call: Call, respond?: Respond) => unknown;

export interface ServeOptions {
  /**
   * Gets what a handler or a refinement throws, and the error of a response that cannot be encoded.
   * The client is told none of it. By default it goes to `console.error`.
   */
  onError?(error: unknown, path: string): void;
}

/** The details travel percent-encoded in a header, and many peers allow 8 KB for all headers. */
const MAX_ENCODED_DETAILS = 4000;

/**
 * The arguments for `Server.addService`, such that a bad request is answered with INVALID_ARGUMENT
 * and the reason, and such that no call can end the process. By itself, grpc-js answers INTERNAL,
 * and does not catch what an `async` handler throws.
 */
export function explainRejections<Service extends object, Handlers extends object>(
  service: Service,
  handlers: Handlers,
  { onError = (error, path) => console.error(`${path} failed:`, error) }: ServeOptions = {},
): [Service, Handlers] {
  // A method may be named after a member of Object.prototype.
  const guarded: Record<string, Handler> = Object.create(null);
  const methods = (Object.entries(service) as [string, Method][]).map(([name, method]) => {
    const handler = handlerIn(handlers, name) ?? handlerIn(handlers, method.originalName ?? name);
    if (!handler) return [name, method];
    const report = (error: unknown): void => onError(error, method.path);
    guarded[name] = (call, respond) =>
      new GuardedCall(call, method, respond, report).serve(handler.bind(handlers));
    return [name, lenient(method, report)];
  });
  return [Object.fromEntries(methods), guarded as Handlers];
}

/** The methods of a class count, but not what every object inherits. */
function handlerIn(handlers: object, name: string): Handler | undefined {
  const handler = Reflect.get(handlers, name);
  if (Object.hasOwn(handlers, name)) return handler;
  const isBuiltIn =
    ["constructor", "__proto__"].includes(name) || handler === Reflect.get(Object.prototype, name);
  return isBuiltIn ? undefined : handler;
}

/** A request that cannot be read becomes a status, which takes its place in the stream. */
function lenient(method: Method, report: (error: unknown) => void): Method {
  return {
    ...method,
    requestDeserialize: (bytes) => {
      try {
        return method.requestDeserialize(bytes);
      } catch (thrown) {
        const details = explain(thrown);
        if (details === undefined) report(thrown);
        const ending: Ending = details === undefined ? "INTERNAL" : "INVALID_ARGUMENT";
        return new StatusError(ending, fitHeader(details ?? "Error deserializing request"));
      }
    },
    responseSerialize: (value) => {
      try {
        return method.responseSerialize(value);
      } catch (thrown) {
        report(thrown);
        throw thrown;
      }
    },
  };
}

/** The reason, if the error is the client's fault. */
function explain(thrown: unknown): string | undefined {
  const { name, message, details } = Object(thrown);
  if (name === "DecodeError") return message;
  const issues = issuesOf(thrown);
  return issues && (details ?? printIssues(issues, "request", {}));
}

function fitHeader(details: string): string {
  let text = details.replace(/\p{Cs}/gu, "");
  while (encodeURI(text).length > MAX_ENCODED_DETAILS) {
    text = cut(text, Math.floor([...text].length * 0.9));
  }
  return text;
}
