import {
  Application,
  createGenericType,
  Domain,
  readZod,
  useGenericType,
  Zod2XMixin,
  Zod2XModel,
} from "@x/core";
import * as z from "zod";

const T = createGenericType("T");

@Domain({ namespace: "SHOP", file: "shop" })
class Shop extends Zod2XModel {
  sku = z.string();
  product = z.object({ sku: this.sku });
  page = z.object({
    ok: z.literal(true),
    first: T,
    items: z.array(T),
    last: T.optional(),
    pair: z.tuple([T, z.date()]),
    byKey: z.map(z.string(), T).default(new Map()),
    extra: z.json(),
  });
}
const shop = new Shop();

class Notes {
  note = z.string();
}

@Application({ namespace: "API", file: "api" })
class Api extends Zod2XMixin([Notes], Zod2XModel) {
  products = useGenericType(shop.page, { first: shop.product });
  reply = z.discriminatedUnion("ok", [
    useGenericType(shop.page, { items: this.note }),
    z.object({ ok: z.literal(false) }),
  ]);
}

type Same<A, B> = [A, keyof A] extends [B, keyof B]
  ? [B, keyof B] extends [A, keyof A]
    ? true
    : false
  : false;
type Product = { sku: string };

export const inferred: Same<
  z.infer<Api["products"]>,
  {
    ok: true;
    first: Product;
    items: Product[];
    last?: Product | undefined;
    pair: [Product, Date];
    byKey: Map<string, Product>;
    extra: z.infer<ReturnType<typeof z.json>>;
  }
> = true;

const Result = z.discriminatedUnion("ok", [shop.page, z.object({ ok: z.literal(false) })]);
export const stillHaveTheirMethods = [
  useGenericType(z.array(T), { T: z.int() }).min(1),
  useGenericType(shop.page, { T: z.int() }).shape.items.element.max(3),
  z.discriminatedUnion("ok", [useGenericType(Result, { T: z.int() }), z.object({ ok: z.null() })]),
];

const Tree = z.object({
  value: T,
  get kids() {
    return z.array(Tree);
  },
});
const IntTree = useGenericType(Tree, { T: z.int() });
export const deep = (tree: z.infer<typeof IntTree>): number | undefined =>
  tree.kids[0]?.kids[0]?.value;

// @ts-expect-error The items are strings, not any.
export const wrong: Extract<z.infer<Api["reply"]>, { ok: true }>["items"] = [1];

for (const { name, declarations } of readZod([{ name: "models", exports: { Api } }]).model
  .modules) {
  console.log(`${name}: ${declarations.map((each) => each.name).join(" ")}`);
}
