import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as z3 from "zod-3.25";
import * as z43 from "zod-4.3";
import { read } from "./read.js";

const isNoted = (A) => JSON.stringify(read({ A }).model).includes('"unenforced"');
const withDefault = (schema, value) => z.object({ a: schema.default(value) });
const partial = (z) => z.partialRecord(z.enum(["a"]), z.int()).and(z.object({ b: z.int() }));

describe("what the model cannot hold is noted", () => {
  it.each(
    Object.entries({
      "a size that is undefined": z.array(z.int()).max(undefined),
      "a size that is NaN": z.string().min(Number.NaN),
      "an exact size that is text": z.string().length("1"),
      "a symbol key": z.object({ [Symbol("id")]: z.int() }),
      "a __proto__ key that Zod parses": z43.object({ ["__proto__"]: z43.int() }),
      "a listed __proto__ key": z.record(z.enum(["a", "__proto__"]), z.int()),
      "two sets in an intersection of Zod 3": z3.set(z3.string()).and(z3.set(z3.string())),
      "a partial record in an intersection of Zod 4.3": partial(z43),
      "a number that reads as a bigint": withDefault(z.union([z.bigint(), z.number()]), 1),
      "a string that reads as a bigint": withDefault(z.union([z.bigint(), z.string()]), "007"),
      "a string that reads as a date": withDefault(
        z.union([z.date(), z.string()]),
        "2020-01-01T00:00:00+01:00",
      ),
      "an array that reads as a set": z.union([z.set(z.int()), z.array(z.int())]).catch([1, 1]),
      "a key that reads as another": withDefault(z.record(z.int(), z.int()), { "01": 1 }),
    }),
  )("%s", (_, schema) => expect(isNoted(schema)).toBe(true));
});

describe("what it can hold is not", () => {
  it.each(
    Object.entries({
      "a __proto__ key that Zod passes over": z.object({ ["__proto__"]: z.int() }),
      "a partial record in an intersection": partial(z),
      "a number that is tried first": withDefault(z.union([z.number(), z.bigint()]), 1),
      "a bigint": withDefault(z.bigint(), 0n),
      "a date": withDefault(z.date(), new Date(0)),
    }),
  )("%s", (_, schema) => expect(isNoted(schema)).toBe(false));
});

it("takes a bound of NaN for none in Zod 3", () => {
  const A = z3.number().max(Number.NaN);
  expect([A.parse(0), read({ A }).get("A").type]).toEqual([0, { kind: "number", checks: [] }]);
});
