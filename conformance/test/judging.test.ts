import { defineSuite, runSuites } from "@x/conformance";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { answerBy, driverOf, stubTarget } from "./drivers.js";

/** The result for `schema` of code that behaves as `actual`, which is a schema or a function. */
async function tried(schema, actual, samples, rest = {}, options = { changes: 0 }) {
  const answer = typeof actual === "function" ? actual : (text) => answerBy(actual, text);
  const suite = defineSuite("test", { Thing: [schema, ...samples] });
  const { cases, problems } = await runSuites(driverOf(answer, rest), [suite], options);
  expect(problems.length > 0).toBe(cases[0].status === "failed");
  return cases[0].failures[0]?.problem ?? cases[0].status;
}

const o = (v) => z.object({ v });
const even = z.int().refine((n) => n % 2 === 0);
const writes = (json) => () => ({ ok: true, json });
const rejectsAt = (path) => () => ({ ok: false, path });

describe("a driver that is wrong goes red", () => {
  it.each([
    ["accepts too much", o(z.int()), o(z.number()), { v: 1.5 }, 'Zod rejects it at ["v"]'],
    ["rejects too much", o(z.number()), o(z.int()), { v: 1.5 }, "Zod accepts it"],
    [
      "keeps an unknown key",
      z.object({}),
      z.looseObject({}),
      { a: 1 },
      'has 1 at ["a"], where Zod\'s has nothing',
    ],
    ["writes null for absence", o(z.int().nullish()), writes('{"v":null}'), {}, "has null"],
    ["forgets a default", o(z.int().default(1)), writes("{}"), {}, "has nothing"],
    ["rounds a number", z.number(), writes(String(Math.fround(0.1))), 0.1, "Zod's has 0.1"],
    ["reorders an array", z.array(z.int()), writes("[2,1]"), [1, 2], "has 2 at [0]"],
    ["changes a set", z.set(z.int()), writes("[1,1]"), [1, 2], "has [1,1]"],
    ["writes a bigint as a number", z.bigint(), writes("1"), 1, 'Zod\'s has "1"'],
    ["writes a map in the other form", z.map(z.string(), z.int()), writes("[]"), {}, "has []"],
    [
      "encodes only what it has decoded",
      z.array(z.int()),
      () => ({ ok: true, json: "[]", built: ["[ ]", "null"] }),
      [],
      "built by hand: The output has null",
    ],
    ["writes no JSON", z.int(), writes("NaN"), 1, "not JSON"],
    ["writes nothing", z.int(), () => ({ ok: true }), 1, "no json"],
    [
      "names another place",
      z.object({ a: z.int(), b: z.int() }),
      rejectsAt(["a"]),
      { a: 1 },
      'issues are at ["b"]',
    ],
    ["names only the parent", o(o(z.int())), rejectsAt(["v"]), { v: { v: "a" } }, "issues are at"],
    [
      "blames a good item of a short tuple",
      z.tuple([z.int(), z.int()], z.int()),
      rejectsAt([0]),
      [1],
      "issues are at [1]",
    ],
    [
      "blames a set that is not too large",
      z.set(z.int()).max(2),
      rejectsAt([]),
      [1, 1, "a"],
      "issues are at [2]",
    ],
    [
      "cuts a key too short",
      z.record(z.string(), z.int()),
      rejectsAt([`${"k".repeat(98)}…`]),
      { ["k".repeat(101)]: "a" },
      "issues are at",
    ],
    [
      "takes a bigint past the limit",
      z.bigint(),
      writes('"0"'),
      "0".repeat(10_001),
      "Zod rejects it",
    ],
    ["names no place", z.int(), rejectsAt(undefined), "a", "no path"],
    ["gives no answer at all", z.int(), () => undefined, 1, "not an answer"],
    ["throws", z.int(), () => JSON.parse("{"), 1, "The driver threw SyntaxError"],
  ])("when it %s", async (_, schema, actual, sample, problem) => {
    expect(await tried(schema, actual, [sample])).toContain(problem);
    expect(await tried(schema, schema, [sample])).toBe("exact");
  });

  it("on a one-step change, though it gets every sample right", async () => {
    const [schema, lax] = [o(z.int().max(10)), o(z.int())];
    expect(await tried(schema, lax, [{ v: 10 }])).toBe("exact");
    expect(await tried(schema, lax, [{ v: 10 }], {}, { changes: 20 })).toContain("Zod rejects it");
  });

  it("when it never answers", async () => {
    const never = () => new Promise(() => {});
    expect(await tried(z.int(), never, [1], {}, { timeout: 10 })).toContain(
      "no answer within 10 ms",
    );
  });
});

