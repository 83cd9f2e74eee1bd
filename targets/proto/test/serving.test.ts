import { fork } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { connect as connectHttp2 } from "node:http2";
import { connect } from "node:net";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { failing, handlers } from "./grpc/handlers.js";
import { grpc, pathOf, service } from "./grpc/service.js";

const { OK, CANCELLED, UNKNOWN, INVALID_ARGUMENT, DEADLINE_EXCEEDED } = grpc.status;
const { RESOURCE_EXHAUSTED, INTERNAL, NOT_FOUND } = grpc.status;

const events = new Map<string, string[]>();
const news = new EventEmitter();
let [server, port, client, exit] = [];
let calls = 0;

beforeAll(async () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
  server = fork(path("grpc/server.ts"), { cwd: path("../../.."), execArgv: ["--import", "tsx"] });
  exit = once(server, "exit");
  [{ port }] = await whileAlive(once(server, "message"));
  server.on("message", ({ id, event }) => {
    events.set(id, [...(events.get(id) ?? []), event]);
    news.emit("event");
  });
  client = new grpc.Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    "grpc.enable_http_proxy": 0,
  });
});
afterAll(() => {
  client?.close();
  server.kill();
});

function whileAlive(promise) {
  return Promise.race([promise, exit.then(() => Promise.reject(new Error("The server ended.")))]);
}

async function logged(id, event) {
  while (!events.get(id)?.includes(event)) await whileAlive(once(news, "event"));
  return events.get(id);
}

const note = (text) => service.unary.requestSerialize({ text });
const GOOD = note("good");

/** On the wire, every kind of call is a stream each way. */
function start(path, options = {}) {
  const id = String(++calls);
  const metadata = new grpc.Metadata();
  metadata.set("id", id);
  const { responseDeserialize } = service.unary;
  const call = client.makeBidiStreamRequest(
    path,
    (it) => it,
    responseDeserialize,
    metadata,
    options,
  );
  const texts = [];
  call.on("data", ({ text }) => texts.push(text)).on("error", () => {});
  const status = new Promise((resolve) => call.on("status", resolve));
  return { id, call, outcome: whileAlive(status).then((it) => ({ ...it, texts })) };
}

async function send(path, requests) {
  const { id, call, outcome } = start(path);
  for (const request of requests) call.write(request);
  call.end();
  return { id, ...(await outcome) };
}

/** A call on a connection of its own, which can do what grpc-js never would. */
function startRaw(path) {
  const id = String(++calls);
  const socket = connect(port, "127.0.0.1");
  const session = connectHttp2(`http://127.0.0.1:${port}`, { createConnection: () => socket });
  onTestFinished(() => session.destroy());
  const headers = { ":method": "POST", ":path": path, "content-type": "application/grpc", id };
  const stream = session.on("error", () => {}).request(headers);
  const code = new Promise((resolve) => {
    const look = (it) => "grpc-status" in it && resolve(Number(it["grpc-status"]));
    stream.on("response", look).on("trailers", look);
  });
  stream.on("error", () => {});
  return { id, socket, stream, code };
}

const framed = (bytes) => Buffer.concat([Buffer.of(0, 0, 0, 0, bytes.length), bytes]);

const FAULTS = [
  ["an invalid request", note("x"), INVALID_ARGUMENT, /^text: Too small/],
  ["a malformed request", Buffer.of(0x0a, 0x05), INVALID_ARGUMENT, /^Cannot decode the message/],
  ["a request over the limit", note("x".repeat(2000)), RESOURCE_EXHAUSTED, /larger than max/],
  [
    "a refinement that throws",
    note("refinement throws"),
    INTERNAL,
    /^Error deserializing request$/,
  ],
];

