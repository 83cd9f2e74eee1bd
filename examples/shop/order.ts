import * as z from "zod";

export const Payment = z.discriminatedUnion("method", [
  z.object({ method: z.literal("card"), last4: z.string().regex(/^\d{4}$/) }),
  z.object({ method: z.literal("invoice"), dueDays: z.int().min(1).max(90).default(30) }),
]);

export const Item = z.object({
  sku: z.string().min(3),
  quantity: z.uint32().min(1),
  price: z.number().nonnegative().describe("In euros, with tax."),
});

export const Order = z.object({
  id: z.uuid(),
  email: z.email(),
  status: z.enum(["open", "paid", "shipped"]),
  items: z.array(Item).min(1),
  payment: Payment,
  placedAt: z.date(),
  note: z.string().nullish(),
});
