import { z } from "zod";
import { MAX_QUANTITY } from "./limits.js";

export const Item = z.object({
  sku: z.string().regex(/^[A-Z]{3}-\d+$/),
  cents: z.int32().nonnegative(),
  quantity: z.int().min(1).max(MAX_QUANTITY).default(1),
});

export const Order = z.object({ placed: z.date(), items: z.array(Item).min(1).max(1000) });

export const Quote = z.object({ kind: z.literal("quote"), cents: z.int(), expires: z.date() });

export const Refusal = z.object({ kind: z.literal("refusal"), reason: z.string() });

export const Reply = z.discriminatedUnion("kind", [Quote, Refusal]);
