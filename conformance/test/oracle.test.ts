import { expect, it } from "vitest";
import * as z from "zod";
import { askZod } from "../src/judge/oracle.js";

it("gives one verdict on a URL, however often it is asked", () => {
  const schema = z.url();
  const verdicts = Array.from({ length: 50_000 }, () => askZod(schema, '"https://é.example"').kind);
  expect(new Set(verdicts)).toEqual(new Set(["accepted"]));
});

it("gives no verdict where Zod throws for want of freezing bytes", () => {
  const schema = z
    .object({ data: z.instanceof(Uint8Array) })
    .and(z.object({ data: z.string().readonly() }));
  expect(() => schema.safeParse({ data: new Uint8Array([1]) })).toThrow(TypeError);
  expect(askZod(schema, '{"data":"AQ=="}')).toBeUndefined();
  expect(askZod(schema, '{"data":1}').kind).toBe("rejected");
});

it("passes on what a schema's own code throws", () => {
  const schema = z.string().refine(() => {
    throw new TypeError("broken");
  });
  expect(() => askZod(schema, '"a"')).toThrow("broken");
});
