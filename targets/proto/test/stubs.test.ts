import { readZod } from "@x/core";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { compileStubs } from "./stub-compilers.js";
import { body, evolve, expectClean, expectCompiles, run } from "./support.js";

const [s, n] = [z.string(), z.int32()];
const Item = z.object({ n });
const Kind = z.enum(["a"]);
const map = (value) => z.record(s, value);
const T = (shape) => ({ T: z.object(shape) });
const modules = (exports) =>
  readZod(Object.entries(exports).map(([name, exports]) => ({ name, exports }))).model;
const namesIn = (text, name) =>
  body(text, name).flatMap((line) => /(\w+) = [1-9]/.exec(line)?.[1] ?? []);
const UNCHECKED = { stubLanguages: [] };

/** The fields of a message, and the name that the last of them gets. */
const fields = [
  [{ nextPage: n.optional(), hasNextPage: z.boolean() }, "has_next_page_field"],
  [{ a: z.date(), hasA: n }, "has_a_field"],
  [{ a: z.array(n), aSize: n }, "a_size_field"],
  [{ a: map(n), aSize: n }, "a_size_field"],
  [{ aSize: n.optional(), hasA: z.array(n) }, "has_a"],
  [{ a: s, aBytes: n }, "a_bytes_field"],
  [{ a: z.array(s), aBytes: z.array(n) }, "a_bytes_field"],
  [{ a: Kind, aValue: n }, "a_value_field"],
  [{ a: z.array(Kind), aValueList: n }, "a_value_list_field"],
  [{ a: map(Kind), aValue: n }, "a_value_field"],
  [{ a: Item, aBuilder: n }, "a_builder_field"],
  [{ a: Item, aOrBuilder: n }, "a_or_builder_field"],
  [{ a: Item, aFieldBuilder: n }, "a_field_builder_field"],
  [{ a: map(n), aMap: n }, "a_map_field"],
  [{ a: map(n), mutableA: n }, "mutable_a_field"],
  [{ a: map(n), aCount: map(n) }, "a_count_field"],
  [{ descriptorField: s, descriptor: s }, "descriptor_field_field"],
  [{ defaultInstance: s }, "default_instance_field"],
  [{ protoReflect: s }, "proto_reflect_field"],
  [{ errno: n }, "errno_field"],
  [{ unix: n, linux: n }, "linux_field"],
  [{ size_t: n, assert: s }, "assert_field"],
  // These only look like clashes.
  [{ a: n, hasA: n }, "has_a"],
  [{ a: z.array(n), aCount: n, aList: n }, "a_list"],
];
const harmless = z.object({
  ...{ a: s, clearA: s, setA: s, mutableA: s, releaseA: s, getA: s },
  ...{ b: z.array(s), addB: s, bCount: n, bCase: n },
  ...{ class: s, import: s, public: s, type: s, reset: s, string: s, serializedSize: n },
  ...{ stdout: s, major: n, requires: s },
});
const clashes = {
  Item,
  Kind,
  ...Object.fromEntries(fields.map(([shape], i) => [`Fields${i}`, z.object(shape)])),
  Harmless: harmless,
  Members: z.discriminatedUnion(
    "tag",
    ["a", "has_a", "a_field_number", "has_value", "value_case", "value_not_set"].map((tag) =>
      z.object({ tag: z.literal(tag) }),
    ),
  ),
  Size: z.enum(["min", "max"]),
  Exit: z.enum(["success"]),
  OS: z.enum(["max"]),
  EOF: z.object({}),
  Builder: z.object({}),
  ItemOrBuilder: z.object({}),
  RuntimeException: z.object({}),
  NullPointerException: z.object({}),
  ValueCase: z.union([s, n]),
  TagsList: z.object({ tags: z.array(s).optional() }),
};

describe("names that would clash in stubs", () => {
  const { files, text, problems } = run(clashes);

  test.each(["cpp", "java", "go", "python"])("compile in %s", (language) =>
    compileStubs(language, files),
  );

  test.each(["cpp", "java", "go"])("do not compile in %s as they are", (language) =>
    expect(compileStubs(language, run(clashes, UNCHECKED).files)).rejects.toThrow(
      /cannot be overloaded|already defined|same name ProtoReflect|expected/,
    ),
  );

  test("get a suffix, and only those", () => {
    expect(problems).toEqual([]);
    expectClean(files);
    expect(fields.map((_, i) => namesIn(text, `Fields${i}`).at(-1))).toEqual(
      fields.map(([, name]) => name),
    );
    expect(body(text, "Harmless")).toEqual(body(run(clashes, UNCHECKED).text, "Harmless"));
    expect(namesIn(text, "Size")).toEqual(["SIZE_MIN", "SIZE_MAX_VALUE"]);
    expect(body(text, "BuilderMessage")).toEqual([]);
  });

  test("keep their numbers and JSON names, from a released lock or its files", () => {
    const wire = (files) =>
      [...expectCompiles(files)]
        .filter(({ kind, file }) => kind === "message" && file.name.startsWith("shop"))
        .map(({ fields }) => fields.map(({ number, jsonName }) => `${number} ${jsonName}`));
    const released = run(clashes, UNCHECKED).files;
    const next = run(clashes, {}, released);
    expect(wire(next.files)).toEqual(wire(released));
    expect(next.problems).toContain("proto-name-changed Fields0.hasNextPage");
    expect(next.problems).toContain('proto-name-changed Size["max"]');
    expect(next.problems).toContain("proto-name-changed Builder");

    const { "zodx.lock": lock, ...protos } = next.files;
    for (const before of [next.files, protos, { "zodx.lock": lock }]) {
      const again = run(clashes, {}, before);
      expect(again.files).toEqual(next.files);
      expect(again.problems.filter((each) => !each.startsWith("proto-stubs"))).toEqual([]);
    }
  });

  test.each([{ keepKeys: true }, { camelCase: true }])("compile in Java with %o", (options) => {
    const shape = { fooBar: s, fooBarBytes: n, descriptor: s };
    return compileStubs("java", run(T(shape), options).files);
  });
});

