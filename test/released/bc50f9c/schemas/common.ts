import * as z from "zod";

export const currencySchema = z.enum(["EUR", "USD"]);
export const Money = z.object({ cents: z.int().nonnegative(), currency: currencySchema });
export const Sku = z.string().regex(/^[A-Z]{3}-\d+$/);
