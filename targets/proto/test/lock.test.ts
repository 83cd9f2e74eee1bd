import { describe, expect, test } from "vitest";
import * as z from "zod";
import { body, evolve, expectClean, run } from "./support.js";

const s = z.string();
const object = (keys: string) => z.object(Object.fromEntries([...keys].map((key) => [key, s])));
const withField = (a) => ({ T: z.object({ a, b: s }) });
const pin = (schema, field) => schema.meta({ proto: { field } });

describe("removing b and adding c", () => {
  const versions = ["ab", "a", "ca"];

  test("fields", () => {
    const { text, files } = evolve(versions.map((keys) => ({ T: object(keys) })));
    expect(body(text, "T")).toEqual([
      "reserved 2;",
      'reserved "b";',
      "string c = 3;",
      "string a = 1;",
    ]);
    expectClean(files);
  });

  test("enum values", () => {
    const { text } = evolve(versions.map((keys) => ({ T: z.enum([...keys]) })));
    expect(body(text, "T")).toEqual([
      "reserved 2;",
      'reserved "T_B";',
      "T_UNSPECIFIED = 0;",
      "T_C = 3;",
      "T_A = 1;",
    ]);
  });

  test("oneof members", () => {
    const union = (keys) => ({ T: z.union([...`${keys}z`].map(object)) });
    expect(body(evolve(versions.map(union)).text, "T")).toEqual([
      "reserved 2;",
      'reserved "b";',
      "oneof value {",
      "TC c = 4;",
      "TA a = 1;",
      "TZ z = 3;",
      "}",
    ]);
  });
});

test("what comes back gets its old number, if its type is the same", () => {
  const [both, onlyB] = [withField(s), { T: object("b") }];
  expect(body(evolve([both, onlyB, both]).text, "T")).toEqual(["string a = 1;", "string b = 2;"]);
  const other = evolve([both, onlyB, withField(z.boolean())]);
  expect(body(other.text, "T")).toEqual(["reserved 1;", "bool a = 3;", "string b = 2;"]);
});

test("a type that was away for a run keeps its numbers", () => {
  const { text } = evolve([{ T: object("ab") }, { U: object("x") }, { T: object("ba") }]);
  expect(body(text, "T")).toEqual(["string b = 2;", "string a = 1;"]);
});

test("a second run changes nothing", () => {
  const versions = [withField(s), withField(z.array(z.tuple([s]))), { T: object("cb") }];
  const again = evolve([...versions, versions[2]]);
  expect(again.files).toEqual(evolve(versions).files);
  expect(again.problems).toEqual([]);
});

test.each([
  [s, z.int32(), "int32"],
  [s, z.array(s), "repeated string"],
  [z.int(), z.number(), "double"],
  [z.int64(), z.uint64(), "uint64"],
  [z.record(s, s), z.map(z.int32(), s), "map<int32, string>"],
  [object("x"), z.enum(["x"]), "TA"],
])("an incompatible change of type takes a new number, with a warning: %#", (from, to, type) => {
  const { text, problems } = evolve([withField(from), withField(to)]);
  expect(body(text, "T")).toEqual(["reserved 1;", `${type} a = 3;`, "string b = 2;"]);
  expect(problems).toEqual(["proto-renumbered T.a"]);
});

test.each([
  [s, s.optional(), "optional string"],
  [z.int32(), z.int(), "int64"],
  [z.int32(), z.uint32(), "int64"],
  [z.int(), z.int().min(0).max(9), "int64"],
])("a compatible change keeps the number, and an integer never narrows: %#", (from, to, type) => {
  const { text, problems } = evolve([withField(from), withField(to)]);
  expect(body(text, "T")).toEqual([`${type} a = 1;`, "string b = 2;"]);
  expect(problems).toEqual([]);
});

test("a field that changes to another existing message takes a new number", () => {
  const [A, B] = [object("xy"), object("yx")];
  const { problems } = evolve([A, B].map((type) => ({ A, B, ...withField(type) })));
  expect(problems).toEqual(["proto-renumbered T.a"]);
});

test("no option that only changes names changes a number", () => {
  const T = (shape) => ({ T: z.object(shape) });
  const [firstKey, tags] = [z.enum(["x"]), z.array(s).optional()];
  const before = run(T({ firstKey, tags })).files;
  const options = { packageName: "other", typePrefix: "Api", keepKeys: true, enumPrefix: "P" };
  const { text, problems } = run(T({ tags, firstKey }), options, before);
  expect(body(text, "ApiT").slice(0, 2)).toEqual([
    "optional TagsList tags = 2;",
    "ApiTFirstKey firstKey = 1;",
  ]);
  expect(problems).toEqual([]);
});