describe("a released field", () => {
  const [nextPage, hasNextPage] = [n.optional(), z.boolean()];

  test("keeps its name, and so does the newcomer that gave way", () => {
    const versions = [{ hasNextPage }, { nextPage, hasNextPage }, { nextPage }].map(T);
    const both = evolve(versions.slice(0, 2));
    expect(namesIn(both.text, "T")).toEqual(["next_page_field", "has_next_page"]);
    expect(both.problems).toEqual([]);
    expect(namesIn(evolve(versions).text, "T")).toEqual(["next_page_field"]);
  });

  test("keeps a name that a current protoc compiles, with a warning", () => {
    const input = T({ a: Kind, aValue: n });
    const { text, problems } = run(input, {}, run(input, UNCHECKED).files);
    expect([namesIn(text, "T"), problems]).toEqual([["a", "a_value"], ["proto-stubs T.aValue"]]);
  });

  test("keeps its name if its author makes no stubs that it clashes in", () => {
    const { text } = run(T({ nextPage, hasNextPage }), { stubLanguages: ["go", "java"] });
    expect(namesIn(text, "T")).toEqual(["next_page", "has_next_page"]);
  });

  test("loses a suffix of its own when it is renamed", () => {
    const versions = [{ nameField: s }, { name: s.meta({ renamedFrom: "nameField" }) }];
    expect(namesIn(evolve(versions.map(T)).text, "T")).toEqual(["name"]);
  });
});

describe("packages and files", () => {
  const one = () => ({ One: z.object({}) });
  const list = () => ({ List: z.object({ items: z.array(z.object({})) }) });
  const optionsIn = ({ files }) =>
    Object.values(files).flatMap((text) => text.match(/(?<=^option java_).*(?=;)/gm) ?? []);

  test("keep their names, and Java's stubs get others", async () => {
    const result = run(
      modules({ public: one(), "app/new": one(), tag: list(), other: one(), builder: one() }),
    );
    expect(result.files["public/v1/public.proto"]).toContain("package public.v1;");
    expect(optionsIn(result).sort()).toEqual([
      'outer_classname = "BuilderProto"',
      'package = "app.new_.v1"',
      'package = "other_.v1"',
      'package = "public_.v1"',
      'package = "tag_.v1"',
    ]);
    for (const language of ["java", "go", "python"]) await compileStubs(language, result.files);
  });

  test("a Java package moves only when it must, and then stays", () => {
    const [plain, listed] = [modules({ tag: one() }), modules({ tag: list() })];
    expect(optionsIn(run(plain))).toEqual([]);
    expect(evolve([plain, listed]).problems).toEqual(["proto-name-changed proto/tag/v1/tag.proto"]);
    expect(optionsIn(evolve([listed, plain]))).toEqual(['package = "tag_.v1"']);
  });

  test("the author's own options are followed", async () => {
    const fileOptions = { java_package: "com.acme.{package}", java_multiple_files: true };
    const result = run(modules({ one: list(), two: one() }), {
      packageName: "public.v1",
      fileOptions,
    });
    expect(optionsIn(result)).toContain('package = "com.acme.public_.v1"');
    expect(optionsIn(result)).toContain('outer_classname = "OneProto"');
    await compileStubs("java", result.files);
  });

  test.each([
    ["public", "of protoc 3.21 will not compile in the package public.v1"],
    ["index", "of protoc will not compile in the package index.v1"],
    ["app/unix", "no namespace can be named unix"],
  ])("C++ has no option for %s, so a warning names the cure", (name, message) => {
    const model = modules({ [name]: one() });
    expect(run(model).diagnostics).toMatchObject([
      { code: "proto-stubs", severity: "warning", message: expect.stringContaining(message) },
    ]);
    expect(run(model, { packageName: "acme.v1" }).problems).toEqual([]);
    expect(run(model, { stubLanguages: ["java", "go", "python"] }).problems).toEqual([]);
  });
});

test("a package that Python cannot import gets a warning", async () => {
  const model = modules({ types: { Item }, shop: T({ item: Item }) });
  expect(run(model).problems).toEqual(["proto-stubs proto/types/v1/types.proto"]);
  await expect(compileStubs("python", run(model).files)).rejects.toThrow("No module named");
  await compileStubs("python", run(model, { packageName: "acme.v1" }).files);
});

test("names that must stay, or that only some versions of protoc mind, get a warning", () => {
  const method = z.function({ input: [Item] });
  const { problems } = run({ Swap: Item, Api: { stub: method, none: method, delete: method } });
  expect(problems).toEqual(["proto-stubs Swap", "proto-stubs Api.stub", "proto-stubs Api.none"]);
});

test("stubLanguages takes only the languages that are known", () => {
  expect(() => run({ Item }, { stubLanguages: ["rust"] })).toThrow("cpp, java, go, python");
});
