import { expect, it } from "vitest";
import * as z from "zod";
import { askZod } from "../src/judge/oracle.js";

it("gives one verdict on a URL, however often it is asked", () => {
  const schema = z.url();
  const verdicts = Array.from({ length: 50_000 }, () => askZod(schema, '"https://é.example"').kind);
  expect(new Set(verdicts)).toEqual(new Set(["accepted"]));
});
