import {
  Application,
  createGenericType,
  Domain,
  Layer,
  useGenericType,
  Zod2XMixin,
  Zod2XModel,
} from "@x/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { errorsOf, read, readModules, ref } from "./read.js";

function domain(options = {}) {
  const Shop = Domain({ namespace: "SHOP", file: "shop", ...options })(
    class ShopModels extends Zod2XModel {
      size = z.enum(["s", "m"]);
      sku = z.string().min(3);
      skus = z.array(this.sku);
      product = z.object({ sku: this.sku, size: this.size, box: z.object({ w: z.int() }) });
    },
  );
  return { Shop, shop: new Shop() };
}

function application(define, options = {}) {
  return Application({ namespace: "API", file: "api", ...options })(
    class Api extends Zod2XModel {
      constructor() {
        super();
        define(this);
      }
    },
  );
}

describe("a layer", () => {
  it("names types after properties, in their order, with aliases for scalars and arrays", () => {
    const { model, names, get } = read({ shop: domain().shop });
    expect(model.modules).toMatchObject([{ name: "shop", namespace: "SHOP", layer: 0 }]);
    expect(names).toEqual(["Size", "Sku", "Skus", "ProductBox", "Product"]);
    expect(get("Skus").type.item).toEqual(ref("Sku", "shop"));
  });

  it("gives the same types from every instance and from the class", () => {
    const { Shop, shop } = domain();
    expect(new Shop().product).toBe(shop.product);
    expect(read({ Shop, shop, again: new Shop() }).model).toEqual(read({ shop }).model);
  });

  it("leaves the user's schemas as they were", () => {
    const shared = z.object({ a: z.int() });
    const snapshot = () => [
      Reflect.ownKeys(shared),
      Reflect.ownKeys(shared._zod.def),
      z.globalRegistry.get(shared),
    ];
    const before = snapshot();
    read({ Api: application((api) => Object.assign(api, { first: shared, second: shared })) });
    expect(snapshot()).toEqual(before);
  });

  it("brings along a layer that it uses, and keeps a derived schema's links", () => {
    const { shop } = domain();
    const { model, get } = read({
      Api: application((api) => Object.assign(api, { draft: shop.product.omit({ sku: true }) })),
    });
    expect(model.modules.map(({ name, imports }) => [name, imports])).toEqual([
      ["shop", []],
      ["api", ["shop"]],
    ]);
    expect(get("Draft").fields.map(({ type }) => type)).toEqual([
      ref("Size", "shop"),
      ref("ProductBox", "shop"),
    ]);
  });

  it("makes a redeclared type a subtype, and follows an alias of an alias", () => {
    const { shop } = domain();
    const { get } = read({
      Api: application((api) => {
        api.result = shop.product;
        api.resultV2 = api.result;
        api.resultV3 = z.lazy(() => api.resultV2);
        api.code = shop.sku;
      }),
    });
    expect(get("Result")).toMatchObject({
      kind: "alias",
      type: ref("Product", "shop"),
      subtype: true,
    });
    expect(get("ResultV2").type).toEqual(ref("Result", "api"));
    expect(get("ResultV3").type).toEqual(ref("ResultV2", "api"));
    expect(get("Code")).toEqual({
      name: "Code",
      path: "Code",
      kind: "alias",
      type: ref("Sku", "shop"),
    });
  });

  it("follows externalInheritance, skipLayerInterface and basicTypes", () => {
    const { shop } = domain({ basicTypes: false });
    const options = { externalInheritance: false, skipLayerInterface: false };
    const { names, get } = read({
      api: application((api) => Object.assign(api, { result: shop.product }), options),
    });
    expect(names).toEqual(["Size", "Skus", "ProductBox", "Product", "Api"]);
    expect(get("Api").fields).toMatchObject([{ key: "result", type: ref("Product", "shop") }]);
  });

  it("takes the properties of mixed-in parts", () => {
    class Ids {
      id = z.uuid();
    }
    class Notes {
      note = z.object({ text: z.string() });
    }
    const Both = Layer({ index: 7, namespace: "N", file: "n" })(
      class extends Zod2XMixin([Ids, Notes], Zod2XModel) {
        entry = this.note.extend({ id: this.id });
      },
    );
    expect(read({ Both }).get("Entry").fields[1].type).toEqual(ref("Id", "n"));
  });

  it("lets two layers use one name", () => {
    const { shop } = domain();
    const { names } = read({
      Api: application((api) => Object.assign(api, { product: z.object({ inner: shop.product }) })),
    });
    expect(names.filter((name) => name === "Product")).toHaveLength(2);
  });

  it("mixes with plain schemas in both directions", () => {
    const Money = z.object({ cents: z.int() });
    const Api = application((api) =>
      Object.assign(api, { price: Money, offer: z.object({ Money }) }),
    );
    const Page = z.object({ offer: new Api().offer });
    const { model } = readModules([
      { name: "money", exports: { Money } },
      { name: "layers", exports: { Api }, imports: ["money"] },
      { name: "page", exports: { Page }, imports: ["layers", "money"] },
    ]);
    expect(model.modules.map(({ name, imports }) => [name, imports])).toEqual([
      ["money", []],
      ["api", ["money"]],
      ["page", ["api"]],
    ]);
  });

  it("takes a schema from outside before an outer layer does", () => {
    const address = z.object({});
    const Api = application((api) => Object.assign(api, { address }));
    const Core = Domain({ namespace: "CORE", file: "core" })(
      class extends Zod2XModel {
        home = address;
      },
    );
    expect(read({ Api, Core }).get("Address").type).toEqual(ref("Home", "core"));
  });

  it("is missed aloud when the decorator was forgotten", () => {
    const { diagnostics } = read({ Other: z.int(), Models: class extends Zod2XModel {} });
    expect(diagnostics).toMatchObject([{ code: "not-a-layer", path: "Models" }]);
  });

  it("refuses bad options and a class of another base", () => {
    expect(() => Domain({ namespace: "A", fil: "a" })).toThrow(
      'no option "fil". Did you mean "file"?',
    );
    expect(() => Layer({ namespace: "A", file: "a" })).toThrow("index must be a number");
    expect(() => Domain({ namespace: "A", file: "a" })(class {})).toThrow("extends Zod2XModel");
  });
});