describe.each(
  Object.entries(handlers).flatMap(([kind, styles]) =>
    Object.keys(styles).map((style) => [kind, style]),
  ),
)("%s, %s", { timeout: 60_000 }, (kind, style) => {
  const path = pathOf(kind, style);
  const { requestStream, responseStream } = service[kind];
  const expectBrokenOff = async (id) => expect(await logged(id, "finally")).not.toContain("whole");

  test("answers good requests", async () => {
    const requests = requestStream ? ["one", "two"] : ["two"];
    const { id, code, texts } = await send(path, requests.map(note));
    expect({ code, texts }).toEqual({ code: OK, texts: responseStream ? requests : ["two"] });
    if (requestStream) expect(await logged(id, "finally")).toContain("whole");
  });

  test.each(FAULTS)("refuses %s", async (_, bad, code, details) => {
    const orders = requestStream
      ? [
          [bad, GOOD],
          [GOOD, bad, GOOD],
          [GOOD, bad],
        ]
      : [[bad]];
    for (const requests of orders) {
      const { id, ...outcome } = await send(path, requests);
      expect(outcome).toMatchObject({ code, details: expect.stringMatching(details) });
      if (requestStream) await expectBrokenOff(id);
      else expect(events.has(id)).toBe(false);
      if (kind === "bidi" && code === INVALID_ARGUMENT) {
        expect(outcome.texts).toHaveLength(requests.indexOf(bad));
      }
    }
  });

  test.each([
    ["handler throws", UNKNOWN, "secret of the handler"],
    ["bad response", INTERNAL, "Cannot encode text: expected a string, found 7."],
  ])("tells only the server why: %s", async (text, code, message) => {
    const outcome = await send(path, [note(text)]);
    expect(outcome).toMatchObject({ code, texts: [] });
    expect(outcome.details).not.toContain(message);
    expect((await logged(path, message)).filter((it) => it === message)).toHaveLength(1);
    if (kind !== "unary") await logged(outcome.id, "finally");
  });

  if (kind === "unary") return;
  const first = requestStream ? GOOD : note("endless");

  test("lets go at a cancel", async () => {
    const { id, call, outcome } = start(path);
    call.write(first);
    if (!requestStream) call.end();
    await (responseStream ? once(call, "data") : logged(id, "start"));
    call.cancel();
    expect((await outcome).code).toBe(CANCELLED);
    await expectBrokenOff(id);
  });

  test("lets go at a deadline", async () => {
    // A slow machine may miss a deadline before the handler starts.
    for (let wait = 30; ; wait *= 2) {
      const { id, call, outcome } = start(path, { deadline: Date.now() + wait });
      call.write(first);
      if (!requestStream) call.end();
      expect((await outcome).code).toBe(DEADLINE_EXCEEDED);
      if (events.has(id)) return expectBrokenOff(id);
    }
  });

  test.each(["destroy", "resetAndDestroy"])("lets go when the socket gets %s", async (how) => {
    const { id, socket, stream } = startRaw(path);
    stream[requestStream ? "write" : "end"](framed(first));
    await (responseStream ? once(stream, "response") : logged(id, "start"));
    socket[how]();
    await expectBrokenOff(id);
  });

  if (!requestStream) return;

  test("refuses a stream that ends inside a request", async () => {
    const { id, stream, code } = startRaw(path);
    stream.resume().end(Buffer.concat([framed(GOOD), framed(GOOD).subarray(0, -1)]));
    expect(await whileAlive(code)).toBe(INVALID_ARGUMENT);
    await expectBrokenOff(id);
  });
});

test.each(
  Object.entries(failing).flatMap(([kind, styles]) =>
    Object.keys(styles).map((style) => [style, pathOf(kind, style)]),
  ),
)("a handler's own status arrives: %s", async (_, path) => {
  expect(await send(path, [note("😀😀")])).toMatchObject({ code: NOT_FOUND, details: "\ufffd" });
});

test("many streams on one connection end at once", async () => {
  const path = pathOf("client", "for await");
  const outcomes = await Promise.all(Array.from({ length: 50 }, () => send(path, [GOOD])));
  expect(new Set(outcomes.map(({ code }) => code))).toEqual(new Set([OK]));
});

test("what a client did is not reported as an error, and nothing is left running", async () => {
  client.close();
  server.send("stop");
  expect(await exit).toEqual([0, null]);
  const reported = [...events].flatMap(([id, messages]) => (id.startsWith("/") ? messages : []));
  expect(reported.filter((it) => !/^secret of|^Cannot encode/.test(it))).toEqual([]);
});