describe("a driver is free", () => {
  const members = z.union([z.object({ a: z.int() }), z.object({ b: z.string().min(2) })]);
  it.each([
    [
      "to order sets, pairs and keys",
      z.object({ s: z.set(z.int()), m: z.map(z.int(), z.set(z.int())) }),
      writes('{"m":[[2,[]],[1,[4,3]]],"s":[2.0,1]}'),
      {
        s: [1, 2],
        m: [
          [1, [3, 4]],
          [2, []],
        ],
      },
    ],
    ["to name any issue", z.array(z.int()), rejectsAt([1]), ["a", "b"]],
    ["to name an unknown key", z.strictObject({}), rejectsAt(["a"]), { a: 1 }],
    ["to name the object of an unknown key", z.strictObject({}), rejectsAt([]), { a: 1 }],
    ["to name a member's issue", o(members), rejectsAt(["v", "b"]), { v: {} }],
    [
      "to name a union of which Zod names one member",
      o(members),
      rejectsAt(["v"]),
      { v: { b: "" } },
    ],
    [
      "to name any item that a tuple lacks",
      z.tuple([z.int().default(1), z.int()]),
      rejectsAt([0]),
      [],
    ],
    ["to refuse a full set before a bad item", z.set(z.int()).max(1), rejectsAt([]), [1, 2, "a"]],
    [
      "to refuse a full map before a bad value",
      z.map(z.string(), z.int()).max(1),
      rejectsAt([]),
      { a: 1, b: 2, c: "x" },
    ],
    [
      "to cut a long key",
      z.record(z.string(), z.int()),
      rejectsAt([`${"😀".repeat(100)}…`]),
      { ["😀".repeat(101)]: "a" },
    ],
    ["to name a tuple that is too short", z.tuple([z.int()], z.int()), rejectsAt([]), []],
    [
      "to name a bad item of an array that is too long",
      z.array(z.int()).max(1),
      rejectsAt([0]),
      ["a", 1],
    ],
  ])("%s", async (_, schema, actual, sample) => {
    expect(await tried(schema, actual, [sample])).toBe("exact");
  });

  it("to give less, if it says so", async () => {
    const verdict = (text) => ({ ok: text === "1" });
    expect(await tried(z.int(), verdict, [1, "a"], { verdictsOnly: true })).toBe("exact");
    expect(await tried(z.int(), verdict, [2], { verdictsOnly: true })).toContain("Zod accepts it");
    expect(await tried(z.int(), rejectsAt(undefined), ["a"], { noPaths: true })).toBe("exact");
    expect(await tried(z.int(), writes("1"), [1, "a"], { validOnly: true })).toBe("exact");
    expect(await tried(z.int(), writes("1"), [2], { validOnly: true })).toContain("Zod's has 2");
  });
});

