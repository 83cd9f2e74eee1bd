import { generate } from "@x/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { read, ref } from "./read.js";

const shapeOf = (S) => read({ S }).lookup.resolve(ref("S"));
const tagged = (kind, shape = {}) => z.object({ kind: z.literal(kind), ...shape });

describe("a union", () => {
  it("of literals is an enum", () => {
    const S = z.union([
      z.literal("a").describe("first"),
      z.literal(["b", "a"]),
      z.enum({ One: 1 }),
    ]);
    expect(shapeOf(S).values).toEqual([
      { value: "a", description: "first" },
      { value: "b" },
      { value: 1, name: "One" },
    ]);
  });

  it("with null and one type is nullable", () => {
    expect(shapeOf(z.union([z.null(), z.int()]))).toMatchObject({
      kind: "nullable",
      inner: { kind: "integer" },
    });
  });

  it("keeps an open enum's members in their order", () => {
    expect(
      shapeOf(z.union([z.literal("a"), z.literal("b"), z.string()])).members.map(
        ({ label }) => label,
      ),
    ).toEqual(["Enum", "String"]);
  });

  it("labels strings by their format", () => {
    const { members } = shapeOf(z.union([z.email(), z.url(), z.string()]));
    expect(members.map(({ label }) => label)).toEqual(["Email", "Url", "String"]);
  });

  it("finds a tag that nobody stated", () => {
    const S = z.union([tagged("a"), z.object({ kind: z.enum(["b", "c"]).optional() })]);
    expect(shapeOf(S)).toMatchObject({
      tag: "kind",
      members: [{ tagValues: ["a"] }, { tagValues: ["b", "c"], whenTagAbsent: true }],
    });
  });

  it("finds no tag where the first match could differ from the lookup", () => {
    expect(shapeOf(z.union([tagged("a", { x: z.int() }), tagged("a")])).tag).toBeUndefined();
    expect(
      shapeOf(z.union([z.object({ kind: z.literal("a").catch("a") }), tagged("b")])).tag,
    ).toBeUndefined();
  });

  it("keeps a null on its own side of a fallback, however deep that lies", () => {
    const deep = z.xor([z.string().catch("c"), z.never()]);
    for (const caught of [deep, z.string().catch("c").meta({ id: "Caught" })]) {
      const kinds = (schema) => shapeOf(schema).members.map(({ type }) => type.kind);
      expect(kinds(z.union([z.int(), caught.nullable()]))).toEqual(["integer", "null", "ref"]);
      expect(kinds(z.union([caught, z.null()]))).toEqual(["ref", "null"]);
    }
  });

  it("stays exclusive only while every member is exact", () => {
    expect(shapeOf(z.xor([z.int(), z.number()])).exclusive).toBe(true);
    const loose = shapeOf(z.xor([z.object({ n: z.int().refine((n) => n > 0) }), z.object({})]));
    expect([loose.exclusive, loose.unenforced[0].code]).toEqual([undefined, "approximation"]);
  });
});

describe("an intersection", () => {
  it("keeps both sides' rules and remembers named bases", () => {
    const [A, B] = [
      z.object({ id: z.number().max(9), a: z.int() }),
      z.object({ id: z.int().min(1) }),
    ];
    const { get } = read({ A, B, S: A.and(B).and(z.object({ c: z.int() })) });
    expect(get("S").bases).toEqual([ref("A"), ref("B")]);
    expect(get("S").fields[0].type).toMatchObject({
      kind: "integer",
      checks: [{ kind: "max" }, { kind: "min" }],
    });
  });

  it("is distributed over a union", () => {
    const { get, lookup } = read({
      S: z.union([tagged("a"), tagged("b")]).and(z.object({ id: z.int() })),
    });
    expect(get("S").tag).toBe("kind");
    expect(
      get("S").members.map(({ type }) => lookup.resolve(type).fields.map(({ key }) => key)),
    ).toEqual([
      ["kind", "id"],
      ["kind", "id"],
    ]);
  });

  it("strips nothing at any depth when one side keeps the input", () => {
    const S = z.object({ inner: z.object({}) }).and(z.record(z.string(), z.unknown()));
    expect(S.parse({ inner: { x: 1 } })).toEqual({ inner: { x: 1 } });
    expect(read({ S }).get("SInner").unknownKeys).toEqual({ kind: "unknown" });
  });

  it("accepts a value that equals one side's fallback", () => {
    const side = z.object({ n: z.int().min(1).catch(0) });
    for (const other of [z.looseObject({}), z.object({ n: z.int() })]) {
      const S = side.and(other);
      expect(S.parse({ n: 0 })).toEqual({ n: 0 });
      const [{ type }] = shapeOf(S).fields;
      expect(type.kind === "catch" ? type.value : type.checks.length).toBe(0);
    }
  });

  it("ends for recursive sides", () => {
    const A = z.object({
      a: z.int(),
      get next() {
        return A.optional();
      },
    });
    const B = z.object({
      b: z.int(),
      get next() {
        return B.optional();
      },
    });
    expect(read({ A, B, S: A.and(B) }).get("SNext").cycle).toBe("SNext");
  });
});

describe("recursion through an intersection", () => {
  it("ends when the other side keeps its input", () => {
    const S = z.record(
      z.string(),
      z.looseObject({}).and(
        z.object({
          get next() {
            return S.optional();
          },
        }),
      ),
    );
    expect(read({ S }).names.length).toBeLessThan(5);
  });
});

