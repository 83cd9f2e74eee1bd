import { readZod } from "@x/core";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { errorsOf, read } from "./read.js";

describe("bad input", () => {
  it("is collected in one run, each fault with its place", () => {
    const errors = errorsOf({
      Broken: z.object({ fine: z.int(), list: z.array(undefined) }),
      Early: z.object({
        get later() {
          throw new ReferenceError("Cannot access 'Later' before initialization");
        },
      }),
    });
    expect(errors.map(({ code, path }) => `${path}: ${code}`).sort()).toEqual([
      "Broken.list[]: undefined-schema",
      "Early: undefined-schema",
    ]);
  });

  it.each([
    ["a field", () => z.object({ v: undefined })],
    ["an optional", () => z.optional(undefined)],
    ["a member", () => z.union([z.int(), undefined])],
    ["a map's value", () => z.map(z.string(), undefined)],
    ["a tuple's item", () => z.tuple([undefined])],
    ["a side", () => z.intersection(z.object({}), undefined)],
    ["a lazy schema", () => z.lazy(() => undefined)],
    ["a pipe's end", () => z.object({ v: z.pipe(z.int(), undefined) })],
  ])("names an undefined schema in %s", (_, make) => {
    expect(errorsOf({ S: make() })).toMatchObject([{ code: "undefined-schema" }]);
  });

  it("names a module without schemas and a wrong name in `only`", () => {
    expect(errorsOf({ answer: 42, list: [], nothing: null })).toMatchObject([
      { code: "no-schemas" },
    ]);
    const { diagnostics } = readZod([{ name: "m", exports: { Order: z.int() } }], {
      only: ["Ordr"],
    });
    expect(diagnostics).toMatchObject([
      { message: 'No input exports "Ordr". Did you mean "Order"?' },
    ]);
  });

  it("names a tag value that two members have", () => {
    const member = () => z.object({ kind: z.literal("a") });
    expect(errorsOf({ S: z.discriminatedUnion("kind", [member(), member()]) })).toMatchObject([
      { code: "invalid-schema", path: "S" },
    ]);
  });

  it.each([
    ["lazy", (self) => self],
    ["nullable", (self) => self.nullable()],
    ["union", (self) => z.union([self, z.int()])],
    ["intersection", (self) => self.and(z.object({}))],
  ])("refuses a schema that is itself through a %s", (_, wrap) => {
    const S = z.lazy(() => wrap(S));
    expect(errorsOf({ S })[0].code).toBe("invalid-schema");
    expect(errorsOf({ Outer: z.object({ S }) })[0].code).toBe("invalid-schema");
  });
});

describe("a factory that never ends", () => {
  const kids = () =>
    z.object({
      get kids() {
        return z.array(kids());
      },
    });
  const forks = () =>
    z.object({
      get l() {
        return forks();
      },
      get r() {
        return forks();
      },
    });
  const lists = () => z.lazy(() => z.array(lists()));
  const unions = () => z.lazy(() => z.union([z.int(), z.object({ next: unions() })]));
  const lazies = () => z.lazy(lazies);

  it.each([kids, forks, lists, unions, lazies].map((make) => [make.name, make]))(
    "is refused with the cure: %s",
    (_, make) => {
      const [error] = errorsOf({ Tree: make() });
      expect(error).toMatchObject({ code: "endless-schema", path: expect.stringMatching(/^Tree/) });
      expect(error.hint).toContain("Make the schema once");
      expect(error.path.length).toBeLessThan(120);
    },
  );

  it("is refused when every copy has the same id", () => {
    const make = () =>
      z
        .object({
          get next() {
            return make().optional();
          },
        })
        .meta({ id: "Node" });
    expect(errorsOf({ Node: make() })[0].code).toBe("duplicate-name");
  });
});

describe("a large model", () => {
  const repeat = (count, start, next) =>
    Array.from({ length: count }).reduce((schema, _, i) => next(schema, i), start);

  it.each([
    ["objects", (s) => z.object({ next: s })],
    ["arrays", (s) => z.array(s)],
    ["unions", (s) => z.union([z.object({ next: s }), z.null()])],
  ])("may be a chain of 5,000 named %s", (_, link) => {
    const { names } = read({
      Last: z.array(repeat(5000, z.int(), (s, i) => link(s).meta({ id: `T${i}` }))),
    });
    expect(names.filter((name) => /^T\d+$/.test(name))).toEqual(
      Array.from({ length: 5000 }, (_, i) => `T${i}`),
    );
  });

  it.each([
    ["objects", (s) => z.object({ l: s, r: s })],
    ["tuples", (s) => z.tuple([s, s])],
    ["maps", (s) => z.map(s, s)],
    ["unions", (s) => z.union([s, z.array(s)])],
    ["exclusive unions", (s) => z.xor([s, s])],
    ["intersections", (s) => z.object({ l: s }).and(z.object({ l: s, r: s }))],
  ])("may reuse one part 2^30 times through %s", (_, double) => {
    const { model } = read({ S: repeat(30, z.object({}), double) });
    expect(JSON.stringify(model).length).toBeLessThan(500_000);
  });

  it("is refused when intersections of unions multiply without bound", () => {
    let key = 0;
    const either = () => z.union([key++, key++].map((i) => z.object({ [`k${i}`]: z.int() })));
    expect(errorsOf({ S: repeat(6, either(), (s) => s.and(either())) })).toEqual([]);
    expect(errorsOf({ S: repeat(30, either(), (s) => s.and(either())) })).toMatchObject([
      { code: "too-large", path: "S", hint: expect.stringContaining("fields of one object") },
    ]);
  });

  it("is refused past 128 levels of unnamed types", () => {
    const nest = (levels) => ({ S: repeat(levels, z.object({}), (s) => z.object({ v: s })) });
    expect(errorsOf(nest(128))).toEqual([]);
    expect(errorsOf(nest(129))).toMatchObject([{ code: "too-large" }]);
  });
});
