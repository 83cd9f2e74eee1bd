// Runs in a process of its own, so that an unhandled rejection ends it as it would in production.
import { explainRejections } from "../../src/runtime/index.js";
import { failing, handlers } from "./handlers.js";
import { grpc, pathOf, service } from "./service.js";

const server = new grpc.Server({ "grpc.max_receive_message_length": 1000 });
const onError = (error, path) => process.send({ id: path, event: error.message });

for (const [kind, styles] of [handlers, failing].flatMap(Object.entries)) {
  for (const [style, handler] of Object.entries(styles)) {
    const logging = (call, respond) => {
      const [id] = call.metadata.get("id");
      call.log = (event) => void process.send({ id, event });
      call.log("start");
      return handler(call, respond);
    };
    const method = { [kind]: { ...service[kind], path: pathOf(kind, style) } };
    const own = typeof handler === "function" ? { [kind]: logging } : handler;
    server.addService(...explainRejections(method, own, { onError }));
  }
}

server.bindAsync("127.0.0.1:0", grpc.ServerCredentials.createInsecure(), (_, port) =>
  process.send({ port }),
);
// This waits for every call, and the process then ends only if nothing else is left running.
process.on("message", () => server.tryShutdown(() => process.disconnect()));