describe("other kinds", () => {
  it.each([
    [z.uint32(), { kind: "integer", checks: [{ value: 0 }, { value: 4294967295 }] }],
    [z.float64(), { kind: "number", format: "float64" }],
    [z.number().max(Number.POSITIVE_INFINITY), { kind: "number", checks: [] }],
    [z.literal(2n ** 60n + 1n), { kind: "literal", value: "1152921504606846977", bigint: true }],
    [z.int64().gt(0n), { kind: "bigint", checks: [{}, {}, { value: "0", inclusive: false }] }],
    [z.instanceof(Uint8Array).describe("content"), { kind: "bytes" }],
    [z.instanceof(Buffer), { kind: "bytes", jsType: "Buffer" }],
    [z.map(z.enum(["a"]), z.int()), { kind: "map", form: "object" }],
    [z.map(z.date(), z.int()), { kind: "map", form: "pairs" }],
    [z.record(z.enum(["a"]), z.int()), { kind: "record", exhaustive: true }],
    [
      z.record(z.enum(["a"]), z.int().default(1)),
      { kind: "object", fields: [{ key: "a", default: 1 }] },
    ],
    [
      z.tuple([z.int().optional(), z.int(), z.int().optional()]),
      { items: [{ optional: false }, { optional: false }, { optional: true }] },
    ],
    [
      z.templateLiteral(["v", z.int(), z.enum(["a", "b"])]),
      { template: [["v"], [{ any: "number" }], ["a", "b"]] },
    ],
    [
      z.string().trim().pipe(z.email("bad mail")),
      { checks: [{ kind: "trim" }, { format: "email", message: "bad mail" }] },
    ],
    [
      mini.string().check(mini.toLowerCase(), mini.length(2)),
      { checks: [{ kind: "toLowerCase" }, { kind: "minSize" }, { kind: "maxSize" }] },
    ],
    [z.array(z.int()).readonly().brand("Ids"), { kind: "array", readonly: true }],
    [z.json(), { kind: "unknown", jsType: "json" }],
  ])("are modelled exactly (%#)", (S, expected) => {
    expect(shapeOf(S)).toMatchObject(expected);
    expect(generate({ S }, []).diagnostics).toEqual([]);
  });

  it.each([
    [z.int().refine(Boolean), "refinement"],
    [z.object({}).superRefine(() => {}), "refinement"],
    [z.string().optional().refine(Boolean), "refinement"],
    [z.stringFormat("even", (s) => s.length % 2 === 0), "refinement"],
    [z.string().transform(Number), "transform"],
    [z.string().normalize(), "transform"],
    [z.string().pipe(z.coerce.number()), "transform"],
    [z.stringbool(), "transform"],
    [z.promise(z.int()), "transform"],
    [z.success(z.int()), "transform"],
    [z.coerce.number(), "coercion"],
    [z.preprocess(Number, z.int()), "coercion"],
    [z.custom(Boolean), "custom-type"],
    [z.instanceof(URL), "custom-type"],
    [z.looseRecord(z.string().startsWith("x"), z.int()), "approximation"],
    [z.file().max(3), "no-json-form"],
    [z.symbol(), "no-json-form"],
  ])("are reported with their path (%#)", (price, code) => {
    const { diagnostics } = generate(
      { Order: z.object({ items: z.array(z.object({ price })) }) },
      [],
    );
    expect(diagnostics).toMatchObject([{ code, severity: "warning", path: "Order.items[].price" }]);
  });

  it("drop the checks that follow an unknown rewrite, so as not to reject", () => {
    expect(
      shapeOf(
        z
          .string()
          .min(1)
          .overwrite((s) => s.slice(0, 2))
          .max(2),
      ).checks,
    ).toEqual([{ kind: "minSize", value: 1 }]);
  });
});

describe("recursion", () => {
  it("marks each cycle and puts dependencies first", () => {
    const Leaf = z.int();
    const A = z.object({
      Leaf,
      get b() {
        return z.array(B);
      },
    });
    const B = z.union([A, z.string()]);
    const nested = z.lazy(() => z.array(nested));
    const { names, get } = read({ A, B, Leaf, Top: z.object({ B, nested }) });
    expect(names).toEqual(["Leaf", "B", "A", "TopNested", "Top"]);
    expect(names.map((name) => get(name).cycle)).toEqual([
      undefined,
      "A",
      "A",
      "TopNested",
      undefined,
    ]);
  });
});

it("a set or map leaves its size to Zod when JavaScript may merge its keys", () => {
  const length = z.string().transform((s) => s.length);
  expect(
    z
      .set(length)
      .min(2)
      .safeParse(new Set(["a", "b"])).success,
  ).toBe(false);
  for (const S of [z.set(length.nullable()).max(1), z.map(length, z.int()).max(1)]) {
    expect(shapeOf(S)).toMatchObject({ checks: [], unenforced: [{ code: "approximation" }] });
  }
  expect(shapeOf(z.map(z.string(), length).max(1)).checks).toHaveLength(1);
});

it("reports keys that fall back to one object, which Zod merges", () => {
  const list = z.array(z.int()).catch([]);
  expect(z.set(list).parse(new Set([1, 2])).size).toBe(1);
  for (const key of [list, z.union([z.int(), list]), z.date().catch(new Date(0)).nullable()]) {
    for (const S of [z.set(key), z.map(key, z.int()).max(1)]) {
      expect(shapeOf(S)).toMatchObject({ checks: [], unenforced: [{ code: "approximation" }] });
    }
  }
  for (const key of [z.string().catch("a"), z.date().nullable().catch(null), z.array(list)]) {
    expect(shapeOf(z.set(key).max(1)).unenforced).toBeUndefined();
  }
});
