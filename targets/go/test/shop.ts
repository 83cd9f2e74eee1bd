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

export const Level = z.enum({ Low: 1, High: 2 });
export const Mixed = z.literal(["auto", 1]);
export const Slug = z.string().trim().toLowerCase();
export const Serial = z.uint64().min(1n);
export const Retries = z.int().max(3).catch(0);

export const Login = z.strictObject({
  password: z.string().min(12).optional(),
  born: z.date().min(0).optional(),
  big: z.bigint().max(0n).optional(),
  blob: z.instanceof(Uint8Array).optional(),
  one: z.literal(1n).optional(),
  either: z.union([z.int(), z.boolean()]).optional(),
  pay: Pay.optional(),
  roles: z.record(Role, z.int()).optional(),
  long: z.int("word ".repeat(300)).optional(),
});
export const Tree = z.record(
  z.string(),
  z.lazy(() => Tree),
);

const optionalStrings = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, z.string().optional()]));

export const Row = z.object(optionalStrings(40));
export const Rows = z.array(Row).max(100);
export const RowSet = z.set(Row).max(100);
export const RowMap = z.map(z.string().trim(), Row).max(100);
export const RowPairs = z.map(z.int(), Row).max(100);
export const RowsOrText = z.union([Rows, z.string()]);
export const Sheet = z.union([
  z.object({
    rows: RowsOrText.optional(),
    byID: z.map(z.int(), RowsOrText).max(2).optional(),
    byName: z.record(z.string(), RowsOrText).optional(),
  }),
  z.string(),
]);

/** Every kind of codec that takes stack at each level. */
export const Deep = z.union([
  z.null(),
  z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("end") }),
    z.object({
      kind: z.literal("more"),
      ...optionalStrings(100),
      get next() {
        return Deep.nullable().catch(null).optional();
      },
    }),
  ]),
  z.array(z.lazy(() => Deep)),
]);
