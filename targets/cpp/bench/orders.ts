import * as z from "zod";

const Payment = z.discriminatedUnion("method", [
  z.object({ method: z.literal("card"), last4: z.string().length(4), brand: z.string() }),
  z.object({ method: z.literal("transfer"), iban: z.string().min(15).max(34) }),
]);

const Order = z.object({
  id: z.uuid(),
  customer: z.object({ name: z.string().min(1), email: z.email() }),
  status: z.enum(["pending", "paid", "shipped", "cancelled"]),
  payment: Payment,
  items: z
    .array(
      z.object({
        sku: z.string().min(1).max(32),
        quantity: z.int().min(1).max(1000),
        price: z.number().nonnegative(),
        tags: z.array(z.string()),
      }),
    )
    .min(1),
  note: z.string().optional(),
});

export const schemas = { Payment, Order, Orders: z.array(Order) };

function orderNumber(n: number): z.infer<typeof Order> {
  const hex = (salt: number, digits: number): string =>
    (Math.imul(n + 1, 0x9e3779b1 + 2 * salt) >>> 0).toString(16).padStart(8, "0").slice(0, digits);
  return {
    id: `${hex(1, 8)}-${hex(2, 4)}-4${hex(3, 3)}-8${hex(4, 3)}-${hex(5, 8)}${hex(6, 4)}`,
    customer: { name: `Customer ${n}`, email: `customer.${n}@example.com` },
    status: Order.shape.status.options[n % 4] ?? "pending",
    payment:
      n % 3 === 0
        ? { method: "transfer", iban: "DE89370400440532013000" }
        : { method: "card", last4: String(1000 + (n % 9000)), brand: "visa" },
    items: Array.from({ length: 1 + (n % 5) }, (_, i) => ({
      sku: `SKU-${hex(7 + i, 6)}`,
      quantity: 1 + ((n + i) % 9),
      price: (199 + ((n * 37 + i * 101) % 9000)) / 100,
      tags: ["gift", "fragile", "sale"].slice(0, (n + i) % 4),
    })),
    ...(n % 2 === 0 && { note: "Leave it with a neighbour if nobody is at home." }),
  };
}

/** A compact list of orders of about this many bytes. */
export function orderList(bytes: number): string {
  const orders: string[] = [];
  for (let size = 0; size < bytes; size += (orders.at(-1)?.length ?? 0) + 1) {
    orders.push(JSON.stringify(orderNumber(orders.length)));
  }
  return `[${orders.join()}]`;
}
