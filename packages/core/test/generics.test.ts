import { createGenericType, useGenericType } from "@x/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { errorsOf, read, ref } from "./read.js";

const T = createGenericType("T");
const parameter = { kind: "parameter", name: "T" };
const User = z.object({ name: z.string().min(2) });
const Page = z.object({
  first: T,
  items: z.array(T),
  last: T.optional(),
  info: z.object({ pinned: T.nullable() }),
});

describe("an instance", () => {
  it("validates wherever the parameter stands, and leaves the generic alone", () => {
    const Names = useGenericType(Page, { T: z.string().min(2) });
    const good = { first: "ab", items: ["cd"], info: { pinned: null } };
    expect(Names.parse(good)).toEqual(good);
    const bad = { first: "a", items: ["b"], last: "c", info: { pinned: "d" } };
    expect(Names.safeParse(bad).error.issues.map(({ path }) => path.join("."))).toEqual([
      "first",
      "items.0",
      "last",
      "info.pinned",
    ]);
    expect(Page.safeParse(bad).success).toBe(true);
  });

  it("takes arguments by property too, and works in a tagged union", () => {
    const Ok = z.object({ ok: z.literal(true), data: T });
    const Reply = z.discriminatedUnion("ok", [
      useGenericType(Ok, { data: User }, true),
      z.object({ ok: z.literal(false) }),
    ]);
    expect(Reply.safeParse({ ok: true, data: { name: "x" } }).success).toBe(false);
    expect(read({ Ok, User, Reply }).get("Reply").members[0]).toEqual({
      label: "Ok",
      type: { ...ref("Ok"), arguments: { T: ref("User") } },
      tagValues: [true],
    });
  });

  it.each(["items", "last"])(
    "takes the argument for a wrapped parameter under the key %s",
    (key) => {
      expect(useGenericType(Page, { [key]: z.int() }).shape.first.safeParse("a").success).toBe(
        false,
      );
    },
  );

  it("validates a generic that contains itself", () => {
    const Tree = z.object({
      value: T,
      get kids() {
        return z.array(Tree);
      },
      next: z.lazy(() => Tree).optional(),
    });
    const Ints = useGenericType(Tree, { T: z.int() });
    const leaf = (value) => ({ value, kids: [] });
    expect(Ints.safeParse({ value: 1, kids: [leaf(2)], next: leaf(3) }).success).toBe(true);
    expect(Ints.safeParse({ value: 1, kids: [leaf("2")] }).success).toBe(false);
    expect(Ints.safeParse({ ...leaf(1), next: leaf("3") }).success).toBe(false);
    expect(read({ Tree, Ints }).get("Tree").fields[1].type.item).toEqual({
      ...ref("Tree"),
      arguments: { T: parameter },
    });
  });

  it("keeps a refinement of the parameter and a default that is a function", () => {
    let calls = 0;
    const Odd = useGenericType(
      z.object({ n: T.refine((n) => n % 2 === 1), list: z.array(T).default(() => [++calls]) }),
      { T: z.int() },
    );
    expect(Odd.safeParse({ n: 2 }).success).toBe(false);
    expect(Odd.parse({ n: 1 }).list).not.toEqual(Odd.parse({ n: 1 }).list);
  });

  it("refuses an argument for no parameter", () => {
    expect(() => useGenericType(Page, { Item: User })).toThrow(
      'no parameter "Item". Its parameters are T.',
    );
    expect(() => useGenericType(Page, { T: undefined })).toThrow('"T" is not a Zod schema');
    expect(() => useGenericType(Page, { T: User, first: z.int() })).toThrow(
      "two different arguments",
    );
  });
});

describe("the model of a generic", () => {
  it("has parameters on every declaration that reaches one", () => {
    const { get } = read({ Page, User, Users: useGenericType(Page, { T: User }) });
    expect(get("Page").parameters).toEqual(["T"]);
    expect(get("PageInfo").parameters).toEqual(["T"]);
    expect(get("Page").fields[3].type.arguments).toEqual({ T: parameter });
    expect(get("Users")).toMatchObject({
      subtype: true,
      type: { ...ref("Page"), arguments: { T: ref("User") } },
    });
    expect(get("Users").parameters).toBeUndefined();
  });

  it("is a plain object when an argument changes what may be absent", () => {
    const Box = z.object({ value: T });
    const { get } = read({ Box, Maybe: useGenericType(Box, { T: z.int().optional() }) });
    expect(get("Maybe").fields).toMatchObject([{ key: "value", optional: true }]);
  });

  it.each([
    [
      z.intersection(T, z.object({ id: z.int() })),
      User,
      { fields: [{ key: "name" }, { key: "id" }] },
    ],
    [z.map(T, z.int()), z.string(), { type: { form: "object" } }],
    [
      z.object({ v: z.string().pipe(T) }),
      z.email(),
      { fields: [{ type: { checks: [{ format: "email" }] } }] },
    ],
    [z.record(T, z.int()), z.enum(["a"]), { type: { exhaustive: true } }],
    [z.object({ n: T.default(1) }), z.int(), { fields: [{ default: 1 }] }],
    [z.object({ n: T }).and(z.object({ id: z.int() })), User, { type: { name: "Generic" } }],
  ])(
    "is written out only where the argument's kind changes the meaning (%#)",
    (Generic, argument, expected) => {
      const Instance = useGenericType(Generic, { T: argument });
      expect(read({ Generic, Instance }).get("Instance")).toMatchObject(expected);
    },
  );

  it("merges an instance into an intersection", () => {
    const Box = z.object({ value: T, inner: z.object({ again: T }) });
    const { get, lookup } = read({
      Box,
      Both: useGenericType(Box, { T: z.int() }).and(z.object({ id: z.int() })),
    });
    expect(get("Both").parameters).toBeUndefined();
    expect(lookup.resolve(get("Both").fields[1].type).fields[0].type.kind).toBe("integer");
  });

  it("is refused when its arguments grow without end", () => {
    const Nest = z.object({
      value: T,
      next: z.lazy(() => useGenericType(Nest, { T: z.array(T) })).optional(),
    });
    expect(errorsOf({ Nest })).toMatchObject([{ code: "endless-schema", path: "Nest.next" }]);
  });
});
