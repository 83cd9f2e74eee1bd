import { readZod } from "@x/core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as z3 from "zod/v3";
import { createBridge } from "../src/runtime/index.js";
import { body, expectClean, run } from "./support.js";

const s = z.string();
const was = (renamedFrom, schema = s) => schema.meta({ renamedFrom });
const object = (keys: string) => z.object(Object.fromEntries([...keys].map((key) => [key, s])));
const T = (shape) => ({ T: z.object(shape) });

/** Generates each version in turn. A further run of each must change nothing and say nothing. */
function evolve(...versions) {
  return versions.reduce((last, input) => {
    const result = run(input, {}, last?.files);
    const again = run(input, {}, result.files);
    expect(again.files).toEqual(result.files);
    expect(again.problems).toEqual([]);
    return { ...result, problems: [...(last?.problems ?? []), ...result.problems] };
  }, undefined);
}

const numbers = ({ text }, name = "T") =>
  body(text, name)
    .flatMap((line) => /(\w+) = (\d+)/.exec(line)?.slice(1).join("=") ?? [])
    .filter((each) => !each.endsWith("UNSPECIFIED=0"))
    .join(" ");

/** What the new version reads from the bytes of the old. */
function across(before, after, name, value) {
  const [old, next] = [evolve(before), evolve(before, after)];
  expect(next.problems).toEqual([]);
  expectClean(next.files);
  const bytes = createBridge(before, { lock: old.lock }).message(before[name]).encode(value);
  return createBridge(after, { lock: next.lock }).message(after[name]).decode(bytes);
}

describe("a renamed field", () => {
  const orders = (note) => {
    const Order = z.object({ id: s, status: s, ...note, total: s });
    return { Order, CreateOrder: Order.omit({ id: true, status: true }).partial() };
  };

  test("keeps each message's own number, and the metadata can then go", () => {
    const versions = [{ note: s }, { comment: was("note") }, { comment: s }].map(orders);
    for (const result of [evolve(...versions.slice(0, 2)), evolve(...versions)]) {
      expect(numbers(result, "Order")).toBe("id=1 status=2 comment=3 total=4");
      expect(numbers(result, "CreateOrder")).toBe("comment=1 total=2");
      expect(result.text + result.lock).not.toMatch(/reserved|renamed/);
      expect(result.problems).toEqual([]);
    }
  });

  test("warns where a pin moves its number", () => {
    const pinned = orders({ comment: s.meta({ proto: { field: 3 } }) });
    expect(evolve(orders({ note: s }), pinned).problems).toEqual([
      "proto-renumbered CreateOrder.comment",
    ]);
    const both = T({ b: was("a").meta({ proto: { field: 7 } }) });
    expect(evolve(T({ a: s }), both).problems).toEqual(["proto-renumbered T.b"]);
  });

  const [ab, renamed] = [
    { a: s, b: s },
    { c: was("a"), b: s },
  ];
  test.each([
    ["a list, one step at a time", [ab, renamed, { d: was(["a", "c"]), b: s }], "d=1 b=2"],
    ["a list, from the oldest lock", [ab, { d: was(["a", "c"]), b: s }], "d=1 b=2"],
    ["a swap", [ab, { a: was("b"), b: was("a") }], "a=2 b=1"],
    [
      "a rotation",
      [
        { ...ab, c: s },
        { a: was("c"), b: was("a"), c: was("b") },
      ],
      "a=3 b=1 c=2",
    ],
    ["a chain", [ab, { b: was("a"), c: was("b") }], "b=1 c=2"],
    ["a rename back", [ab, renamed, { a: was(["a", "c"]), b: s }], "a=1 b=2"],
    ["a name that comes back", [ab, renamed, { a: s, ...renamed }], "a=3 c=1 b=2"],
    ["and goes again", [ab, renamed, { a: s, ...renamed }, renamed], "c=1 b=2"],
    [
      "and is renamed too",
      [ab, renamed, { a: s, ...renamed }, { d: was(["c", "a"]), e: was("a") }],
      "d=1 e=3",
    ],
    ["a field that was away", [ab, { b: s }, renamed], "c=1 b=2"],
    ["a lock that never had the old name", [{ b: s }, renamed], "c=2 b=1"],
  ])("%s", (_, shapes, expected) => {
    const result = evolve(...shapes.map(T));
    expect(numbers(result)).toBe(expected);
    expect(result.problems).toEqual([]);
  });

  test.each([
    ["the lock has seen the rename", [ab, { c: s, b: s }, renamed], "c=3 b=2", "c"],
    ["its old name is taken at once", [ab, { a: s, ...renamed }], "a=3 c=1 b=2", "a"],
    ["it replaces another", [ab, { b: was("a") }], "b=1", "b"],
    ["both names are in use", [ab, { a: s, b: was("a") }], "a=1 b=2", "b"],
    ["the old name is misspelt", [ab, { c: was("x"), b: s }], "c=3 b=2", "c"],
    ["its type changes too", [ab, { c: was("a", z.int32()), b: s }], "c=3 b=2", "c"],
  ])("warns once when %s", (_, shapes, expected, key) => {
    const result = evolve(...shapes.map(T));
    expect(numbers(result)).toBe(expected);
    expect(result.problems).toEqual([`proto-renumbered T.${key}`]);
  });

  test("takes its unnamed types and wrappers along, even in a swap", () => {
    const list = (shape) => z.array(z.object(shape)).nullish();
    const before = T({ a: list({ x: s, y: z.enum(["p", "q"]) }), b: list({ y: s, x: s }) });
    const after = T({
      a: was("b", list({ x: s, y: s })),
      b: was("a", list({ w: was("y", z.enum(["q", "p"])), v: was("x") })),
    });
    const value = { a: [{ x: "1", y: "q" }], b: [{ x: "2", y: "3" }] };
    expect(across(before, after, "T", value)).toEqual({ a: value.b, b: [{ v: "1", w: "q" }] });
  });

  test("is found in .proto files that have no lock", () => {
    const before = { Old: z.object({ x: s, firstName: s, kind: z.enum(["p", "in-use"]) }) };
    const { "zodx.lock": _, ...files } = run(before).files;
    const kind = was({ busy: "in-use" }, z.enum(["busy", "p"]));
    const result = run({ T: was("Old", z.object({ kind, name: was("firstName") })) }, {}, files);
    expect(numbers(result)).toBe("kind=3 name=2");
    expect(numbers(result, "TKind")).toBe("T_KIND_BUSY=2 T_KIND_P=1");
    expect(result.problems).toEqual([]);
  });

  test("in Zod 3 has its metadata in the definition", () => {
    const c = new z3.ZodString({ ...z3.string()._def, meta: { renamedFrom: "b" } });
    const before = { T: z3.object({ a: z3.string(), b: z3.string() }) };
    expect(numbers(evolve(before, { T: z3.object({ c: c.optional() }) }))).toBe("c=2");
  });

  test("can be renamed in the lock instead", () => {
    const { files, lock } = run(T(ab));
    const edited = { ...files, "zodx.lock": lock.replace('"a"', '"c"') };
    const result = run(T({ b: s, c: s }), {}, edited);
    expect([numbers(result), result.problems]).toEqual(["b=2 c=1", []]);
  });
});

