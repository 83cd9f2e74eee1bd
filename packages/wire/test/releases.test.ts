import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { decode, EncodeError, encode, safeDecode } from "@x/wire";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";

const load = (names) => Promise.all(names.map(async (name) => [name, await import(name)]));
const ZOD_3 = await load(["zod-3.23", "zod-3.24", "zod-3.25", "zod/v3"]);
const ZOD_4 = await load(["zod-3.25/v4", ...[0, 1, 2, 3, 4, 5].map((n) => `zod-4.${n}`), "zod"]);

const NOON = "2024-02-29T12:00:00.000Z";
const noon = new Date(NOON);
const pathsOf = (schema, json) => safeDecode(schema, json).error.issues.map(({ path }) => path);

/** The JSON form of a value that has no map in it. */
const jsonOf = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, each) => {
      if (typeof each === "bigint") return String(each);
      if (each instanceof Uint8Array) return Buffer.from(each).toString("base64");
      return each instanceof Set ? [...each] : each;
    }),
  );

enum Level {
  Low,
  High = "high",
}

/** Each row is a schema and values for Zod itself to judge. */
function cases(z) {
  const at = z.date().max(noon, { message: "Too late" });
  const late = new Date(noon.getTime() + 1);
  const dated = z.object({ at });
  const Tree = z.lazy(() => z.object({ at, below: z.array(Tree) }));
  const tagged = (...tags) =>
    z.discriminatedUnion(
      "t",
      tags.map((t) => z.object({ t, at })),
    );
  return {
    date: [at, noon, late, "x", null],
    bigint: [z.bigint().positive(), 2n ** 70n, -1n, 1.5],
    "bigint literal": [z.literal(1n), 1n, true],
    bytes: [
      z.instanceof(Uint8Array).refine((b) => b.length > 1),
      Uint8Array.of(1, 2),
      Uint8Array.of(1),
      1,
    ],
    "instanceof Date": [z.instanceof(Date, { message: "When?" }).describe("copy"), noon, 1],
    object: [dated, { at: noon, more: 1 }, { at: late }, {}, []],
    strict: [dated.strict(), { at: noon }, { at: late, more: 1 }],
    passthrough: [dated.passthrough(), { at: noon, more: NOON }],
    catchall: [dated.catchall(z.bigint()), { at: noon, more: 1n }, { at: noon, more: true }],
    array: [z.array(at).min(2), [noon, noon], [late], {}],
    tuple: [z.tuple([at, at.optional()]).rest(z.bigint()), [noon, noon, 1n], [noon], [late, 1]],
    record: [z.record(z.enum(["a", "b"]), at), { a: noon, b: noon }, { a: noon }, { c: noon }],
    "native enum": [
      z.object({ at, e: z.nativeEnum(Level) }),
      ...[0, "high", "Low"].map((e) => ({ at: noon, e })),
    ],
    union: [z.union([dated, at, z.null()]), noon, { at: noon }, null, 1],
    tags: [
      tagged(z.literal("a"), z.enum(["b"])),
      { t: "b", at: noon },
      { t: "a", at: late },
      { t: 1 },
    ],
    "bigint tags": [
      tagged(z.literal(1n), z.literal("b")),
      { t: 1n, at: noon },
      { t: 1n, at: late },
      { t: "c" },
      1,
    ],
    intersection: [
      dated.and(z.object({ n: z.bigint() }).passthrough()),
      { at: noon, n: 1n },
      { at: noon },
    ],
    lazy: [
      Tree,
      { at: noon, below: [{ at: noon, below: [] }] },
      { at: noon, below: [{ at: late }] },
    ],
    refinement: [
      dated.refine(({ at }) => at > 0, "Too early"),
      { at: noon },
      { at: new Date(0) },
      { at: late },
    ],
    brand: [at.brand("At").nullable().readonly(), noon, null, late],
    pipe: [
      z.unknown().refine(Boolean).pipe(at).pipe(z.date().min(noon)),
      noon,
      late,
      new Date(0),
      0,
    ],
    preprocess: [z.preprocess((value) => value ?? noon, at), noon, null, late],
    catch: [z.object({ at: at.catch(noon) }), { at: new Date(0) }, { at: late }, {}],
    default: [
      z.object({ at: at.default(late), to: at.default(noon).optional() }),
      {},
      { at: noon },
    ],
  };
}

