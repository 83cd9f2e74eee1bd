import * as z from "zod";
import { Money, Sku } from "./common.js";

const address = z.object({ city: z.string().min(1), zip: z.string().length(5) });

export const Card = z.object({ kind: z.literal("card"), last4: z.string().length(4) });
export const Bank = z.object({ kind: z.literal("bank"), iban: z.string() });
export const Payment = z.discriminatedUnion("kind", [Card, Bank]);

export const Order = z.object({
  id: z.uuid(),
  serial: z.int64(),
  status: z.enum(["open", "paid"]).default("open"),
  placedAt: z.date(),
  shipping: address,
  billing: address.optional(),
  lines: z.array(z.object({ sku: Sku, quantity: z.uint32().min(1).default(1), price: Money })),
  payment: Payment,
  coupon: z.string().nullish(),
  labels: z.record(z.string(), z.string()),
  note: z.string().optional().describe("Shown on the invoice."),
});

export const Category = z.object({
  name: z.string(),
  get children() {
    return z.array(Category);
  },
});

export const Orders = { place: z.function({ input: [Order], output: Money }) };
