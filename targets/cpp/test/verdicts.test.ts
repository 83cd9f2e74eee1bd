// Corners where a decoder can differ from Zod and say nothing.
import { defineSuite } from "@x/conformance";
import { enrol } from "@x/conformance/vitest";
import { createGenericType, useGenericType } from "@x/core";
import * as z from "zod";
import { raw } from "../../../conformance/src/suites/corpus/build.js";
import { cppDriver } from "./driver.js";

const fallingBack = (...members) => z.discriminatedUnion("v", members, { unionFallback: true });
const caught = z.literal("a").catch("a");
const kids = z.array(z.lazy(() => Branch));
const Branch = fallingBack(
  z.object({ v: caught, kids, a: z.int() }),
  z.object({ v: z.literal("b"), kids }),
  z.object({ v: z.literal("c").optional(), kids, c: z.int() }),
);
const T = createGenericType("T");
const Outcome = z
  .union([z.object({ ok: z.literal(true) }), z.object({ ok: z.literal(false), error: T })])
  .meta({ id: "Outcome" });
const zeros = (count) => "0".repeat(count);
const half = 1577836800499.5;
const moments = ["4989", "4999", "5", "5009"].map((part) => `2020-01-01T00:00:00.${part}Z`);

const suite = defineSuite("verdicts", {
  CaughtTag: [
    fallingBack(z.object({ v: caught }), z.object({ v: z.literal("b"), b: z.number() })),
    ...[{ v: "b", b: 1 }, { v: "b" }, { v: "c", b: 1 }, { v: [] }, {}, [], null],
    ...raw('{"v":"a","b":1,"v":"b"}'),
  ],
  Branch: [
    Branch,
    { v: "x", c: 1, a: 1, kids: [{ v: "b", a: 1, kids: [{ a: 1, c: 2, kids: [] }] }] },
    { v: "x", a: 1, kids: [{ v: "c", a: 1, kids: [] }] },
    { a: 1, kids: [] },
  ],
  GenericDefault: [
    z.object({
      last: useGenericType(Outcome, { T: z.string() }).default({ ok: false, error: "no" }),
    }),
    {},
  ],
  RewrittenKeys: [
    z.record(z.string().toLowerCase(), z.number()),
    ...raw('{"A":"x","a":1,"A":3}', '{"a":1,"A":2,"a":3}', '{"A":1,"a":2,"A":"x"}'),
  ],
  LongNumbers: [
    z.number(),
    ...[800, 20_000].flatMap((n) => raw(`1${zeros(n)}e-${n}`, `0.${zeros(n)}1e${n + 1}`)),
    // Just past a tie, which only the last digit shows.
    ...raw(`9007199254740993.${zeros(800)}1`),
  ],
  NotBefore: [z.date().min(half), ...moments],
  NotAfter: [z.date().max(half), ...moments],
});

for (const parser of ["nlohmann", "simdjson"]) {
  enrol(cppDriver(parser, { options: { parser } }), { suites: [suite] });
}