describe.each([...ZOD_3, ...ZOD_4])("%s", (_, z) => {
  it.each(Object.entries(cases(z)))(
    "%s is judged as Zod judges the value",
    (_, [schema, ...values]) => {
      for (const value of values) {
        const expected = schema.safeParse(value);
        const actual = safeDecode(schema, jsonOf(value));
        expect(actual.data).toStrictEqual(expected.data);
        expect(actual.error?.constructor).toBe(expected.error?.constructor);
        expect(actual.error?.message).toBe(expected.error?.message);
        if (actual.success)
          expect(encode(schema, actual.data)).toStrictEqual(jsonOf(expected.data));
      }
    },
  );

  it("reads and writes sets, maps and buffers", () => {
    const schema = z.object({
      set: z.set(z.date()),
      byName: z.map(z.enum(["a"]).brand("Name"), z.instanceof(Buffer)),
      byId: z.map(z.bigint(), z.set(z.bigint())),
    });
    const json = { set: [NOON, NOON], byName: { a: "aGk=" }, byId: [["1", ["2"]]] };
    const value = {
      set: new Set([noon, new Date(NOON)]),
      byName: new Map([["a", Buffer.from("hi")]]),
      byId: new Map([[1n, new Set([2n])]]),
    };
    expect(decode(schema, json)).toStrictEqual(schema.parse(value));
    expect(encode(schema, value)).toStrictEqual(json);
    expect(pathsOf(schema, { set: [1], byName: { a: 1 }, byId: [[1], 2, ["x", []]] })).toEqual([
      ["set", 0],
      ["byName", "a"],
      ["byId", 0],
      ["byId", 1],
      ["byId", 2, 0],
    ]);
  });

  it("takes a set's size after equal items have merged", () => {
    expect(decode(z.set(z.string().trim()).max(1), ["a", " a"])).toEqual(new Set(["a"]));
    expect(decode(z.set(z.bigint()).max(1), ["01", 1])).toEqual(new Set([1n]));
    expect(pathsOf(z.set(z.number()).max(1), [1, "a"])).toContainEqual([1]);
    const schema = z.set(z.string().min(1)).min(3);
    const codes = ({ error }) => error.issues.map(({ code, minimum }) => [code, minimum]);
    expect(codes(safeDecode(schema, ["a", "a", ""]))).toEqual(
      codes(schema.safeParse(new Set(["a", ""]))),
    );
  });

  it("revives nothing in a default that is parsed", () => {
    const either = z.bigint().or(z.number());
    const schema = z.object({ n: either.prefault?.(5) ?? either.default(5) });
    expect([decode(schema, {}), decode(schema, { n: 5 })]).toEqual([{ n: 5 }, { n: 5n }]);
  });

  it("runs a transform once, and writes its input", () => {
    const seen = [];
    const schema = z.date().transform((at) => seen.push(at));
    expect([decode(schema, NOON), encode(schema, noon), seen]).toEqual([1, NOON, [noon]]);
  });

  it("throws Zod's error for an asynchronous transform", () => {
    const schema = z.set(z.date().transform(async (at) => at));
    const thrown = (parse) => {
      try {
        return parse();
      } catch (error) {
        return error.message;
      }
    };
    expect(thrown(() => decode(schema, [NOON]))).toBe(thrown(() => schema.parse(new Set([noon]))));
  });

  it("revives nothing for a function of the author's, or another class", () => {
    const isDate = (value) => value instanceof Date;
    for (const schema of [
      z.custom(isDate),
      z.custom((value) => isDate(value) && value.getTime() > 0, "When?"),
      z.custom((value) => isDate(value) || value instanceof URL, "When?"),
      z.custom((value) => isDate(value) || value === null, "When?"),
      z.any().refine(isDate, "When?"),
      z.instanceof(Object),
      z.instanceof(class extends Date {}),
    ]) {
      expect(safeDecode(schema, NOON).success).toBe(false);
    }
  });
});

it.each(ZOD_3)("%s wants every item of a tuple", (_, z) => {
  expect(() => encode(z.tuple([z.string().optional()]), [undefined])).toThrow(EncodeError);
});

it.each(ZOD_4)("%s: a schema of the core alone gives the core's error", (_, { core }) => {
  const schema = new core.$ZodDate({ type: "date" });
  const { error } = safeDecode(schema, 1);
  expect(decode(schema, NOON)).toEqual(noon);
  expect(error).toBeInstanceOf(core.$ZodError);
  expect(error.issues).toEqual(core.safeParse(schema, 1).error.issues);
});

it.each([
  ["zod-3.23", ""],
  ["zod", 'import "zod/compile";'],
])("works in a minified bundle with %s %s", async (zod, setUp) => {
  const contents = `${setUp}
    import * as z from "${zod}";
    import { decode } from "../src/index.ts";
    const schema = z.object({ at: z.instanceof(Date), ids: z.set(z.bigint()), n: z.bigint().catch(0n) });
    console.log(decode(schema, { at: "${NOON}", ids: [1], n: "2" }));`;
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    write: false,
  });
  const printed = execFileSync(process.execPath, {
    input: outputFiles[0].text,
    encoding: "utf8",
    env: {},
  });
  expect(printed).toBe(`{ at: ${NOON}, ids: Set(1) { 1n }, n: 2n }\n`);
});