describe("a renamed enum value keeps its number", () => {
  const before = { T: z.enum(["a", "b"]) };
  test.each([
    ["on a literal", z.union([was("b", z.literal("c")), z.literal("a")]), "T_C=2 T_A=1"],
    ["on the enum", was({ c: "b" }, z.enum(["c", "a"])), "T_C=2 T_A=1"],
    ["by its name", was({ C: ["x", "b"] }, z.enum({ C: "c", A: "a" })), "T_C=2 T_A=1"],
    ["in a swap", was({ a: "b", b: "a" }, z.enum(["a", "b"])), "T_A=2 T_B=1"],
  ])("%s", (_, T, expected) => {
    const result = evolve(before, { T });
    expect([numbers(result), result.problems]).toEqual([expected, []]);
  });

  test("when it was a number", () => {
    const after = { T: was({ low: 10 }, z.literal(["low", 20])) };
    expect(numbers(evolve({ T: z.literal([10, 20]) }, after))).toBe("T_LOW=10 T_20=20");
  });

  test("when its field is renamed too, or it is in a list", () => {
    const [old, next] = [z.enum(["a", "b"]), z.enum(["c", "a"])];
    const after = T({
      y: was(["x", { c: "b" }], next),
      l: z.array(was({ d: "a" }, z.enum(["d"]))),
    });
    const value = { x: "b", l: ["a"] };
    expect(across(T({ x: old, l: z.array(z.enum(["z", "a"])) }), after, "T", value)).toEqual({
      y: "c",
      l: ["d"],
    });
  });
});

describe("a renamed member of a oneof keeps its number", () => {
  const tagged = (kind, shape) => z.object({ kind, ...shape });
  const cash = tagged(z.literal("cash"), {});
  const before = { T: z.union([cash, tagged(z.literal("cc"), { x: s, y: s })]) };

  test.each([
    ["on the member", was("cc", tagged(z.literal("card"), { y: s, x: s }))],
    ["on its tag", tagged(was("cc", z.literal("card")), { y: s, x: s })],
  ])("%s", (_, card) => {
    const result = evolve(before, { T: z.union([card, cash]) });
    expect([numbers(result), result.problems]).toEqual(["card=2 cash=1", []]);
    expect(numbers(result, "TCard")).toBe("kind=1 y=3 x=2");
  });

  test("as a constant", () => {
    const union = (literal) => ({ T: z.union([literal, object("x")]) });
    expect(across(union(z.literal("a")), union(was("a", z.literal("b"))), "T", "a")).toBe("b");
  });

  test("when its type is renamed", () => {
    const union = (Pet) => z.union([Pet, z.array(Pet), s]);
    const [Cat, Dog] = [object("n"), was("Cat", object("mn"))];
    const result = evolve({ Cat, T: union(Cat) }, { Dog, T: union(Dog) });
    expect([numbers(result), result.problems]).toEqual([
      "dog=1 dog_list=2 string_value=3 values=1",
      [],
    ]);
  });

  test("when the key that labels it is renamed", () => {
    const after = { T: z.union([object("b"), z.object({ c: was("a") })]) };
    expect(across({ T: z.union([object("a"), object("b")]) }, after, "T", { a: "1" })).toEqual({
      c: "1",
    });
  });
});

