import { generate, readZod } from "@x/core";
import { ts } from "@x/target-ts";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as traits from "./fixtures/traits.js";
import { generated } from "./project.js";

const textOf = (schemas, options?) => generated(schemas, options)["schemas.ts"];

const Status = z.enum(["open", "in-progress"]).describe("How far an order has come.");
const Audited = z.object({ created_at: z.date() });
const Line = z.object({ sku: z.string().regex(/^[A-Z]+$/), quantity: z.int().min(1).default(1) });
const Order = z.object({
  status: Status,
  lines: z.array(Line).min(1),
  note: z.string().nullish().meta({ description: "For the courier.", deprecated: "Use a line." }),
});
const shop = { Status, Audited, Line, Order, StoredOrder: Order.and(Audited) };

describe("how the output reads", () => {
  it.each([
    ["default", {}],
    ["classes", { outType: "class", enumType: "enum", keepKeys: false }],
    ["codecs", { codecs: true }],
  ])("%s", async (name, options) => {
    await expect(textOf(shop, options)).toMatchFileSnapshot(`__snapshots__/${name}.ts.txt`);
  });

  it("layers", async () => {
    const { model } = readZod([{ name: "traits", exports: traits }]);
    const text = generated(model, { enumType: "enum" })["api/outer.ts"];
    await expect(text).toMatchFileSnapshot("__snapshots__/layers.ts.txt");
  });
});

describe("options", () => {
  it("header, indent and includeComments shape the text", () => {
    const text = textOf(shop, { header: "Acme\nLtd", indent: 4, includeComments: false });
    expect(text).toMatch(/^\/\/ Acme\n\/\/ Ltd\n/);
    expect(text).toContain("\n    status: Status;\n");
    expect(text).not.toContain("courier");
  });

  it("explicitUndefined spells out what z.infer has", () => {
    const Maybe = z.object({ a: z.int().optional(), b: z.int().exactOptional() });
    expect(textOf({ Maybe }, { explicitUndefined: true })).toContain(
      "a?: number | undefined;\n  b?: number;",
    );
  });

  it.each([
    ["js", '"../line.js"'],
    ["ts", '"../line.ts"'],
    ["none", '"../line"'],
  ])("importExtension %s", (importExtension, path) => {
    const { model } = readZod([
      { name: "line", exports: { Line } },
      { name: "shop/order", exports: { Order } },
    ]);
    expect(generated(model, { importExtension })["shop/order.ts"]).toContain(
      `import type { Line } from ${path};`,
    );
  });

  it("a misspelt one is refused", () => {
    expect(() => ts({ outTyp: "class" })).toThrow('"outType"');
  });
});

describe("names", () => {
  it("come from .meta({ ts: { name } })", () => {
    const Pet = z
      .object({ "pet-name": z.string().meta({ ts: { name: "nick" } }) })
      .meta({ ts: { name: "Animal" } });
    const text = textOf({ Pet, Owner: z.object({ pet: Pet }) });
    expect(text).toContain("export interface Animal {\n  nick: string;");
    expect(text).toContain("pet: Animal;");
  });

  it.each(["a b", "class", "Taken", 7])("%j is refused, with its place", (name) => {
    const A = z.int().meta({ ts: { name: "Taken" } });
    const { files, diagnostics } = generate({ A, B: z.int().meta({ ts: { name } }) }, [ts()]);
    expect(diagnostics).toMatchObject([{ code: "invalid-meta", severity: "error", path: "B" }]);
    expect(files).toEqual([]);
  });

  it("of enum members are distinct identifiers", () => {
    const Odd = z.literal(["a-b", "a_b", "2xx", "", "NULL", "名前", -1.5]);
    const members = textOf({ Odd }, { enumType: "enum" }).match(/\S+(?= = )/g);
    expect(members).toEqual(["AB", "AB_2", "_2xx", "Empty", "NULL", "名前", "ValueMinus1_5"]);
  });
});

it("a description gives the compiler no orders", () => {
  expect(textOf({ A: z.int().describe("@ts-expect-error */") })).toContain(
    "/** \\@ts-expect-error *\\/ */",
  );
});

it("a default that JavaScript computes is optional once codecs have to supply it", () => {
  const Stamped = z.object({ at: z.number().default(Math.random) });
  expect(textOf({ Stamped })).toContain("at: number;");
  expect(textOf({ Stamped }, { codecs: true })).toContain("at?: number;");
});

it.each([
  [z.uint32().min(1), "zodx.integer(zodx.gte(1), zodx.lte(4294967295))"],
  [z.number().min(0).gt(0).gte(0).lt(9).max(5), "zodx.number(zodx.gt(0), zodx.lte(5))"],
  [z.int().min(-1e300).max(Number.MAX_SAFE_INTEGER), "zodx.integer()"],
  [
    z
      .uint64()
      .max(2n ** 60n + 1n)
      .max(2n ** 60n),
    "zodx.lte(1152921504606846976n))",
  ],
])("a codec has only the tightest bound on each side (%#)", (N, codec) => {
  expect(textOf({ N }, { codecs: true })).toContain(codec);
});