describe("a type under another name keeps its numbers", () => {
  const swapped = ["string y = 2;", "string x = 1;"];

  test("when an unnamed type gets a name", () => {
    const Named = object("yxz");
    const { text, problems } = evolve([withField(object("xy")), { Named, ...withField(Named) }]);
    expect(body(text, "Named")).toEqual([...swapped, "string z = 3;"]);
    expect(problems).toEqual([]);
  });

  test("when an export is renamed", () => {
    expect(body(evolve([{ A: object("xy") }, { B: object("yx") }]).text, "B")).toEqual(swapped);
  });

  test("when it is an alias", () => {
    const A = object("yx");
    expect(body(evolve([{ A: object("xy") }, { A, B: A }]).text, "B")).toEqual(swapped);
  });

  test("when an unnamed type gets a second owner, and loses it", () => {
    const owners = (keys, ...names) => {
      const at = object(keys);
      return Object.fromEntries(names.map((name) => [name, z.object({ at })]));
    };
    const versions = [
      owners("xy", "Order"),
      owners("zyx", "Order", "Cart"),
      owners("wzyx", "Order"),
    ];
    const shared = evolve(versions.slice(0, 2));
    expect(body(shared.text, "OrderAt")).toEqual(["string z = 3;", ...swapped]);
    const alone = evolve(versions);
    expect(body(alone.text, "OrderAt")).toEqual(["string w = 4;", "string z = 3;", ...swapped]);
    expect([...shared.problems, ...alone.problems]).toEqual([]);
  });

  test("when a member of a tagged union gets a name", () => {
    const [a, b] = ["a", "b"].map((tag) => z.object({ tag: z.literal(tag) }));
    const versions = [{ T: z.union([a, b]) }, { Named: b, T: z.union([b, a]) }];
    expect(body(evolve(versions).text, "T").slice(1, 3)).toEqual(["Named named = 2;", "TA a = 1;"]);
  });

  test("when two fields compete for the names of their types, and change places", () => {
    const [first, second] = [object("xy"), object("yx")].map((each) => z.array(each).optional());
    const versions = [
      { "a-b": first, a_b: second },
      { a_b: second, "a-b": first },
    ];
    const last = evolve(versions.map((shape) => ({ T: z.object(shape) })));
    expect(last.problems.filter((each) => each.startsWith("proto"))).toEqual([]);
    expect(body(last.text, "TAB")).toEqual(["string y = 1;", "string x = 2;"]);
  });

  test("when another service takes the name of a method's message", () => {
    const service = (keys) => ({ get: z.function({ input: [object(keys)] }) });
    const { text } = evolve([{ B: service("xy") }, { A: service("yx"), B: service("yx") }]);
    const request = /rpc Get\((\w+)\)/.exec(body(text, "BService")[0])[1];
    expect(body(text, request)).toEqual(swapped);
  });
});

describe("an unnamed member of a union without a tag keeps its number and its fields' numbers", () => {
  const union = (...members) => ({ T: z.union(members.map(object)) });
  const numbers = ({ text }) =>
    body(text, "T")
      .flatMap((line) => /^(\w+) \w+ = (\d+);/.exec(line)?.slice(1, 3).join() ?? [])
      .map((pair) => pair.split(","))
      .map(
        ([type, number]) =>
          `${number}: ${body(text, type)
            .join(" ")
            .replace(/string |[ ;]/g, "")}`,
      );

  test.each([
    [
      ["a", "ab"],
      ["ba", "a"],
      ["2: b=2a=1", "1: a=1"],
    ],
    [
      ["ab", "ac"],
      ["ac", "ab"],
      ["2: a=1c=2", "1: a=1b=2"],
    ],
    [
      ["a", "b"],
      ["xa", "b"],
      ["1: x=2a=1", "2: b=1"],
    ],
    [
      ["ax", "b"],
      ["cx", "b"],
      ["3: c=1x=2", "2: b=1"],
    ],
  ])("%j to %j", (from, to, expected) => {
    const result = evolve([union(...from), union(...to)]);
    expect(numbers(result)).toEqual(expected);
    expect(result.problems).toEqual([]);
    expect(run(union(...to), {}, result.files).files).toEqual(result.files);
  });

  test("but a named one is known by its name", () => {
    const [Cat, Dog] = [object("n"), object("n")];
    const versions = [
      { Cat, T: z.union([Cat, s]) },
      { Dog, T: z.union([Dog, s]) },
    ];
    expect(body(evolve(versions).text, "T")).toContain("Dog dog = 3;");
  });
});

