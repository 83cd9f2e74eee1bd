import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { errorsOf, read, readModules, ref } from "./read.js";

const object = () => z.object({ a: z.int() });

describe("a type's name", () => {
  it("is its id, else its export less Schema, else its parent's name and key", () => {
    const { names } = read({
      anything: object().meta({ id: "Chosen" }),
      userSchema: z.object({ "home-address": object(), roles: z.array(z.enum(["a"])) }),
      Lines: z.array(object()),
    });
    expect(names.sort()).toEqual([
      "Chosen",
      "Lines",
      "LinesItem",
      "User",
      "UserHomeAddress",
      "UserRoles",
    ]);
  });

  it("is its file's name for a default export, which yields to a named one", () => {
    const namesIn = (exports) => readModules([{ name: "billing/invoice", exports }]).names;
    expect(namesIn({ default: object() })).toEqual(["Invoice"]);
    expect(namesIn({ default: object(), Invoice: object() })).toEqual([
      "Invoice",
      "InvoiceDefault",
    ]);
  });

  it("keeps Schema where dropping it would clash", () => {
    const inner = object().meta({ id: "Tag" });
    const { names } = read({
      User: object(),
      UserSchema: object(),
      UserSchemaSchema: object(),
      TagSchema: z.object({ inner }),
    });
    expect(names.sort()).toEqual(["Tag", "TagSchema", "User", "UserSchema", "UserSchemaSchema"]);
  });

  it.each([
    [
      "classic",
      object().meta({ id: "Spot", description: "a place" }),
      (s) => s.describe("end"),
      (s) => s.refine(() => true),
    ],
    [
      "mini",
      mini.object({}).check(mini.meta({ id: "Spot", description: "a place" })),
      (s) => s.check(mini.describe("end")),
      (s) => s.check(mini.refine(() => true)),
    ],
  ])("survives describing and refining in %s", (_, Spot, describeIt, refineIt) => {
    const { get, names } = read({ Trip: z.object({ to: describeIt(Spot), via: refineIt(Spot) }) });
    expect(names).toEqual(["Spot", "Trip"]);
    expect(get("Spot").description).toBe("a place");
    expect(get("Trip").fields).toEqual([
      { key: "to", type: ref("Spot"), optional: false, description: "end" },
      {
        key: "via",
        type: { ...ref("Spot"), unenforced: [expect.objectContaining({ code: "refinement" })] },
        optional: false,
      },
    ]);
  });

  it.each([
    ["plain", object()],
    ["described", object().describe("a place")],
    ["scalar", z.string().min(1)],
  ])("survives a copy that has no parent, as .openapi() makes: %s", (_, Spot) => {
    const copy = () => new Spot.constructor(Spot.def);
    const Trip = z.object({ to: copy(), via: copy().describe("x") });
    const { get, names } = read({ Spot, Place: copy(), Trip });
    expect(names).toEqual(["Spot", "Place", "Trip"]);
    expect(get("Place").type).toEqual(ref("Spot"));
    expect(get("Trip").fields.map(({ type }) => type)).toEqual([ref("Spot"), ref("Spot")]);
  });

  it("does not hide checks that a use adds", () => {
    const Code = z.string().min(1);
    const { get } = read({ Code, S: z.object({ short: Code.max(2) }) });
    expect(get("S").fields[0].type.checks.map(({ kind }) => kind)).toEqual(["minSize", "maxSize"]);
  });

  it("makes an alias of a second export", () => {
    const Pay = z.union([z.object({ iban: z.string() }), z.object({ card: z.string() })]);
    const { get } = read({ Pay, Refund: Pay });
    expect(get("Pay").members.map(({ type }) => type.name)).toEqual(["PayIban", "PayCard"]);
    expect(get("Refund")).toMatchObject({ kind: "alias", type: ref("Pay") });
  });

  it("stays the definition when a shorter alias is added", () => {
    const Payment = object();
    expect(read({ Payment, Refund: Payment }).get("Refund").type).toEqual(ref("Payment"));
  });

  it("is lent by an imported module, and gives way to an input's", () => {
    const [Money, Item] = [object(), object()];
    const imported = [{ name: "lib/common", exports: { Money, Item, Unused: object() } }];
    const { names } = read({ Item: z.object({ price: Money, other: Item }) }, { imported });
    expect(names.sort()).toEqual(["Item", "LibCommonItem", "Money"]);
  });

  it("does not pass to a schema extended with Zod Mini", () => {
    const Base = mini.object({}).check(mini.meta({ id: "Base" }));
    expect(read({ Base, More: mini.extend(Base, { b: mini.int() }) }).names).toEqual([
      "Base",
      "More",
    ]);
  });

  it("is never lost when a type is added that shares a part", () => {
    const address = z.object({ geo: object() });
    const Order = z.object({ address });
    const after = read({ Order, Org: z.object({ seat: address }) });
    expect(after.names).toEqual(expect.arrayContaining(read({ Order }).names));
    expect(after.lookup.resolve(ref("OrderAddressGeo")).name).toBe("OrgSeatGeo");
  });

  it("yields to a name that the author chose, with a warning", () => {
    const { get, diagnostics } = read({
      User: z.object({ role: z.enum(["a"]) }),
      UserRole: object(),
    });
    expect(get("User").fields[0].type.name).toBe("User_Role");
    expect(diagnostics).toMatchObject([{ code: "name-taken", path: "User.role" }]);
  });

  it("is an error naming both when two schemas of a module have it", () => {
    const twin = () => object().meta({ id: "Twin" });
    expect(errorsOf({ S: z.object({ a: twin(), b: twin() }) })[0].message).toContain("S.a and S.b");
    expect(errorsOf({ A: twin(), B: twin() })[0].message).toContain("A in m and B in m");
    expect(errorsOf({ A: twin(), S: z.object({ b: twin() }) })[0].message).toMatch(
      /S\.b.*A in m|A in m.*S\.b/,
    );
  });
});

