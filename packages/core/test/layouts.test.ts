import { generate, isSecondName, readZod } from "@x/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as z3 from "zod/v3";
import { read, readModules, ref } from "./read.js";

const object = () => z.object({ a: z.int() });
const asModule = (exports) =>
  Object.assign(Object.create(null), exports, { [Symbol.toStringTag]: "Module" });
const declared = ({ model }) =>
  model.modules
    .flatMap(({ declarations }) =>
      declarations.filter((each) => !isSecondName(each)).map(({ name }) => name),
    )
    .sort();

describe("the option names", () => {
  const status = () => z.object({ why: z.enum(["a"]).refine(() => true) });
  const [a, b] = [status(), status()];
  const inputs = [
    {
      name: "shop/order",
      exports: { statusSchema: a, userSchema: object().meta({ id: "Buyer" }) },
    },
    { name: "device", exports: { statusSchema: b, Any: z.union([a, b]) } },
  ];
  const problemsOf = (names) => readZod(inputs, { names }).diagnostics;

  it.each([
    "shop/order.Status",
    "shop/order/Status",
    "shop/order#statusSchema",
    "order:Status",
    "src/shop/order.ts::Status",
  ])("takes the key %s, and unnamed children, labels and paths follow", (key) => {
    const { get, diagnostics } = readModules(inputs, { names: { [key]: "Stage" } });
    expect(diagnostics).toEqual([]);
    expect(["Stage", "StageWhy", "Status", "StatusWhy"].map((name) => get(name).path)).toEqual([
      "Stage",
      "Stage.why",
      "Status",
      "Status.why",
    ]);
    expect(get("Any").members[0]).toMatchObject({
      label: "Stage",
      type: ref("Stage", "shop/order"),
    });
  });

  it("takes a bare name, an export that has an id, and an unnamed type", () => {
    const names = { Any: "Some", userSchema: "Customer", "device.StatusWhy": "Reason" };
    const result = readZod(inputs, { names });
    expect(declared(result)).toEqual([
      "Customer",
      "Reason",
      "Some",
      "Status",
      "Status",
      "StatusWhy",
    ]);
    expect(result.nameOf(inputs[0].exports.userSchema)).toEqual({
      module: "shop/order",
      name: "Customer",
    });
  });

  it("reports a key that means nothing or two types, and a name that is taken", () => {
    expect(problemsOf({ "device.Statos": "X" })).toMatchObject([
      {
        code: "unknown-name",
        severity: "warning",
        message: expect.stringContaining('"device.Status"?'),
      },
    ]);
    expect(problemsOf({ Status: "X" })).toMatchObject([
      {
        code: "ambiguous-name",
        message: expect.stringContaining('"shop/order.Status" or "device.Status"'),
      },
    ]);
    expect(problemsOf({ Buyer: "X", userSchema: "Y" })).toMatchObject([{ code: "ambiguous-name" }]);
    expect(problemsOf({ Any: "Status" })).toMatchObject([{ code: "duplicate-name" }]);
  });

  it("is an option of generate, for schemas and for a model", () => {
    const lister = {
      name: "t",
      apiVersion: 1,
      generate: (model) => ({
        files: declared({ model }).map((path) => ({ path, content: "" })),
        diagnostics: [],
      }),
    };
    for (const input of [{ A: object() }, read({ A: object() }).model]) {
      expect(generate(input, [lister], { names: { A: "B" } }).files).toMatchObject([
        { path: "t/B" },
      ]);
    }
  });

  it("is not needed for warnings to tell two types of one name apart", () => {
    const paths = generate(readZod(inputs).model, []).diagnostics.map(({ path }) => path);
    expect(paths).toEqual(["shop/order.Status.why", "device.Status.why"]);
  });
});

