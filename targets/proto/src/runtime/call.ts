import type { Duplex, Readable } from "node:stream";
import { cut } from "./errors.js";
import { judgeEnd } from "./request-end.js";

const CODES = { CANCELLED: 1, UNKNOWN: 2, INVALID_ARGUMENT: 3, INTERNAL: 13 } as const;

export type Ending = keyof typeof CODES;

/** Why a call ended early. It is also a status, in the form that grpc-js takes. */
export class StatusError extends Error {
  override readonly name = "StatusError";
  readonly code: number;

  constructor(
    ending: Ending,
    readonly details: string,
  ) {
    super(`${CODES[ending]} ${ending}: ${details}`);
    this.code = CODES[ending];
  }
}

/** What grpc-js hands to a handler. Only a call that streams is used as a stream. */
export type Call = Duplex & { readonly request?: unknown; readonly cancelled: boolean };
export type Respond = (error: object | null, ...rest: unknown[]) => void;

type Callback = (error?: Error | null) => void;

interface Kind {
  readonly requestStream: boolean;
  readonly responseStream: boolean;
}

/** What Node throws at code that was using a stream when it closed. */
const CLOSED = /^(ABORT_ERR|ERR_STREAM_(PREMATURE_CLOSE|DESTROYED|UNABLE_TO_PIPE))$/;

/** A longer header would take the whole connection down. */
const MAX_DETAILS = 4000;

/**
 * Stands between grpc-js and a handler for one call. The call gets one status, and whatever the
 * handler is waiting for is told when the call is over. It replaces methods on the call itself,
 * since handlers and Node's stream functions must see the same object.
 */
export class GuardedCall {
  readonly #call: Call;
  readonly #kind: Kind;
  readonly #respond: Respond | undefined;
  readonly #report: (error: unknown) => void;
  /** grpc-js's own listeners for `error`, which end the call with it as the status. */
  readonly #statusSenders: readonly ((status: object) => void)[];
  /** The status is decided, though it may wait behind responses. */
  #isOver = false;
  /** Set unless it was the handler that ended the call. */
  #reason: StatusError | undefined;
  /** A bad request that waits for the handler to read those before it. */
  #rejection: StatusError | undefined;

  constructor(
    call: Call,
    kind: Kind,
    respond: Respond | undefined,
    report: (error: unknown) => void,
  ) {
    this.#call = call;
    this.#kind = kind;
    this.#respond = respond;
    this.#report = report;
    this.#statusSenders = call.listeners("error") as ((status: object) => void)[];
    call.removeAllListeners("error");
  }

