import type { Http2Session, Http2Stream } from "node:http2";

// grpc-js ends the requests of a call that broke off just as it ends those of a whole one. Only its
// private parts know the difference. Where a release lacks one, the end counts as whole.

interface Transport {
  /** An interceptor's way to the transport. */
  readonly nextCall?: Transport;
  readonly stream?: Http2Stream;
  /** `readState` is 0 between messages. */
  readonly decoder?: { readonly readState?: number };
}

/** `truncated` is an end inside a message. A call that is `aborted` has its status already. */
export type RequestEnd = "whole" | "truncated" | "aborted";

/** Finds out what the end of a call's requests means. */
export function judgeEnd(call: object, then: (end: RequestEnd) => void): void {
  let transport = (call as { call?: Transport }).call ?? {};
  while (transport.nextCall) transport = transport.nextCall;
  const { stream, decoder } = transport;
  const judge = (): void => {
    if (stream?.closed || stream?.destroyed || stream?.writableEnded) then("aborted");
    else then(decoder?.readState ? "truncated" : "whole");
  };
  // A client on Node cancels by ending its stream and then resetting it. The reset is here by the
  // time that the client has answered a ping.
  if (stream?.session) afterPing(stream.session, judge);
  else setImmediate(judge);
}

/** Those who wait for a session's next ping, while one is under way. Node allows only ten at once. */
const waiting = new WeakMap<Http2Session, (() => void)[]>();

function afterPing(session: Http2Session, then: () => void): void {
  const queue = waiting.get(session);
  if (queue) queue.push(then);
  else ping(session, [then]);
}

function ping(session: Http2Session, batch: readonly (() => void)[]): void {
  const next: (() => void)[] = [];
  waiting.set(session, next);
  const done = (): void => {
    setImmediate(() => {
      waiting.delete(session);
      if (next.length > 0) ping(session, next);
      for (const then of batch) then();
    });
  };
  if (session.destroyed) done();
  else session.ping(done);
}
