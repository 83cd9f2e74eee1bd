import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { generate } from "@x/core";
import { go } from "@x/target-go";
import * as z from "zod";

const Item = z.object({
  sku: z.string().min(1).max(40),
  quantity: z.int().min(1),
  price: z.number().nonnegative(),
  tags: z.array(z.string()),
});
const Payment = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("card"), last4: z.string().length(4) }),
  z.object({ kind: z.literal("bank"), iban: z.string() }),
]);
const Order = z.object({
  id: z.uuid(),
  email: z.email(),
  status: z.enum(["pending", "paid", "shipped"]),
  note: z.string().optional(),
  payment: Payment,
  items: z.array(Item).min(1),
});
const OrderList = z.object({ orders: z.array(Order) });

const here = dirname(fileURLToPath(import.meta.url));
const directory = join(here, "../build/bench");
rmSync(directory, { recursive: true, force: true });
mkdirSync(join(directory, "go"), { recursive: true });
for (const { path, content } of generate({ Item, Payment, Order, OrderList }, [go()]).files) {
  writeFileSync(join(directory, path), content);
}
writeFileSync(join(directory, "go.mod"), "module example\n\ngo 1.19\n");
copyFileSync(join(here, "main.go"), join(directory, "main.go"));
execFileSync("go", ["run", "."], { cwd: directory, stdio: "inherit" });