  serve(handler: (call: Call, respond?: Respond) => unknown): void {
    const call = this.#call;
    const { requestStream, responseStream } = this.#kind;
    if (call.request instanceof StatusError) {
      this.#fail(call.request);
      return;
    }
    this.#guardEvents();
    if (requestStream || responseStream) this.#guardDestroy();
    if (requestStream) this.#guardRequests();
    if (responseStream) this.#guardResponses();
    if (responseStream) this.#guardSources();
    const respond: Respond = (error, ...rest) => {
      if (this.#isOver) return;
      this.#respond?.(error && sendable(error), ...rest);
      this.#isOver = true;
    };
    this.#run(() => (responseStream ? handler(call) : handler(call, respond)));
  }

  /** Runs the handler or one of its listeners. */
  #run(code: () => unknown): void {
    try {
      const result = code() as Partial<Promise<unknown>> | undefined;
      if (typeof result?.then === "function") result.then(null, (thrown) => this.#caught(thrown));
    } catch (thrown) {
      this.#caught(thrown);
    }
  }

  #caught(thrown: unknown): void {
    const isEcho = thrown instanceof StatusError || CLOSED.test(String(Object(thrown).code));
    const wasOver = this.#isOver;
    this.#fail(new StatusError("UNKNOWN", "Unknown error"));
    // A stream that fails tells both its listeners and whoever awaits it.
    if (!wasOver || !(isEcho || thrown === this.#call.errored)) this.#report(thrown);
  }

  #fail(reason: StatusError): void {
    if (this.#isOver) return;
    this.#reason = reason;
    this.#sendError(reason);
  }

  #sendError(status: object): void {
    if (this.#isOver) return;
    this.#isOver = true;
    if (this.#respond) this.#respond(status);
    else {
      for (const send of this.#statusSenders) send.call(this.#call, status);
      // A stream that is destroyed never gets to the step in which grpc-js sends the status.
      if (this.#call.destroyed) this.#call._final(() => {});
    }
  }

  #guardEvents(): void {
    const call = this.#call;
    call.emit = (event: string | symbol, ...values: unknown[]): boolean => {
      // grpc-js emits this after every status too.
      if (event === "cancelled" && !this.#isOver) {
        this.#isOver = true;
        this.#reason = new StatusError("CANCELLED", "The call ended before the handler finished.");
      }
      if (event === "error" && values[0] !== call.errored) this.#sendError(sendable(values[0]));
      if (this.#reason && (event === "data" || event === "end")) return false;
      const listeners = call.rawListeners(event);
      for (const listener of listeners) this.#run(() => listener.apply(call, values));
      if (event === "data") this.#rejectInTurn();
      return listeners.length > 0;
    };
  }

  #guardDestroy(): void {
    const call = this.#call;
    const destroy = call.destroy.bind(call);
    call.destroy = (error) => {
      if (!this.#kind.responseStream || call.cancelled) return destroy(this.#reason ?? error);
      // The status waits behind responses, and would be lost with them.
      if (this.#isOver) return call.writableFinished ? destroy(this.#reason ?? error) : call;
      // `pipeline` destroys the call, and then tells the handler, which may have a status to send.
      setImmediate(() => {
        if (this.#isOver) return;
        if (isStatus(error)) this.#sendError(sendable(error));
        else this.#caught(error ?? new Error("The handler destroyed the call."));
      });
      return destroy(error);
    };
  }

  #guardRequests(): void {
    const call = this.#call;
    const push = call.push.bind(call);
    const reject = (rejection: StatusError): void => {
      this.#rejection = rejection;
      this.#rejectInTurn();
    };
    // After a bad request the handler gets no more, and no end either.
    call.push = (message) => {
      if (this.#rejection || this.#reason) return false;
      if (message instanceof StatusError) reject(message);
      else if (message !== null) return push(message);
      else {
        judgeEnd(call, (end) => {
          if (end === "whole") push(null);
          else if (end === "truncated") {
            reject(new StatusError("INVALID_ARGUMENT", "The last request is cut short."));
          }
        });
      }
      return false;
    };
    // By default the end of a `for await` destroys the stream, and with it the way to respond.
    const iterator = call.iterator.bind(call);
    call.iterator = () => iterator({ destroyOnReturn: false });
    call[Symbol.asyncIterator] = call.iterator;
  }

  #rejectInTurn(): void {
    const rejection = this.#rejection;
    if (rejection && this.#call.readableLength === 0) setImmediate(() => this.#fail(rejection));
  }

  #guardResponses(): void {
    const call = this.#call;
    const [write, end, send] = [call.write, call.end, call._write];
    call.end = (...values: unknown[]) => {
      if (call.writableEnded || call.destroyed) return call;
      this.#isOver = true;
      return Reflect.apply(end, call, values);
    };
    call.write = (...values: unknown[]) => {
      if (!this.#isOver) return Reflect.apply(write, call, values);
      const error = this.#reason ?? new StatusError("CANCELLED", "The call has ended.");
      const callback = values.slice(1).find((it): it is Callback => typeof it === "function");
      setImmediate(() => {
        this.#run(() => callback?.(error));
        if (call.destroyed && call.listenerCount("drain") > 0) call.emit("error", error);
      });
      return false;
    };
    // grpc-js never calls back for a response that it could not send.
    let pending: Callback | undefined;
    const settle: Callback = (error) => {
      const callback = pending;
      pending = undefined;
      this.#run(() => callback?.(error));
    };
    call._write = (response, encoding, callback) => {
      pending = callback;
      send.call(call, response, encoding, settle);
    };
    call.once("close", () => {
      settle(this.#reason ?? new StatusError("CANCELLED", "The call has ended."));
      if (this.#reason) call.emit("drain");
    });
  }

  /** Unlike `pipeline`, `source.pipe(call)` neither passes errors on nor stops the source. */
  #guardSources(): void {
    const call = this.#call;
    call.on("pipe", (source: Readable) => {
      const onError = (error: Error): void => {
        if (!call.destroyed && !this.#isOver) call.destroy(error);
      };
      const release = (): void => {
        if (isFromIterable(source) && source.listenerCount("data") === 0) source.destroy();
        else source.off("error", onError);
      };
      if (source === call) return;
      source.on("error", onError);
      const releaseSoon = (): void => {
        source.unpipe(call);
        setImmediate(release);
      };
      if (call.closed) setImmediate(releaseSoon);
      else call.once("close", releaseSoon);
    });
  }
}

/** Whether `Readable.from` made the stream. Any other may be a feed that outlives the call. */
function isFromIterable(source: Readable): boolean {
  return (
    Object.hasOwn(source, "_destroy") && source.readableHighWaterMark === 1 && !("write" in source)
  );
}

function isStatus(error: unknown): boolean {
  const { code } = Object(error);
  return Number.isInteger(code) && code >= 1 && code <= 16;
}

/** grpc-js throws, where nothing can catch it, if the details have half of a surrogate pair. */
function sendable(error: unknown): object {
  const { code, details, message = "Unknown Error", metadata } = Object(error);
  const clean = (text: string): string => cut(text, MAX_DETAILS).replace(/\p{Cs}/gu, "\ufffd");
  const own = typeof details === "string" ? clean(details) : undefined;
  return { code, metadata, details: own, message: clean(String(message)) };
}
