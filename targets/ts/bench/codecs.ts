import { randomUUID } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { generate } from "@x/core";
import { ts } from "@x/target-ts";
import * as z from "zod";

const Orders = z.array(
  z.object({
    id: z.uuid(),
    email: z.email(),
    status: z.enum(["open", "paid"]),
    payment: z.discriminatedUnion("method", [
      z.object({ method: z.literal("card"), digits: z.string().length(4) }),
      z.object({ method: z.literal("cash"), change: z.number().min(0) }),
    ]),
    lines: z.array(z.object({ sku: z.string().min(3), quantity: z.int().min(1) })),
  }),
);

const text = JSON.stringify(
  Array.from({ length: 40 }, (_, i) => ({
    id: randomUUID(),
    email: `buyer${i}@example.com`,
    status: i % 2 ? "open" : "paid",
    payment: i % 3 ? { method: "card", digits: "4242" } : { method: "cash", change: 0.5 },
    lines: [1, 2, 3].map((quantity) => ({ sku: `SKU-${i}`, quantity })),
  })),
);

const folder = new URL("../build/bench/", import.meta.url);
mkdirSync(new URL("ts", folder), { recursive: true });
for (const { path, content } of generate({ Orders }, [ts({ codecs: true })]).files) {
  writeFileSync(new URL(path, folder), content);
}
const { parseOrders, serializeOrders } = await import(new URL("ts/schemas.ts", folder).href);
const orders: unknown = parseOrders(text);

/** The least processor time of several rounds. */
function cost(action: () => unknown): number {
  const rounds = Array.from({ length: 7 }, () => {
    const start = process.cpuUsage();
    for (let i = 0; i < 1000; i++) action();
    const { user, system } = process.cpuUsage(start);
    return user + system;
  });
  return Math.min(...rounds);
}

const parsing = cost(() => parseOrders(text));
const rows: [string, string, number][] = [
  ["parse", "JSON.parse", cost(() => JSON.parse(text)) / parsing],
  ["parse", "JSON.parse and Zod", cost(() => Orders.parse(JSON.parse(text))) / parsing],
  [
    "serialize",
    "JSON.stringify",
    cost(() => JSON.stringify(orders)) / cost(() => serializeOrders(orders)),
  ],
];
console.log(
  `TypeScript codecs, ${text.length} bytes, Node ${process.version}, ${cpus()[0]?.model}\n`,
);
console.log("| Function | Baseline | Speed |\n|---|---|---|");
for (const [name, baseline, ratio] of rows) {
  console.log(`| ${name} | ${baseline} | ${ratio.toFixed(2)}x |`);
}
