import type { ZodType } from "zod";
import type { Suite } from "../../suite.js";
import type { Dialect } from "../dialect.js";
import { feature } from "./build.js";

export function recursion({ z, needs }: Dialect): Suite {
  const Chain = z.object({
    get next() {
      return Chain.optional();
    },
    get previous() {
      return Chain.nullish();
    },
  });
  const Author = z.object({
    name: z.string(),
    get books() {
      return z.array(Book).default([]);
    },
  });
  const Book = z.object({
    title: z.string().min(1),
    get author() {
      return Author.optional();
    },
  });
  const Folder = z.object({
    get entries() {
      return z.record(z.string(), Folder);
    },
  });
  const Nest: ZodType = z.lazy(() => z.union([z.int(), z.array(Nest), z.record(z.string(), Nest)]));
  const Rows: ZodType = z.lazy(() => z.array(Rows));
  const Cons: ZodType = z.lazy(() => z.tuple([z.int(), Cons.nullable()]));
  const Web = z.object({
    get near() {
      return z.set(Web).optional();
    },
    get far() {
      return z.map(z.int(), Web).optional();
    },
    get side() {
      return z.union([z.string(), Web]).optional();
    },
  });
  const Heir: ZodType = z.object({ id: z.int() }).and(
    z.object({
      get heir() {
        return Heir.optional();
      },
    }),
  );

  function nested(depth: number): unknown {
    return depth === 0 ? {} : { next: nested(depth - 1) };
  }

  return feature("recursion", {
    Chain: [
      Chain,
      {},
      { next: { previous: null }, previous: { next: {} } },
      { next: { next: null } },
      nested(40),
    ],
    Author: [Author, { name: "a", books: [{ title: "t", author: { name: "b" } }] }],
    Book: [Book, { title: "t", author: { name: "a", books: [{ title: "" }] } }, { title: "t" }],
    Folder: [Folder, { entries: { a: { entries: {} }, b: { entries: { c: { entries: {} } } } } }],
    Nest: [Nest, 1, [1, [2, { a: [] }], {}], [[["a"]]]],
    Rows: [Rows, [], [[], [[]]], [[1]]],
    Cons: needs("recursive tuples", () => [Cons, [1, [2, null]], [1, [2]]]),
    Web: [Web, { near: [{}, { side: "s" }], far: [[1, { side: {} }]] }],
    Heir: [Heir, { id: 1, heir: { id: 2, extra: 1 } }, { id: 1, heir: {} }],
  });
}
