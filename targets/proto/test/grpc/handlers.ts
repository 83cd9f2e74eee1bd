import { once } from "node:events";
import { pipeline as pipelineThen, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setImmediate } from "node:timers/promises";
import { promisify } from "node:util";

// Each handler tells `call.log` when it believes that it has had every request ("whole"), and when
// it has let go of what it held ("finally").

/** The request says what goes wrong in the handler. */
function answer({ text }) {
  if (text === "handler throws") throw new Error("secret of the handler");
  return { text: text === "bad response" ? 7 : text };
}

/** Never ends for the request "endless". */
async function* answers(call) {
  try {
    yield answer(call.request);
    while (call.request.text === "endless") yield { text: "x".repeat(20_000) };
  } finally {
    call.log("finally");
  }
}

async function* echo(call, requests = call) {
  try {
    for await (const request of requests) yield answer(request);
    call.log("whole");
  } finally {
    call.log("finally");
  }
}

async function finishing(call, work) {
  try {
    await work();
  } finally {
    call.log("finally");
  }
}

const atClose = (call) => call.on("close", () => call.log("finally"));

class Greeter {
  #answer = answer;

  unary(call, respond) {
    respond(null, this.#answer(call.request));
  }
}

export const handlers = {
  unary: {
    callback: (call, respond) => respond(null, answer(call.request)),
    async: async (call, respond) => respond(null, answer(await setImmediate(call.request))),
    "responds twice": (call, respond) => {
      respond(null, answer(call.request));
      respond(null, { text: "again" });
      respond({ code: 5 });
    },
    "class instance": new Greeter(),
  },
  server: {
    "awaits drain": async (call) => {
      for await (const response of answers(call)) {
        if (!call.write(response)) await once(call, "drain");
      }
      call.end();
    },
    "listens for drain": async (call) => {
      for await (const response of answers(call)) {
        if (call.cancelled) break;
        if (!call.write(response)) await new Promise((resolve) => call.once("drain", resolve));
      }
      call.end();
    },
    "awaits each write": async (call) => {
      for await (const response of answers(call)) await promisify(call.write).call(call, response);
      call.end();
    },
    pipeline: (call) => pipeline(answers(call), call),
    "pipeline with a callback": (call) =>
      pipelineThen(Readable.from(answers(call)), call, () => {}),
    pipe: (call) => Readable.from(answers(call)).pipe(call),
    "writes after the end": async (call) => {
      await pipeline(answers(call), call, { end: false });
      call.end();
      call.write({ text: "late" });
      call.end();
    },
  },
  client: {
    "on data": (call, respond) => {
      let last = null;
      atClose(call).on("data", (request) => (last = answer(request)));
      call.on("end", () => respond(null, call.log("whole") ?? last));
    },
    "on data and error": (call, respond) => {
      let last = null;
      call.on("data", (request) => (last = answer(request)));
      call.on("error", () => respond(call.log("finally") ?? { code: 10 }));
      call.on("end", () => respond(null, call.log("whole") ?? call.log("finally") ?? last));
    },
    "awaits the end": (call, respond) =>
      finishing(call, async () => {
        let last = null;
        call.on("data", async (request) => (last = answer(request)));
        await once(call, "end");
        respond(null, call.log("whole") ?? last);
      }),
    "for await": async (call, respond) => {
      let last = null;
      for await (last of echo(call)) await setImmediate();
      respond(null, last);
    },
    toArray: (call, respond) =>
      finishing(call, async () => {
        const all = (await call.toArray()).map(answer);
        respond(null, call.log("whole") ?? all.at(-1));
      }),
    pipeline: (call, respond) =>
      finishing(call, async () => {
        let last = null;
        const write = (request, _, done) =>
          setImmediate()
            .then(() => (last = answer(request)))
            .then(() => done(), done);
        await pipeline(call, new Writable({ objectMode: true, write }));
        respond(null, call.log("whole") ?? last);
      }),
  },
  bidi: {
    "on data": (call) => {
      atClose(call).on("data", (request) => call.write(answer(request)));
      call.on("end", () => call.log("whole") ?? call.end());
    },
    "on data and error": (call) => {
      atClose(call).on("data", async (request) => call.write(answer(request)));
      call.on("error", () => call.end());
      call.on("end", () => call.log("whole") ?? call.end());
    },
    "for await": async (call) => {
      for await (const response of echo(call)) call.write(response);
      call.end();
    },
    pipeline: (call) => pipeline(call, (requests) => echo(call, requests), call),
    "pipeline with a callback": (call) =>
      pipelineThen(
        call,
        (requests) => echo(call, requests),
        call,
        () => {},
      ),
    pipe: (call) => Readable.from(echo(call)).pipe(call),
  },
};

/** Handlers with a status of their own. */
export const failing = {
  unary: {
    "half a character": (call, respond) =>
      respond({ code: 5, details: call.request.text.slice(0, 1) }),
  },
  server: {
    "emits a status": (call) => {
      call.write(call.request);
      call.emit("error", { code: 5, details: call.request.text.slice(0, 1) });
      call.write(call.request);
    },
    "destroys the call": (call) => call.destroy({ code: 5, details: "\ufffd" }),
    "catches its pipeline's error": (call) =>
      pipeline(Readable.from([{ text: "handler throws" }]).map(answer), call).catch(() =>
        call.emit("error", { code: 5, details: "\ufffd" }),
      ),
  },
};
