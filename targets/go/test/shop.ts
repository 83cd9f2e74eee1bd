import { createGenericType, useGenericType } from "@x/core";
import * as z from "zod";

export const Role = z.enum(["owner", "viewer"]);
export const Sku = z.string().min(3, "A SKU has three characters");
export const Skus = z.array(Sku).min(1);
export const Item = z.object({ sku: Sku, price: z.number().positive() });
export const Card = z.object({ kind: z.literal("card"), last4: z.string() });
export const Bank = z.object({ kind: z.literal("bank"), iban: z.string() });
export const Pay = z.discriminatedUnion("kind", [Card, Bank]);
export const Refund = Pay;

export const Order = z.object({
  items: z.array(Item),
  stock: z.record(z.string(), z.int()),
  pay: Pay.optional(),
  role: Role.optional(),
  note: z.string().nullish(),
  extra: z.unknown().optional(),
});

export const Open = z.json().nullable();
export const Small = z.int32();
export const Wide = z.object({
  count: z.uint32().catch(-1),
  sizes: z.array(z.int32()).default([2 ** 40]),
  big: z.bigint().nullable(),
});

export const Page = z.object({ items: z.array(createGenericType("T")) });
export const ItemPage = useGenericType(Page, { T: Item });
export const CodePage = useGenericType(Page, { T: z.string().length(2) });

export const Tagged = z.discriminatedUnion("op", [
  z.object({ op: z.literal("end") }),
  z.object({
    op: z.literal("more"),
    get next() {
      return Tagged;
    },
  }),
]);

/** Both objects read `next` before they can fail. */
export const Untagged = z.union([
  z.object({
    get next() {
      return Untagged;
    },
    a: z.int(),
  }),
  z.object({
    get next() {
      return Untagged;
    },
    b: z.int(),
  }),
  z.null(),
]);

export const Endless = z.object({
  get self() {
    return Endless;
  },
});
export const Optional = z.object({
  MarshalJSON: z.int(),
  user_id: z.int().meta({ go: { name: "Owner" } }),
});
