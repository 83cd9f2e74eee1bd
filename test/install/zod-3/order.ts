import { z } from "zod";

export const Order = z.object({
  mail: z.string().email(),
  at: z.date(),
  seats: z.number().int().min(1).max(9).default(2),
});