describe("pins", () => {
  test("choose a number, and later fields skip 19000 to 19999", () => {
    const a = pin(s, 18999);
    const { text } = evolve([withField(a), { T: z.object({ a, b: s, c: s }) }]);
    expect(body(text, "T")).toEqual(["string a = 18999;", "string b = 1;", "string c = 20000;"]);
  });

  test("carry a rename, and can then go", () => {
    const renamed = (type) => ({ T: z.object({ b: s, c: type }) });
    const { text, problems } = evolve([withField(s), renamed(pin(s, 1)), renamed(s)]);
    expect(body(text, "T")).toEqual(["string b = 2;", "string c = 1;"]);
    expect(problems).toEqual([]);
  });

  test("warn when they move a field", () => {
    const { text, problems } = evolve([withField(s), withField(pin(s, 7))]);
    expect(body(text, "T")).toEqual(["reserved 1;", "string a = 7;", "string b = 2;"]);
    expect(problems).toEqual(["proto-renumbered T.a"]);
  });

  test("work on oneof members and enum values", () => {
    const { text } = run({
      U: z.union([pin(s, 5), z.boolean()]),
      E: z.union([pin(z.literal("a"), 5), z.literal("b")]),
    });
    expect(body(text, "U")).toContain("string string_value = 5;");
    expect(body(text, "E")).toEqual(["E_UNSPECIFIED = 0;", "E_A = 5;", "E_B = 1;"]);
  });

  test.each([
    [{ c: pin(s, 0) }, "not between 1 and 536870911"],
    [{ c: pin(s, 19500) }, "among 19000 to 19999"],
    [{ c: pin(s, 1.5) }, "must be a whole number"],
    [{ c: pin(s, 7), d: pin(s, 7) }, "also pinned by T.c"],
    [{ a: s, c: pin(s, 1) }, "the number of T.a"],
    [{ c: pin(z.boolean(), 1) }, "locked as string a, whose bytes cannot be read as bool"],
    [{ c: s.meta({ proto: { feild: 1 } }) }, 'Did you mean "field"?'],
    [{ c: s.meta({ proto: { type: "bool" } }) }, "this string can only be: string,"],
  ])("are refused when wrong: %#", (shape, message) => {
    const { files, diagnostics } = evolve([withField(s), { T: z.object(shape) }]);
    expect(diagnostics).toMatchObject([
      { severity: "error", message: expect.stringContaining(message) },
    ]);
    expect(files).toEqual({});
  });
});

test("without an unspecified value, a removed 0 is not given out again", () => {
  const versions = [
    ["a", "b"],
    ["c", "b"],
  ].map((values) => ({ E: z.enum(values) }));
  const options = { unspecified: false };
  expect(body(run(versions[0], options).text, "E")).toEqual(["E_A = 0;", "E_B = 1;"]);
  expect(body(evolve(versions, options).text, "E")).toEqual([
    'reserved "E_A";',
    "E_UNSPECIFIED = 0;",
    "E_C = 2;",
    "E_B = 1;",
  ]);
});

test("fresh starts over, even from a damaged lock", () => {
  const before = { ...run({ T: object("ab") }).files, "zodx.lock": "?" };
  expect(body(run({ T: object("b") }, { fresh: true }, before).text, "T")).toEqual([
    "string b = 1;",
  ]);
});

test("a type that is renamed and edited at once is not renumbered in silence", () => {
  const text = z.string();
  const old = { User: z.object({ a: text, b: text, c: text }) };
  const after = (shape) => evolve([old, { Account: z.object(shape) }]).problems;
  expect(after({ added: text, a: text, b: text, c: text })).toEqual(["proto-renumbered Account"]);
  expect(after({ a: text, b: text, other: text })).toEqual(["proto-renumbered Account"]);
  expect(after({ a: text, b: text, c: text, added: text })).toEqual([]);
  expect(after({ x: text, y: text, a: text })).toEqual([]);
});
