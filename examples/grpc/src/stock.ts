import * as z from "zod";

export const Sku = z.string().regex(/^[A-Z]+-\d+$/);

export const Movement = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("received"), sku: Sku, count: z.uint32() }),
  z.object({ kind: z.literal("sold"), sku: Sku, count: z.uint32().default(1) }),
]);

export const Level = z.object({
  sku: Sku,
  count: z.int32(),
  state: z.enum(["in-stock", "sold-out"]),
  changedAt: z.date().nullable().describe("Null until the first movement."),
});

export const Stock = z.object({
  getLevel: z.function({ input: [z.object({ sku: Sku })], output: Level }),
  listLevels: z.function({ output: Level }).meta({ streaming: "server" }),
  importMovements: z
    .function({ input: [Movement], output: z.object({ imported: z.uint32() }) })
    .meta({ streaming: "client" }),
  track: z.function({ input: [Movement], output: Level }).meta({ streaming: "bidirectional" }),
});
