// Schemas whose meaning lies in how Zod combines their parts.
import { defineSuite } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import * as z from "zod";
import * as early from "zod-4.3";
import jsonSchema from "../targets/json-schema/test/driver.js";
import ts from "../targets/ts/test/driver.js";
import zod from "../targets/zod/test/driver.js";

const fallback = (z, ...shapes) =>
  z.discriminatedUnion(
    "v",
    shapes.map((shape) => z.object(shape)),
    { unionFallback: true },
  );
const caught = (z) =>
  fallback(z, { v: z.literal("a").catch("a") }, { v: z.literal("b"), b: z.number() });
const tagged = [{ v: "b", b: 1 }, { v: "b" }, { v: "a" }, { v: "c", b: 1 }, {}, null];
const absent = (schema) => [z.object({ v: schema }), {}, { v: "a@example.com" }, { v: 1 }];

const suite = defineSuite("verdicts", {
  CaughtTag: [caught(z), ...tagged],
  EarlyCaughtTag: [caught(early), ...tagged],
  InsideUnion: [z.union([caught(z), z.null(), z.object({ v: z.string() })]), ...tagged],
  TwoCaughtTags: [
    fallback(z, { v: z.literal("a").catch("a"), a: z.null() }, { v: z.literal("b").catch("b") }),
    ...tagged,
    { v: "b", a: null },
    { v: "c", a: null },
  ],
  PipedDefault: absent(z.string().default("").pipe(z.email())),
  CheckedDefault: absent(z.number().default(0).check(z.positive())),
  RewrittenDefault: absent(z.string().default(" A ").pipe(z.string().trim().toLowerCase())),
  Conditional: [z.string().min(2, { when: ({ value }) => value !== "" }), "", "a", "ab"],
  FractionalBounds: [
    z.date().min(1577836800499.5).max(1577836800500.5),
    ...["4999", "5", "501"].map((fraction) => `2020-01-01T00:00:00.${fraction}Z`),
  ],
});

for (const driver of [ts, zod, jsonSchema]) enrol(driver, { suites: [suite] });
