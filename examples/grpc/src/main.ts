import * as grpc from "@grpc/grpc-js";
import { serve } from "./server.js";
import { stockService } from "./service.js";

const { address, stop } = await serve();
// A proxy from the environment has no business with a call to this machine.
const client = new grpc.Client(address, grpc.credentials.createInsecure(), {
  "grpc.enable_http_proxy": 0,
});

const { path, requestSerialize, responseDeserialize } = stockService.track;
const call = client.makeBidiStreamRequest(path, requestSerialize, responseDeserialize);
call.write({ kind: "received", sku: "NUT-8", count: 2 });
call.write({ kind: "sold", sku: "NUT-8", count: 2 });
call.end();
for await (const { sku, count, state } of call) console.log(sku, count, state);

client.close();
stop();
