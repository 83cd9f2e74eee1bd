import { Domain, Zod2Ast, Zod2Go, Zod2XMixin, Zod2XModel } from "@x/compat";
import { expect, it } from "vitest";
import { z } from "zod/v4";
import { AddBook, application, catalogue } from "./library.js";
import { runAmong } from "./scratch.js";

const Loan = z.object({ days: z.int().min(1).default(14) }).zod2x("Loan");

it("Zod2Go gives one string with the support code", () => {
  const text = new Zod2Go().transpile(new Zod2Ast().build(Loan));
  expect(text).toContain("package model\n");
  expect(text).toContain("type Loan struct {");
  expect(text).toContain("type CodecError struct {");
});

it("layers and a further schema make one Go package that validates", () => {
  const options = { packageName: "main" };
  const dtos = application(class extends Zod2XMixin([AddBook], Zod2XModel) {});
  const files = {
    "go.mod": "module library\n\ngo 1.19\n",
    "entity.go": catalogue.transpile(Zod2Go, options),
    "dtos.go": dtos.transpile(Zod2Go, options),
    "loan.go": new Zod2Go({ ...options, inlineSupport: false }).transpile(
      new Zod2Ast().build(Loan),
    ),
    "main.go": `package main
      import ("encoding/json"; "fmt")
      func main() {
        var book AddBookDto
        var loan Loan
        fmt.Println(json.Unmarshal([]byte(\`{"title":"Maps","genre":"Atlas"}\`), &book), book.Title)
        fmt.Println(json.Unmarshal([]byte("{}"), &loan), loan.Days)
        fmt.Println(json.Unmarshal([]byte(\`{"title":"","genre":"Atlas"}\`), &book))
      }`,
  };
  expect(runAmong(files, ["go", "run", "."])).toMatch(/^<nil> Maps\n<nil> 14\n.*title/);
});

const domain = (namespace, types) =>
  new (Domain({ namespace, file: namespace.toLowerCase() })(
    class extends Zod2XMixin([types], Zod2XModel) {},
  ))();

/** Two domains that do not know each other, and a layer that uses both. */
function siblings(status, orderId = z.int()) {
  const users = domain(
    "USERS",
    class {
      id = z.uuid();
      user = z.object({ id: this.id, status });
    },
  );
  const orders = domain(
    "ORDERS",
    class {
      id = orderId;
      order = z.object({ id: this.id, status });
    },
  );
  const dtos = application(
    class extends Zod2XModel {
      user = users.user.extend({ order: orders.order });
    },
  );
  return { users, orders, dtos };
}

function buildTogether(layers, options, main) {
  const files = Object.entries(layers).map(([name, layer], i) => [
    `${name}.go`,
    layer.transpile(Zod2Go, { ...options, packageName: "main", inlineSupport: i === 0 }),
  ]);
  const others = {
    "go.mod": "module library\n\ngo 1.19\n",
    "main.go": `package main\nimport "fmt"\nfunc main() { ${main} }`,
  };
  return runAmong({ ...Object.fromEntries(files), ...others }, ["go", "run", "."]);
}

it("refuses a name that two layers would each declare", () => {
  const { dtos } = siblings(z.enum(["on", "off"]).zod2x("Status"));
  expect(() => dtos.transpile(Zod2Go)).toThrow(
    /ORDERS and USERS both have a type Id.*prefixNamespace/,
  );
});

it("prefixNamespace lets layers repeat a name and share an outside schema", () => {
  const layers = siblings(z.enum(["on", "off"]).zod2x("Status"));
  const main = `var u BookDtosUser; fmt.Printf("%T %T", u.ID, u.Order.ID)`;
  expect(buildTogether(layers, { prefixNamespace: true }, main)).toBe("main.UsersId main.OrdersId");
});

it("shared types of an inner layer, pinned names and outer namesakes need no prefix", () => {
  const shared = domain(
    "SHARED",
    class {
      status = z.enum(["on", "off"]);
    },
  );
  const layers = { shared, ...siblings(shared.status, z.int().meta({ go: { name: "OrderID" } })) };
  const main = `var u BookDtosUser; u.Status = User{}.Status; fmt.Printf("%T %T", u.Order.ID, u.Order.Status)`;
  expect(buildTogether(layers, {}, main)).toBe("main.OrderID main.Status");
});

it("does not offer prefixNamespace for a name that repeats in spite of it", () => {
  const shop = domain(
    "SHOP",
    class {
      cartId = z.int();
    },
  );
  const cart = domain(
    "SHOP_CART",
    class {
      id = z.uuid();
    },
  );
  const nodes = new Zod2Ast().build(z.object({ a: shop.cartId, b: cart.id }));
  expect(() => new Zod2Go({ prefixNamespace: true }).transpile(nodes)).toThrow(
    /both have a type ShopCartId.*Rename one\.$/,
  );
});

it.each([
  [() => new Zod2Go({ prefixNamespaces: true }), 'Did you mean "prefixNamespace"?'],
  [() => new Zod2Ast({ strcit: false }), 'Did you mean "strict"?'],
  [() => catalogue.transpile(Zod2Go, {}, { strcit: false }), 'Did you mean "strict"?'],
  [() => catalogue.transpile(new Zod2Go()), "not an instance"],
  [() => new Zod2Ast().build(catalogue), "A layer has its own method"],
])("a wrong call is named: %#", (call, message) => {
  expect(call).toThrow(message);
});