describe("the dependency rule", () => {
  const outer = () =>
    new (application((api) => Object.assign(api, { dto: z.object({ a: z.int() }) })))();
  const inner = (schema) =>
    Domain({ namespace: "CORE", file: "core" })(
      class extends Zod2XModel {
        entity = schema;
      },
    );

  it("names both layers and the path", () => {
    expect(errorsOf({ Core: inner(z.object({ list: z.array(outer().dto) })) })).toMatchObject([
      {
        code: "layer-dependency",
        path: "Entity.list[]",
        message:
          "The layer CORE (index 0) uses the outer layer API (index 1): Entity.list[] (core) uses Dto (api).",
      },
    ]);
  });

  it("holds for type arguments", () => {
    const Box = z.object({ value: createGenericType("T") });
    const errors = errorsOf({ Box, Core: inner(useGenericType(Box, { T: outer().dto })) });
    expect(errors).toMatchObject([{ code: "layer-dependency", path: "Entity" }]);
  });

  it("holds across a plain module, and for plain modules with an index", () => {
    const Top = z.object({});
    const Middle = z.object({ Top });
    const [error] = errorsOf([
      { name: "top", exports: { Top }, layer: 2 },
      { name: "middle", exports: { Middle } },
      { name: "low", exports: { Low: z.object({ Middle }) }, layer: 1 },
    ]);
    expect(error.message).toContain(
      "Low.Middle (low) uses Middle (middle), and Middle.Top (middle) uses Top (top)",
    );
  });
});