describe("a warning", () => {
  const pair = z.object({ a: even, b: z.int().max(5) });
  const warns = (path, inexact = true) => ({
    target: stubTarget([
      { code: "lax", severity: "warning", message: "", hint: "", path, inexact },
    ]),
  });

  it("excuses a missed issue at its place, and nowhere else", async () => {
    const lax = z.object({ a: z.unknown(), b: z.int() });
    expect(await tried(pair, lax, [{ a: 1, b: 1 }])).toBe("reported");
    expect(await tried(pair, lax, [{ a: 1, b: 6 }])).toContain('Zod rejects it at ["b"]');
    expect(await tried(pair, lax, [{ a: "x", b: 1 }])).toContain('Zod rejects it at ["a"]');
  });

  it("of a refined object does not cover its fields' own rules", async () => {
    const refined = o(z.int().max(5)).refine(({ v }) => v !== 1);
    expect(await tried(refined, o(z.int()), [{ v: 1 }])).toBe("reported");
    expect(await tried(refined, o(z.int()), [{ v: 6 }])).toContain("Zod rejects it");
  });

  it("covers a member of a union that Zod keeps quiet about", async () => {
    const aborts = z.int().refine((n) => n > 0, { abort: true });
    const schema = z.union([z.strictObject({}), o(aborts)]);
    expect(schema.safeParse({ v: 0 }).error.issues).toMatchObject([{ code: "unrecognized_keys" }]);
    expect(await tried(schema, o(z.int()), [{ v: 0 }])).toBe("reported");
    expect(await tried(schema, z.unknown(), [1])).toContain("Zod rejects it");
  });

  it("lets the whole be blamed where Zod stopped at a reported part", async () => {
    const schema = z.set(even).min(2);
    expect(await tried(schema, rejectsAt([]), [[1]])).toBe("reported");
    expect(await tried(schema, rejectsAt([]), [["a", 2]])).toContain("issues are at [0]");
  });

  it("counts only when it is inexact and on a type that the case reaches", async () => {
    const run = (rest) => tried(o(z.array(o(z.email()))), z.unknown(), [{ v: [{ v: "a" }] }], rest);
    expect(await run(warns("Thing.v[].v"))).toBe("reported");
    expect(await run(warns("Thing.v"))).toBe("reported");
    expect(await run(warns("Thing.v[].v", false))).toContain("Zod rejects it");
    expect(await run(warns("Other.v"))).toContain("Zod rejects it");
  });

  it("does not excuse rejecting what Zod accepts, unless it is of a coercion", async () => {
    expect(await tried(o(even), rejectsAt(["v"]), [{ v: 2 }])).toContain("Zod accepts it");
    const coerced = z.object({ a: z.coerce.number(), b: z.int() });
    expect(await tried(coerced, rejectsAt(["a"]), [{ a: "1", b: 1 }])).toBe("reported");
    expect(await tried(coerced, rejectsAt(["b"]), [{ a: "1", b: 1 }])).toContain("Zod accepts it");
  });

  it("still needs output that means the same to Zod", async () => {
    const length = o(z.string().transform((s) => s.length));
    expect(await tried(length, o(z.string()), [{ v: "ab" }])).toBe("reported");
    expect(await tried(length, writes('{"v":"abc"}'), [{ v: "ab" }])).toContain("another value");
    expect(await tried(length, writes('{"v":2}'), [{ v: "ab" }])).toContain(
      "Zod rejects the output",
    );
  });

  it("does not let a transform that keeps the type run twice", async () => {
    const shout = z.string().transform((s) => `${s}!`);
    expect(await tried(shout, writes('"a"'), ["a"])).toBe("reported");
    expect(await tried(shout, writes('"a!"'), ["a"])).toContain("another value");
  });

  it("takes a default that fails its checks, though another member would read it back", async () => {
    const v = z.union([z.object({ b: z.string().min(2).default("x") }), z.object({})]);
    const schema = z.object({ v, t: z.string().transform(Number).optional() });
    const run = (json) => tried(schema, writes(json), [{ v: {} }]);
    expect(await run('{"v":{"b":"x"}}')).toBe("reported");
    expect(await run('{"v":{"b":"y"}}')).toContain("another value");
  });

  it("takes a default that its checks would rewrite, but not one that a transform would", async () => {
    const withDefault = (v) => z.object({ n: even, s: z.string().trim(), v: v.default(" a") });
    const written = writes('{"n":2,"s":" b","v":" a"}');
    const sample = { n: 2, s: " b" };
    expect(await tried(withDefault(z.string().trim()), written, [sample])).toBe("reported");
    const transformed = withDefault(z.string().transform((s) => s.trim()));
    expect(await tried(transformed, written, [sample])).toContain('another value at ["v"]');
  });

  it("lets a changing default stay absent, but not a given value", async () => {
    const schema = z.object({ id: z.uuid().default(() => crypto.randomUUID()), n: z.int() });
    expect(await tried(schema, writes('{"n":1}'), [{ n: 1 }])).toBe("reported");
    expect(await tried(schema, writes('{"n":2}'), [{ n: 1 }])).toContain('another value at ["n"]');
    const given = { id: "3f2b8c1e-9d4a-4e7b-8a6c-1b2c3d4e5f60", n: 1 };
    expect(await tried(schema, writes('{"n":1}'), [given])).toContain('another value at ["id"]');
  });

  it("lets another encoding lose what its target has announced", async () => {
    const run = (rest) => tried(o(z.number()), writes('{"v":1}'), [{ v: 1.5 }], rest);
    expect(await run({ ...warns("Thing.v"), validOnly: true })).toBe("reported");
    expect(await run(warns("Thing.v"))).toContain("another value");
  });
});
