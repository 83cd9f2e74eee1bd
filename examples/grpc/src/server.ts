import { promisify } from "node:util";
import * as grpc from "@grpc/grpc-js";
import { explainRejections } from "@x/target-proto/runtime";
import type * as z from "zod";
import { stockService } from "./service.js";
import type * as schemas from "./stock.js";

type Level = z.output<typeof schemas.Level>;
type Movement = z.output<typeof schemas.Movement>;

/** Each request has passed its schema by the time a handler sees it. */
function createHandlers(): grpc.UntypedServiceImplementation {
  const levels = new Map<string, Level>();
  const levelOf = (sku: string): Level =>
    levels.get(sku) ?? { sku, count: 0, state: "sold-out", changedAt: null };
  const move = ({ kind, sku, count: moved }: Movement): Level => {
    const count = levelOf(sku).count + (kind === "received" ? moved : -moved);
    levels.set(sku, {
      sku,
      count,
      state: count > 0 ? "in-stock" : "sold-out",
      changedAt: new Date(),
    });
    return levelOf(sku);
  };

  const getLevel: grpc.handleUnaryCall<{ sku: string }, Level> = ({ request }, respond) => {
    respond(null, levelOf(request.sku));
  };
  const listLevels: grpc.handleServerStreamingCall<object, Level> = (call) => {
    for (const level of levels.values()) call.write(level);
    call.end();
  };
  const importMovements: grpc.handleClientStreamingCall<Movement, { imported: number }> = async (
    call,
    respond,
  ) => {
    let imported = 0;
    // The loop throws if the call breaks off, so only a whole stream is answered.
    for await (const movement of call) {
      move(movement);
      imported++;
    }
    respond(null, { imported });
  };
  const track: grpc.handleBidiStreamingCall<Movement, Level> = async (call) => {
    for await (const movement of call) call.write(move(movement));
    call.end();
  };
  return { getLevel, listLevels, importMovements, track };
}

/** Listens on loopback, on a port that the system picks. */
export async function serve(): Promise<{ address: string; stop(): void }> {
  const server = new grpc.Server();
  server.addService(...explainRejections(stockService, createHandlers()));
  const bind = promisify(server.bindAsync.bind(server));
  const port = await bind("127.0.0.1:0", grpc.ServerCredentials.createInsecure());
  return { address: `127.0.0.1:${port}`, stop: () => server.forceShutdown() };
}
