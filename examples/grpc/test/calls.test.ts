import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import * as grpc from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { run } from "@x/cli";
import { proto } from "@x/target-proto";
import { afterEach, beforeEach, expect, test } from "vitest";
import { serve } from "../src/server.js";

const cwd = fileURLToPath(new URL("..", import.meta.url));

// This client knows nothing of Zod or the lock.
const { StockService } = grpc.loadPackageDefinition(
  loadSync("stock/v1/stock.proto", { includeDirs: [`${cwd}generated/proto`], enums: String }),
).stock.v1;

let server: Awaited<ReturnType<typeof serve>>;
let client: InstanceType<grpc.ServiceClientConstructor>;
beforeEach(async () => {
  server = await serve();
  client = new StockService(server.address, grpc.credentials.createInsecure(), {
    "grpc.enable_http_proxy": 0,
  });
});
afterEach(() => {
  client.close();
  server.stop();
});

const getLevel = (sku) => promisify(client.getLevel.bind(client))({ sku });
const importMovements = (movements) =>
  new Promise((resolve, reject) => {
    const call = client.importMovements((error, reply) => (error ? reject(error) : resolve(reply)));
    for (const movement of movements) call.write(movement);
    call.end();
  });
const movements = [
  { received: { sku: "NUT-8", count: 2 } },
  { sold: { sku: "NUT-8" } },
  { received: { sku: "BOLT-3", count: 5 } },
];

test("a unary call", async () => {
  expect(await getLevel("NUT-8")).toEqual({ sku: "NUT-8", state: "LEVEL_STATE_SOLD_OUT" });
});

test("a client stream, then a server stream", async () => {
  expect(await importMovements(movements)).toEqual({ imported: 3 });
  expect(await client.listLevels({}).toArray()).toMatchObject([
    {
      sku: "NUT-8",
      count: 1,
      state: "LEVEL_STATE_IN_STOCK",
      changedAt: { seconds: expect.anything() },
    },
    { sku: "BOLT-3", count: 5 },
  ]);
});

test("a bidirectional stream answers each message before the next is sent", async () => {
  const call = client.track();
  const replies = call[Symbol.asyncIterator]();
  const counts = [];
  for (const movement of movements) {
    call.write(movement);
    counts.push((await replies.next()).value.count);
  }
  call.end();
  expect((await replies.next()).done).toBe(true);
  expect(counts).toEqual([2, 1, 5]);
});

const rejection = {
  code: grpc.status.INVALID_ARGUMENT,
  details: expect.stringMatching(/^sku: .*must match pattern/),
};

test("a request that breaks the schema is refused with the reason", async () => {
  await expect(getLevel("nut")).rejects.toMatchObject(rejection);
});

test("a stream stops at a request that breaks the schema", async () => {
  const mixed = [movements[0], { sold: { sku: "nut" } }, movements[2]];
  await expect(importMovements(mixed)).rejects.toMatchObject(rejection);
  const call = client.track();
  for (const movement of mixed) call.write(movement);
  call.end();
  await expect(call.toArray()).rejects.toMatchObject(rejection);
  expect(await client.listLevels({}).toArray()).toMatchObject([{ sku: "NUT-8", count: 4 }]);
});

test("the generated files are up to date", async () => {
  const config = { inputs: ["src/stock.ts"], targets: [proto()], out: "generated" };
  const { ok, diagnostics } = await run(config, { cwd, check: true });
  expect({ ok, diagnostics }).toEqual({ ok: true, diagnostics: [] });
});

test("the demonstration runs", () => {
  const output = execFileSync(process.execPath, ["--import", "tsx", "src/main.ts"], {
    cwd,
    encoding: "utf8",
  });
  expect(output).toBe("NUT-8 2 in-stock\nNUT-8 0 sold-out\n");
});