describe("a namespace", () => {
  it.each([
    ["Zod 4", z],
    ["Zod 3", z3],
  ])("puts its name in front of its members', at any depth, in %s", (_, z) => {
    const Session = { StatusSchema: z.object({}), Inner: { Id: z.string() } };
    const Script = { StatusSchema: z.object({ of: Session.StatusSchema }) };
    const { get, names } = read({ Session, Script });
    expect(names.sort()).toEqual(["ScriptStatus", "SessionInnerId", "SessionStatus"]);
    expect(get("ScriptStatus").fields[0].type).toEqual(ref("SessionStatus"));
    expect(read({ Session, Script }, { only: ["Session"] }).names).toHaveLength(2);
  });

  it("leaves a module's members their own names, where no other has them", () => {
    const v1 = asModule({ User: object(), Old: object() });
    expect(read({ v1, v2: asModule({ User: object() }) }).names).toEqual([
      "Old",
      "V1User",
      "V2User",
    ]);
  });

  it("takes no name and no shape from the exports beside it", () => {
    const Billing = { Invoice: z.object({ tax: object() }), Sku: z.string().min(1) };
    const Order = z.object({ bill: Billing.Invoice, sku: Billing.Sku, status: z.enum(["a"]) });
    const before = read({ Order });
    const after = read({ Order, Billing, more: asModule({ OrderStatus: object() }) });
    expect(after.names).toEqual(
      expect.arrayContaining([...before.names, "BillingSku", "MoreOrderStatus"]),
    );
    expect(after.get("OrderBill").type).toEqual(ref("BillingInvoice"));
    expect(after.get("Order").fields.slice(1)).toEqual(before.get("Order").fields.slice(1));
  });

  it("keeps its types when it gains a member, or a barrel passes its module on", () => {
    const Get = { Request: object(), requestId: z.string() };
    const users = { name: "users", exports: { User: object(), Get } };
    const index = { name: "index", exports: { users: asModule(users.exports) } };
    expect(readModules([index, users]).names).toEqual(["GetRequest", "User"]);
  });

  it("gives a member one name in each module that has it", () => {
    const inputs = ["a", "b"].map((name) => ({ name, exports: { Errors: { Gone: object() } } }));
    expect(readModules(inputs).names).toEqual(["ErrorsGone", "ErrorsGone"]);
  });

  it("is not made of whatever else holds a schema", () => {
    const Loop = { Inner: {} };
    Loop.Inner.Outer = Loop;
    const Client = new (class {
      UserSchema = object();
    })();
    const Lazy = {
      get UserSchema() {
        throw new Error("no");
      },
    };
    const tool = { name: "search", inputSchema: object() };
    const Env = { DATABASE_URL: z.string() };
    expect(read({ A: object(), z, Loop, Client, Lazy, tool, Env, List: [object()] }).names).toEqual(
      ["A"],
    );
  });
});

it("keeps the name of a shared part when a field is added before the first that has it", () => {
  const address = z.object({ geo: object() });
  const { lookup } = read({ Order: z.object({ billing: address.optional(), shipping: address }) });
  expect(lookup.resolve(ref("OrderShipping")).name).toBe("OrderBilling");
  expect(lookup.resolve(ref("OrderShippingGeo")).name).toBe("OrderBillingGeo");
});

it("keeps the name of a union's member when a field is added before its first", () => {
  const [card, iban] = [z.string(), z.string()];
  const { lookup } = read({
    Pay: z.union([z.object({ holder: z.string(), iban }), z.object({ card })]),
  });
  expect(lookup.resolve(ref("PayIban")).name).toBe("PayHolder");
});

it("passes over an export that throws when it is touched, unless it is wanted", () => {
  const fail = () => {
    throw new Error("no");
  };
  const exports = { Fresh: object(), Client: new Proxy({}, { has: fail }) };
  Object.defineProperty(exports, "Late", { enumerable: true, get: fail });
  expect(read(exports, { only: ["Fresh"] }).names).toEqual(["Fresh"]);
  expect(readZod([{ name: "m", exports }]).diagnostics).toMatchObject([
    { code: "invalid-schema", path: "Late" },
    { code: "invalid-schema", path: "Client" },
  ]);
});

it("warns when two modules that are not inputs lend one name", () => {
  const [billing, shipping] = [object(), object()];
  const imported = [
    { name: "billing", exports: { Address: billing } },
    { name: "shipping", exports: { Address: shipping } },
  ];
  const { names, diagnostics } = read({ Order: z.object({ billing, shipping }) }, { imported });
  expect(names.sort()).toEqual(["Address", "Order", "ShippingAddress"]);
  expect(diagnostics).toMatchObject([{ code: "name-taken", path: "ShippingAddress" }]);
});

it("gives a twin the same path when only leaves the other out", () => {
  const inputs = ["a", "b"].map((name) => ({ name, exports: { User: object() } }));
  expect(readModules(inputs, { only: ["a.User"] }).get("User").path).toBe("a.User");
});