describe("metadata", () => {
  it("goes to the type or the field that it was given to", () => {
    const Id = z.int().meta({ cpp: { name: "Key" }, deprecated: "use Uuid" });
    const { get } = read({
      Id,
      S: z.object({
        id: Id.meta({ proto: { field: 7 } })
          .optional()
          .describe("the id"),
      }),
    });
    expect(get("Id")).toMatchObject({ meta: { cpp: { name: "Key" } }, deprecated: "use Uuid" });
    const [field] = get("S").fields;
    expect([field.meta, field.description, field.deprecated]).toEqual([
      { proto: { field: 7 } },
      "the id",
      undefined,
    ]);
  });
});

describe("modules", () => {
  const Money = object();
  const stamp = object().meta({ id: "Stamp" });
  const inputs = [
    { name: "order", exports: { Order: z.object({ Money, stamp }) } },
    { name: "index", exports: { Money, Other: object(), helper: () => 1 } },
    { name: "shared/money", exports: { Money, Wallet: z.object({ stamp }) }, imports: [] },
  ];

  it("write a shared type once, in the module that defines it, and import it", () => {
    const { model } = readModules(inputs);
    expect(
      model.modules.map(({ name, imports, declarations }) => [
        name,
        imports,
        declarations.map((d) => d.name),
      ]),
    ).toEqual([
      ["index", [], ["Other"]],
      ["shared/money", [], ["Money", "Stamp", "Wallet"]],
      // Without shared/money, Stamp would be declared here, so it has a second name here.
      ["order", ["shared/money"], ["Order", "Stamp"]],
    ]);
  });

  it("come out the same in any order of inputs and exports", () => {
    const reversed = inputs.toReversed().map((input) => ({
      ...input,
      exports: Object.fromEntries(Object.entries(input.exports).reverse()),
    }));
    expect(JSON.stringify(readModules(reversed).model)).toBe(
      JSON.stringify(readModules(inputs).model),
    );
  });

  it("may repeat a name in a namespace of their own", () => {
    const own = { name: "auth", namespace: "auth", exports: { Money: object() } };
    expect(readModules([...inputs, own]).names.filter((name) => name === "Money")).toHaveLength(2);
  });

  it("narrow to what `only` names and needs", () => {
    expect(readModules(inputs, { only: ["Order"] }).names.sort()).toEqual([
      "Money",
      "Order",
      "Stamp",
    ]);
  });

  it("may use each other, with one mark on a cycle that spans them", () => {
    const A = z.object({
      get b() {
        return B.optional();
      },
    });
    const B = z.object({ a: A });
    const { model, get } = readModules([
      { name: "a", exports: { A } },
      { name: "b", exports: { B } },
    ]);
    expect(model.modules.map(({ imports }) => imports)).toEqual([["b"], ["a"]]);
    expect([get("A").cycle, get("B").cycle]).toEqual(["A", "A"]);
  });
});