describe("a renamed type keeps its numbers", () => {
  const [A, B] = [object("xy"), object("yxw")];
  const moved = was("A", object("vy"));

  test.each([
    ["though it is edited too", [{ A }, { T: moved }], "v=3 y=2"],
    ["by its export's name", [{ ASchema: A }, { T: was("ASchema", object("vy")) }], "v=3 y=2"],
    ["from a list", [{ A }, { T: was(["A", "C"], object("vy")) }], "v=3 y=2"],
    [
      "in a swap",
      [
        { A, T: B },
        { T: moved, A: was("T", object("wx")) },
      ],
      "v=3 y=2",
    ],
    [
      "in a chain",
      [
        { A, T: B },
        { T: moved, C: was("T", object("wx")) },
      ],
      "v=3 y=2",
    ],
    ["when its name is taken at once", [{ A }, { T: moved, A: B }], "v=3 y=2"],
    [
      "when its name comes back",
      [{ A }, { T: moved }, { T: moved, A: B }, { T: moved }],
      "v=3 y=2",
    ],
    ["back again", [{ T: A }, { A: was("T", object("vy")) }, { T: moved }], "v=3 y=2"],
    ["that the lock followed by itself", [{ A }, { T: A }, { T: moved }], "v=3 y=2"],
  ])("%s", (_, versions, expected) => {
    const result = evolve(...versions);
    expect([numbers(result), result.problems]).toEqual([expected, []]);
  });

  test("with its unnamed types, and so do the fields that have it", () => {
    const before = z.object({ a: s, inner: object("xy"), tags: z.array(s).optional() });
    const after = was("Old", z.object({ tags: z.array(s).optional(), inner: object("y") }));
    const value = { it: { a: "", inner: { x: "1", y: "2" }, tags: ["t"] } };
    expect(
      across(
        { Old: before, ...T({ it: before }) },
        { Next: after, ...T({ it: after }) },
        "T",
        value,
      ),
    ).toEqual({ it: { inner: { y: "2" }, tags: ["t"] } });
  });

  test("when it moves, and two modules have its name", () => {
    const model = (a, b) =>
      readZod([
        { name: "a", exports: a },
        { name: "b", exports: b },
      ]).model;
    const result = evolve(model({ A: B }, { A }), model({ A: B }, { T: moved }));
    expect([numbers(result), result.problems]).toEqual(["v=3 y=2", []]);
  });

  test("and warns once when the lock has both names with different numbers", () => {
    const late = evolve({ A }, { T: object("ypq") }, { T: was("A", object("ypq")) });
    expect([numbers(late), late.problems]).toEqual(["y=1 p=2 q=3", ["proto-renumbered T"]]);
    const replacing = evolve({ A, T: B }, { T: was("A", object("xy")) });
    expect([numbers(replacing), replacing.problems]).toEqual(["x=1 y=2", ["proto-renumbered T"]]);
  });
});

test.each([
  [T({ c: was(1) }), "T.c", "must be a name, or a list of them, not 1."],
  [T({ c: was("") }), "T.c", 'not "".'],
  [T({ c: was(["a", null]) }), "T.c", "not null."],
  [T({ c: was({ c: "a" }) }), "T.c", 'not {"c":"a"}.'],
  [T({ c: was("a"), d: was("a") }), "T.d", 'Both this and T.c are renamed from "a".'],
  [{ U: was(true, object("x")) }, "U", "not true."],
  [{ E: was({ opn: "a" }, z.enum(["open"])) }, "E", 'Did you mean "open"?'],
])("a bad renamedFrom is refused: %#", (input, path, message) => {
  const { diagnostics, files } = run(input, {}, run(T({ a: s })).files);
  expect(diagnostics).toMatchObject([
    { code: "invalid-meta", path, message: expect.stringContaining(message) },
  ]);
  expect(files).toEqual({});
});

test("the lock knows the members of a union that falls back by their labels", () => {
  const members = [
    z.object({ kind: z.literal("a").catch("a"), x: s }),
    z.object({ kind: z.literal("b"), y: s }),
  ];
  const input = { T: z.discriminatedUnion("kind", members, { unionFallback: true }) };
  const { declarations } = readZod([{ name: "shop", exports: input }]).model.modules[0];
  expect(declarations.find(({ name }) => name === "T").fallbackTag).toBe("kind");
  expect(run(input).lock).toContain('  1 kind "Kind" @TKind\n  2 y "Y" @TY\n');
});
