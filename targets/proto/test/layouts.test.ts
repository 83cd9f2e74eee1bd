import { readZod } from "@x/core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { createBridge } from "../src/runtime/index.js";
import { body, evolve, expectClean, run } from "./support.js";

const object = (keys) => z.object(Object.fromEntries([...keys].map((key) => [key, z.string()])));
const inputsOf = (modules) => Object.entries(modules).map(([name, exports]) => ({ name, exports }));
const modelOf = (modules) => readZod(inputsOf(modules)).model;
const protosOf = ({ "zodx.lock": _lock, ...files }) => files;

test("a shared part keeps its message and its entry when a field is added before it", () => {
  const address = object("xy");
  const Order = z.object({ billing: address.optional(), shipping: address });
  const { text, lock, problems, files } = evolve([
    { Order: z.object({ shipping: address }) },
    { Order },
  ]);
  expect(body(text, "Order")).toEqual([
    "optional OrderShipping billing = 2;",
    "OrderShipping shipping = 1;",
  ]);
  expect([problems, /OrderBilling/.test(text + lock)]).toEqual([[], false]);
  expect(run({ Order }, {}, { "zodx.lock": lock }).files).toEqual(files);
  const codec = createBridge({ Order }, { lock }).message(Order);
  expect(codec.decode(codec.encode({ shipping: { x: "1", y: "2" } }))).toEqual({
    shipping: { x: "1", y: "2" },
  });
});

describe.each([{}, { packageName: "acme.v1" }])("with the options %j", (options) => {
  const order = { Status: object("yx") };
  const device = { Status: object("xz") };
  const clash = [modelOf({ order: { Status: object("xy") } }), modelOf({ device, order })];
  const nameIn = (module) => (options.packageName ? `${module}Status` : "Status");
  const fileOf = ({ files }, module) =>
    Object.entries(files).find(([path]) => path.endsWith(`${module}.proto`))[1];

  test("a type keeps its numbers as a namesake comes and goes", () => {
    const both = evolve(clash, options);
    expectClean(protosOf(both.files));
    expect(body(fileOf(both, "order"), nameIn("Order"))).toEqual([
      "string y = 2;",
      "string x = 1;",
    ]);
    expect(body(fileOf(both, "device"), nameIn("Device"))).toEqual([
      "string x = 1;",
      "string z = 2;",
    ]);

    const alone = evolve(
      [...clash, modelOf({ device }), modelOf({ order: { Status: object("wyx") } })],
      options,
    );
    expect(body(alone.text, "Status")).toEqual(["string w = 3;", "string y = 2;", "string x = 1;"]);
    expect(alone.problems).toEqual([]);
  });

  test("the runtime finds those numbers, from all the modules or from one", () => {
    const { lock } = evolve(clash, options);
    for (const source of [inputsOf({ device, order }), order]) {
      const bytes = createBridge(source, { lock }).message(order.Status).encode({ x: "a", y: "" });
      expect([...bytes]).toEqual([0x0a, 1, 97]);
    }
  });

  test("a cycle that closes takes no full name and no number away", () => {
    const plain = object("xy");
    const User = z.object({
      get team() {
        return Team.optional();
      },
      ...object("yx").shape,
    });
    const Team = z.object({ owner: User });
    const before = modelOf({ user: { User: plain }, team: { Team: z.object({ owner: plain }) } });
    const after = evolve([before, modelOf({ user: { User }, team: { Team } })], options);
    expectClean(protosOf(after.files));
    expect(after.problems).toEqual([]);
    const text = options.packageName ? after.text : fileOf(after, "user");
    expect(body(text, "User").slice(1)).toEqual(["string y = 2;", "string x = 1;"]);
  });
});

test("a type keeps its numbers when a new one takes its name", () => {
  const { text } = evolve([
    { FooSchema: object("xy") },
    { FooSchema: object("yx") },
    { FooSchema: object("yx"), Foo: object("z") },
  ]);
  expect(body(text, "FooSchema")).toEqual(["string y = 2;", "string x = 1;"]);
});

test("a part keeps its message where another package exports a type of that name", () => {
  const modules = {
    audit: { OrderAddress: object("q") },
    order: { Order: z.object({ address: object("x") }) },
  };
  const first = run(modelOf(modules)).files;
  const second = run(modelOf(modules), {}, first).files;
  expect(body(second["order/v1/order.proto"], "Order")).toEqual(["OrderAddress address = 1;"]);
  expect(second).toEqual(first);
});
