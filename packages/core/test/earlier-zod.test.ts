import { expect, it } from "vitest";
import * as newest from "zod";
import * as earliest from "zod-4.0";
import { read } from "./read.js";

function schemasOf(z) {
  const Spot = z.object({ at: z.tuple([z.number(), z.int32()], z.string()) }).meta({ id: "Place" });
  const Tree = z.object({
    label: z.string().trim().min(1, "empty"),
    get kids() {
      return z.array(Tree);
    },
  });
  return {
    Tree,
    Trip: z.strictObject({
      to: Spot.describe("end"),
      seats: z.int().default(1).optional(),
      mode: z.enum(["bus", "rail"]).catch("bus"),
      note: z.string().nullish(),
      fares: z.record(z.enum(["adult"]), z.int64()),
      stops: z.set(z.date()).max(3),
      pay: z.discriminatedUnion("by", [
        z.object({ by: z.literal("cash") }),
        z.object({ by: z.literal("card") }),
      ]),
      both: z.object({ a: z.json() }).and(z.looseObject({ b: z.string().refine(Boolean) })),
    }),
  };
}

it("reads schemas of Zod 4.0 as it reads those of the newest release", () => {
  expect(read(schemasOf(earliest)).model).toEqual(read(schemasOf(newest)).model);
});
