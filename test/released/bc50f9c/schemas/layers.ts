import { Application, createGenericType, Domain, useGenericType, Zod2XModel } from "@x/core";
import * as z from "zod";

@Domain({ namespace: "CATALOG", file: "catalog" })
class Catalog extends Zod2XModel {
  product = z.object({ title: z.string() });
}
export const catalog = new Catalog();

@Application({ namespace: "API", file: "api" })
export class Api extends Zod2XModel {
  page = z.object({ items: z.array(createGenericType("T")), next: z.string().optional() });
  productPage = useGenericType(this.page, { T: catalog.product });
}
