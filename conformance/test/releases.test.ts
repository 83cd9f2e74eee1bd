import { createCorpus, defineSuite, random, runSuites } from "@x/conformance";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import * as z3 from "zod-3.23";
import * as z40 from "zod-4.0";
import { loadRelease, RELEASES } from "../scripts/releases.js";
import { Chance } from "../src/documents/chance.js";
import { examplesOf } from "../src/documents/examples.js";
import { askZod, flatten } from "../src/judge/oracle.js";
import { printScorecard, scorecardOf } from "../src/scorecard.js";
import { driverOf } from "./drivers.js";

const isValid = (schema) => (text) => askZod(schema, text)?.kind === "accepted";
const hasValidSample = ({ schema, samples }) => samples.some(isValid(schema));

describe.each(RELEASES)("made with Zod %s", (release) => {
  it("the corpus has each case of the newest, or says what it needs", async () => {
    const options = await loadRelease(release);
    const { cases, leftOut } = createCorpus(options);
    const newest = createCorpus();
    const whole = (all) => all.filter(({ name }) => !/^[A-Z]\w*\./.test(name));
    const names = (all) => all.map(({ name }) => name).sort();
    expect(names([...cases, ...whole(leftOut)])).toEqual(
      names([...newest.cases, ...newest.leftOut]),
    );
    const { schema } = cases.find(({ name }) => name === "Scalars");
    expect(schema.constructor).toBe(options.zod.ZodObject);
  });

  it("random schemas mostly have valid documents", async () => {
    const { cases } = random({ ...(await loadRelease(release)), count: 45 });
    expect(cases.filter(hasValidSample).length).toBeGreaterThan(34);
  });
});

it("refuses what is not Zod", () => {
  expect(() => createCorpus({ zod: {} })).toThrow("The option zod must be a Zod module");
});

it("a scorecard lists what was left out of the chosen features", async () => {
  const driver = driverOf();
  const options = { features: ["recursion"], changes: 0, knownFailures: { Cons: "Left out" } };
  const scorecard = scorecardOf(
    driver,
    await runSuites(driver, [createCorpus({ zod: z40 })], options),
  );
  expect(scorecard.leftOut).toEqual({ Cons: "recursive tuples" });
  expect(printScorecard(scorecard)).toContain("Left out: Cons needs recursive tuples.");
});

it("a document on which Zod itself throws is counted, and not sent", async () => {
  const Frozen = z40.object({ v: z40.instanceof(Uint8Array).readonly().optional() });
  const suite = defineSuite("test", { Frozen: [Frozen, {}, { v: "AQ==" }] });
  const report = await runSuites(driverOf(), [suite], { changes: 0 });
  expect(report.cases).toMatchObject([{ documents: 1, status: "exact" }]);
  expect(scorecardOf(driverOf(), report).noVerdict).toEqual({ Frozen: 1 });

  const divides = z3.bigint().multipleOf(0n);
  expect(() => divides.safeParse(1n)).toThrow(RangeError);
  expect(askZod(divides, '"1"')).toBeUndefined();
});

it("a number too large for a float has no verdict only where Zod passes it on", () => {
  expect(askZod(z3.array(z3.number()), "[1e400]")).toBeUndefined();
  expect(askZod(z3.number().finite(), "1e400").kind).toBe("rejected");
  expect(askZod(z3.number().finite().catch(0), "1e400").kind).toBe("accepted");
});

it("sides of an intersection that do not merge have no verdict in Zod 3 either", () => {
  const schema = z3.string().trim().and(z3.string());
  expect(askZod(schema, '" a"')).toBeUndefined();
  expect(askZod(schema, "1").kind).toBe("rejected");
});

it("a __proto__ key may be missing from the output only where an intersection merged it", async () => {
  const statusOf = async (schema, json) => {
    const suite = defineSuite("test", {
      Thing: [schema, JSON.parse('{"p":{"__proto__":1,"a":2}}')],
    });
    const driver = driverOf(() => ({ ok: true, json }));
    return (await runSuites(driver, [suite], { changes: 0 })).cases[0].status;
  };
  const open = z3.record(z3.any());
  const merged = z3.object({ p: z3.object({}) }).and(open);
  expect(await statusOf(merged, '{"p":{"a":2}}')).toBe("exact");
  expect(await statusOf(merged, '{"p":{}}')).toBe("failed");
  expect(await statusOf(open, '{"p":{"a":2}}')).toBe("failed");
  expect(await statusOf(z.object({ p: z.looseObject({}) }), '{"p":{"__proto__":1,"a":2}}')).toBe(
    "failed",
  );
});

describe("the issues of Zod 3", () => {
  const issuesOf = (schema, json) =>
    flatten(askZod(schema, JSON.stringify(json)).issues).map(({ code, path }) => [code, ...path]);

  it("have paths from the root, inside unions too", () => {
    const member = z3.object({ a: z3.literal(1) });
    expect(issuesOf(z3.object({ v: z3.union([member, z3.null()]) }), { v: { a: 2 } })).toEqual([
      ["invalid_union", "v"],
      ["invalid_value", "v", "a"],
      ["invalid_type", "v"],
    ]);
  });

  it("name each unknown key, and a tag that fits no member", () => {
    const member = z3.strictObject({ t: z3.literal("a") });
    const schema = z3.array(z3.discriminatedUnion("t", [member]));
    expect(issuesOf(schema, [{ t: "a", b: 1 }, { t: "b" }])).toEqual([
      ["unrecognized_keys", 0, "b"],
      ["invalid_union", 1, "t"],
    ]);
  });

  it("fail a driver that names another place", async () => {
    const suite = defineSuite("test", {
      Pair: [z3.object({ a: z3.null(), b: z3.null() }), { a: null }],
    });
    const problemsAt = async (path) =>
      (
        await runSuites(
          driverOf(() => ({ ok: false, path })),
          [suite],
          { changes: 0 },
        )
      ).problems;
    expect(await problemsAt(["b"])).toEqual([]);
    expect(await problemsAt(["a"])).toEqual([expect.stringContaining('issues are at ["b"]')]);
  });
});

it.each([
  ["3.23", z3],
  ["4.0", z40],
])("derived documents get past the patterns, formats and refinements of Zod %s", (_, z) => {
  const schema = z.object({
    pattern: z.string().regex(/^(?!0)0x[a-f]{40}$|^id-\d{3}\b/),
    affixes: z.string().startsWith("pre").endsWith("post"),
    long: z.string().min(50),
    formats: z.tuple([z.string().ulid(), z.string().url(), z.string().datetime()]),
    json: z.string().refine((text) => Array.isArray(JSON.parse(text))),
    many: z.array(z.number().int().min(1000).max(1002)).min(5),
    range: z.object({ from: z.number(), to: z.number() }).refine(({ from, to }) => from < to),
  });
  expect(examplesOf(schema, 3, new Chance(1, "test")).filter(isValid(schema))).toHaveLength(3);
});
