import { z } from "zod";
import { createGenericType, Domain, useGenericType, Zod2XModel } from "zodx/core";

@Domain({ namespace: "SHOP", file: "shop" })
export class Shop extends Zod2XModel {
  product = z.object({ sku: z.string() });
  page = z.object({ items: z.array(createGenericType("T")) });
  productPage = useGenericType(this.page, { T: this.product });
}

export const skus = (page: z.infer<Shop["productPage"]>): string[] => page.items.map((p) => p.sku);
// @ts-expect-error The instance is typed.
export const wrong = (page: z.infer<Shop["productPage"]>): number => page.items[0].sku;
