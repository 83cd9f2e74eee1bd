// Sends orders to the C++ program, one JSON document to a line, and prints its replies.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { decode, encode } from "@x/wire";
import { Order, Reply } from "./schemas/messages.js";

const placed = new Date("2026-03-01T09:00:00Z");
const orders = [
  encode(Order, { placed, items: [{ sku: "TEA-1", cents: 450, quantity: 3 }] }),
  // As a client without Zod might send them: one leans on a default, and one breaks a rule.
  { placed, items: [{ sku: "MUG-7", cents: 900 }] },
  { placed, items: [{ sku: "TEA-1", cents: 450, quantity: 150 }] },
];

const pricer = spawn(process.argv[2] ?? "build/pricer", { stdio: ["pipe", "pipe", "inherit"] });
pricer.stdin.end(orders.map((order) => `${JSON.stringify(order)}\n`).join(""));

for await (const line of createInterface(pricer.stdout)) {
  const reply = decode(Reply, JSON.parse(line));
  console.log(
    reply.kind === "quote"
      ? `${reply.cents} cents, until ${reply.expires.toISOString()}`
      : `refused: ${reply.reason}`,
  );
}
